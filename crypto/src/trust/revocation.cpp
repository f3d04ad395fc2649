#include "crypto/src/trust/revocation.h"

#include <fmt/format.h>

#include <algorithm>

#include "crypto/src/keys/internals.h"
#include "crypto/src/keys/pem.h"
#include "xhe/error.h"

namespace xhe::crypto {

RevocationLists::RevocationLists(std::span<const Source> sources) {
  for (const Source& source : sources) {
    const std::string name = name_of(source);
    const auto blocks = read_blocks(Secret::read(source).view(), name);
    const std::size_t before = lists_.size();
    for (const Block& block : blocks) {
      const bool is_labelled = block.label == "X509 CRL" || block.label == "CRL";
      if (!is_labelled && !block.label.empty()) continue;
      std::string_view der = block.der.view();
      while (auto list = take_der(d2i_X509_CRL, der)) {
        // OpenSSL sorts the entries on the first look-up, which must not be left to several threads.
        sk_X509_REVOKED_sort(X509_CRL_get_REVOKED(list.get()));
        lists_.push_back(std::move(list));
      }
      if (!der.empty() && (is_labelled || lists_.size() > before)) {
        throw Error(fmt::format("a revocation list in {} is damaged; fetch it again", name));
      }
    }
    if (lists_.size() == before) {
      throw Error(
          fmt::format("{} holds no revocation list: {}; give a CRL in PEM or DER", name, describe_contents(blocks)));
    }
  }
}

void RevocationLists::add_to(X509_STORE* store) const {
  for (const auto& list : lists_) require(X509_STORE_add_crl(store, list.get()), "load a revocation list");
}

std::optional<Time> RevocationLists::revoked_on(const Certificate& certificate, const Certificate* issuer) const {
  for (const auto& list : lists_) {
    X509_REVOKED* entry = nullptr;
    const bool is_revoked = X509_CRL_get0_by_cert(list.get(), &entry, Internals::x509(certificate)) == 1 &&
                            (issuer == nullptr || X509_CRL_verify(list.get(), Internals::public_key(*issuer)) == 1);
    drain_openssl_errors();
    if (is_revoked) return to_time(X509_REVOKED_get0_revocationDate(entry)).value_or(Time());
  }
  return std::nullopt;
}

Time RevocationLists::next_due(Time at) const {
  Time first = Time::max();
  for (const auto& list : lists_) {
    const auto due = to_time(X509_CRL_get0_nextUpdate(list.get()));
    if (due && *due >= at) first = std::min(first, *due);
  }
  return first;
}

}  // namespace xhe::crypto
