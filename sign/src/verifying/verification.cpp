#include "sign/src/verifying/verification.h"

#include <algorithm>

#include "crypto/src/keys/internals.h"
#include "sign/src/reading/relative_namespaces.h"
#include "sign/src/syntax/nodes.h"
#include "sign/src/verifying/content_check.h"
#include "sign/src/verifying/policy.h"
#include "sign/src/verifying/signer_identity.h"
#include "sign/src/verifying/xades.h"

namespace xhe::sign {
namespace {

/// A signature whose value is good and whose signer is trusted. What it says about the content is yet to be checked.
struct Authentic {
  Signature signature;
  crypto::Certificate signer;
  SignatureInfo* info;
};

/// Whether `step` found no fault. One that it throws is reported.
template <typename Step>
bool passes(Report& report, const Step& step) {
  try {
    step();
    return true;
  } catch (const detail::Rejected& rejected) {
    report.add(rejected.finding);
    return false;
  }
}

void describe_signer(const crypto::Certificate& certificate, SignatureInfo& info) {
  info.signer = certificate.subject();
  info.issuer = certificate.issuer();
  info.not_before = crypto::to_text(certificate.not_before());
  info.not_after = crypto::to_text(certificate.not_after());
}

void describe_form(const Signature& signature, SignatureInfo& info) {
  const Reference& whole = *std::ranges::find(signature.references, nullptr, &Reference::target);
  info.final = signature.is_final();
  info.signature_algorithm = signature.method->uri;
  info.digest_algorithm = whole.digest.method->uri;
  info.canonicalization = uri_of(whole.form);
}

/// A declaration counts as signed only if every signature covers it: a later signer vouches for nothing of the
/// sender's.
detail::DeclarationCoverage common_coverage(const std::vector<Authentic>& all) {
  detail::DeclarationCoverage coverage{.all = true};
  for (const Authentic& each : all) {
    coverage.all = coverage.all && covers_all_declarations(each.signature);
    for (const Reference& reference : each.signature.references) {
      coverage.prefixes.insert(reference.form.prefixes.begin(), reference.form.prefixes.end());
    }
  }
  for (const Authentic& each : all) {
    std::erase_if(coverage.prefixes, [&](const auto& prefix) { return !covers_declarations(each.signature, prefix); });
  }
  return coverage;
}

/// What nearly every signer uses, and so the first reading's guess: Canonical XML without comments, and SHA-256.
Recipe usual_recipe() {
  Recipe recipe;
  recipe.method = &digest_method(256);
  return recipe;
}

class EnvelopeVerification final : public FirstReading<detail::Verification> {
 public:
  EnvelopeVerification(std::shared_ptr<const Expectations> expectations, const Limits& limits)
      : FirstReading(usual_recipe()), expectations_(std::move(expectations)), limits_(limits) {}

  detail::DeclarationCoverage finish(const detail::Document& document, Report& report) override {
    detail::DeclarationCoverage coverage;
    passes(report, [&] {
      check_is_signed(document);
      for (const xml::Node* node : document.signatures()) report.signatures.push_back({.position = node->position});
      const std::vector<Authentic> good = judge(document, report);
      if (good.size() != document.signatures().size()) return;
      coverage = common_coverage(good);
      check_sender(document, good, report);
    });
    return coverage;
  }

 private:
  void check_is_signed(const detail::Document& document) const {
    if (document.signatures().empty()) {
      reject(document.root(), "SIG-MISSING",
             fmt::format("the envelope is not signed{}; ask the sender to sign it",
                         survey_.other_signature ? ": only a ds:Signature that is a child of XHE counts" : ""));
    }
  }

  /// Everything that needs no digest of the document, so that a stranger's signature costs little.
  Authentic authenticate(const detail::Document& document, const xml::Node& node, SignatureInfo& info) const {
    const crypto::TrustStore& trust = expectations_->trust;
    const std::vector<crypto::Certificate> brought = read_certificates(node);
    if (!brought.empty()) describe_signer(brought.front(), info);
    Signature signature = read_signature(node, limits_);
    describe_form(signature, info);
    const xml::Node* const properties = find_signed_properties(signature);
    info.xades = properties != nullptr;
    if (properties != nullptr) info.signing_time = read_signing_time(*properties);

    check_nothing_else_is_omitted(signature, survey_);
    check_nothing_is_smuggled(signature);
    if (!trust.allows_weak()) check_strength(signature);
    crypto::Certificate signer = find_signer(document, signature, brought, trust);
    describe_signer(signer, info);
    check_trust(signature, signer, brought, trust);
    if (properties != nullptr) check_signing_certificate(signature, *properties, signer, trust.allows_weak());
    return {std::move(signature), std::move(signer), &info};
  }

  /// Returns the signatures that pass every check.
  std::vector<Authentic> judge(const detail::Document& document, Report& report) {
    check_relative_namespaces(document, survey_, Side::verifying, expectations_->allow_relative_namespaces, report);
    ContentCheck content(document, survey_, digester_);
    std::vector<Authentic> authentic;
    auto info = report.signatures.end() - static_cast<std::ptrdiff_t>(document.signatures().size());
    for (const xml::Node* node : document.signatures()) {
      passes(report, [&] {
        Authentic next = authenticate(document, *node, *info);
        content.plan(next.signature);
        authentic.push_back(std::move(next));
      });
      ++info;
    }
    content.run();
    for (const Authentic& each : authentic) each.info->valid = passes(report, [&] { content.check(each.signature); });
    std::erase_if(authentic, [](const Authentic& each) { return !each.info->valid; });
    return authentic;
  }

  void check_sender(const detail::Document& document, const std::vector<Authentic>& good, Report& report) const {
    if (!expectations_->signers) return;
    std::vector<crypto::Certificate> signers;
    signers.reserve(good.size());
    for (const Authentic& each : good) signers.push_back(each.signer);
    expectations_->signers->check(document, signers, report);
  }

  std::shared_ptr<const Expectations> expectations_;
  Limits limits_;
};

}  // namespace

std::unique_ptr<detail::Verification> make_verification(std::shared_ptr<const Expectations> expectations,
                                                        const Limits& limits) {
  return std::make_unique<EnvelopeVerification>(std::move(expectations), limits);
}

}  // namespace xhe::sign
