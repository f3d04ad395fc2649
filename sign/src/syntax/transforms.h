#pragma once

#include <optional>

#include "base/src/xml/tree.h"
#include "sign/src/reading/envelope_digester.h"

namespace xhe::sign {

/// All that an accepted chain of transforms can do.
struct TransformChain {
  Omission omission = Omission::none;
  CanonicalForm form{};
};

/// Accepts filters that remove only signatures, and then at most one canonicalisation. No expression is evaluated:
/// each is matched against the forms whose meaning is known. Throws `Rejected` for anything else.
TransformChain read_transforms(const xml::Node& transforms, const xml::Node& signature);

/// From a `ds:CanonicalizationMethod` or `ds:Transform`. Nothing if it names another algorithm.
std::optional<CanonicalForm> read_canonical_form(const xml::Node& node);

}  // namespace xhe::sign
