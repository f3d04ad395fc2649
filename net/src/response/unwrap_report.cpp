#include "net/src/response/unwrap_report.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <memory>
#include <span>
#include <utility>

#include "base/src/io/streams.h"
#include "base/src/json/value.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/escape.h"
#include "xhe/error.h"

namespace xhe::net::response {
namespace {

using detail::Json;

/// Passes JSON on with the value of each `content_base64` emptied, so that a report costs the same with payloads.
class ContentDropper final : public Reader {
 public:
  /// `is_empty` is cleared at the first byte.
  ContentDropper(std::unique_ptr<Reader> input, bool& is_empty) : input_(std::move(input)), is_empty_(is_empty) {}

  std::size_t read(char* buffer, std::size_t size) override {
    while (const std::size_t got = input_->read(buffer, size)) {
      is_empty_ = false;
      std::size_t kept = 0;
      for (const char c : std::string_view(buffer, got)) {
        if (keeps(c)) buffer[kept++] = c;
      }
      if (kept != 0) return kept;
    }
    return 0;
  }

 private:
  static constexpr std::string_view kName = "content_base64";

  bool keeps(char c) {
    if (!in_string_) {
      in_string_ = c == '"';
      // Only a colon can stand between a name and its value.
      dropping_ = in_string_ && last_string_ == kName;
      if (c != ':' && !detail::is_space(c)) last_string_.clear();
      return true;
    }
    in_string_ = escaped_ || c != '"';
    escaped_ = !escaped_ && c == '\\';
    if (in_string_ && !dropping_ && last_string_.size() <= kName.size()) last_string_ += c;
    return !in_string_ || !dropping_;
  }

  std::unique_ptr<Reader> input_;
  bool& is_empty_;
  std::string last_string_;
  bool in_string_ = false;
  bool escaped_ = false;
  bool dropping_ = false;
};

[[noreturn]] void refuse_report(const Source& source, std::string_view why) {
  throw UsageError(fmt::format("{} {}; give the one line that xhe unwrap --network NAME --format json printed",
                               source.name().empty() ? "the report" : source.name(), why));
}

/// Null if the member is absent or null. One of another kind is refused: taking it as absent could turn a fault into
/// none.
const Json* member_of(const Json* object, std::string_view key, Json::Kind kind) {
  const Json* const found = object != nullptr ? object->find(key) : nullptr;
  if (found == nullptr || found->kind == Json::Kind::null) return nullptr;
  if (found->kind == kind) return found;
  throw detail::Rejected(found->finding(
      "JSON", fmt::format("found {} where {} is expected", detail::describe(found->kind), detail::describe(kind))));
}

const Json* object_at(const Json* object, std::string_view key) { return member_of(object, key, Json::Kind::object); }

std::span<const Json> items_at(const Json* object, std::string_view key) {
  const Json* const array = member_of(object, key, Json::Kind::array);
  return array != nullptr ? std::span<const Json>(array->items) : std::span<const Json>();
}

std::string_view text_at(const Json* object, std::string_view key, Json::Kind kind = Json::Kind::string) {
  const Json* const found = member_of(object, key, kind);
  return found != nullptr ? std::string_view(found->text) : std::string_view();
}

std::uint64_t number_in(std::string_view digits) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
  return error == std::errc() && end == digits.data() + digits.size() ? number : 0;
}

std::string value_at(const Json* object, std::string_view key) {
  return fit_identifier(text_at(object_at(object, key), "value"));
}

std::vector<Identifier> identifiers_of(const Json* party) {
  std::vector<Identifier> all;
  for (const Json& id : items_at(party, "ids")) {
    Identifier identifier{fit_identifier(text_at(&id, "value"))};
    if (std::string scheme = fit_identifier(text_at(&id, "scheme_id")); !scheme.empty()) {
      identifier.scheme_id = std::move(scheme);
    }
    if (!identifier.value.empty()) all.push_back(std::move(identifier));
  }
  return all;
}

void read_header(const Json* header, UnwrapReport& report) {
  report.envelope_id = value_at(header, "id");
  if (const auto senders = identifiers_of(object_at(header, "from")); !senders.empty()) report.sender = senders.front();
  for (const Json& party : items_at(header, "to")) {
    const std::vector<Identifier> ids = identifiers_of(&party);
    report.recipients.insert(report.recipients.end(), ids.begin(), ids.end());
  }
  for (const Json& criterion : items_at(object_at(header, "scope"), "criteria")) {
    const std::string type = value_at(&criterion, "type");
    if (type == "DOCUMENTID" && report.document_type.empty()) report.document_type = value_at(&criterion, "value");
    if (type == "FEDERATIONID" && report.federation.empty()) report.federation = value_at(&criterion, "value");
  }
}

void read_received(const Json* received, UnwrapReport& report) {
  report.network = text_at(received, "network");
  for (const Json& step : items_at(received, "skipped")) report.skipped.push_back(step.text);
  const Json* const payload = object_at(received, "payload");
  report.handling_service_id = fit_identifier(text_at(payload, "handling_service_id"));
  report.customization_id = fit_identifier(text_at(payload, "customization_id"));
  report.root = fit_identifier(text_at(payload, "root"));
  report.document_id = fit_identifier(text_at(payload, "document_id"));
}

/// A schema fault at a `Signature` itself can mean that it stands where something else is missing, which is the
/// envelope's fault.
bool is_in_signature(const Fault& fault) {
  constexpr std::string_view kSignature = "/XHE/Signature";
  if (!fault.path.starts_with(kSignature)) return false;
  const std::string_view rest = std::string_view(fault.path).substr(kSignature.size());
  if (!rest.empty() && rest.front() != '/' && rest.front() != '[') return false;
  return fault.rule != "XSD" || rest.find('/') != std::string_view::npos;
}

Fault fault_of(const Json& finding) {
  Fault fault{.rule = std::string(text_at(&finding, "rule")),
              .path = std::string(text_at(&finding, "path")),
              .line = number_in(text_at(&finding, "line", Json::Kind::number))};
  constexpr std::string_view kLabel = "#payload-";
  constexpr std::string_view kContent = "/PayloadContent/";
  const std::string_view file = text_at(&finding, "file");
  if (const std::size_t label = file.rfind(kLabel); label != std::string_view::npos) {
    fault.lines_of_payload = number_in(file.substr(label + kLabel.size()));
  }
  const std::size_t content = fault.path.find(kContent);
  if (fault.lines_of_payload != 0) {
    fault.part = Part::payload;
  } else if (is_in_signature(fault)) {
    fault.part = Part::signature;
  } else if (content != std::string::npos &&
             !fault.path.substr(content + kContent.size()).starts_with("EncryptedData")) {
    fault.part = Part::payload;
    fault.path.erase(0, content + kContent.size() - 1);
  }
  return fault;
}

UnwrapReport interpret(const Json& json, const Source& source) {
  const std::string_view valid = text_at(&json, "valid", Json::Kind::boolean);
  if (valid.empty() || json.find("findings") == nullptr) refuse_report(source, "is not a report of xhe");
  UnwrapReport report{.is_our_trouble = member_of(&json, "error", Json::Kind::string) != nullptr};
  for (const Json& finding : items_at(&json, "findings")) {
    if (text_at(&finding, "severity") == "warning") continue;
    if (text_at(&finding, "operators_fault", Json::Kind::boolean) == "true") report.is_our_trouble = true;
    report.faults.push_back(fault_of(finding));
  }
  if (report.is_our_trouble) return report;
  if ((valid == "true") != report.faults.empty()) refuse_report(source, "has a verdict that its findings contradict");
  read_received(object_at(&json, "received"), report);
  if (report.network.empty()) refuse_report(source, "is from another command, or from unwrap without --network");
  read_header(object_at(&json, "header"), report);
  report.has_response = object_at(&json, "response") != nullptr;
  return report;
}

}  // namespace

std::string fit_identifier(std::string_view text) {
  text = detail::trim(text);
  return text.size() > kLongestIdentifier || detail::xml::unwritable(text) ? "" : std::string(text);
}

UnwrapReport read_unwrap_report(const Source& source, const Limits& limits) {
  bool is_empty = true;
  const Source lean(source.name(), [&] { return std::make_unique<ContentDropper>(source.open(), is_empty); });
  try {
    return interpret(*detail::parse_json(lean, {.in_memory_size = limits.in_memory_size}), source);
  } catch (const detail::Rejected& rejected) {
    if (rejected.finding.rule == "LIMIT") refuse_report(source, "is too large or too deep to hold (see --max-memory)");
    if (is_empty) refuse_report(source, "is empty, which it is if unwrap stopped over its options or keys");
    refuse_report(source, fmt::format("is not one JSON report ({})", rejected.finding.message));
  }
}

}  // namespace xhe::net::response
