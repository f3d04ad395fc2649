#include "cva/src/csv/other_formats.h"

#include <algorithm>
#include <span>
#include <string>
#include <vector>

#include "base/src/text.h"

namespace xhe::cva::lists {
namespace {

struct FormatSign {
  std::string_view start;
  std::string_view format;
};

std::string_view format_starting(std::string_view text, std::span<const FormatSign> signs) {
  const auto found = std::ranges::find_if(signs, [&](const FormatSign& sign) { return text.starts_with(sign.start); });
  return found == signs.end() ? std::string_view{} : found->format;
}

/// The first lines that are neither blank nor comments, trimmed.
std::vector<std::string_view> telling_lines(std::string_view text) {
  constexpr std::size_t kMostLines = 50;
  std::vector<std::string_view> lines;
  while (!text.empty() && lines.size() < kMostLines) {
    const std::size_t end = std::min(text.size(), text.find_first_of("\r\n"));
    const std::string_view line = detail::trim(text.substr(0, end));
    if (!line.empty() && !line.starts_with("# ") && !line.starts_with("// ") && !line.starts_with("-- "))
      lines.push_back(line);
    text.remove_prefix(std::min(text.size(), end + 1));
  }
  return lines;
}

/// A heading may be `[code]`, but JSON goes on with a quote, a bracket or a number.
bool starts_as_json(std::string_view text) {
  if (!text.starts_with('{') && !text.starts_with('[')) return false;
  const std::string_view rest = detail::trim(text.substr(1));
  const std::string_view next = text.starts_with('{') ? "\"'}" : "\"'{[]-0123456789";
  return rest.empty() || detail::is_space(text[1]) || next.find(rest[0]) != std::string_view::npos;
}

/// The line under the header of a table that is drawn in text, as `|---|---|`.
bool is_ruler(std::string_view line) {
  return line.find("--") != std::string_view::npos && line.find_first_not_of("-|+: ") == std::string_view::npos &&
         line.find_first_of("|+ ") != std::string_view::npos;
}

/// As `name: Red`, `codes:` and `- RED` are, and `urn:example` is not.
bool is_yaml_line(std::string_view line) {
  const std::size_t end = line.find_first_of(": ,;\t");
  const bool has_key =
      end != 0 && end != std::string_view::npos && (line.substr(end) == ":" || line.substr(end).starts_with(": "));
  return has_key || line.starts_with("- ");
}

bool is_setting_line(std::string_view line) {
  return line.find('=') != std::string_view::npos || (line.starts_with('[') && line.ends_with(']'));
}

bool is_aligned_line(std::string_view line) { return line.find("  ") != std::string_view::npos; }

}  // namespace

std::string_view other_binary_format(std::string_view bytes) {
  constexpr FormatSign kSigns[] = {{"\xD0\xCF\x11\xE0", "an old Excel workbook (XLS), or a workbook with a password"},
                                   {"%PDF-", "a PDF document"},
                                   {"{\\rtf", "an RTF document"},
                                   {"\x1F\x8B", "compressed with gzip"},
                                   {"\xFD\x37zXZ", "compressed with xz"},
                                   {"BZh91AY", "compressed with bzip2"},
                                   {"\x28\xB5\x2F\xFD", "compressed with zstd"},
                                   {"7z\xBC\xAF", "a 7-Zip archive"},
                                   {"SQLite format 3", "an SQLite database"},
                                   {"\x89PNG", "a picture"},
                                   {"\xFF\xD8\xFF", "a picture"}};
  return format_starting(bytes, kSigns);
}

std::string_view other_text_format(std::string_view text, bool has_columns) {
  constexpr FormatSign kSigns[] = {{"version https://git-lfs", "a Git LFS pointer, which stands in for the list"},
                                   {"-----begin ", "a key or a certificate"},
                                   {"%yaml", "YAML"},
                                   {"@prefix ", "RDF in Turtle"},
                                   {"@base ", "RDF in Turtle"},
                                   {"create table ", "SQL"},
                                   {"drop table ", "SQL"},
                                   {"insert into ", "SQL"},
                                   {"begin transaction", "SQL"},
                                   {"pragma ", "SQL"},
                                   {"#!/", "a script"},
                                   {"<?xml", "XML with other text before it"}};
  const std::vector<std::string_view> lines = telling_lines(text);
  if (lines.empty()) return {};
  const std::string_view first = lines.front();
  if (starts_as_json(text.substr(static_cast<std::size_t>(first.data() - text.data())))) return "JSON";
  if (const auto format = format_starting(detail::to_lower(first.substr(0, 32)), kSigns); !format.empty())
    return format;
  if (first == "---") return "YAML";
  if (lines.size() > 1 && lines[1].starts_with("<") && first.find("<?xml") != std::string_view::npos)
    return "XML with other text before it";
  const auto top = std::span(lines).first(std::min<std::size_t>(lines.size(), 6));
  const bool has_bars = std::ranges::any_of(
      top, [](std::string_view line) { return is_ruler(line) && line.find_first_of("|+") != std::string_view::npos; });
  if (has_bars || (!has_columns && std::ranges::any_of(top, is_ruler)))
    return "a table drawn in text, such as Markdown";

  // The first line must be of the kind too: under a plain heading, values may look like anything.
  const auto mostly = [&](bool (*is_such)(std::string_view)) {
    return is_such(first) && static_cast<std::size_t>(std::ranges::count_if(lines, is_such)) * 4 > lines.size() * 3;
  };
  if (mostly(is_yaml_line)) return "YAML";
  if (has_columns) return {};
  if (mostly(is_setting_line)) return "a file of settings, such as INI or TOML";
  return lines.size() > 1 && mostly(is_aligned_line) ? "a table aligned with spaces" : std::string_view{};
}

}  // namespace xhe::cva::lists
