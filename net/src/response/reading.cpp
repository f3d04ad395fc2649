#include "net/src/response/reading.h"

#include <fmt/format.h>

#include <utility>
#include <vector>

#include "base/src/json/writer.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/parser.h"
#include "net/src/response/documents.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/payload/media_type.h"

namespace xhe::net {
namespace response {
namespace {

/// A response comes from a stranger, and what is read of it is held in memory.
constexpr std::size_t kMostReasonsRead = 1000;
constexpr std::size_t kLongestValueRead = 4096;

/// Reads a document as both kinds at once, since only its `CustomizationID` tells which it is.
class ResponseScanner final : public detail::xml::Handler {
 public:
  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override {
    value_.clear();
    value_is_cut_ = false;
    if (cursor.depth() == 1) {
      is_other_ = !tag.name.is(kRootNamespace, kRootName);
      return;
    }
    constexpr std::size_t kLongestName = 32;
    const bool is_ubl = tag.name.ns == kAggregateNamespace || tag.name.ns == kBasicNamespace;
    path_.append("/").append(is_ubl && tag.name.local.size() <= kLongestName ? tag.name.local : "?");
  }

  void text(std::string_view text, const detail::xml::Cursor& /*cursor*/) override {
    while (!text.empty() && value_.size() < kLongestValueRead) {
      const std::string_view before = text;
      detail::take_character(text);
      if (value_.empty() && detail::is_space(before.front())) continue;
      value_ += before.substr(0, before.size() - text.size());
    }
    value_is_cut_ = value_is_cut_ || !detail::is_blank(text);
  }

  void end(const detail::xml::Name& /*name*/, const detail::xml::Cursor& cursor) override {
    if (cursor.depth() == 1) return;
    if (path_ == "/CustomizationID") customization_ = take();
    if (constexpr std::string_view kPart = "/DocumentResponse"; path_.starts_with(kPart)) {
      const std::string_view inner = std::string_view(path_).substr(kPart.size());
      end_in_line_response(inner);
      end_in_document_response(inner);
    }
    path_.resize(path_.rfind('/'));
  }

  [[nodiscard]] bool done() const override { return is_other_; }

  std::optional<Response> finish(std::vector<std::string>& notes) {
    const bool is_receipt = customization_ == kReceiptCustomization;
    if (!is_receipt && !names_an_mlr(customization_)) return std::nullopt;
    if (is_receipt && (verdicts_ != 1 || (verdict_ != "ACCEPTED" && verdict_ != "REJECTED"))) {
      notes.emplace_back("the payload is a receipt, but does not have one verdict, ACCEPTED or REJECTED");
      return std::nullopt;
    }
    if (is_cut_) {
      notes.push_back(
          fmt::format("the response is shown in part: at most {} reasons, and {} bytes of a value; its payload has all",
                      kMostReasonsRead, kLongestValueRead));
    }
    receipt_.accepted = verdict_ == "ACCEPTED";
    return std::move(is_receipt ? receipt_ : mlr_);
  }

 private:
  std::string take() {
    is_cut_ = is_cut_ || value_is_cut_;
    return std::string(detail::trim(value_));
  }

  void keep(Reason& reason, Response& response) {
    Reason whole = std::exchange(reason, {});
    if (response.reasons.size() < kMostReasonsRead) return response.reasons.push_back(std::move(whole));
    is_cut_ = true;
  }

  /// A receipt has one of these for each reason.
  void end_in_line_response(std::string_view path) {
    if (path == "/LineResponse/LineReference/LineID") line_.path = take();
    if (path == "/LineResponse/Response/ResponseCode") line_.code = take();
    if (path == "/LineResponse/Response/Status/StatusReasonCode") line_.detail = take();
    if (path == "/LineResponse/Response/Status/StatusReason") line_.text = take();
    if (path == "/LineResponse") keep(line_, receipt_);
  }

  /// A receipt has one of these in all, and a Message Level Response one for each reason.
  void end_in_document_response(std::string_view path) {
    if (path == "/Response/ResponseCode") {
      verdict_ = take();
      ++verdicts_;
    }
    if (path == "/Response/Description" && error_.text.empty()) error_.text = take();
    if (path == "/Response/Status/StatusReasonCode") error_.code = in_capitals(take());
    if (path == "/DocumentReference/ID") reference_ = take();
    if (path == "/DocumentReference/DocumentTypeCode") reference_type_ = in_capitals(take());
    if (path == "/DocumentReference") end_reference();
    if (path.empty()) keep(error_, mlr_);
  }

  void end_reference() {
    if (receipt_.refers_to.empty()) receipt_.refers_to = reference_;
    if (reference_type_ == "XHE" && mlr_.refers_to.empty()) mlr_.refers_to = reference_;
    if (reference_type_ == "AS4" && mlr_.transport_id.empty()) mlr_.transport_id = reference_;
    reference_.clear();
    reference_type_.clear();
  }

  /// The codes of a Message Level Response may come in any case (its section 6.1).
  static std::string in_capitals(std::string code) {
    for (char& c : code) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    return code;
  }

  std::string path_;
  std::string value_;
  bool value_is_cut_ = false;
  bool is_cut_ = false;
  bool is_other_ = false;
  std::string customization_;
  std::string verdict_;
  std::size_t verdicts_ = 0;
  std::string reference_;
  std::string reference_type_;
  Reason line_;
  Reason error_;
  Response receipt_;
  Response mlr_;
};

std::string reason_json(const Reason& reason) {
  detail::JsonObject object;
  object.string("code", reason.code).string("detail", reason.detail);
  return object.string("text", reason.text).string("path", reason.path).json();
}

}  // namespace

std::string json_of(const Response& response) {
  return detail::JsonObject()
      .boolean("accepted", response.accepted)
      .string("refers_to", response.refers_to)
      .string_unless_empty("transport_id", response.transport_id)
      .raw("reasons", detail::json_array(response.reasons, reason_json))
      .json();
}

std::optional<Response> read_into(Report& report, const Source& document, const Limits& limits) {
  ResponseScanner scanner;
  try {
    detail::xml::parse(document, scanner, {.limits = limits});
  } catch (const detail::Rejected&) {
    return std::nullopt;  // Whether a payload must be well-formed is for the checks to say.
  }
  std::optional<Response> response = scanner.finish(report.notes);
  if (response) report.sections["response"] = json_of(*response);
  return response;
}

bool may_be_a_response(const Payload& payload) {
  if (!payload.content || !payload.content->markup()) return false;
  const detail::Markup& markup = *payload.content->markup();
  if (markup.element && !detail::is_encrypted(payload)) return markup.is_element(kRootNamespace, kRootName);
  return detail::is_xml_type(detail::media_type_of(payload));
}

}  // namespace response

std::optional<Response> read_response(const Source& document, const Limits& limits) {
  Report unused;
  return response::read_into(unused, document, limits);
}

void ResponseReader::observe(const Envelope& envelope, std::size_t position, const Source& content,
                             const Limits& limits, Report& report) const {
  if (position == 1 && response::may_be_a_response(envelope.payloads.front())) {
    response::read_into(report, content, limits);
  }
}

}  // namespace xhe::net
