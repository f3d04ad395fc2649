#include "crypto/src/keys/recognise.h"

#include <algorithm>
#include <cctype>
#include <string>
#include <vector>

#include "base/src/text.h"
#include "crypto/src/keys/internals.h"
#include "crypto/src/keys/pem.h"
#include "crypto/src/openpgp/packets.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

bool has_bytes(std::string_view bytes, std::string_view part) { return bytes.find(part) != std::string_view::npos; }

/// Whether a run of base64 comes before the block ends, as it does not where a text only speaks of keys.
bool has_base64_body(std::string_view text) {
  constexpr std::size_t kLongestHeaders = 1024;
  constexpr std::size_t kShortestRun = 40;
  text = text.substr(0, kLongestHeaders);
  std::size_t run = 0;
  for (const char c : text.substr(0, text.find("END "))) {
    run = std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '+' || c == '/' ? run + 1 : 0;
    if (run == kShortestRun) return true;
  }
  return false;
}

bool has_armoured_key(std::string_view text) {
  constexpr std::string_view kBegin = "BEGIN ";
  constexpr std::size_t kLongestLabel = 40;
  for (std::size_t at = text.find(kBegin); at != text.npos; at = text.find(kBegin, at + 1)) {
    const std::string_view rest = text.substr(at + kBegin.size());
    const std::string_view label = rest.substr(0, rest.substr(0, kLongestLabel).find("----"));
    const bool is_secret = has_bytes(label, "PRIVATE KEY") || has_bytes(label, "SECRET KEY") || label == "PKCS12";
    if (label.size() < kLongestLabel && is_secret && has_base64_body(rest)) return true;
  }
  return text.starts_with("PuTTY-User-Key-File-");
}

bool is_binary_key(const Block& block) {
  using namespace std::string_view_literals;
  const std::string_view der = block.der.view();
  // The object identifiers of Sun's two key protectors, and of PKCS#12's plain and encrypted key bags.
  if (block.label == kJavaKeyStore) {
    return has_bytes(der, "\x2B\x06\x01\x04\x01\x2A\x02\x11\x01\x01"sv) ||
           has_bytes(der, "\x2B\x06\x01\x04\x01\x2A\x02\x13\x01"sv);
  }
  if (!block.label.empty()) return false;
  if (from_der(d2i_PKCS12, der)) {
    return has_bytes(der, "\x2A\x86\x48\x86\xF7\x0D\x01\x0C\x0A\x01\x01"sv) ||
           has_bytes(der, "\x2A\x86\x48\x86\xF7\x0D\x01\x0C\x0A\x01\x02"sv);
  }
  if (const auto encrypted = from_der(d2i_X509_SIG, der)) {
    // A digest with its algorithm has the same shape.
    const X509_ALGOR* algorithm = nullptr;
    X509_SIG_get0(encrypted.get(), &algorithm, nullptr);
    return EVP_PBE_find(EVP_PBE_TYPE_OUTER, OBJ_obj2nid(algorithm->algorithm), nullptr, nullptr, nullptr) == 1;
  }
  return from_der(d2i_PKCS8_PRIV_KEY_INFO, der) || from_der(d2i_AutoPrivateKey, der);
}

/// Whether binary data starts with a whole OpenPGP key packet of that kind (RFC 4880, 5.5.2).
bool starts_with_key_packet(std::string_view bytes, PacketTag tag) {
  constexpr std::size_t kShortestKey = 32;
  constexpr unsigned char kLastAlgorithm = 28;
  const auto size = packet_size(bytes);
  if (packet_tag(bytes) != tag || !size || size->body < kShortestKey || size->header + size->body > bytes.size()) {
    return false;
  }
  const char version = bytes[size->header];
  const auto algorithm = static_cast<unsigned char>(bytes[size->header + (version == 3 ? 7 : 5)]);
  return version >= 3 && version <= 6 && algorithm >= 1 && algorithm <= kLastAlgorithm;
}

/// None if the file is damaged.
std::vector<Block> readable_blocks(std::string_view start) {
  try {
    return read_blocks(start, {});
  } catch (const Error&) {
    return {};
  }
}

}  // namespace

bool holds_private_key(std::string_view start) {
  start = start.substr(0, kRecognisedSize);
  return starts_with_key_packet(start, PacketTag::secret_key) || has_armoured_key(ascii_text(start).view()) ||
         std::ranges::any_of(readable_blocks(start), is_binary_key);
}

bool holds_certificate(std::string_view start) {
  start = start.substr(0, kRecognisedSize);
  if (starts_with_key_packet(start, PacketTag::public_key)) return true;
  const Secret text = ascii_text(start);
  if (detail::trim(text.view()).find_first_of("<{[%") == 0) return false;
  const auto blocks = readable_blocks(start);
  if (std::ranges::any_of(blocks, [](const Block& block) { return block.label == "PGP PUBLIC KEY BLOCK"; }))
    return true;
  // A signed document in CMS brings certificates too.
  const auto is_signed_document = [](const Block& block) {
    const auto message = from_der(d2i_PKCS7, block.der.view());
    return message && sk_PKCS7_SIGNER_INFO_num(PKCS7_get_signer_info(message.get())) > 0;
  };
  try {
    return std::ranges::none_of(blocks, is_signed_document) && !certificates_in(blocks, {}).empty();
  } catch (const Error&) {
    return false;
  }
}

}  // namespace xhe::crypto
