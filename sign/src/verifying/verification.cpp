#include "sign/src/verifying/verification.h"

#include <algorithm>

#include "sign/src/reading/relative_namespaces.h"
#include "sign/src/syntax/nodes.h"
#include "sign/src/verifying/content_check.h"
#include "sign/src/verifying/judge.h"

namespace xhe::sign {
namespace {

/// A declaration counts as signed only if every signature covers it: a later signer vouches for nothing of the
/// sender's.
detail::DeclarationCoverage common_coverage(const std::vector<GoodSignature>& all) {
  detail::DeclarationCoverage coverage{.all = true};
  for (const GoodSignature& each : all) {
    coverage.all = coverage.all && covers_all_declarations(each.signature);
    for (const Reference& reference : each.signature.references) {
      if (reference.target != nullptr) continue;
      coverage.prefixes.insert(reference.form.prefixes.begin(), reference.form.prefixes.end());
    }
  }
  for (const GoodSignature& each : all) {
    std::erase_if(coverage.prefixes, [&](const auto& prefix) { return !covers_declarations(each.signature, prefix); });
  }
  return coverage;
}

class EnvelopeVerification final : public FirstReading<detail::Verification> {
 public:
  explicit EnvelopeVerification(std::shared_ptr<const Expectations> expectations)
      : FirstReading(usual_recipe()), expectations_(std::move(expectations)) {}

  detail::DeclarationCoverage finish(const detail::Document& document, Report& report) override {
    try {
      return verify(document, report);
    } catch (const detail::Rejected& rejected) {
      report.add(rejected.finding);
      return {};
    }
  }

 private:
  detail::DeclarationCoverage verify(const detail::Document& document, Report& report) {
    if (document.signatures().empty()) {
      reject(document.root(), "SIG-MISSING",
             fmt::format("the envelope is not signed{}; ask the sender to sign it",
                         survey_.other_signature ? ": only a ds:Signature that is a child of XHE counts" : ""));
    }
    const SignedText text = SignedText::of(document);
    list_signatures(text, report);
    check_relative_namespaces(document, survey_, Side::verifying, expectations_->allow_relative_namespaces, report);
    const std::vector<GoodSignature> good = judge_signatures(text, survey_, digester_, expectations_->trust, report);
    const bool all_good = good.size() == document.signatures().size();
    if (all_good) check_sender(document, good, report);
    report_doubts(good, report);
    return all_good ? common_coverage(good) : detail::DeclarationCoverage{};
  }

  void check_sender(const detail::Document& document, const std::vector<GoodSignature>& good, Report& report) const {
    if (!expectations_->signers) return;
    std::vector<crypto::Certificate> signers;
    for (const GoodSignature& each : good) {
      signers.insert(signers.end(), each.signers.certificates.begin(), each.signers.certificates.end());
    }
    expectations_->signers->check(document, signers, report);
  }

  std::shared_ptr<const Expectations> expectations_;
};

}  // namespace

std::unique_ptr<detail::Verification> make_verification(std::shared_ptr<const Expectations> expectations) {
  return std::make_unique<EnvelopeVerification>(std::move(expectations));
}

}  // namespace xhe::sign
