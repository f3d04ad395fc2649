#include <fmt/format.h>

#include "base/src/text.h"
#include "net/src/smp/queries.h"
#include "xhe/error.h"
#include "xhe/net/smp.h"

namespace xhe::net {
namespace smp {
namespace {

/// One certificate is enough, since each that a party publishes is its own, and the networks take one key for it.
Source best_certificate(const Query& query, const Published& published) {
  if (published.certificates.empty()) {
    throw UsageError(fmt::format(
        "{}, the SMP record of {}, has no certificate of the type {} that is in force, so nothing may be encrypted to "
        "that party; if it has published one since, fetch {} again",
        published.record, query.subject.text(), quoted_in_full(query.purpose.type_code), query.path()));
  }
  return Source::bytes(published.certificates.front().der(), "the SMP record " + published.record);
}

/// A party's identifications all name that party, so a record under any of them will do.
Source certificate_of(const Party& party, const detail::Draft& draft, const detail::NetworkSettings& settings,
                      const SmpRecords& records) {
  if (party.ids.empty()) throw UsageError("a recipient has no identifier, so it has no SMP record");
  for (const Identifier& id : party.ids) {
    const Query query = recipient_query(settings, draft, id);
    if (const auto published = SmpLookup::find(records, query)) return best_certificate(query, *published);
  }
  SmpLookup::report_missing(records, recipient_query(settings, draft, party.ids.front()));
}

crypto::EncryptorOptions with_algorithms_of(const Network::Carriage& carriage, crypto::EncryptorOptions options) {
  if (options.technology != crypto::Technology::xmlenc) return options;
  if (!options.cipher && carriage.cipher == "aes256-cbc") options.cipher = crypto::Cipher::aes256_cbc;
  if (!options.key_transport && carriage.key_transport == "rsa-oaep-mgf1p") {
    options.key_transport = crypto::KeyTransport::rsa_oaep_mgf1p;
  }
  return options;
}

}  // namespace
}  // namespace smp

PublishedRecipients::PublishedRecipients(SmpRecords records, const Network* network, crypto::EncryptorOptions options)
    : records_(std::move(records)), network_(network), options_(std::move(options)) {
  smp::require_publication(network, smp::Use::encryption);
  if (options_.technology == crypto::Technology::openpgp) {
    throw UsageError("SMP records publish X.509 certificates, not OpenPGP keys; leave out --encryption openpgp");
  }
}

std::shared_ptr<const PayloadEncryptor> PublishedRecipients::choose(const detail::Draft& draft,
                                                                    Report& /*report*/) const {
  const detail::NetworkSettings& settings = smp::settings_for(network_, draft.envelope, smp::Use::encryption);
  std::vector<Source> certificates;
  certificates.reserve(draft.envelope.header.to.size());
  for (const Party& party : draft.envelope.header.to) {
    certificates.push_back(smp::certificate_of(party, draft, settings, records_));
  }
  return std::make_shared<crypto::Encryptor>(
      crypto::Encryptor::load(certificates, smp::with_algorithms_of(settings.carriage, options_)));
}

}  // namespace xhe::net
