#include "xhe/src/payload/media_type.h"

#include <algorithm>
#include <array>

#include "base/src/text.h"

namespace xhe::detail {
namespace {

struct KnownType {
  std::string_view type;
  std::string_view extension;
  std::string_view magic{};
};

/// The first row of a type gives its usual extension.
constexpr std::array<KnownType, 27> kKnownTypes{{
    {kXmlType, ".xml"},
    {"text/xml", ".xml"},
    {kTextType, ".txt"},
    {"text/csv", ".csv"},
    {"text/html", ".html"},
    {"text/html", ".htm"},
    {"text/markdown", ".md"},
    {"application/json", ".json"},
    {"application/pdf", ".pdf", "%PDF-"},
    {"application/EDIFACT", ".edi", "UNA:+"},
    {"application/EDIFACT", ".edifact", "UNB+UNO"},
    {"application/EDI-X12", ".x12", "ISA*0"},
    {"image/png", ".png", "\x89PNG\r\n"},
    {"image/jpeg", ".jpg", "\xFF\xD8\xFF"},
    {"image/jpeg", ".jpeg"},
    {"image/gif", ".gif"},
    {"image/tiff", ".tif"},
    {"image/tiff", ".tiff"},
    {"image/svg+xml", ".svg"},
    {"application/xhtml+xml", ".xhtml"},
    {"application/zip", ".zip"},
    {"application/gzip", ".gz", "\x1F\x8B\x08"},
    {"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", ".xlsx"},
    {"application/vnd.openxmlformats-officedocument.wordprocessingml.document", ".docx"},
    {"application/vnd.oasis.opendocument.spreadsheet", ".ods"},
    {"application/vnd.oasis.opendocument.text", ".odt"},
    {"application/vnd.etsi.asic-e+zip", ".asice"},
}};

/// In lower case and without parameters (RFC 2045, 5.1).
std::string essence(std::string_view type) { return to_lower(trim(type.substr(0, type.find(';')))); }

bool is_json_type(const std::string& name) { return name == "application/json" || name.ends_with("+json"); }

}  // namespace

std::string_view media_type_of(const Payload& payload) {
  return payload.content_type ? trim(payload.content_type->value) : "";
}

bool is_xml_type(std::string_view type) {
  const std::string name = essence(type);
  return name == kXmlType || name == "text/xml" || name.ends_with("+xml");
}

TextCoding text_coding(std::string_view type, const Network::Carriage& carriage) {
  if (is_xml_type(type)) return TextCoding::base64_if_valid;
  if (carriage.text_as_base64) return TextCoding::base64;
  const std::string name = essence(type);
  if (name.empty() || name.starts_with("text/") || is_json_type(name)) return TextCoding::literal;
  const bool is_edi = name == "application/edi" || name == "application/edi-consent" || name.ends_with("edifact") ||
                      name.ends_with("x12");
  return is_edi ? TextCoding::base64_if_valid : TextCoding::base64;
}

std::string_view guess_media_type(std::string_view head, std::string_view file_name) {
  for (const KnownType& known : kKnownTypes) {
    if (!known.magic.empty() && head.starts_with(known.magic)) return known.type;
  }
  const std::string name = to_lower(file_name);
  const auto* const known =
      std::ranges::find_if(kKnownTypes, [&](const KnownType& row) { return name.ends_with(row.extension); });
  return known == kKnownTypes.end() ? "" : known->type;
}

std::string_view file_extension(std::string_view type) {
  const std::string name = essence(type);
  for (const KnownType& known : kKnownTypes) {
    if (to_lower(known.type) == name) return known.extension;
  }
  if (is_xml_type(name)) return ".xml";
  if (is_json_type(name)) return ".json";
  return name.empty() || name.starts_with("text/") ? ".txt" : ".bin";
}

}  // namespace xhe::detail
