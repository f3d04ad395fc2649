#include "base/src/xml/malformed.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/src/text.h"

namespace xhe::detail::xml {
namespace {

/// The text up to the first of some characters, or the end of the line.
std::string_view up_to(std::string_view text, std::string_view stops) {
  return text.substr(0, std::min({text.find_first_of(stops), text.find_first_of("\r\n"), std::size_t{60}}));
}

std::string explain_other_format(std::string_view start) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 7> kFormats{{
      {"%PDF", "a PDF file"},
      {"PK\x03\x04", "a ZIP file"},
      {"\x1F\x8B", "compressed with gzip"},
      {"{", "JSON; if it is BDNDR's form, xhe convert FILE --as xml makes XML of it"},
      {"PD94", "XML in base64"},
      {"&lt;", "escaped XML"},
      {"\x4C\x6F\xA7\x94", "in EBCDIC; save it in UTF-8"},
  }};
  for (const auto& [magic, name] : kFormats) {
    if (start.starts_with(magic)) return fmt::format("the input is not XML: it seems to be {}", name);
  }
  return fmt::format("the input is not XML: it starts with {} where \"<\" is expected", quote(up_to(start, "<")));
}

std::string explain_truncation(const Malformation& fault) {
  if (fault.empty_input) return "the input is empty; an XML document is expected";
  if (fault.open_element.empty() && fault.code == XML_ERROR_NO_ELEMENTS) return "the input has no XML element";
  if (fault.open_element.empty()) return "the input ends in the middle of markup, as if cut short";
  return fmt::format("the input ends inside <{0}> of line {1}, as if cut short; </{0}> is expected", fault.open_element,
                     fault.open_line);
}

/// Roughly what the fifth edition of XML 1.0 allows in names beyond Latin-1. Expat keeps to the fourth.
bool is_newer_letter(char32_t c) { return c >= 0x100 && (c < 0x2000 || c > 0x3000) && c != 0xFEFF; }

std::string explain_token(const Malformation& fault) {
  std::string_view rest = fault.after;
  if (rest.empty()) return explain_truncation(fault);
  const auto byte = static_cast<unsigned char>(rest.front());
  const char32_t c = take_character(rest);
  if (c == kInvalidCharacter) {
    return fmt::format(
        "the byte 0x{:02X} is not UTF-8; the file is probably in Latin-1 (ISO-8859-1) or Windows-1252, so declare that "
        "encoding or save it as UTF-8",
        byte);
  }
  if ((c < 0x20 && !is_space(static_cast<char>(c))) || c == 0xFFFE || c == 0xFFFF) {
    return fmt::format("XML cannot hold the control character U+{:04X}; remove it, or carry such content as base64",
                       static_cast<std::uint32_t>(c));
  }
  if (c == '>' && fault.before.ends_with("]]")) return R"("]]>" cannot stand in text; write "]]&gt;")";
  const std::size_t opener = fault.before.find_last_of("<>&;");
  const std::string_view open = opener == std::string_view::npos ? "" : fault.before.substr(opener);
  const std::string found = quote(fault.after.substr(0, fault.after.size() - rest.size()));
  if (open.starts_with('&')) return R"("&" starts no valid reference here; write it as "&amp;")";
  if (open.starts_with('<') && is_newer_letter(c)) {
    return fmt::format(
        "{} cannot stand in a name here: only the letters of XML 1.0's fourth edition can; wrap carries such a "
        "document with --content base64",
        found);
  }
  if (open == "<") return R"("<" starts no valid tag here; in text, write it as "&lt;")";
  if (open.starts_with("<!--")) return R"("--" cannot stand inside a comment)";
  if (open.starts_with("</")) {
    return fmt::format("found {} where \">\" is expected, to end the tag {}", found, quote(up_to(open, " \t")));
  }
  if (open.starts_with('<')) {
    return fmt::format(
        "found {} in the tag {}, where name=\"value\" or \">\" is expected; in a value, write \"<\" as "
        "\"&lt;\"",
        found, quote(up_to(open, " \t")));
  }
  return fmt::format("{} cannot stand here in XML", found);
}

}  // namespace

std::string explain(const Malformation& fault) {
  if (!fault.seen_root && fault.before.find('<') == std::string_view::npos && !fault.after.starts_with('<')) {
    const std::string start = std::string(trim(fault.before).substr(0, 60)).append(fault.after.substr(0, 60));
    if (!is_blank(start)) return explain_other_format(trim(start));
  }
  switch (fault.code) {
    case XML_ERROR_NO_ELEMENTS:
    case XML_ERROR_UNCLOSED_TOKEN:
    case XML_ERROR_PARTIAL_CHAR:
    case XML_ERROR_UNCLOSED_CDATA_SECTION:
      return explain_truncation(fault);
    case XML_ERROR_INVALID_TOKEN:
      return explain_token(fault);
    case XML_ERROR_TAG_MISMATCH:
      return fmt::format("found </{0}> where </{1}> is expected, to close <{1}> of line {2}",
                         printable(up_to(fault.after, "> \t")), fault.open_element, fault.open_line);
    case XML_ERROR_DUPLICATE_ATTRIBUTE:
      return fmt::format("the attribute {} is given twice", quote(up_to(fault.after, "= \t")));
    case XML_ERROR_JUNK_AFTER_DOC_ELEMENT:
      return fmt::format("found {} after the end of the root element; a document has one root and nothing after it",
                         quote(up_to(fault.after, ">")));
    case XML_ERROR_UNDEFINED_ENTITY:
      return "an entity is used that XML does not define; only &lt; &gt; &amp; &quot; &apos; and numeric references "
             "such as &#160; exist";
    case XML_ERROR_BAD_CHAR_REF:
      return "a character reference names a character that XML cannot hold; carry such content as base64";
    case XML_ERROR_MISPLACED_XML_PI:
      return fault.seen_root ? "an XML declaration stands inside the document; leave it out when one document is put "
                               "inside another"
                             : "the XML declaration must be the very first thing in the file; remove the blank line, "
                               "spaces or comment before it";
    case XML_ERROR_XML_DECL:
      return R"(the XML declaration is malformed; <?xml version="1.0" encoding="UTF-8"?> would be right)";
    default:
      return fmt::format("the XML is malformed at {}: {}", quote(up_to(fault.after, "")), XML_ErrorString(fault.code));
  }
}

}  // namespace xhe::detail::xml
