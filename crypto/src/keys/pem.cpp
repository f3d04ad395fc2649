#include "crypto/src/keys/pem.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "base/src/text.h"
#include "crypto/src/openpgp/packets.h"
#include "crypto/src/openssl.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

constexpr std::string_view kPemBegin = "-----BEGIN ";
constexpr std::string_view kPemDashes = "-----";

/// A SEQUENCE whose length is in the long form, which no text starts with, or is that of the file.
bool is_der_file(std::string_view file) {
  if (file.size() < 2 || file[0] != 0x30) return false;
  const auto length = static_cast<unsigned char>(file[1]);
  return (length >= 0x80 && length <= 0x84) || length + 2U == file.size();
}

/// OpenSSL decodes straight into the secret, where a streaming decoder would keep copies.
std::optional<Secret> decode_pem_body(std::string_view text) {
  Secret digits(text.size());
  const char* end = std::remove_copy_if(text.begin(), text.end(), digits.data(), detail::is_space);
  digits.resize(static_cast<std::size_t>(end - digits.data()));
  const std::size_t padding = digits.size() - std::min(digits.view().find('='), digits.size());
  if (digits.size() == 0 || digits.size() % 4 != 0 || padding > 2) return std::nullopt;
  Secret der(digits.size() / 4 * 3);
  if (EVP_DecodeBlock(der.bytes(), digits.bytes(), static_cast<int>(digits.size())) < 0) return std::nullopt;
  der.resize(der.size() - padding);
  return der;
}

/// Takes `Name: value` lines off the front of a body, and returns the value of `DEK-Info`.
std::string take_pem_headers(std::string_view& body) {
  constexpr std::string_view kEncryption = "DEK-Info:";
  std::string encryption;
  for (body = detail::trim(body);; body = detail::trim(body)) {
    const std::string_view line = body.substr(0, body.find('\n'));
    if (line.find(':') == std::string_view::npos) return encryption;
    if (line.starts_with(kEncryption)) encryption = detail::trim(line.substr(kEncryption.size()));
    body.remove_prefix(line.size());
  }
}

/// `text` starts just after "-----BEGIN ".
Block take_pem_block(std::string_view& text, const std::string& name) {
  Block block;
  block.label = text.substr(0, std::min(text.find_first_of("-\n"), std::size_t{64}));
  const std::string closing = fmt::format("-----END {}-----", block.label);
  text.remove_prefix(block.label.size());
  const std::size_t end = text.starts_with(kPemDashes) ? text.find(closing, kPemDashes.size()) : text.npos;
  if (end == text.npos) {
    throw Error(fmt::format("{} is cut short or damaged: the line {} is missing", name, detail::printable(closing)));
  }
  std::string_view body = text.substr(kPemDashes.size(), end - kPemDashes.size());
  text.remove_prefix(end + closing.size());
  if (block.label.starts_with("PGP ")) return block;

  block.encryption = take_pem_headers(body);
  auto der = decode_pem_body(body);
  if (!der) throw Error(fmt::format("{} is damaged: its {} is not base64", name, detail::printable(block.label)));
  block.der = std::move(*der);
  return block;
}

}  // namespace

Secret ascii_text(std::string_view file) {
  Secret text(file.size());
  std::size_t size = 0;
  char previous = 0;
  for (const char c : file) {
    if (c == 0 || static_cast<unsigned char>(c) >= 0x80) continue;
    if (c != '\n' || previous != '\r') text.data()[size++] = c == '\r' ? '\n' : c;
    previous = c;
  }
  text.resize(size);
  return text;
}

std::vector<Block> read_blocks(std::string_view file, const std::string& name) {
  std::vector<Block> blocks;
  if (is_der_file(file)) {
    blocks.push_back({.der = Secret(file)});
    return blocks;
  }
  if (file.starts_with("\xFE\xED\xFE\xED") || file.starts_with("\xCE\xCE\xCE\xCE")) {
    blocks.push_back({.label = std::string(kJavaKeyStore), .der = Secret(file)});
    return blocks;
  }
  const Secret text = ascii_text(file);
  std::string_view rest = text.view();
  for (std::size_t begin = rest.find(kPemBegin); begin != rest.npos; begin = rest.find(kPemBegin)) {
    rest.remove_prefix(begin + kPemBegin.size());
    blocks.push_back(take_pem_block(rest, name));
  }
  if (blocks.empty()) {
    if (auto der = decode_pem_body(rest); der && is_der_file(der->view())) blocks.push_back({.der = std::move(*der)});
  }
  return blocks;
}

std::string describe_contents(std::string_view file, const std::vector<Block>& blocks) {
  if (file.find_first_not_of(" \t\r\n") == std::string_view::npos) return "it is empty";
  if (blocks.empty()) return "it is neither PEM nor DER";
  const Block& first = blocks.front();
  if (first.label.starts_with("PGP ")) return "it is an OpenPGP file";
  if (first.label == kJavaKeyStore) {
    return "it is a Java key store, which `keytool -importkeystore -deststoretype pkcs12` converts";
  }
  if (!first.label.empty()) return fmt::format("it holds a PEM block of type {}", detail::quote(first.label));
  if (from_der(d2i_X509, first.der.view())) return "it holds a certificate";
  if (from_der(d2i_X509_CRL, first.der.view())) return "it holds a revocation list";
  if (from_der(d2i_PKCS12, first.der.view())) {
    return "it is a PKCS#12 file, whose certificates `openssl pkcs12 -nokeys` takes out";
  }
  return "it is damaged, or holds some other DER object";
}

bool is_openpgp_key_file(std::string_view file) {
  if (file.empty() || is_der_file(file)) return false;
  if (packet_tag(file) == PacketTag::secret_key || packet_tag(file) == PacketTag::public_key) return true;
  return ascii_text(file).view().find("-----BEGIN PGP ") != std::string_view::npos;
}

}  // namespace xhe::crypto
