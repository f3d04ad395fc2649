#include <fmt/format.h>
#include <openssl/evp.h>

#include <algorithm>
#include <array>
#include <functional>

#include "base/src/io/base64.h"
#include "base/src/io/digest.h"
#include "base/src/io/streams.h"
#include "xhe/error.h"
#include "xhe/src/migrate/migration.h"
#include "xhe/src/payload/hash.h"

// BDE names a hash's algorithm in free text, and XHE knows only SHA-256.

namespace xhe::detail::migrate {
namespace {

struct HashAlgorithm {
  /// OpenSSL's name.
  std::string_view name;
  std::size_t hex_digits;
};

constexpr std::array<HashAlgorithm, 6> kHashAlgorithms{
    {{"md5", 32}, {"sha1", 40}, {"sha224", 56}, {"sha256", 64}, {"sha384", 96}, {"sha512", 128}}};

/// From hex or base64; empty if it is neither.
std::string digest_in_hex(std::string_view stated) {
  std::string hex = to_lower(trim(stated));
  if (hex.find_first_not_of("0123456789abcdef") == std::string::npos) return hex;
  return to_hex(from_base64(stated).value_or(""));
}

/// By a name such as `SHA-256` or a URI that ends in `#sha256`; without either, by the length of the digest.
const HashAlgorithm* algorithm_of(const xml::Node* label, std::string_view hex) {
  std::string name = has_value(label) ? to_lower(trim(label->text)) : "";
  name.erase(0, name.rfind('#') + 1);
  std::erase_if(name, [](char c) { return c == '-' || c == '_' || c == ' '; });
  const auto* const found = std::ranges::find_if(kHashAlgorithms, [&](const HashAlgorithm& algorithm) {
    return has_value(label) ? algorithm.name == name : algorithm.hex_digits == hex.size();
  });
  return found == kHashAlgorithms.end() ? nullptr : found;
}

using Reading = std::function<void(Writer&)>;

std::string digest_of(const Reading& reading, const HashAlgorithm& algorithm) {
  Digest digest(EVP_get_digestbyname(std::string(algorithm.name).c_str()));
  reading(digest);
  return to_hex(digest.finish());
}

/// BDE says neither which bytes of an element count nor whether text is base64, so each of these may be meant.
std::vector<Reading> readings_of(const Markup& content) {
  if (const auto& root = content.element) {
    return {[&](Writer& writer) { content.bytes.part(root->begin, root->end).copy_to(writer); },
            [&](Writer& writer) { content.bytes.copy_to(writer); },
            [&](Writer& writer) { content.write_element(writer); },
            [&](Writer& writer) { content.write_document(writer); }};
  }
  return {[&](Writer& writer) { content.write_text(writer); },
          [&](Writer& writer) {
            Base64Decoder decoder(writer);
            content.write_text(decoder);
            // Else a hash of the part before the fault would vouch for the rest.
            if (decoder.finish()) content.write_text(writer);
          }};
}

}  // namespace

void map_hash(Migration& migration, const xml::Node& old_payload, const std::optional<Body>& body, Payload& payload) {
  const xml::Node* const stated = old_payload.child(kBdeBasic, "InstanceHashValue");
  if (!has_value(stated)) return;
  const xml::Node* const label = old_payload.child(kBdeBasic, "InstanceHashAlgorithm");
  const std::string hex = digest_in_hex(stated->text);
  const HashAlgorithm* const algorithm = algorithm_of(label, hex);
  const bool is_sha256 = algorithm != nullptr && algorithm->name == "sha256" && hex.size() == algorithm->hex_digits;
  const auto carry_over = [&] {
    payload.hash = migration.ledger.take<Text>(stated);
    migration.ledger.take_text(label);
  };

  if (is_sha256 && (!body || !check_hash(stated->text, *body))) return carry_over();
  if (!body || algorithm == nullptr) {
    migration.report.notes.push_back(
        fmt::format("the hash on line {} is no SHA-256 and cannot be checked here, so it is only in the migration "
                    "extension, where unwrap does not check it",
                    stated->position.line));
    return;
  }

  const auto content = migration.source.content(*old_payload.child(kBdeAggregate, "PayloadContent"));
  const auto matches = [&](const Reading& reading) { return digest_of(reading, *algorithm) == hex; };
  if ((is_sha256 && content->element && !check_hash(stated->text, {content})) ||
      std::ranges::any_of(readings_of(*content), matches)) {
    payload.hash = Text{instance_hash(*body)};
    return;
  }
  migration.report.add(stated->finding(
      "PAYLOAD-HASH",
      fmt::format("{} is not the payload's {} hash; {}", quote(trim(stated->text)), algorithm->name,
                  content->element ? "the XML was changed, or the sender hashed it in a form that we do not try"
                                   : "the payload was changed or damaged on its way"),
      content->element ? Severity::warning : Severity::error));
  // The receiver gets the same warning. On base64 it would be an error, for a hash that may be right.
  if (is_sha256 && body->xml) carry_over();
}

}  // namespace xhe::detail::migrate
