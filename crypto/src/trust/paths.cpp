#include "crypto/src/trust/paths.h"

#include <openssl/x509v3.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <string>
#include <utility>

#include "crypto/src/keys/internals.h"

namespace xhe::crypto {
namespace {

constexpr std::size_t kLongestPath = 18;

/// Walks down from the operator's certificates. Going that way, a signature is only ever checked with a key that they
/// vouch for, so a stranger cannot choose keys that are slow to use.
class PathFinder {
 public:
  PathFinder(Certificate end, std::vector<Certificate> pool) : end_(std::move(end)), pool_(std::move(pool)) {}

  void descend_from(const Certificate& anchor) {
    Path upper{anchor};
    steps_left_ = kMostSteps;
    descend(upper);
  }

  std::vector<Path> take_paths() { return std::move(paths_); }
  /// The operator's certificates that were tried, and those that they vouch for.
  [[nodiscard]] const std::vector<Certificate>& reached() const { return reached_; }

 private:
  /// Far more than honest cross-certification needs.
  static constexpr std::size_t kMostSteps = 64;

  /// `upper` runs from the anchor down.
  void descend(Path& upper) {
    if (steps_left_ == 0) return;
    --steps_left_;
    const Certificate issuer = upper.back();
    reached_.push_back(issuer);
    if (has_signed(issuer, end_)) {
      Path& path = paths_.emplace_back(Path{end_});
      path.insert(path.end(), upper.rbegin(), upper.rend());
    }
    // What is no CA may end a path, so that the verdict can name it. Nothing else that it signed is followed.
    if (upper.size() + 1 == kLongestPath || X509_check_ca(Internals::x509(issuer)) == 0) return;
    for (const Certificate& next : pool_) {
      const auto has_its_key = [&](const Certificate& above) {
        return above.subject() == next.subject() && have_same_key(above, next);
      };
      if (std::ranges::any_of(upper, has_its_key) || !has_signed(issuer, next)) continue;
      upper.push_back(next);
      descend(upper);
      upper.pop_back();
    }
  }

  bool has_signed(const Certificate& issuer, const Certificate& certificate) {
    if (!names_as_issuer(certificate, issuer)) return false;
    const auto [link, is_new] = links_.try_emplace(issuer.fingerprint() + certificate.fingerprint());
    if (is_new) link->second = is_issued_by(certificate, issuer);
    return link->second;
  }

  Certificate end_;
  std::vector<Certificate> pool_;
  std::vector<Path> paths_;
  std::vector<Certificate> reached_;
  std::map<std::string, bool> links_;
  std::size_t steps_left_ = 0;
};

/// `end`, and then those of `others` to which the names of issuers lead from it.
std::vector<Certificate> lineage_of(const Certificate& end, std::span<const Certificate> others, Time at) {
  const std::vector<Certificate> ranked = best_first(others, at);
  std::vector<Certificate> lineage{end};
  for (std::size_t i = 0; i < lineage.size(); ++i) {
    for (const Certificate& other : ranked) {
      if (names_as_issuer(lineage[i], other) && std::ranges::find(lineage, other) == lineage.end()) {
        lineage.push_back(other);
      }
    }
  }
  return lineage;
}

}  // namespace

PathSearch find_paths(const Anchors& anchors, const Certificate& end, std::span<const Certificate> others, Time at) {
  const std::vector<Certificate> lineage = lineage_of(end, others, at);
  std::vector<Certificate> tops;
  for (const Certificate& one : lineage) std::ranges::copy(anchors.named_by(one), std::back_inserter(tops));

  PathFinder finder(end, {lineage.begin() + 1, lineage.end()});
  for (const Certificate& top : best_first(tops, at)) finder.descend_from(top);
  PathSearch search{finder.take_paths(), {}, {}};
  if (!search.paths.empty()) return search;

  for (const Certificate& one : lineage) {
    search.loose_end = one;
    const auto is_named = [&](const Certificate& good) { return names_as_issuer(one, good); };
    if (const auto good = std::ranges::find_if(finder.reached(), is_named); good != finder.reached().end()) {
      search.namesake = *good;
      break;
    }
  }
  return search;
}

PathError validate_path(const Path& path, X509_CRL* list) {
  const std::span certificates(path);
  const auto anchor = stack_of(certificates.last(1));
  const auto between = stack_of(certificates.subspan(1, path.size() - 2));
  const auto lists = own(sk_X509_CRL_new_null());
  if (list != nullptr) require(sk_X509_CRL_push(lists.get(), list), "allocate memory");
  const auto no_store = own(X509_STORE_new());
  const auto context = own(X509_STORE_CTX_new());
  require(X509_STORE_CTX_init(context.get(), no_store.get(), Internals::x509(path.front()), between.get()),
          "check a certificate");
  X509_STORE_CTX_set0_trusted_stack(context.get(), anchor.get());
  X509_STORE_CTX_set0_crls(context.get(), lists.get());
  // A partial chain lets an intermediate CA be trusted without its root.
  const unsigned long flags = X509_V_FLAG_PARTIAL_CHAIN | X509_V_FLAG_NO_CHECK_TIME;
  X509_STORE_CTX_set_flags(context.get(), list == nullptr ? flags : flags | X509_V_FLAG_CRL_CHECK);

  const bool is_valid = X509_verify_cert(context.get()) == 1;
  drain_openssl_errors();
  if (is_valid) return {};
  const int code = X509_STORE_CTX_get_error(context.get());
  const int depth = std::clamp(X509_STORE_CTX_get_error_depth(context.get()), 0, static_cast<int>(path.size()) - 1);
  return {code == X509_V_OK ? X509_V_ERR_UNSPECIFIED : code, static_cast<std::size_t>(depth)};
}

}  // namespace xhe::crypto
