#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <tuple>
#include <unordered_set>

#include "base/src/text.h"
#include "crypto/src/keys/internals.h"
#include "xhe/error.h"

// How certificates stand to each other and to a key.

namespace xhe::crypto {
namespace {

std::vector<Certificate> distinct(std::span<const Certificate> certificates) {
  std::vector<Certificate> result;
  std::unordered_set<std::string_view> seen;
  for (const Certificate& certificate : certificates) {
    if (seen.insert(certificate.fingerprint()).second) result.push_back(certificate);
  }
  return result;
}

/// Every current certificate of its issuer, since a CA may be certified by several others; else the best of the rest.
std::vector<Certificate> issuers_among(const std::vector<Certificate>& ranked, const Certificate& certificate,
                                       Time at) {
  std::vector<Certificate> issuers;
  for (const Certificate& candidate : ranked) {
    if (!issuers.empty() && date_fault(candidate, at)) break;
    if (is_issued_by(certificate, candidate)) issuers.push_back(candidate);
  }
  return issuers;
}

}  // namespace

std::vector<Certificate> best_first(std::span<const Certificate> certificates, Time at) {
  std::vector<Certificate> result = distinct(certificates);
  const auto merit = [at](const Certificate& one) {
    const bool is_current = one.not_before() <= at && at <= one.not_after();
    return std::tuple(is_current, one.not_after(), one.not_before(), std::string_view(one.fingerprint()));
  };
  std::ranges::sort(result, std::ranges::greater(), merit);
  return result;
}

bool have_same_key(const Certificate& a, const Certificate& b) {
  const bool same = EVP_PKEY_eq(Internals::public_key(a), Internals::public_key(b)) == 1;
  drain_openssl_errors();
  return same;
}

bool names_as_issuer(const Certificate& certificate, const Certificate& issuer) {
  return X509_NAME_cmp(X509_get_issuer_name(Internals::x509(certificate)),
                       X509_get_subject_name(Internals::x509(issuer))) == 0;
}

bool is_issued_by(const Certificate& certificate, const Certificate& issuer) {
  const bool is_signed = names_as_issuer(certificate, issuer) &&
                         X509_verify(Internals::x509(certificate), Internals::public_key(issuer)) == 1;
  drain_openssl_errors();
  return is_signed;
}

std::vector<Certificate> end_entities(std::span<const Certificate> certificates) {
  std::vector<Certificate> result = distinct(certificates);
  std::unordered_set<std::string> issuers;
  for (const Certificate& certificate : result) {
    if (certificate.issuer() != certificate.subject()) issuers.insert(detail::to_lower(certificate.issuer()));
  }
  std::erase_if(result, [&](const Certificate& one) { return issuers.contains(detail::to_lower(one.subject())); });
  return result;
}

std::vector<Certificate> chain_for(const PrivateKey& key, std::span<const Certificate> certificates,
                                   const std::string& origin) {
  const Time at = now();
  std::vector<Certificate> own = best_first(certificates, at);
  const std::string given = own.size() == 1 ? "the certificate " + describe(own.front()) : "any certificate";
  std::erase_if(own, [&](const Certificate& one) { return !key.matches(one); });
  if (own.empty()) {
    throw Error(fmt::format("the key in {} does not match {} in {}; give the certificate that was issued for this key",
                            key.name(), given, detail::printable(origin)));
  }
  std::stable_partition(own.begin(), own.end(), may_sign);

  std::vector<Certificate> pool(certificates.begin(), certificates.end());
  std::ranges::copy(key.certificates(), std::back_inserter(pool));
  pool = best_first(pool, at);
  // A self-signed certificate that was renewed on the same key passes for the issuer of its successor.
  std::erase_if(pool, [&](const Certificate& one) { return key.matches(one); });
  std::vector<Certificate> chain{own.front()};
  for (std::size_t i = 0; i < chain.size(); ++i) {
    for (Certificate& issuer : issuers_among(pool, chain[i], at)) {
      if (std::ranges::find(chain, issuer) == chain.end()) chain.push_back(std::move(issuer));
    }
  }
  return chain;
}

}  // namespace xhe::crypto
