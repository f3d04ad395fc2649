#include "sign/src/verifying/signer_identity.h"

#include <algorithm>

#include "crypto/src/keys/internals.h"
#include "sign/src/canonical_element.h"
#include "sign/src/signature_value.h"
#include "sign/src/syntax/nodes.h"

namespace xhe::sign {
namespace {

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
      std::optional<crypto::Certificate> certificate = crypto::Internals::parse_certificate(decoded_text(*node));
      if (!certificate) reject(*node, "SIG-KEY", "X509Certificate does not hold a certificate that can be read");
      certificates.push_back(std::move(*certificate));
    }
  }
  if (certificates.size() > 1) {
    const std::vector<crypto::Certificate> ends = crypto::end_entities(certificates);
    std::stable_partition(certificates.begin(), certificates.end(),
                          [&](const auto& each) { return std::ranges::find(ends, each) != ends.end(); });
  }
  return certificates;
}

crypto::Certificate find_signer(const detail::Document& document, const Signature& signature,
                                const std::vector<crypto::Certificate>& brought, const crypto::TrustStore& trust) {
  if (brought.empty() && brings_bare_key(signature)) {
    reject(*signature.key_info, "SIG-KEY",
           "the signature brings only a KeyValue, which anyone can make; it must bring the signer's X509Certificate");
  }
  const xml::Node& node = *signature.signed_info;
  const std::string signed_info =
      canonical_element(document.text().part(node.begin, node.end).source(), node, signature.form, document.limits());
  for (const crypto::Certificate& candidate : brought.empty() ? trust.certificates() : brought) {
    EVP_PKEY* const key = crypto::Internals::public_key(candidate);
    if (is_signature_value(signature.value, *signature.method, key, signed_info)) return candidate;
  }
  if (brought.empty()) {
    reject(*signature.node, "SIG-KEY",
           "the signature brings no X509Certificate, and matches none given with --trust; give the signer's own "
           "certificate there");
  }
  reject(*signature.node, "SIG-VALUE",
         fmt::format("the signature value does not match the certificate of {}: content was changed after signing "
                     "(reformatting or pretty-printing does that), or another key made it; ask for the file as it was "
                     "signed",
                     crypto::describe(brought.front())));
}

void check_trust(const Signature& signature, const crypto::Certificate& signer,
                 const std::vector<crypto::Certificate>& brought, const crypto::TrustStore& trust) {
  const crypto::TrustVerdict verdict = trust.check(signer, brought);
  if (!verdict.trusted()) reject(*signature.node, rule_for(verdict.fault), verdict.message);
}

}  // namespace xhe::sign
