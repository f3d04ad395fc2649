#include "sign/src/verifying/xades.h"

#include <array>
#include <map>

#include "crypto/src/keys/internals.h"
#include "sign/src/syntax/nodes.h"
#include "sign/src/verifying/policy.h"
#include "xhe/sign/verifier.h"

namespace xhe::sign {
namespace {

constexpr std::array<std::string_view, 2> kCertificateLists{"SigningCertificateV2", "SigningCertificate"};

/// The one child of that name, if `parent` is there and has it.
const xml::Node* xades_child(const xml::Node* parent, std::string_view local) {
  if (parent == nullptr) return nullptr;
  const std::vector<const xml::Node*> children = parent->children_named(kXadesNamespace, local);
  if (children.size() > 1) reject(*children[1], "SIG-XADES", fmt::format("{} may be given only once", local));
  return children.empty() ? nullptr : children.front();
}

const xml::Node* signature_property(const xml::Node& properties, std::string_view local) {
  return xades_child(xades_child(&properties, "SignedSignatureProperties"), local);
}

const xml::Node* find_qualifying_properties(const Signature& signature) {
  const xml::Node* found = nullptr;
  for (const xml::Node* object : signature.node->children_named(kDsigNamespace, "Object")) {
    const xml::Node* const properties = xades_child(object, "QualifyingProperties");
    if (properties == nullptr) continue;
    if (found != nullptr) reject(*properties, "SIG-XADES", "QualifyingProperties may be given only once");
    found = properties;
  }
  return found;
}

bool lists_certificate(const xml::Node& list, const crypto::Certificate& signer, bool allow_weak) {
  // A list may be long and a certificate large, so each digest is computed once.
  std::map<const DigestMethod*, std::string> digests;
  for (const xml::Node* entry : list.children_named(kXadesNamespace, "Cert")) {
    const xml::Node* const node = xades_child(entry, "CertDigest");
    if (node == nullptr) continue;
    const StatedDigest digest = read_stated_digest(*node);
    std::string& actual = digests[digest.method];
    if (actual.empty()) actual = crypto::digest(digest.method->openssl(), signer.der());
    if (actual != digest.value) continue;
    if (!allow_weak) check_strength(*digest.method, *node);
    return true;
  }
  return false;
}

}  // namespace

const xml::Node* find_signed_properties(const Signature& signature) {
  const xml::Node* const qualifying = find_qualifying_properties(signature);
  const xml::Node* const properties = xades_child(qualifying, "SignedProperties");
  if (qualifying != nullptr && (properties == nullptr || !signature.refers_to(*properties))) {
    reject(*qualifying, "SIG-XADES",
           "no reference signs the SignedProperties of this QualifyingProperties, so anyone could have written them");
  }
  // Moving the signed element elsewhere must not switch off the check of the certificate.
  for (const Reference& reference : signature.references) {
    if (reference.target == nullptr || reference.target == properties) continue;
    if (reference.target->name.is(kXadesNamespace, "SignedProperties")) {
      reject(*reference.target, "SIG-XADES", "SignedProperties must stand in QualifyingProperties, in a ds:Object");
    }
  }
  if (qualifying != nullptr) {
    std::string_view target = detail::trim(qualifying->attribute("Target").value_or(""));
    if (target.starts_with('#')) target.remove_prefix(1);
    if (target != detail::trim(signature.node->attribute("Id").value_or(""))) {
      reject(*qualifying, "SIG-XADES",
             fmt::format("the Target {} is not the Id of this signature", detail::quote(target)));
    }
  }
  return properties;
}

void prefer_named_certificates(const xml::Node& properties, std::vector<crypto::Certificate>& signers) {
  if (signers.size() < 2) return;
  for (const std::string_view name : kCertificateLists) {
    const xml::Node* const list = signature_property(properties, name);
    if (list == nullptr) continue;
    std::vector<crypto::Certificate> named = signers;
    std::erase_if(named, [&](const auto& signer) { return !lists_certificate(*list, signer, /*allow_weak=*/true); });
    if (!named.empty()) signers = std::move(named);
  }
}

void check_signing_certificate(const Signature& signature, const xml::Node& properties,
                               const crypto::Certificate& signer, bool allow_weak) {
  // Before baseline B, signing the KeyInfo that holds the certificate could stand in for the property.
  bool bound = signature.key_info != nullptr && signature.refers_to(*signature.key_info);
  for (const std::string_view name : kCertificateLists) {
    const xml::Node* const list = signature_property(properties, name);
    if (list == nullptr) continue;
    if (!lists_certificate(*list, signer, allow_weak)) {
      reject(*list, "SIG-XADES",
             fmt::format("the certificate digest in {} is not that of {}, whose key made the signature; the "
                         "certificate was exchanged after signing, or the signer named the wrong one",
                         name, crypto::describe(signer)));
    }
    bound = true;
  }
  if (!bound) reject(properties, "SIG-XADES", "the signed properties lack SigningCertificateV2");
}

std::string read_signing_time(const xml::Node& properties) {
  const xml::Node* const node = signature_property(properties, "SigningTime");
  if (node == nullptr) return {};
  const std::optional<crypto::Time> time = parse_time(node->text);
  if (!time) {
    reject(*node, "SIG-XADES",
           fmt::format("the SigningTime {} is not a time such as 2026-01-31T12:00:00Z", detail::quote(node->text)));
  }
  return crypto::to_text(*time);
}

}  // namespace xhe::sign
