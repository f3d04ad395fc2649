#include <fmt/format.h>
#include <openssl/x509v3.h>

#include <algorithm>
#include <unordered_set>

#include "crypto/src/cache.h"
#include "crypto/src/keys/internals.h"
#include "crypto/src/trust/revocation.h"
#include "xhe/crypto/trust.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

using Fault = std::optional<TrustVerdict>;

/// OpenSSL's validation of a path (RFC 5280, 6), and what it found.
struct Path {
  /// From the signer upward, as far as it could be built.
  std::vector<Certificate> chain;
  int error = X509_V_OK;
  /// Where in the chain the error is.
  std::size_t depth = 0;
};

/// A list that was issued after the time of the check still tells of every revocation before it.
int accept_later_list(int ok, X509_STORE_CTX* context) {
  return ok != 0 || X509_STORE_CTX_get_error(context) == X509_V_ERR_CRL_NOT_YET_VALID ? 1 : 0;
}

Path validate_path(X509_STORE* store, const Certificate& signer, std::span<const Certificate> others, Time at,
                   unsigned long flags) {
  constexpr int kLongestChain = 16;
  const auto untrusted = stack_of(others);
  const auto context = own(X509_STORE_CTX_new());
  require(X509_STORE_CTX_init(context.get(), store, Internals::x509(signer), untrusted.get()), "check a certificate");
  // A partial chain lets an intermediate CA be trusted without its root.
  X509_STORE_CTX_set_flags(context.get(), X509_V_FLAG_PARTIAL_CHAIN | flags);
  X509_STORE_CTX_set_time(context.get(), 0, at.time_since_epoch().count());
  X509_STORE_CTX_set_depth(context.get(), kLongestChain);
  X509_STORE_CTX_set_verify_cb(context.get(), accept_later_list);

  Path path{.chain = {signer}};
  if (X509_verify_cert(context.get()) != 1) {
    const int error = X509_STORE_CTX_get_error(context.get());
    path.error = error == X509_V_OK ? X509_V_ERR_UNSPECIFIED : error;
  }
  drain_openssl_errors();
  const STACK_OF(X509)* chain = X509_STORE_CTX_get0_chain(context.get());
  for (int i = 1; i < sk_X509_num(chain); ++i) {
    auto certificate = Internals::parse_certificate(to_der(i2d_X509, sk_X509_value(chain, i)));
    if (!certificate) return {.chain = {signer}, .error = X509_V_ERR_UNSPECIFIED};
    path.chain.push_back(std::move(*certificate));
  }
  const int last = static_cast<int>(path.chain.size()) - 1;
  path.depth = static_cast<std::size_t>(std::clamp(X509_STORE_CTX_get_error_depth(context.get()), 0, last));
  return path;
}

std::string role_and_name(const Path& path, std::size_t depth) {
  return fmt::format("the {} certificate {}", depth == 0 ? "signer's" : "CA", describe(path.chain[depth]));
}

TrustVerdict out_of_date(const Path& path, std::size_t depth, Time at) {
  const Certificate& certificate = path.chain[depth];
  if (at < certificate.not_before()) {
    return {TrustFault::not_yet_valid,
            fmt::format("{} is not yet valid: it starts on {}, and the time of the check is {}; check the clock and "
                        "--at-time",
                        role_and_name(path, depth), to_text(certificate.not_before()), to_text(at))};
  }
  return {TrustFault::expired,
          fmt::format("{} expired on {}; the sender needs a new one, or give --at-time to check an envelope as of "
                      "when it arrived",
                      role_and_name(path, depth), to_text(certificate.not_after()))};
}

Fault path_fault(const Path& path, Time at) {
  switch (path.error) {
    case X509_V_OK:
      return std::nullopt;
    case X509_V_ERR_CERT_HAS_EXPIRED:
    case X509_V_ERR_CERT_NOT_YET_VALID:
      return out_of_date(path, path.depth, at);
    case X509_V_ERR_DEPTH_ZERO_SELF_SIGNED_CERT:
    case X509_V_ERR_SELF_SIGNED_CERT_IN_CHAIN:
    case X509_V_ERR_UNABLE_TO_GET_ISSUER_CERT:
    case X509_V_ERR_UNABLE_TO_GET_ISSUER_CERT_LOCALLY:
    case X509_V_ERR_UNABLE_TO_VERIFY_LEAF_SIGNATURE:
      return TrustVerdict{TrustFault::untrusted_issuer,
                          fmt::format("{} has an untrusted issuer: its chain leads to {}, whose certificate is not "
                                      "among the trusted ones; if you trust that issuer or this signer, give its "
                                      "certificate with --trust",
                                      role_and_name(path, 0), describe_name(path.chain.back().issuer()))};
    default:
      return TrustVerdict{TrustFault::untrusted_issuer,
                          fmt::format("{} has an untrusted issuer: its chain is broken at {} ({}); check that --trust "
                                      "names the CA that issued it",
                                      role_and_name(path, 0), describe(path.chain[path.depth]),
                                      X509_verify_cert_error_string(path.error))};
  }
}

Fault usage_fault(const Path& path) {
  if (may_sign(path.chain.front())) return std::nullopt;
  return TrustVerdict{TrustFault::key_usage,
                      fmt::format("{} is not for signing: its key usage has neither digitalSignature nor "
                                  "nonRepudiation; the sender must use a signing certificate",
                                  role_and_name(path, 0))};
}

Fault strength_fault(const Path& path, bool allow_weak) {
  for (std::size_t depth = 0; depth < path.chain.size(); ++depth) {
    const auto weak = [&](const std::string& what, bool can_allow) {
      return TrustVerdict{TrustFault::weak,
                          fmt::format("{} is weak: {}; the sender needs a stronger one{}", role_and_name(path, depth),
                                      what, can_allow ? ", or give --allow-weak" : "")};
    };
    const EVP_PKEY* key = Internals::public_key(path.chain[depth]);
    if (!allow_weak && is_weak(key)) return weak("its key is " + describe_key(key), true);
    // The last certificate is trusted as it stands, so its own signature does not matter.
    if (depth + 1 == path.chain.size()) break;
    int hash = NID_undef;
    int bits = 0;
    X509_get_signature_info(Internals::x509(path.chain[depth]), &hash, nullptr, &bits, nullptr);
    if (bits < 112 && !(allow_weak && hash == NID_sha1)) {
      return weak(fmt::format("it is signed with {}", hash == NID_sha1 ? "SHA-1" : OBJ_nid2sn(hash)), hash == NID_sha1);
    }
  }
  return std::nullopt;
}

Fault revocation_fault(const Path& path, const RevocationLists& lists) {
  for (std::size_t depth = 0; depth < path.chain.size(); ++depth) {
    const Certificate* issuer = depth + 1 < path.chain.size() ? &path.chain[depth + 1] : nullptr;
    if (const auto date = lists.revoked_on(path.chain[depth], issuer)) {
      return TrustVerdict{TrustFault::revoked, fmt::format("{} was revoked on {}; the sender needs a new one",
                                                           role_and_name(path, depth), to_text(*date))};
    }
  }
  return std::nullopt;
}

/// `path` was validated with a check of the signer's certificate against the revocation lists.
Fault coverage_fault(const Path& path) {
  if (path.error == X509_V_OK) return std::nullopt;
  const std::string reason = path.error == X509_V_ERR_UNABLE_TO_GET_CRL ? "no revocation list is from its issuer"
                             : path.error == X509_V_ERR_CRL_HAS_EXPIRED ? "its issuer's revocation list is out of date"
                                                                        : X509_verify_cert_error_string(path.error);
  return TrustVerdict{TrustFault::revocation_unknown,
                      fmt::format("{} cannot be checked for revocation: {}; give the current list of {} with --crl",
                                  role_and_name(path, 0), reason, describe_name(path.chain.front().issuer()))};
}

/// A signer whose own certificate is trusted needs no issuer, so what else the envelope brings is left aside.
Path pinned_path(const Certificate& signer, Time at) {
  return {.chain = {signer}, .error = date_fault(signer, at) ? X509_V_ERR_CERT_HAS_EXPIRED : X509_V_OK};
}

}  // namespace

struct TrustStore::State {
  /// When a chain that was found good stays good.
  struct Period {
    Time from;
    Time until;
  };

  explicit State(const TrustOptions& options)
      : lists(options.crls), at_time(options.at_time), allow_weak(options.allow_weak) {}

  Openssl<X509_STORE> store = own(X509_STORE_new());
  std::vector<Certificate> certificates;
  std::unordered_set<std::string> fingerprints;
  RevocationLists lists;
  std::optional<Time> at_time;
  bool allow_weak;
  mutable Cache<Period> good_chains{1024};
};

TrustStore TrustStore::load(const TrustOptions& options) {
  if (options.trusted.empty()) throw UsageError("no certificate is trusted; give a CA or the signer's with --trust");
  auto state = std::make_shared<State>(options);
  for (const Source& source : options.trusted) {
    for (Certificate& certificate : Certificate::load(source)) {
      if (!state->fingerprints.insert(certificate.fingerprint()).second) continue;
      require(X509_STORE_add_cert(state->store.get(), Internals::x509(certificate)), "load a trusted certificate");
      state->certificates.push_back(std::move(certificate));
    }
  }
  state->lists.add_to(state->store.get());
  sk_X509_OBJECT_sort(X509_STORE_get0_objects(state->store.get()));
  return TrustStore(std::move(state));
}

TrustVerdict TrustStore::check(const Certificate& signer, std::span<const Certificate> others) const {
  const State& state = *state_;
  const Time at = state.at_time ? *state.at_time : now();
  std::string key = signer.fingerprint();
  for (const Certificate& other : others) key += other.fingerprint();
  key = digest(EVP_sha256(), key);
  if (const auto known = state.good_chains.find(key); known && known->from <= at && at < known->until) {
    return {TrustFault::none};
  }

  const bool pinned = state.fingerprints.contains(signer.fingerprint());
  const Path path = pinned ? pinned_path(signer, at) : validate_path(state.store.get(), signer, others, at, 0);
  Fault fault = path_fault(path, at);
  if (!fault) fault = revocation_fault(path, state.lists);
  if (!fault) fault = usage_fault(path);
  if (!fault) fault = strength_fault(path, state.allow_weak);
  if (!fault && !pinned && !state.lists.empty()) {
    fault = coverage_fault(validate_path(state.store.get(), signer, others, at, X509_V_FLAG_CRL_CHECK));
  }
  if (fault) return *fault;

  Time until = state.lists.next_due(at);
  for (const Certificate& certificate : path.chain) until = std::min(until, certificate.not_after());
  state.good_chains.put(key, {at, until});
  return {TrustFault::none};
}

const std::vector<Certificate>& TrustStore::certificates() const { return state_->certificates; }
bool TrustStore::allows_weak() const { return state_->allow_weak; }

}  // namespace xhe::crypto
