#include "xhe/src/payload/hash.h"

#include <fmt/format.h>
#include <openssl/evp.h>

#include <algorithm>
#include <functional>
#include <memory>

#include "base/src/io/base64.h"
#include "base/src/io/digest.h"
#include "base/src/io/streams.h"
#include "base/src/text.h"
#include "base/src/xml/canonicaliser.h"
#include "xhe/error.h"

namespace xhe::detail {
namespace {

constexpr std::size_t kSha256Size = 32;

/// Writes one reading of what a payload's bytes are.
using HashInput = std::function<void(Writer&)>;

std::string sha256_hex(const HashInput& input) {
  Digest digest(EVP_sha256());
  input(digest);
  return to_hex(digest.finish());
}

/// Empty if the text is no SHA-256 in hex or base64.
std::string stated_as_hex(std::string_view stated) {
  std::string hex = to_lower(trim(stated));
  if (hex.size() == 2 * kSha256Size && hex.find_first_not_of("0123456789abcdef") == std::string::npos) return hex;
  const std::string bytes = from_base64(stated).value_or("");
  return bytes.size() == kSha256Size ? to_hex(bytes) : "";
}

/// What another sender may have hashed for an XML payload. Each is the same element, so none weakens the check.
std::vector<HashInput> other_readings(const Markup& markup) {
  const Markup::Element& root = markup.element.value();
  const Slice element = markup.bytes.part(root.begin, root.end);
  std::vector<HashInput> readings{
      [element](Writer& writer) { element.copy_to(writer); },
      [&markup](Writer& writer) { markup.bytes.copy_to(writer); },
      [&markup](Writer& writer) { markup.write_document(writer); },
  };
  const auto add_canonical = [&](const Slice& text, const std::vector<xml::Binding>& scope, bool exclusive,
                                 bool comments) {
    readings.emplace_back([=](Writer& writer) {
      xml::Canonicaliser canonicaliser({exclusive, comments}, writer);
      xml::parse(text.source(), canonicaliser, {.limits = already_checked({}), .fragment = true, .scope = scope});
      canonicaliser.flush();
    });
  };
  std::vector<xml::Binding> used = markup.used_in_names;
  used.insert(used.end(), markup.used_in_values.begin(), markup.used_in_values.end());
  for (const bool comments : {false, true}) {
    for (const bool exclusive : {true, false}) {
      add_canonical(element, used, exclusive, comments);
      if (markup.has_neighbours) add_canonical(markup.bytes, used, exclusive, comments);
    }
    add_canonical(element, *markup.scope, false, comments);
  }
  return readings;
}

}  // namespace

std::string instance_hash(const Body& body, const std::optional<Slice>& plaintext) {
  return sha256_hex([&](Writer& writer) {
    if (body.xml && !plaintext) return body.xml->write_element(writer);
    plaintext.value_or(body.bytes).copy_to(writer);
  });
}

std::optional<Finding> check_hash(std::string_view stated, const Body& body, const std::optional<Slice>& plaintext) {
  const std::string expected = stated_as_hex(stated);
  const std::string actual = instance_hash(body, plaintext);
  if (expected == actual) return std::nullopt;
  const Severity severity = body.xml ? Severity::warning : Severity::error;
  if (expected.empty()) {
    return Finding{.rule = "PAYLOAD-HASH",
                   .message = fmt::format("the hash {} is not a SHA-256 in hex or base64; the payload's is {}",
                                          quote(stated), actual),
                   .severity = severity};
  }
  if (plaintext && expected == instance_hash(body)) return std::nullopt;
  const auto matches = [&](const HashInput& reading) { return sha256_hex(reading) == expected; };
  if (body.xml && std::ranges::any_of(other_readings(*body.xml), matches)) return std::nullopt;
  return Finding{
      .rule = "PAYLOAD-HASH",
      .message = fmt::format("InstanceHashValue is {}, but the payload's SHA-256 is {}; {}", expected, actual,
                             body.xml ? "the XML was changed, or the sender hashed it in a form that we do not try"
                                      : "the payload was changed or damaged on its way"),
      .severity = severity};
}

}  // namespace xhe::detail
