#include "crypto/src/xmlenc/key_info.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>
#include <variant>

#include "base/src/io/base64.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "crypto/src/xmlenc/algorithms.h"
#include "crypto/src/xmlenc/cipher_stream.h"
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

Finding unusable_transport(const Node& encrypted_key, const std::string& what, std::string_view how = {}) {
  return {"ENC-ALGORITHM",
          fmt::format("the payload's key is encrypted with {}; ask the sender for RSA-OAEP (rsa-oaep-mgf1p or "
                      "xmlenc11#rsa-oaep){}",
                      what, how),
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
                              "use the private key",
                              ". In .NET, EncryptedXml.Encrypt always uses rsa-1_5: the sender must instead call "
                              "EncryptedXml.EncryptKey(key, rsa, useOAEP: true), and name "
                              "EncryptedXml.XmlEncRSAOAEPUrl as the EncryptedKey's method");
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

/// Parses the document again, once for all its payloads.
const KeyIndex& key_index_of(const Opening& opening) {
  EnvelopeAccount& account = opening.account();
  if (account.key_index_fault) throw detail::Rejected(*account.key_index_fault);
  try {
    if (!account.key_index) account.key_index = std::make_shared<KeyIndex>(opening.ciphertext().document);
  } catch (const detail::Rejected& rejected) {
    account.key_index_fault = rejected.finding;
    throw;
  }
  return *account.key_index;
}

/// The `EncryptedKey` elements that a `KeyInfo` holds or points to.
std::vector<const Node*> encrypted_keys(const Opening& opening, const Node& info) {
  constexpr std::uint64_t kBytesForOneUse = 8192;
  std::vector<const Node*> keys;
  std::unordered_set<const Node*> retrieved;
  std::uint64_t retrieved_size = 0;
  for (const Node* child : info.children) {
    if (child->name.is(kXencNamespace, "EncryptedKey")) {
      keys.push_back(child);
    } else if (points_to_encrypted_key(*child)) {
      const Node& key = key_index_of(opening).find(*child);
      if (!retrieved.insert(&key).second) continue;
      // Any number of payloads may point to one large key, and each reads it anew.
      retrieved_size += key.end - key.begin;
      opening.pay(retrieved_size / kBytesForOneUse);
      retrieved_size %= kBytesForOneUse;
      refuse_outside_references_below(key);
      keys.push_back(&key);
    }
    opening.count_recipients(keys.size());
  }
  if (const Node* agreement = info.child(kXencNamespace, "AgreementMethod"); agreement != nullptr && keys.empty()) {
    throw detail::Rejected(unusable_transport(*agreement, "key agreement, which is read in CMS alone"));
  }
  return keys;
}

/// What other recipients were sent does not matter, but one of ours must be usable. Where nobody's is, that is the
/// cause whichever key we hold.
std::vector<Attempt> plan_xmlenc(Opening& opening, const std::vector<const Node*>& keys,
                                 const std::vector<std::variant<Oaep, Finding>>& transports) {
  const auto is_unusable = [](const auto& transport) { return std::holds_alternative<Finding>(transport); };
  if (!keys.empty() && std::ranges::all_of(transports, is_unusable)) {
    throw detail::Rejected(std::get<Finding>(transports.front()));
  }
  std::vector<RecipientName> names;
  names.reserve(keys.size());
  for (const Node* key : keys) names.push_back(recipient_of(*key));
  auto attempts = opening.plan(names, [](const Attempt& attempt) { return attempt.key->is_rsa(); });
  const std::size_t first = attempts.front().recipient;
  std::erase_if(attempts, [&](const Attempt& attempt) { return is_unusable(transports[attempt.recipient]); });
  if (attempts.empty()) throw detail::Rejected(std::get<Finding>(transports[first]));
  return attempts;
}

}  // namespace

RecipientName recipient_of(const Node& encrypted_key) {
  RecipientName name{.label = std::string(encrypted_key.attribute("Recipient").value_or(""))};
  const Node* info = encrypted_key.child(kDsigNamespace, "KeyInfo");
  if (info == nullptr) return name;
  // Under key agreement the recipient is named one level further in.
  if (const Node* agreement = info->child(kXencNamespace, "AgreementMethod")) {
    if (const Node* recipient = agreement->child(kXencNamespace, "RecipientKeyInfo")) info = recipient;
  }
  if (const Node* key_name = info->child(kDsigNamespace, "KeyName")) name.label = text_of(key_name);
  for (const Node* data : info->children_named(kDsigNamespace, "X509Data")) read_x509_data(*data, name);
  return name;
}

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
  if (node.name.is(kDsigNamespace, "RetrievalMethod") || node.name.is(detail::kDsig11Namespace, "KeyInfoReference")) {
    referenced_id(node);
  }
}

bool points_to_encrypted_key(const Node& node) {
  return node.name.is(kDsigNamespace, "RetrievalMethod") &&
         node.attribute("Type").value_or("#EncryptedKey").ends_with("#EncryptedKey");
}

std::optional<Secret> open_content_key(Opening& opening, const Node& encrypted_data, const EVP_CIPHER* cipher) {
  const Node* info = encrypted_data.child(kDsigNamespace, "KeyInfo");
  const auto keys = info == nullptr ? std::vector<const Node*>() : encrypted_keys(opening, *info);
  std::vector<std::variant<Oaep, Finding>> transports;
  transports.reserve(keys.size());
  for (const Node* key : keys) transports.push_back(transport_of(*key));
  const auto attempts = plan_xmlenc(opening, keys, transports);
  // After the other refusals, so that its ways out lead to the plaintext.
  if (!is_gcm(cipher)) opening.require_cbc_allowed("AES-GCM");
  opening.pay_for(attempts);

  const auto size = static_cast<std::size_t>(EVP_CIPHER_get_key_length(cipher));
  for (const Attempt& attempt : attempts) {
    const Oaep& oaep = std::get<Oaep>(transports[attempt.recipient]);
    auto opened = unwrap_key(attempt.key->get(), oaep, wrapped_key_of(*keys[attempt.recipient]), size);
    if (opened) return opened;
  }
  return std::nullopt;
}

}  // namespace xhe::crypto
