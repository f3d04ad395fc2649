#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/src/text.h"
#include "crypto/src/keys/internals.h"
#include "net/src/smp/queries.h"
#include "xhe/net/smp.h"
#include "xhe/src/model/from_xml.h"

namespace xhe::net {
namespace smp {
namespace {

std::string mismatch(const Query& query, const Published& published, const SignatureInfo& signature) {
  const std::string what_is_published =
      published.certificates.empty() ? "no signing certificate" : crypto::describe(published.certificates.front());
  return fmt::format(
      "the envelope says that it is from {}, but it is signed by {} (SHA-256 {}), and that party's SMP record {} "
      "publishes {}; if the sender has published a new certificate, fetch {} again",
      query.subject.participant.quoted(), crypto::describe_name(signature.signer), signature.fingerprint,
      published.record, what_is_published, query.path());
}

class PublishedSignerCheck final : public detail::Verification {
 public:
  PublishedSignerCheck(std::unique_ptr<detail::Verification> inner, SmpRecords records, const Network* network)
      : inner_(std::move(inner)), records_(std::move(records)), network_(network) {}

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override {
    inner_->start(tag, cursor);
  }
  void end(const detail::xml::Name& name, const detail::xml::Cursor& cursor) override { inner_->end(name, cursor); }
  void text(std::string_view text, const detail::xml::Cursor& cursor) override { inner_->text(text, cursor); }
  void comment(std::string_view text, const detail::xml::Cursor& cursor) override { inner_->comment(text, cursor); }
  void instruction(std::string_view target, std::string_view data, const detail::xml::Cursor& cursor) override {
    inner_->instruction(target, data, cursor);
  }

  /// Records are looked up only for good, trusted signatures: a stranger cannot make the operator fetch one.
  detail::DeclarationCoverage finish(const detail::Document& document, Report& report) override {
    const std::size_t errors = report.errors();
    detail::DeclarationCoverage coverage = inner_->finish(document, report);
    if (report.errors() == errors && !report.full()) check_sender(document, report);
    return coverage;
  }

 private:
  void check_sender(const detail::Document& document, Report& report) const {
    const std::vector<const detail::xml::Node*> ids = detail::sender_ids(document);
    if (ids.empty() || report.signatures.empty()) {
      report.add(document.root().finding(
          "SIG-SIGNER", "the envelope has no FromParty, so no SMP record can say who must have signed it"));
      return;
    }
    const Envelope envelope = detail::to_model(document);
    const detail::NetworkSettings& settings = settings_for(network_, envelope, Use::signing);
    const auto has_signed = [&](const crypto::Certificate& certificate) {
      return std::ranges::any_of(report.signatures, [&](const SignatureInfo& signature) {
        return signature.valid && signature.fingerprint == certificate.fingerprint();
      });
    };
    // A receiver may act on any of the identifications, so one that is true does not excuse another.
    std::set<std::pair<std::string, std::string>> checked;
    for (const detail::xml::Node* id : ids) {
      const Query query =
          signer_query(settings, envelope, {id->text, std::string(id->attribute("schemeID").value_or(""))});
      const Name& sender = query.subject.participant;
      if (!checked.emplace(detail::to_lower(sender.scheme), detail::to_lower(sender.value)).second) continue;
      const Published published = SmpLookup::require(records_, query);
      if (std::ranges::any_of(published.certificates, has_signed)) continue;
      report.add(id->finding("SIG-SIGNER", mismatch(query, published, report.signatures.front())));
      return;
    }
  }

  std::unique_ptr<detail::Verification> inner_;
  SmpRecords records_;
  const Network* network_;
};

}  // namespace
}  // namespace smp

PublishedSigner::PublishedSigner(const EnvelopeVerifier& verifier, SmpRecords records, const Network* network)
    : verifier_(&verifier), records_(std::move(records)), network_(network) {
  smp::require_publication(network, smp::Use::signing);
}

std::unique_ptr<detail::Verification> PublishedSigner::begin_verification(const Limits& limits) const {
  return std::make_unique<smp::PublishedSignerCheck>(verifier_->begin_verification(limits), records_, network_);
}

}  // namespace xhe::net
