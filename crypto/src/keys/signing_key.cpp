#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"
#include "base/src/words.h"
#include "crypto/src/keys/internals.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

/// A key, with the certificates that are its own, the best first.
struct Candidate {
  PrivateKey key;
  std::vector<Certificate> certificates;
};

std::vector<Candidate> candidates_of(std::span<const PrivateKey> keys, std::span<const Certificate> given, Time at) {
  std::vector<Candidate> candidates;
  candidates.reserve(keys.size());
  for (const PrivateKey& key : keys) {
    auto own = best_first(given.empty() ? std::span(key.certificates()) : given, at);
    std::erase_if(own, [&](const Certificate& one) { return !key.matches(one); });
    candidates.push_back({key, std::move(own)});
  }
  return candidates;
}

std::string describe_candidate(const Candidate& candidate) {
  const std::string& alias = Internals::alias(candidate.key);
  return fmt::format(
      "{}{}, {}", alias.empty() ? "" : "alias " + detail::quote(alias) + ", ",
      describe_key(Internals::private_key(candidate.key)),
      candidate.certificates.empty() ? "with no certificate" : "for " + describe(candidate.certificates.front()));
}

std::string list_candidates(const std::vector<Candidate>& candidates) {
  std::vector<std::string> lines(candidates.size());
  std::ranges::transform(candidates, lines.begin(), describe_candidate);
  std::ranges::sort(lines);
  return detail::joined(lines, "; ");
}

bool can_sign_envelopes(const Certificate& certificate) {
  const EVP_PKEY* key = Internals::public_key(certificate);
  const int type = EVP_PKEY_get_base_id(key);
  return may_sign(certificate) && (type == EVP_PKEY_RSA || type == EVP_PKEY_EC) && !is_weak(key);
}

}  // namespace

PrivateKey choose_signing_key(std::span<const PrivateKey> keys, std::span<const Certificate> certificates,
                              const std::string& origin) {
  if (keys.size() == 1) return keys.front();
  const Time at = now();
  const auto describe_all = [&] { return list_candidates(candidates_of(keys, {}, at)); };
  // Where the store also has the key of a CA in the chain, the chain's end is what was meant.
  std::vector<Candidate> left = candidates_of(keys, end_entities(certificates), at);
  const auto keep = [&](const auto& is_fit) {
    std::erase_if(left, [&](const Candidate& one) { return std::ranges::none_of(one.certificates, is_fit); });
    return left.size() == 1;
  };

  if (!certificates.empty()) {
    if (keep([](const Certificate&) { return true; })) return left.front().key;
    if (left.empty()) {
      throw Error(fmt::format("no key in {} matches a certificate in {}; give the certificate of one of these: {}",
                              keys.front().name(), detail::printable(origin), describe_all()));
    }
  }
  // The one key that is meant for signing is taken even if its certificate is out of date, which signing warns of.
  if (keep(can_sign_envelopes)) return left.front().key;
  if (keep([&](const Certificate& one) { return can_sign_envelopes(one) && !date_fault(one, at); })) {
    return left.front().key;
  }
  throw UsageError(
      fmt::format("{} holds {} private keys, and {} fit to sign; choose one by giving its certificate "
                  "alone with --sign-cert: {}",
                  keys.front().name(), keys.size(), left.empty() ? "none is" : "more than one is", describe_all()));
}

}  // namespace xhe::crypto
