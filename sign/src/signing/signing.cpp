#include "sign/src/signing/signing.h"

#include "crypto/src/keys/internals.h"
#include "sign/src/reading/relative_namespaces.h"
#include "sign/src/syntax/nodes.h"
#include "sign/src/syntax/signature.h"

namespace xhe::sign {
namespace {

/// A new signature must break none that is there.
void check_room_for_signature(const detail::Document& document, const Limits& limits) {
  if (document.signatures().size() >= limits.signatures) {
    reject(document.root(), "LIMIT",
           fmt::format("the envelope already has the limit of {}", detail::counted(limits.signatures, "signature")));
  }
  for (const xml::Node* node : document.signatures()) {
    bool is_final = false;
    try {
      is_final = read_signature(*node, limits).is_final();
    } catch (detail::Rejected& rejected) {
      rejected.finding.message.insert(0, "no signature can be added to one that would not verify: ");
      throw;
    }
    if (is_final) {
      reject(*node, "SIG-FINAL",
             "the envelope has a final signature, which another signature would break; for several signatures, each "
             "signer but the last must give --non-final");
    }
  }
}

void warn_about_certificate(const crypto::Certificate& certificate, Report& report) {
  const auto warn = [&](std::string_view fault) {
    report.warning("SIG-CERTIFICATE", fmt::format("the certificate of {} {}, so receivers will refuse this signature",
                                                  crypto::describe(certificate), fault));
  };
  if (const std::optional<std::string> fault = crypto::date_fault(certificate, crypto::now())) warn(*fault);
  if (!crypto::may_sign(certificate)) warn("has a key usage that does not allow signing");
}

void warn_about_document(const Survey& survey, Report& report) {
  if (survey.host_signature) {
    report.warning("SIG-HOST",
                   "the host document has a signature of its own, which breaks if it covers the place of the header; "
                   "to keep it, wrap the document as a payload instead",
                   *survey.host_signature);
  }
  if (survey.odd_namespace) {
    report.warning("SIG-NAMESPACE",
                   fmt::format("the namespace {} has a character that verifiers built on libxml2 refuse or "
                               "canonicalise wrongly; if it is a payload's, wrap that with `--content base64`",
                               detail::quote(survey.odd_namespace->uri)),
                   survey.odd_namespace->position);
  }
}

/// The prefixes that content relies on in values, which exclusive canonicalisation signs only if it is told to.
std::set<std::string> prefixes_in_values(const detail::Document& document, const Survey& survey) {
  if (survey.too_many_types) {
    reject(document.root(), "LIMIT", "xsi:type uses too many prefixes to list; sign with inclusive canonicalisation");
  }
  std::set<std::string> prefixes;
  for (const auto& [binding, position] : survey.type_bindings) prefixes.insert(binding.first);
  walk(document.root(), [&](const xml::Node& node) {
    if (const auto content = document.content(node)) {
      for (const xml::Binding& binding : content->used_in_values) prefixes.insert(binding.prefix);
    }
    return true;
  });
  return prefixes;
}

Recipe recipe_of(const Signatory& signatory) {
  const Canonicalization method = signatory.options.canonicalization;
  return {
      {.exclusive = method == Canonicalization::exclusive, .version_1_1 = method == Canonicalization::inclusive_1_1},
      &digest_method(signatory.method->digest_bits)};
}

class EnvelopeSigning final : public FirstReading<detail::Signing> {
 public:
  EnvelopeSigning(std::shared_ptr<const Signatory> signatory, const Limits& limits)
      : FirstReading(recipe_of(*signatory)), signatory_(std::move(signatory)), limits_(limits) {}

  std::string finish(const detail::Document& document, Report& report) override {
    check_room_for_signature(document, limits_);
    check_relative_namespaces(document, survey_, Side::signing, signatory_->options.allow_relative_namespaces, report);
    warn_about_certificate(signatory_->chain.front(), report);
    warn_about_document(survey_, report);

    Recipe recipe = digester_.recipe();
    if (recipe.form.exclusive) recipe.form.prefixes = prefixes_in_values(document, survey_);
    if (recipe == digester_.recipe()) return sign(document, digester_);
    EnvelopeDigester again(recipe);
    document.replay(again);
    return sign(document, again);
  }

 private:
  std::string sign(const detail::Document& document, EnvelopeDigester& digester) const {
    const Omission omission = signatory_->options.final ? Omission::none : Omission::siblings;
    return compose_signature(*signatory_, document, digester.recipe(), digester.digest(document, omission));
  }

  std::shared_ptr<const Signatory> signatory_;
  Limits limits_;
};

}  // namespace

std::unique_ptr<detail::Signing> make_signing(std::shared_ptr<const Signatory> signatory, const Limits& limits) {
  return std::make_unique<EnvelopeSigning>(std::move(signatory), limits);
}

}  // namespace xhe::sign
