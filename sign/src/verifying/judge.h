#pragma once

#include <vector>

#include "sign/src/reading/survey.h"
#include "sign/src/syntax/signature.h"
#include "sign/src/verifying/signer_identity.h"

namespace xhe::sign {

/// A signature that has passed every check, unless there is a doubt about its signers.
struct GoodSignature {
  Signature signature;
  /// There are several after a renewal on one key.
  Signers signers;
};

/// What nearly every signer uses, and so a first reading's guess: Canonical XML without comments, and SHA-256.
Recipe usual_recipe();

/// Adds a `SignatureInfo` for each signature, as yet not valid.
void list_signatures(const SignedText& document, Report& report);

/// Checks the signatures just listed, in a document that `survey` and `guess` have read. Adds a finding for each that
/// is not among those returned. Throws `Rejected` for a fault of the document as a whole.
std::vector<GoodSignature> judge_signatures(const SignedText& document, const Survey& survey, EnvelopeDigester& guess,
                                            const crypto::TrustStore& trust, Report& report);

/// The last step. The doubts are the operator's fault, to be mended before the document is tried again, only if
/// nothing else is wrong: a forgery stays a forgery under a stale revocation list.
void report_doubts(const std::vector<GoodSignature>& signatures, Report& report);

}  // namespace xhe::sign
