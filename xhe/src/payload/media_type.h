#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "xhe/envelope.h"
#include "xhe/network.h"

namespace xhe::detail {

inline constexpr std::string_view kXmlType = "application/xml";
inline constexpr std::string_view kTextType = "text/plain";
inline constexpr std::string_view kBinaryType = "application/octet-stream";

/// The payload's `ContentTypeCode`; empty if it has none.
std::string_view media_type_of(const Payload& payload);
bool is_xml_type(std::string_view type);

enum class TextCoding { literal, base64, base64_if_valid };

/// How the text in `PayloadContent` is to be read. XHE has no attribute for that, so this rule is part of the format.
TextCoding text_coding(std::string_view type, const Network::Carriage& carriage);

/// A guess from a file's first bytes, then from its name. Empty if neither tells.
std::string_view guess_media_type(std::string_view head, std::string_view file_name);
/// With its dot; `.bin` for a type that has no usual one.
std::string_view file_extension(std::string_view type);

}  // namespace xhe::detail
