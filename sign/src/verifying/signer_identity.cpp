#include "sign/src/verifying/signer_identity.h"

#include <algorithm>
#include <optional>

#include "crypto/src/keys/internals.h"
#include "sign/src/canonical_element.h"
#include "sign/src/signature_value.h"
#include "sign/src/syntax/nodes.h"
#include "sign/src/verifying/value_fault.h"

namespace xhe::sign {
namespace {

// The effort that wrong keys may waste on one document, as the bytes that could be digested in the same time. A
// stranger's key can be made slow, with an exponent as long as its modulus; the operator's own are ordinary.
constexpr std::uint64_t kMostWastedEffort = std::uint64_t{1} << 30;
constexpr std::uint64_t kCostOfBroughtKey = std::uint64_t{16} << 20;
constexpr std::uint64_t kCostOfTrustedKey = std::uint64_t{256} << 10;

crypto::Certificate read_certificate(const xml::Node& node) {
  if (node.text.find("-----BEGIN") != std::string::npos) {
    reject(
        node, "SIG-STRUCTURE",
        "X509Certificate must hold base64 and nothing else; the signer must leave out the BEGIN and END lines of PEM");
  }
  const std::string der = decoded_text(node);
  if (der.size() > kLargestCertificate) {
    reject(node, "LIMIT",
           fmt::format("the certificate is larger than the limit of {}", detail::byte_count(kLargestCertificate)));
  }
  std::optional<crypto::Certificate> certificate = crypto::Internals::parse_certificate(der);
  if (certificate) return std::move(*certificate);
  reject(node, "SIG-KEY",
         der.starts_with("-----BEGIN")
             ? "X509Certificate holds a whole PEM file in base64; the signer must write the base64 of the DER form"
             : "X509Certificate does not hold a certificate that can be read; the signer must write the base64 of one "
               "certificate in DER");
}

bool brings_bare_key(const Signature& signature) {
  return signature.key_info != nullptr &&
         (signature.key_info->child(kDsigNamespace, "KeyValue") != nullptr ||
          signature.key_info->child(kDsig11Namespace, "DEREncodedKeyValue") != nullptr);
}

const char* rule_for(crypto::TrustFault fault) {
  switch (fault) {
    case crypto::TrustFault::expired:
      return "SIG-EXPIRED";
    case crypto::TrustFault::not_yet_valid:
      return "SIG-NOT-YET-VALID";
    case crypto::TrustFault::revoked:
      return "SIG-REVOKED";
    case crypto::TrustFault::revocation_unknown:
      return "SIG-CRL";
    case crypto::TrustFault::key_usage:
      return "SIG-KEY-USAGE";
    case crypto::TrustFault::weak:
      return "SIG-WEAK";
    default:
      return "SIG-UNTRUSTED";
  }
}

}  // namespace

std::vector<crypto::Certificate> read_certificates(const xml::Node& signature) {
  std::vector<crypto::Certificate> certificates;
  const xml::Node* const key_info = signature.child(kDsigNamespace, "KeyInfo");
  if (key_info == nullptr) return certificates;
  for (const xml::Node* data : key_info->children_named(kDsigNamespace, "X509Data")) {
    for (const xml::Node* node : data->children_named(kDsigNamespace, "X509Certificate")) {
      if (certificates.size() == kMostCertificates) {
        reject(*node, "LIMIT", fmt::format("KeyInfo has more than the limit of {} certificates", kMostCertificates));
      }
      certificates.push_back(read_certificate(*node));
    }
  }
  if (certificates.size() > 1) {
    const std::vector<crypto::Certificate> ends = crypto::end_entities(certificates);
    std::stable_partition(certificates.begin(), certificates.end(),
                          [&](const auto& each) { return std::ranges::find(ends, each) != ends.end(); });
  }
  return certificates;
}

SignerSearch::SignerSearch(const SignedText& document, const crypto::TrustStore& trust)
    : document_(document),
      trust_(trust),
      effort_left_(kMostWastedEffort + 2 * kCostOfTrustedKey * trust.certificates().size()) {}

void SignerSearch::pay(std::uint64_t cost, const Signature& signature) {
  if (cost > effort_left_) {
    reject(*signature.node, "LIMIT",
           "the signatures have passed the limit on keys that are tried in vain; each must bring its signer's "
           "certificate, and with it only that one's issuers");
  }
  effort_left_ -= cost;
}

std::vector<crypto::Certificate> SignerSearch::find_signers(const Signature& signature,
                                                            const std::vector<crypto::Certificate>& brought) {
  if (signature.value.empty()) {
    reject(*signature.node, "SIG-VALUE",
           "SignatureValue is empty, so this is a template that was never signed; ask for the signed file");
  }
  if (brought.empty() && brings_bare_key(signature)) {
    reject(*signature.key_info, "SIG-KEY",
           "the signature brings only a KeyValue, which anyone can make; it must bring the signer's X509Certificate");
  }
  const xml::Node& node = *signature.signed_info;
  const std::string signed_info = canonical_element(document_.source_of(node), node, signature.form, document_.limits);
  const std::vector<crypto::Certificate>& candidates = brought.empty() ? trust_.certificates() : brought;
  const std::uint64_t cost = signed_info.size() + (brought.empty() ? kCostOfTrustedKey : kCostOfBroughtKey);
  for (const crypto::Certificate& candidate : candidates) {
    pay(cost, signature);
    EVP_PKEY* const key = crypto::Internals::public_key(candidate);
    if (!is_signature_value(signature.value, *signature.method, key, signed_info)) continue;
    effort_left_ += cost;  // It was not wasted.
    std::vector<crypto::Certificate> signers = candidates;
    std::erase_if(signers, [&](const auto& other) { return !crypto::have_same_key(other, candidate); });
    return crypto::best_first(signers, crypto::now());
  }
  if (brought.empty()) {
    reject(*signature.node, "SIG-KEY",
           "the signature brings no X509Certificate, and matches none given with --trust; give the signer's own "
           "certificate there, or if it is there, ask for the file exactly as it was signed");
  }
  reject(*signature.node, "SIG-VALUE", value_fault(signature, brought.front()));
}

Signers keep_trusted(const Signature& signature, const std::vector<crypto::Certificate>& signers,
                     const std::vector<crypto::Certificate>& brought, const crypto::TrustStore& trust) {
  Signers trusted;
  Signers doubted;
  std::optional<Finding> refusal;
  for (const crypto::Certificate& signer : signers) {
    const crypto::TrustVerdict verdict = trust.check(signer, brought);
    if (verdict.trusted()) {
      trusted.certificates.push_back(signer);
      continue;
    }
    if (verdict.operators_fault) doubted.certificates.push_back(signer);
    std::optional<Finding>& first = verdict.operators_fault ? doubted.doubt : refusal;
    if (!first) first = signature.node->finding(rule_for(verdict.fault), verdict.message);
  }
  if (!trusted.certificates.empty()) return trusted;
  if (doubted.doubt) return doubted;
  throw detail::Rejected(refusal.value());
}

}  // namespace xhe::sign
