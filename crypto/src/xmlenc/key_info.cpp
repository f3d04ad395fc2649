#include "crypto/src/xmlenc/key_info.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>
#include <variant>

#include "base/src/io/base64.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "crypto/src/xmlenc/algorithms.h"
#include "crypto/src/xmlenc/retrieval.h"

namespace xhe::crypto {
namespace {

using detail::kDsigNamespace;
using detail::kXencNamespace;
using detail::xml::Node;

std::string_view text_of(const Node* node) { return node == nullptr ? std::string_view() : detail::trim(node->text); }
/// "" if it is not base64.
std::string bytes_of(const Node* node) { return detail::from_base64(text_of(node)).value_or(""); }

void read_x509_data(const Node& data, RecipientName& name) {
  constexpr std::size_t kLongestChain = 16;
  constexpr std::size_t kLongestName = 4096;
  for (const Node* part : data.children) {
    if (part->name.ns != kDsigNamespace) continue;
    if (part->name.local == "X509Certificate") {
      if (name.certificates.size() < kLongestChain && !text_of(part).empty())
        name.certificates.push_back(bytes_of(part));
    } else if (part->name.local == "X509SKI") {
      name.key_id = bytes_of(part);
    } else if (part->name.local == "X509SubjectName") {
      name.label = text_of(part);
    } else if (part->name.local == "X509IssuerSerial") {
      name.issuer = text_of(part->child(kDsigNamespace, "X509IssuerName")).substr(0, kLongestName);
      name.serial = text_of(part->child(kDsigNamespace, "X509SerialNumber"));
    }
  }
}

RecipientName recipient_of(const Node& encrypted_key) {
  RecipientName name{.label = std::string(encrypted_key.attribute("Recipient").value_or(""))};
  if (const Node* info = encrypted_key.child(kDsigNamespace, "KeyInfo")) {
    if (const Node* key_name = info->child(kDsigNamespace, "KeyName")) name.label = text_of(key_name);
    for (const Node* data : info->children_named(kDsigNamespace, "X509Data")) read_x509_data(*data, name);
  }
  return name;
}

Finding unusable_transport(const Node& encrypted_key, const std::string& what) {
  return {"ENC-ALGORITHM", fmt::format("the payload's key is encrypted with {}; ask the sender for {}", what, kRsaOaep),
          encrypted_key.position};
}

/// How the key was wrapped, or why it is not unwrapped.
std::variant<Oaep, Finding> transport_of(const Node& encrypted_key) {
  const Node* method = encrypted_key.child(kXencNamespace, "EncryptionMethod");
  const auto unknown = [&](std::string_view what, const Node* node) {
    return unusable_transport(encrypted_key,
                              fmt::format("{} {}, which is not supported", what, detail::quote(algorithm_of(node))));
  };
  const std::string_view uri = algorithm_of(method);
  if (uri == kRsaPkcs1) {
    return unusable_transport(encrypted_key,
                              "RSA PKCS#1 v1.5 (rsa-1_5), which is refused because it lets a sender "
                              "use the private key");
  }
  if (uri != kRsaOaep && uri != kRsaOaepMgf1p) return unknown("the algorithm", method);

  Oaep oaep{.label = bytes_of(method->child(kXencNamespace, "OAEPparams"))};
  if (const Node* digest = method->child(kDsigNamespace, "DigestMethod")) {
    oaep.digest = oaep_digest(algorithm_of(digest));
    if (oaep.digest == nullptr) return unknown("the OAEP digest", digest);
  }
  // 5.5.2: under rsa-oaep-mgf1p the mask function is fixed, whatever the digest.
  if (const Node* mask = method->child(kXenc11Namespace, "MGF"); mask != nullptr && uri == kRsaOaep) {
    oaep.mask = oaep_mask(algorithm_of(mask));
    if (oaep.mask == nullptr) return unknown("the OAEP mask function", mask);
  }
  return oaep;
}

std::string wrapped_key_of(const Node& encrypted_key) {
  const Node* data = encrypted_key.child(kXencNamespace, "CipherData");
  return bytes_of(data == nullptr ? nullptr : data->child(kXencNamespace, "CipherValue"));
}

void refuse_outside_references_below(const Node& node) {
  refuse_outside_reference(node);
  for (const Node* child : node.children) refuse_outside_references_below(*child);
}

/// The `EncryptedKey` elements that a `KeyInfo` holds or points to. `index` is made when it is first needed.
std::vector<const Node*> encrypted_keys(const Opening& opening, const Node& info, std::shared_ptr<void>& index) {
  std::vector<const Node*> keys;
  std::unordered_set<const Node*> retrieved;
  for (const Node* child : info.children) {
    if (child->name.is(kXencNamespace, "EncryptedKey")) {
      keys.push_back(child);
    } else if (child->name.is(kDsigNamespace, "RetrievalMethod") &&
               child->attribute("Type").value_or("#EncryptedKey").ends_with("#EncryptedKey")) {
      if (!index) index = std::make_shared<KeyIndex>(opening.ciphertext().document);
      const Node& key = static_cast<const KeyIndex*>(index.get())->find(*child);
      if (!retrieved.insert(&key).second) continue;
      refuse_outside_references_below(key);
      keys.push_back(&key);
    }
    opening.count_recipients(keys.size());
  }
  return keys;
}

}  // namespace

std::string_view algorithm_of(const Node* method) {
  return method == nullptr ? std::string_view() : detail::trim(method->attribute("Algorithm").value_or(""));
}

void refuse_outside_reference(const Node& node) {
  if (node.name.is(kXencNamespace, "CipherReference")) {
    throw detail::Rejected("ENC-REFERENCE",
                           fmt::format("CipherReference {} is refused, since nothing that a document names is "
                                       "fetched; ask the sender to put the ciphertext in a CipherValue",
                                       detail::quote(node.attribute("URI").value_or(""))),
                           node.position);
  }
  if (node.name.is(kDsigNamespace, "RetrievalMethod") ||
      node.name.is("http://www.w3.org/2009/xmldsig11#", "KeyInfoReference")) {
    referenced_id(node);
  }
}

std::optional<Secret> open_content_key(Opening& opening, const Node& encrypted_data, std::size_t size) {
  std::shared_ptr<void> own_index;
  std::shared_ptr<void>& index = opening.ciphertext().memo != nullptr ? *opening.ciphertext().memo : own_index;
  const Node* info = encrypted_data.child(kDsigNamespace, "KeyInfo");
  const auto keys = info == nullptr ? std::vector<const Node*>() : encrypted_keys(opening, *info, index);
  std::vector<RecipientName> names;
  names.reserve(keys.size());
  for (const Node* key : keys) names.push_back(recipient_of(*key));

  auto attempts = opening.plan(names, [](const Attempt& attempt) { return attempt.key->is_rsa(); });
  // What other recipients were sent does not matter, but one of ours must be usable.
  const auto first = transport_of(*keys[attempts.front().recipient]);
  std::erase_if(attempts, [&](const Attempt& attempt) {
    return std::holds_alternative<Finding>(transport_of(*keys[attempt.recipient]));
  });
  if (attempts.empty()) throw detail::Rejected(std::get<Finding>(first));

  for (const Attempt& attempt : attempts) {
    const Node& key = *keys[attempt.recipient];
    auto opened = unwrap_key(attempt.key->get(), std::get<Oaep>(transport_of(key)), wrapped_key_of(key), size);
    if (opened) return opened;
  }
  return std::nullopt;
}

}  // namespace xhe::crypto
