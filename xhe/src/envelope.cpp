#include "xhe/envelope.h"

#include <fmt/format.h>
#include <openssl/rand.h>

#include <array>
#include <ctime>
#include <xercesc/framework/psvi/XSValue.hpp>

#include "base/src/text.h"
#include "base/src/xml/xerces.h"
#include "xhe/error.h"
#include "xhe/src/read/markup.h"

namespace xhe {

DateTime DateTime::now() {
  const std::time_t seconds = std::time(nullptr);
  std::tm utc{};
  gmtime_r(&seconds, &utc);
  return {fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}:{:02}Z", utc.tm_year + 1900, utc.tm_mon + 1, utc.tm_mday,
                      utc.tm_hour, utc.tm_min, utc.tm_sec)};
}

DateTime DateTime::parse(const std::string& text) {
  detail::start_xerces();
  auto status = xercesc::XSValue::st_Init;
  const auto value = detail::to_xerces(text);
  if (!xercesc::XSValue::validate(value.c_str(), xercesc::XSValue::dt_dateTime, status) ||
      detail::has_leap_second(value)) {
    throw UsageError(fmt::format(
        "{} is not a date and time; write it as 2026-01-31T12:00:00Z, or with +01:00 for the Z", detail::quote(text)));
  }
  return {std::string(detail::trim(text))};
}

std::string new_uuid() {
  std::array<unsigned char, 16> bytes{};
  if (RAND_bytes(bytes.data(), bytes.size()) != 1) throw Error("the system gave no random bytes for a UUID");
  // RFC 9562, 5.4: the version and the variant.
  bytes[6] = (bytes[6] & 0x0F) | 0x40;
  bytes[8] = (bytes[8] & 0x3F) | 0x80;
  std::string uuid = detail::to_hex({reinterpret_cast<const char*>(bytes.data()), bytes.size()});
  for (const std::size_t dash : {8, 13, 18, 23}) uuid.insert(dash, 1, '-');
  return uuid;
}

Party party(std::string_view text) {
  Identifier id{std::string(detail::trim(text))};
  if (const std::size_t separator = text.find("::"); separator != std::string_view::npos) {
    id.scheme_id = detail::trim(text.substr(0, separator));
    id.value = detail::trim(text.substr(separator + 2));
  }
  if (detail::is_blank(id.value) || (id.scheme_id && detail::is_blank(*id.scheme_id))) {
    throw UsageError(fmt::format("the party {} has an empty part; write ID or SCHEME::ID, as in GLN::7300010000001",
                                 detail::quote(text)));
  }
  return {{id}};
}

std::optional<ContentForm> content_form_named(std::string_view name) {
  if (name == "auto") return ContentForm::automatic;
  if (name == "xml") return ContentForm::xml;
  if (name == "text") return ContentForm::text;
  if (name == "base64") return ContentForm::base64;
  return std::nullopt;
}

Content::Content(std::shared_ptr<const detail::Markup> markup)
    : source_(markup->bytes.source()), markup_(std::move(markup)) {}

Payload Payload::from_file(const std::filesystem::path& path, ContentForm form) {
  Payload payload = from_source(Source::file(path), form);
  payload.id = Identifier{path.filename().string()};
  return payload;
}

Payload Payload::from_source(Source source, ContentForm form) { return {.content = Content(std::move(source), form)}; }

Payload Payload::by_reference(std::string url) { return {.external = ExternalReference{{std::move(url)}}}; }

}  // namespace xhe
