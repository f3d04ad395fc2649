#pragma once

#include <string>

#include "tests/support/keys.h"
#include "xhe/rewrite.h"
#include "xhe/sign/signer.h"
#include "xhe/sign/verifier.h"

// The vocabulary of the signature tests: sign, damage, verify.

namespace xhe::test {

/// The CA that `verified` trusts, and two of its members.
const Identity& root_ca();
const Identity& sender();
const Identity& alice();

/// An envelope whose one payload is `<i:Invoice>` with an `<i:Total>` of 100.
std::string invoice_envelope();
/// A host document with a header in it, and `after` behind the header.
std::string host_document(std::string_view after = {});

sign::Signer signer_for(const Identity& identity, const sign::SignerOptions& options = {});
sign::VerifierOptions trusting(const Identity& identity = root_ca());

/// The report of an attempt to sign.
Report signing(const std::string& envelope, const sign::SignerOptions& options = {}, const Identity& who = sender());
/// Fails the test if the envelope is not signed.
std::string signed_copy(const std::string& envelope, const sign::SignerOptions& options = {},
                        const Identity& who = sender());
Report verified(const std::string& envelope, const sign::VerifierOptions& options = trusting());
/// The same through `unwrap`, with no schema pass.
Report verified_unvalidated(const std::string& envelope);

/// The first element with that qualified name, which must not be nested in itself.
std::string element_text(const std::string& document, const std::string& name);

/// Success if the report's only finding is an error with that rule, whose message contains `words`.
testing::AssertionResult refuses(const Report& report, const std::string& rule, std::string_view words);

}  // namespace xhe::test
