#include "crypto/src/trust/anchors.h"

#include <algorithm>
#include <iterator>

#include "crypto/src/keys/internals.h"
#include "crypto/src/trust/files.h"

namespace xhe::crypto {

Anchors::Anchors(std::span<const Source> sources) {
  std::vector<Certificate> all;
  read_trust_files(sources, {"certificate", "an X.509 certificate"}, [&](const auto& blocks, const std::string& name) {
    const auto certificates = certificates_in(blocks, name);
    std::ranges::copy(certificates, std::back_inserter(all));
    std::ranges::copy(rejected_in(blocks), std::back_inserter(rejected_));
    return !certificates.empty();
  });
  // One file's rejection outweighs another's trust.
  for (const Certificate& certificate : best_first(all, now())) {
    by_subject_hash_.emplace(X509_subject_name_hash(Internals::x509(certificate)), certificate);
    if (std::ranges::find(rejected_, certificate) != rejected_.end()) continue;
    trusted_fingerprints_.insert(certificate.fingerprint());
    trusted_.push_back(certificate);
  }
}

bool Anchors::is_trusted(const Certificate& certificate) const {
  return trusted_fingerprints_.contains(certificate.fingerprint());
}

bool Anchors::is_rejected(const Certificate& certificate, Time at) const {
  const auto has_its_key = [&](const Certificate& rejected) { return have_same_key(rejected, certificate); };
  if (is_trusted(certificate) && !date_fault(certificate, at)) return false;
  return std::ranges::any_of(rejected_, has_its_key);
}

std::vector<Certificate> Anchors::named_by(const Certificate& certificate) const {
  std::vector<Certificate> named;
  const auto [first, last] = by_subject_hash_.equal_range(X509_issuer_name_hash(Internals::x509(certificate)));
  for (auto entry = first; entry != last; ++entry) {
    if (names_as_issuer(certificate, entry->second)) named.push_back(entry->second);
  }
  return named;
}

}  // namespace xhe::crypto
