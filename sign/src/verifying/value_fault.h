#pragma once

#include <string>

#include "sign/src/syntax/signature.h"
#include "xhe/crypto/keys.h"

namespace xhe::sign {

/// Why a signature's value does not verify under a certificate, as closely as that can be told, and the way out.
std::string value_fault(const Signature& signature, const crypto::Certificate& certificate);

}  // namespace xhe::sign
