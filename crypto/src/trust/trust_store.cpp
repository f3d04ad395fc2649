#include <fmt/format.h>
#include <openssl/x509v3.h>

#include <algorithm>
#include <optional>

#include "crypto/src/cache.h"
#include "crypto/src/keys/internals.h"
#include "crypto/src/trust/anchors.h"
#include "crypto/src/trust/paths.h"
#include "crypto/src/trust/refusals.h"
#include "crypto/src/trust/revocation.h"
#include "xhe/crypto/trust.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

using Fault = std::optional<TrustVerdict>;

/// When a certificate that was found good stays good. Both ends are part of it (RFC 5280, 4.1.2.5).
struct Period {
  Time from;
  Time until;
};

/// One check of one certificate.
class PathJudge {
 public:
  PathJudge(const Anchors& anchors, const RevocationLists& lists, bool allow_weak, Holder holder, Time at)
      : anchors_(anchors), lists_(lists), allow_weak_(allow_weak), holder_(holder), at_(at), refusals_(holder, at) {}

  /// The verdict on the path that fares best: a good one, else one that only the operator's files spoil, else the one
  /// with the most current certificates, which is the first.
  TrustVerdict judge(const Certificate& end, std::span<const Certificate> others) {
    if (anchors_.is_rejected(end, at_)) return refusals_.rejected({end}, 0);
    // A certificate that is itself trusted needs no issuer, so what else comes with it is left aside.
    if (anchors_.is_trusted(end)) return judge_path({end});
    const PathSearch search = find_paths(anchors_, end, others, at_);
    Fault best;
    for (const Path& path : search.paths) {
      TrustVerdict verdict = judge_path(path);
      if (verdict.trusted()) return verdict;
      if (!best || (verdict.operators_fault && !best->operators_fault)) best = std::move(verdict);
    }
    return best ? *best : refusals_.no_path(end, search, anchors_);
  }

  /// After a good verdict.
  [[nodiscard]] Time good_until() const { return good_until_; }

 private:
  /// The faults that are the operator's come last. They have an envelope tried again, which is of no use if something
  /// else is wrong with it.
  TrustVerdict judge_path(const Path& path) {
    const bool is_pinned = path.size() == 1;
    const Fault unsound = is_pinned ? Fault() : structure_fault(path);
    Fault fault = rejection_fault(path);
    if (!fault && unsound && !unsound->operators_fault) fault = unsound;
    if (!fault) fault = dates_fault(path, 0, is_pinned ? 1 : path.size() - 1);
    if (!fault) fault = revocation_fault(path);
    if (!fault && holder_ == Holder::signer && !may_sign(path.front())) fault = refusals_.not_for_signing(path);
    if (!fault) fault = strength_fault(path);
    if (!fault) fault = unsound;
    if (!fault) fault = dates_fault(path, path.size() - 1, path.size());
    if (fault) return *fault;

    good_until_ = std::ranges::min(path, {}, &Certificate::not_after).not_after();
    if (is_pinned || lists_.empty()) return {TrustFault::none};
    const Coverage coverage = lists_.coverage(path, at_);
    if (coverage.kind != Coverage::Kind::current) return refusals_.uncovered(path, coverage);
    good_until_ = std::min(good_until_, coverage.due);
    return {TrustFault::none};
  }

  [[nodiscard]] Fault rejection_fault(const Path& path) const {
    for (std::size_t depth = 0; depth < path.size(); ++depth) {
      if (anchors_.is_rejected(path[depth], at_)) return refusals_.rejected(path, depth);
    }
    return std::nullopt;
  }

  [[nodiscard]] Fault structure_fault(const Path& path) const {
    // OpenSSL would say of these that it finds no issuer.
    for (std::size_t depth = 0; depth < path.size(); ++depth) {
      if ((X509_get_extension_flags(Internals::x509(path[depth])) & EXFLAG_INVALID) == 0) continue;
      drain_openssl_errors();
      return refusals_.unsound(path, {X509_V_ERR_INVALID_EXTENSION, depth});
    }
    const PathError error = validate_path(path);
    return error.code == X509_V_OK ? Fault() : refusals_.unsound(path, error);
  }

  [[nodiscard]] Fault dates_fault(const Path& path, std::size_t begin, std::size_t end) const {
    for (std::size_t depth = begin; depth < end; ++depth) {
      if (date_fault(path[depth], at_)) return refusals_.out_of_date(path, depth);
    }
    return std::nullopt;
  }

  [[nodiscard]] Fault revocation_fault(const Path& path) const {
    for (std::size_t depth = 0; depth < path.size(); ++depth) {
      const Certificate* issuer = depth + 1 < path.size() ? &path[depth + 1] : nullptr;
      if (const auto date = lists_.revoked_on(path[depth], issuer)) return refusals_.revoked(path, depth, *date);
    }
    return std::nullopt;
  }

  [[nodiscard]] Fault strength_fault(const Path& path) const {
    for (std::size_t depth = 0; depth < path.size(); ++depth) {
      const EVP_PKEY* key = Internals::public_key(path[depth]);
      if (!allow_weak_ && is_weak(key)) return refusals_.weak(path, depth, "its key is " + describe_key(key), true);
      // The last certificate is trusted as it stands, so its own signature does not matter.
      if (depth + 1 == path.size()) break;
      int hash = NID_undef;
      int bits = 0;
      X509_get_signature_info(Internals::x509(path[depth]), &hash, nullptr, &bits, nullptr);
      const bool is_sha1 = hash == NID_sha1;
      if (bits >= 112 || (allow_weak_ && is_sha1)) continue;
      return refusals_.weak(path, depth, fmt::format("it is signed with {}", is_sha1 ? "SHA-1" : OBJ_nid2sn(hash)),
                            is_sha1);
    }
    return std::nullopt;
  }

  const Anchors& anchors_;
  const RevocationLists& lists_;
  bool allow_weak_;
  Holder holder_;
  Time at_;
  Refusals refusals_;
  Time good_until_;
};

}  // namespace

struct TrustStore::State {
  explicit State(const TrustOptions& options)
      : anchors(options.trusted), lists(options.crls), at_time(options.at_time), allow_weak(options.allow_weak) {}

  TrustVerdict check(Holder holder, const Certificate& end, std::span<const Certificate> others) const {
    const Time at = at_time ? *at_time : now();
    std::string key = (holder == Holder::signer ? "signer " : "recipient ") + end.fingerprint();
    for (const Certificate& other : others) key += other.fingerprint();
    key = digest(EVP_sha256(), key);
    if (const auto known = good_chains.find(key); known && known->from <= at && at <= known->until) {
      return {TrustFault::none};
    }
    PathJudge judge(anchors, lists, allow_weak, holder, at);
    TrustVerdict verdict = judge.judge(end, others);
    if (verdict.trusted()) good_chains.put(key, {at, judge.good_until()});
    return verdict;
  }

  Anchors anchors;
  RevocationLists lists;
  std::optional<Time> at_time;
  bool allow_weak;
  mutable Cache<Period> good_chains{1024};
};

TrustStore TrustStore::load(const TrustOptions& options) {
  if (options.trusted.empty()) throw UsageError("no certificate is trusted; give a CA or the signer's with --trust");
  return TrustStore(std::make_shared<State>(options));
}

TrustVerdict TrustStore::check(const Certificate& signer, std::span<const Certificate> others) const {
  return state_->check(Holder::signer, signer, others);
}

TrustVerdict TrustStore::check_recipient(const Certificate& recipient, std::span<const Certificate> others) const {
  return state_->check(Holder::recipient, recipient, others);
}

const std::vector<Certificate>& TrustStore::certificates() const { return state_->anchors.trusted(); }
bool TrustStore::allows_weak() const { return state_->allow_weak; }

}  // namespace xhe::crypto
