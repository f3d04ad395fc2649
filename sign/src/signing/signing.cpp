#include "sign/src/signing/signing.h"

#include "crypto/src/keys/internals.h"
#include "sign/src/canonical_element.h"
#include "sign/src/reading/relative_namespaces.h"
#include "sign/src/reading/xml_version.h"
#include "sign/src/syntax/nodes.h"
#include "sign/src/syntax/signature.h"
#include "sign/src/verifying/content_check.h"
#include "sign/src/verifying/judge.h"
#include "sign/src/verifying/signer_identity.h"

namespace xhe::sign {
namespace {

/// The signatures that are there. Throws `Rejected` unless a new one can follow them and break none.
std::vector<Signature> earlier_signatures(const detail::Document& document, const Limits& limits) {
  if (document.signatures().size() >= limits.signatures) {
    reject(document.root(), "LIMIT",
           fmt::format("the envelope already has the limit of {}", detail::counted(limits.signatures, "signature")));
  }
  std::vector<Signature> signatures;
  signatures.reserve(document.signatures().size());
  for (const xml::Node* node : document.signatures()) {
    try {
      read_certificates(*node);
      const Signature& signature = signatures.emplace_back(read_signature(*node, limits));
      const xml::Node& signed_info = *signature.signed_info;
      canonical_element(SignedText::of(document).source_of(signed_info), signed_info, signature.form, limits);
    } catch (detail::Rejected& rejected) {
      rejected.finding.message.insert(0, "no signature can be added to one that would not verify: ");
      throw;
    }
    if (signatures.back().is_final()) {
      reject(*node, "SIG-FINAL",
             "the envelope has a final signature, which another signature would break; for several signatures, each "
             "signer but the last must give --non-final");
    }
  }
  return signatures;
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

/// The index of the payload whose content holds that offset, or ends there.
std::optional<std::size_t> payload_at(const detail::Document& document, std::uint64_t offset) {
  for (std::size_t i = 0; i < document.payloads().size(); ++i) {
    const xml::Node* const content = document.payloads()[i]->child(document.ns().aggregate, "PayloadContent");
    if (content != nullptr && content->content_begin <= offset && offset <= content->content_end) return i;
  }
  return std::nullopt;
}

/// .NET writes the document out and reads it again before it digests it, and loses these two characters on the way.
void note_for_dotnet(const detail::Document& document, const Survey& survey, Report& report) {
  const auto note = [&](std::uint64_t offset, std::string_view what) {
    const std::optional<std::size_t> payload = payload_at(document, offset);
    report.notes.push_back(fmt::format(
        "{} has {}, over which .NET's SignedXml wrongly refuses a good signature; for a receiver that uses .NET, {}",
        payload ? fmt::format("payload {}", *payload + 1) : "the document, outside its payloads,", what,
        payload ? "wrap it with `--content base64`" : "remove that character before signing"));
  };
  if (survey.carriage_return) note(*survey.carriage_return, "a carriage return in text (&#13;)");
  if (survey.attribute_tab) note(*survey.attribute_tab, "a tab in an attribute (&#9;)");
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
  if (prefixes.size() > kMostListedPrefixes) {
    reject(document.root(), "LIMIT", "values use too many prefixes to list; sign with inclusive canonicalisation");
  }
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
    check_xml_version(document.prolog(), Side::signing);
    const std::vector<Signature> earlier = earlier_signatures(document, limits_);
    check_own_references(document);
    check_relative_namespaces(document, survey_, Side::signing, signatory_->options.allow_relative_namespaces, report);
    warn_about_certificate(signatory_->chain.front(), report);
    warn_about_document(survey_, report);
    note_for_dotnet(document, survey_, report);

    Recipe recipe = digester_.recipe();
    if (recipe.form.exclusive) recipe.form.prefixes = prefixes_in_values(document, survey_);
    const SignedText text = SignedText::of(document);
    if (earlier.empty() && recipe == digester_.recipe()) return sign(document, recipe, digester_);

    // The digests that a verifier will make, under its limits: so nothing is written that it would refuse as too
    // costly. Its first reading's guess is free, and needs no events here unless it is this signature's own recipe.
    const bool usual = !recipe.form.exclusive && recipe.method == usual_recipe().method;
    EnvelopeDigester unread(usual_recipe(), Holder::envelope, growth_);
    ContentCheck digests(text, survey_, usual ? digester_ : unread);
    for (const Signature& signature : earlier) digests.plan(signature);
    EnvelopeDigester& own = usual ? digester_ : digests.digester_for(recipe, document.root());
    digests.run();
    return sign(document, recipe, own);
  }

 private:
  void check_own_references(const detail::Document& document) const {
    const std::size_t needed = signatory_->options.xades ? 2 : 1;
    if (needed <= limits_.references) return;
    reject(
        document.root(), "LIMIT",
        fmt::format("the signature needs more than the limit of {}", detail::counted(limits_.references, "reference")));
  }

  std::string sign(const detail::Document& document, const Recipe& recipe, EnvelopeDigester& digester) const {
    const Omission omission = signatory_->options.final ? Omission::none : Omission::siblings;
    return compose_signature(*signatory_, document, recipe, digester.digest(SignedText::of(document), omission));
  }

  std::shared_ptr<const Signatory> signatory_;
  Limits limits_;
};

}  // namespace

std::unique_ptr<detail::Signing> make_signing(std::shared_ptr<const Signatory> signatory, const Limits& limits) {
  return std::make_unique<EnvelopeSigning>(std::move(signatory), limits);
}

}  // namespace xhe::sign
