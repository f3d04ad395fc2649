#pragma once

#include <string>

namespace xhe::sign {

/// The version of xmlsec that the library was built with.
std::string xmlsec_version();

}  // namespace xhe::sign
