#include "sign/src/verifying/judge.h"

#include <algorithm>
#include <utility>

#include "crypto/src/keys/internals.h"
#include "sign/src/reading/xml_version.h"
#include "sign/src/verifying/content_check.h"
#include "sign/src/verifying/policy.h"
#include "sign/src/verifying/signer_identity.h"
#include "sign/src/verifying/xades.h"

namespace xhe::sign {
namespace {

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
  info.fingerprint = certificate.fingerprint();
}

void describe_form(const Signature& signature, SignatureInfo& info) {
  const Reference& whole = *std::ranges::find(signature.references, nullptr, &Reference::target);
  info.final = signature.is_final();
  info.signature_algorithm = signature.method->uri;
  info.digest_algorithm = whole.digest.method->uri;
  info.canonicalization = uri_of(whole.form);
}

/// Everything that needs no digest of the document, so that a stranger's signature costs little.
class Authenticator {
 public:
  Authenticator(const SignedText& document, const Survey& survey, const crypto::TrustStore& trust)
      : document_(document), survey_(survey), trust_(trust), search_(document, trust) {}

  /// Throws `Rejected` unless the value is good and the signer is trusted.
  GoodSignature authenticate(const xml::Node& node, SignatureInfo& info) {
    const std::vector<crypto::Certificate> brought = read_certificates(node);
    if (!brought.empty()) describe_signer(brought.front(), info);
    Signature signature = read_signature(node, document_.limits);
    describe_form(signature, info);
    const xml::Node* const properties = find_signed_properties(signature);
    info.xades = properties != nullptr;
    if (properties != nullptr) info.signing_time = read_signing_time(*properties);

    check_nothing_else_is_omitted(signature, survey_);
    check_nothing_is_smuggled(signature);
    if (!trust_.allows_weak()) check_strength(signature);
    std::vector<crypto::Certificate> signers = search_.find_signers(signature, brought);
    if (properties != nullptr) prefer_named_certificates(*properties, signers);
    describe_signer(signers.front(), info);
    Signers believed = keep_trusted(signature, signers, brought, trust_);
    const crypto::Certificate& signer = believed.certificates.front();
    describe_signer(signer, info);
    if (properties != nullptr) check_signing_certificate(signature, *properties, signer, trust_.allows_weak());
    return {std::move(signature), std::move(believed)};
  }

 private:
  const SignedText& document_;
  const Survey& survey_;
  const crypto::TrustStore& trust_;
  SignerSearch search_;
};

}  // namespace

Recipe usual_recipe() {
  Recipe recipe;
  recipe.method = &digest_method(256);
  return recipe;
}

std::vector<GoodSignature> judge_signatures(const SignedText& document, const Survey& survey, EnvelopeDigester& guess,
                                            const crypto::TrustStore& trust, Report& report) {
  check_xml_version(document.prolog, Side::verifying);
  Authenticator authenticator(document, survey, trust);
  ContentCheck content(document, survey, guess);
  std::vector<std::pair<GoodSignature, SignatureInfo*>> authentic;
  auto info = report.signatures.end() - static_cast<std::ptrdiff_t>(document.signatures.size());
  for (const xml::Node* node : document.signatures) {
    passes(report, [&] {
      GoodSignature next = authenticator.authenticate(*node, *info);
      content.plan(next.signature);
      authentic.emplace_back(std::move(next), &*info);
    });
    ++info;
  }
  content.run();
  std::vector<GoodSignature> good;
  for (auto& each : authentic) {
    if (!passes(report, [&] { content.check(each.first.signature); })) continue;
    each.second->valid = !each.first.signers.doubt;
    good.push_back(std::move(each.first));
  }
  return good;
}

void report_doubts(const std::vector<GoodSignature>& signatures, Report& report) {
  const bool otherwise_good = report.errors() == 0;
  for (const GoodSignature& each : signatures) {
    if (!each.signers.doubt) continue;
    Finding finding = *each.signers.doubt;
    finding.operators_fault = otherwise_good;
    report.add(std::move(finding));
  }
}

void list_signatures(const SignedText& document, Report& report) {
  for (const xml::Node* node : document.signatures) report.signatures.push_back({.position = node->position});
}

}  // namespace xhe::sign
