#pragma once

#include <string>
#include <string_view>

#include "sign/src/algorithms.h"

// The signature value over the canonical bytes of SignedInfo. This is all that xmlsec is asked to do: it never sees
// a document, looks for a key or follows a reference.

namespace xhe::sign {

/// Throws `Error` if the key cannot sign.
std::string make_signature_value(const SignatureMethod& method, EVP_PKEY* key, std::string_view signed_info);

/// False also for a key of another kind than the method's.
bool is_signature_value(std::string_view value, const SignatureMethod& method, EVP_PKEY* key,
                        std::string_view signed_info);

}  // namespace xhe::sign
