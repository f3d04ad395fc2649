#include "xhe/sign/version.h"

#include <xmlsec/version.h>

namespace xhe::sign {

std::string xmlsec_version() { return XMLSEC_VERSION; }

}  // namespace xhe::sign
