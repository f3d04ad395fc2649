#pragma once

#include "sign/src/reading/survey.h"
#include "sign/src/syntax/signature.h"

// What is refused although XML Signature would allow it. Each function throws `Rejected`.

namespace xhe::sign {

/// Refuses SHA-1.
void check_strength(const Signature& signature);
void check_strength(const DigestMethod& method, const xml::Node& place);

/// Refuses a filter that would leave a `ds:Signature` in a payload, an extension or the host unsigned.
void check_nothing_else_is_omitted(const Signature& signature, const Survey& survey);

/// A signature does not cover itself, so anyone can add to its `KeyInfo` and its objects. Refuses whatever there is
/// unsigned and is not signature vocabulary, such as a second invoice for a later reader to find.
void check_nothing_is_smuggled(const Signature& signature);

}  // namespace xhe::sign
