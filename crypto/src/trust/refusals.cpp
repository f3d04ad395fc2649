#include "crypto/src/trust/refusals.h"

#include <fmt/format.h>
#include <openssl/x509v3.h>

#include <algorithm>

#include "crypto/src/keys/internals.h"

namespace xhe::crypto {
namespace {

/// What an error of path validation says of the certificate at which it arose. These are all that can arise, since
/// the signatures were checked before and no policy, purpose, host name, security level or strict mode is asked for.
std::string path_cause(int code, const Certificate& certificate) {
  X509* x509 = Internals::x509(certificate);
  switch (code) {
    case X509_V_ERR_INVALID_CA:
    case X509_V_ERR_KEYUSAGE_NO_CERTSIGN:
      return is_authority(certificate) ? "may not issue certificates: its key usage lacks keyCertSign"
                                       : "may not issue certificates: its basic constraints do not say CA:TRUE";
    case X509_V_ERR_PATH_LENGTH_EXCEEDED:
      return fmt::format("allows {} CAs below it (its path length), and the chain has more", X509_get_pathlen(x509));
    case X509_V_ERR_UNHANDLED_CRITICAL_EXTENSION:
      return "has a critical extension that OpenSSL does not know, and so must not be used";
    case X509_V_ERR_PERMITTED_VIOLATION:
    case X509_V_ERR_EXCLUDED_VIOLATION:
      return "has a name that the name constraints of a CA above it do not allow";
    case X509_V_ERR_SUBTREE_MINMAX:
    case X509_V_ERR_UNSUPPORTED_CONSTRAINT_TYPE:
    case X509_V_ERR_UNSUPPORTED_CONSTRAINT_SYNTAX:
    case X509_V_ERR_UNSUPPORTED_NAME_SYNTAX:
      return "has a name that OpenSSL cannot compare with the name constraints of a CA above it";
    case X509_V_ERR_PROXY_CERTIFICATES_NOT_ALLOWED:
      return "is a proxy certificate, which is never accepted";
    case X509_V_ERR_EC_KEY_EXPLICIT_PARAMS:
      return "spells out its elliptic curve instead of naming it, which RFC 5480 forbids";
    case X509_V_ERR_UNNESTED_RESOURCE:
      return "claims IP addresses or AS numbers that its issuer does not have";
    case X509_V_ERR_INVALID_EXTENSION:
      return "has an extension that is malformed or repeated";
    // The next certificate did sign it, so OpenSSL passed that one over for what the extensions say.
    case X509_V_ERR_UNABLE_TO_GET_ISSUER_CERT:
    case X509_V_ERR_UNABLE_TO_GET_ISSUER_CERT_LOCALLY:
    case X509_V_ERR_DEPTH_ZERO_SELF_SIGNED_CERT:
    case X509_V_ERR_SELF_SIGNED_CERT_IN_CHAIN:
      return {};
    default:
      return fmt::format("fails OpenSSL's validation: {}", X509_verify_cert_error_string(code));
  }
}

std::string unusable_list_cause(int code) {
  switch (code) {
    case X509_V_ERR_KEYUSAGE_NO_CRL_SIGN:
      return "is signed by a CA whose key usage lacks cRLSign";
    case X509_V_ERR_UNHANDLED_CRITICAL_CRL_EXTENSION:
      return "is a delta list, or has another critical extension that OpenSSL does not know";
    case X509_V_ERR_UNABLE_TO_GET_CRL:
      return "is a delta or indirect list, is for some reasons only, or names another certificate of the CA";
    default:
      return fmt::format("cannot be used ({})", X509_verify_cert_error_string(code));
  }
}

/// A certificate that the operator trusts in its own right and that `end` may have replaced.
const Certificate* trusted_predecessor(const Certificate& end, const Anchors& anchors) {
  const auto found = std::ranges::find(anchors.trusted(), end.subject(), &Certificate::subject);
  return found == anchors.trusted().end() ? nullptr : &*found;
}

}  // namespace

std::string_view Refusals::party() const { return holder_ == Holder::signer ? "the sender" : "the recipient"; }

std::string Refusals::name(const Path& path, std::size_t depth) const {
  if (depth > 0) return "the CA certificate " + describe(path[depth]);
  return holder_ == Holder::signer ? "the signer's certificate " + describe(path[0]) : "the recipient's certificate";
}

std::string Refusals::replacement(std::size_t depth) const {
  return fmt::format("{} needs {}", party(), depth == 0 ? "a new one" : "a certificate from another CA");
}

TrustVerdict Refusals::no_path(const Certificate& end, const PathSearch& search, const Anchors& anchors) const {
  const Certificate top = search.loose_end.value_or(end);
  const std::string start = name({end}, 0) + " has an untrusted issuer";
  const auto untrusted = [](std::string message) {
    return TrustVerdict{TrustFault::untrusted_issuer, std::move(message)};
  };
  if (const Certificate* other = trusted_predecessor(end, anchors)) {
    return untrusted(
        fmt::format("{}, and is not the trusted certificate of the same name, {}; if {} has renewed it, "
                    "give the new one with --trust",
                    start, describe(*other), party()));
  }
  if (!search.namesake) {
    return untrusted(
        fmt::format("{}: its chain leads to {}, whose certificate is not among the trusted ones; if you "
                    "trust that issuer or this {}, give its certificate with --trust",
                    start, describe_name(top.issuer()), holder_ == Holder::signer ? "signer" : "recipient"));
  }
  const std::string which = top == end ? "it" : describe(top);
  if (X509_get_signature_info(Internals::x509(top), nullptr, nullptr, nullptr, nullptr) != 1) {
    drain_openssl_errors();
    return untrusted(fmt::format("{}: {} is signed with an algorithm that OpenSSL does not have; {}", start, which,
                                 replacement(top == end ? 0 : 1)));
  }
  if (is_issued_by(top, *search.namesake)) {
    return untrusted(fmt::format("{}: its chain is too long, or passes through {}, which is no CA; {}", start,
                                 describe(*search.namesake), replacement(1)));
  }
  return untrusted(
      fmt::format("{}: {} names the issuer {} and was not signed with that key (signature failure); it "
                  "is forged, or that CA has another key, whose certificate you can give with --trust",
                  start, which, describe(*search.namesake)));
}

TrustVerdict Refusals::rejected(const Path& path, std::size_t depth) const {
  return {TrustFault::untrusted_issuer,
          fmt::format("{} is not trusted: a file of --trust marks it as rejected; if that is not meant, take the mark "
                      "off with `openssl x509 -clrreject`",
                      name(path, depth))};
}

TrustVerdict Refusals::unsound(const Path& path, const PathError& error) const {
  const std::string cause = path_cause(error.code, path[error.depth]);
  if (cause.empty()) {
    return {TrustFault::untrusted_issuer,
            fmt::format("{} has an authority key identifier that does not name {}, though that key signed it; give "
                        "the CA certificate that it was issued under with --trust",
                        name(path, error.depth), describe(path[std::min(error.depth + 1, path.size() - 1)]))};
  }
  // Whoever has a trusted certificate that is no CA's can sign others with it, so that is not held against the
  // operator.
  const bool is_operators = error.depth + 1 == path.size() && error.code != X509_V_ERR_PATH_LENGTH_EXCEEDED &&
                            X509_check_ca(Internals::x509(path.back())) != 0;
  if (is_operators) {
    return {TrustFault::untrusted_issuer,
            fmt::format("{}, which --trust gives, {}; give another certificate of that CA, or {}'s own",
                        name(path, error.depth), cause, party()),
            true};
  }
  return {TrustFault::untrusted_issuer, fmt::format("{} {}; {}, or you can give {}'s own certificate with --trust",
                                                    name(path, error.depth), cause, replacement(error.depth), party())};
}

TrustVerdict Refusals::out_of_date(const Path& path, std::size_t depth) const {
  const Certificate& certificate = path[depth];
  const bool is_operators = depth > 0 && depth + 1 == path.size();
  const std::string who = name(path, depth) + (is_operators ? ", which --trust gives," : "");
  const bool has_time_option = holder_ == Holder::signer;
  if (at_ < certificate.not_before()) {
    return {TrustFault::not_yet_valid,
            fmt::format("{} is not yet valid: it starts on {}, and the time of the check is {}; check the clock{}{}",
                        who, to_text(certificate.not_before()), to_text(at_), has_time_option ? " and --at-time" : "",
                        depth > 0 ? ", or give the CA's current certificate with --trust" : ""),
            is_operators};
  }
  std::string remedy = replacement(0);
  if (depth > 0) remedy = fmt::format("{} must supply the CA's renewed certificate", party());
  if (is_operators) remedy = "give the CA's renewed certificate with --trust";
  if (has_time_option) remedy += ", or give --at-time to check an envelope as of when it arrived";
  return {TrustFault::expired, fmt::format("{} expired on {}; {}", who, to_text(certificate.not_after()), remedy),
          is_operators};
}

TrustVerdict Refusals::revoked(const Path& path, std::size_t depth, Time date) const {
  return {TrustFault::revoked,
          fmt::format("{} was revoked on {}; {}", name(path, depth), to_text(date), replacement(depth))};
}

TrustVerdict Refusals::not_for_signing(const Path& path) const {
  return {TrustFault::key_usage, fmt::format("{} is not for signing: its key usage has neither digitalSignature nor "
                                             "nonRepudiation; the sender must use a signing certificate",
                                             name(path, 0))};
}

TrustVerdict Refusals::weak(const Path& path, std::size_t depth, std::string_view how, bool can_allow) const {
  return {TrustFault::weak, fmt::format("{} is weak: {}; {} needs {}{}", name(path, depth), how, party(),
                                        depth == 0 ? "a stronger one" : "a certificate from a stronger CA",
                                        can_allow && holder_ == Holder::signer ? ", or give --allow-weak" : "")};
}

TrustVerdict Refusals::uncovered(const Path& path, const Coverage& coverage) const {
  using enum Coverage::Kind;
  std::string cause = "no revocation list is from its issuer";
  if (coverage.kind == stale) {
    cause = fmt::format("its issuer's revocation list is out of date: {} was due to be replaced on {}", coverage.file,
                        to_text(coverage.due));
  } else if (coverage.kind == unusable) {
    cause = fmt::format("its issuer's revocation list in {} {}", coverage.file, unusable_list_cause(coverage.error));
  } else if (coverage.kind == other_scope) {
    cause = fmt::format("its issuer's list in {} covers other certificates than those of its distribution point",
                        coverage.file);
  } else if (coverage.kind == namesake) {
    cause += fmt::format(": the one in {} has that name, but another key signed it (signature failure)", coverage.file);
  }
  return {TrustFault::revocation_unknown,
          fmt::format("{} cannot be checked for revocation: {}; give the current list of {} with --crl", name(path, 0),
                      cause, describe(path[1])),
          coverage.kind == stale || coverage.kind == unusable};
}

}  // namespace xhe::crypto
