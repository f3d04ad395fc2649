#pragma once

#include <memory>

#include "sign/src/signing/compose.h"
#include "xhe/src/services.h"

namespace xhe::sign {

/// The signing of one document.
std::unique_ptr<detail::Signing> make_signing(std::shared_ptr<const Signatory> signatory, const Limits& limits);

}  // namespace xhe::sign
