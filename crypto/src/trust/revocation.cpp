#include "crypto/src/trust/revocation.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "crypto/src/keys/internals.h"
#include "crypto/src/trust/files.h"
#include "xhe/error.h"

namespace xhe::crypto {

RevocationLists::RevocationLists(std::span<const Source> sources) {
  read_trust_files(sources, {"revocation list", "a CRL"}, [&](const auto& blocks, const std::string& name) {
    const std::size_t before = lists_.size();
    for (const Block& block : blocks) {
      const bool is_labelled = block.label == "X509 CRL" || block.label == "CRL";
      if (!is_labelled && !block.label.empty()) continue;
      std::string_view der = block.der.view();
      while (auto list = take_der(d2i_X509_CRL, der)) {
        // OpenSSL sorts the entries on the first look-up, which must not be left to several threads.
        sk_X509_REVOKED_sort(X509_CRL_get_REVOKED(list.get()));
        const ASN1_TIME* next = X509_CRL_get0_nextUpdate(list.get());
        const Time due = next == nullptr ? Time::max() : to_time(next).value_or(Time());
        lists_.push_back({std::move(list), name, due});
      }
      if (!der.empty() && (is_labelled || lists_.size() > before)) {
        throw Error(fmt::format("a revocation list in {} is damaged; fetch it again", name));
      }
    }
    return lists_.size() > before;
  });
  std::ranges::sort(lists_, std::ranges::greater(), [](const List& list) { return std::tie(list.due, list.file); });
}

bool RevocationLists::is_signed_by(const List& list, const Certificate& issuer) const {
  const std::string key = fmt::format("{} {}", &list - lists_.data(), issuer.fingerprint());
  if (const auto known = signatures_.find(key)) return *known;
  const bool is_signed = X509_CRL_verify(list.crl.get(), Internals::public_key(issuer)) == 1;
  drain_openssl_errors();
  signatures_.put(key, is_signed);
  return is_signed;
}

std::optional<Time> RevocationLists::revoked_on(const Certificate& certificate, const Certificate* issuer) const {
  for (const List& list : lists_) {
    X509_REVOKED* entry = nullptr;
    const bool is_listed = X509_CRL_get0_by_cert(list.crl.get(), &entry, Internals::x509(certificate)) == 1;
    drain_openssl_errors();
    if (is_listed && (issuer == nullptr || is_signed_by(list, *issuer))) {
      return to_time(X509_REVOKED_get0_revocationDate(entry)).value_or(Time());
    }
  }
  return std::nullopt;
}

Coverage RevocationLists::coverage_by(const List& list, const Path& path, Time at) const {
  using enum Coverage::Kind;
  if (X509_NAME_cmp(X509_CRL_get_issuer(list.crl.get()), X509_get_issuer_name(Internals::x509(path[0]))) != 0)
    return {};
  if (!is_signed_by(list, path[1])) return {namesake, list.file};
  const int error = validate_path(path, list.crl.get()).code;
  if (error == X509_V_OK) return {at <= list.due ? current : stale, list.file, list.due};
  return {error == X509_V_ERR_DIFFERENT_CRL_SCOPE ? other_scope : unusable, list.file, list.due, error};
}

Coverage RevocationLists::coverage(const Path& path, Time at) const {
  Coverage best;
  for (const List& list : lists_) {
    Coverage next = coverage_by(list, path, at);
    if (next.kind < best.kind) best = std::move(next);
    // No later list falls due later.
    if (best.kind <= Coverage::Kind::stale) break;
  }
  return best;
}

}  // namespace xhe::crypto
