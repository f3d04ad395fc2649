#pragma once

#include <string>
#include <vector>

#include "sign/src/reading/envelope_digester.h"
#include "xhe/sign/signer.h"

namespace xhe::sign {

/// Who signs, and how.
struct Signatory {
  crypto::PrivateKey key;
  /// The key's own certificate is first.
  std::vector<crypto::Certificate> chain;
  const SignatureMethod* method = nullptr;
  SignerOptions options{};
};

/// The `ds:Signature` element, in ASCII, to stand last in the XHE element. `digest` was made by `recipe`.
std::string compose_signature(const Signatory& signatory, const detail::Document& document, const Recipe& recipe,
                              std::string_view digest);

}  // namespace xhe::sign
