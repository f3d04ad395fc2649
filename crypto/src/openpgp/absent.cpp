#include "crypto/src/openpgp/openpgp.h"
#include "xhe/crypto/encryption.h"
#include "xhe/error.h"

// Stands in for the sources under rnp/ when XHE_OPENPGP is off.

namespace xhe::crypto {
namespace {

[[noreturn]] void throw_no_openpgp() {
  throw Error("this build of xhe has no OpenPGP; build it with -DXHE_OPENPGP=ON, or use XML Encryption or CMS");
}

}  // namespace

std::string openpgp_version() { return {}; }
std::shared_ptr<const PayloadEncryptor> openpgp_encryptor(const std::vector<Source>& /*key_files*/) {
  throw_no_openpgp();
}
std::unique_ptr<OpenpgpKeys> make_openpgp_keys() { throw_no_openpgp(); }

}  // namespace xhe::crypto
