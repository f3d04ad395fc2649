#include "cva/src/csv/layout.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <vector>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "base/src/xml/encoding.h"
#include "cva/src/csv/other_formats.h"
#include "cva/src/csv/records.h"
#include "cva/src/lists/names.h"

namespace xhe::cva::lists {
namespace {

constexpr std::size_t kSampleRecords = 200;
constexpr std::ptrdiff_t kMostTitleRows = 5;

[[noreturn]] void reject_as_not_text(std::string_view why, Position position = {}) {
  throw detail::Rejected("NIEM-5-1", fmt::format("{}; save it as CSV in UTF-8, or as genericode", why), position);
}

void refuse_other_format(std::string_view format) {
  if (format.empty()) return;
  throw detail::Rejected(
      "NIEM-5-1",
      fmt::format("the file is {}; a list is read from genericode, CSV, ODS or XLSX, so save it as one of those",
                  format));
}

/// Where text has five different bytes beyond ASCII in a row, as other scripts do and Western languages do not.
std::size_t find_other_script(std::string_view text) {
  std::set<char> run;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if ((text[i] & 0x80) == 0) run.clear();
    if ((text[i] & 0x80) != 0 && run.insert(text[i]).second && run.size() == 5) return i;
  }
  return std::string_view::npos;
}

/// Any bytes can be read as Windows-1252, so refuses those that would plainly be misread.
std::string eight_bit_encoding(std::string_view text) {
  std::size_t sequences = 0;
  std::size_t strays = 0;
  std::size_t first_stray = 0;
  for (std::string_view rest = text; !rest.empty();) {
    const char32_t character = detail::take_character(rest);
    if (character != detail::kInvalidCharacter) {
      sequences += character >= 0x80 ? 1 : 0;
    } else if (strays++ == 0) {
      first_stray = text.size() - rest.size() - 1;
    }
  }
  if (strays == 0) return "UTF-8";
  const auto line_at = [&](std::size_t offset) {
    return Position{1 + static_cast<std::uint64_t>(std::ranges::count(text.substr(0, offset), '\n')), 1};
  };
  if (sequences > strays)
    reject_as_not_text("the file is UTF-8 but for a stray byte in this line", line_at(first_stray));
  if (const std::size_t at = find_other_script(text); at != std::string_view::npos) {
    reject_as_not_text("the file is in neither UTF-8 nor Windows-1252, and does not say what it is in", line_at(at));
  }
  return "Windows-1252";
}

/// Takes any byte-order mark off `bytes`.
DecodedText encoding_of_text(std::string_view& bytes) {
  const std::pair<std::string_view, const char*> marks[] = {{"\xEF\xBB\xBF", "UTF-8"},
                                                            {{"\xFF\xFE\0\0", 4}, "UTF-32LE"},
                                                            {{"\0\0\xFE\xFF", 4}, "UTF-32BE"},
                                                            {"\xFF\xFE", "UTF-16LE"},
                                                            {"\xFE\xFF", "UTF-16BE"}};
  for (const auto& [mark, encoding] : marks) {
    if (!bytes.starts_with(mark)) continue;
    bytes.remove_prefix(mark.size());
    return {.encoding = encoding, .has_mark = true};
  }
  if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
    return {.encoding = bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE"};
  }
  return {.encoding = eight_bit_encoding(bytes)};
}

std::vector<Record> sample_of(std::string_view text, char separator, std::uint64_t first_line) {
  std::vector<Record> sample;
  split_records(text, separator, first_line, [&](const Record& record) {
    if (!sample.empty() || record.filled() > 0) sample.push_back(record);
    return sample.size() < kSampleRecords;
  });
  return sample;
}

/// Whether a record has a heading by which NIEM finds codes or ranges, or the one that every CCTS model has.
bool names_known_column(const Record& record) {
  return std::ranges::any_of(record.fields, [](const std::string& field) {
    const std::string name = detail::to_lower(field);
    return name == "code" || name == "componenttype" || name == "component type" ||
           std::ranges::count(kNiemRangeColumns, name) > 0;
  });
}

/// How many records agree on a number of fields above one, and that number: greater is likelier.
std::pair<std::size_t, std::size_t> agreement(const std::vector<Record>& sample) {
  std::map<std::size_t, std::size_t> records_by_width;
  for (const Record& record : sample) {
    if (record.filled() > 0) ++records_by_width[record.fields.size()];
  }
  std::pair<std::size_t, std::size_t> best;
  for (const auto& [width, records] : records_by_width) {
    if (width > 1) best = std::max(best, {records, width});
  }
  // A list of one column may have separators in a few of its values.
  const auto is_unsplit = [](const Record& record) { return record.fields.size() == 1 && record.filled() == 1; };
  const auto table = std::ranges::find_if(sample, [](const Record& record) { return record.fields.size() > 1; });
  if (table == sample.begin() || table == sample.end() || names_known_column(*table)) return best;
  const auto unsplit_in_table = static_cast<std::size_t>(std::count_if(table, sample.end(), is_unsplit));
  if (names_known_column(sample.front()) || best.first < 2 || unsplit_in_table * 4 > best.first) return {};
  return best;
}

bool agrees_on_columns(const std::vector<Record>& sample) {
  return std::ranges::any_of(sample, [](const Record& record) { return record.filled() > 1; }) &&
         agreement(sample).first > 0;
}

char likeliest_separator(std::string_view text) {
  char likeliest = ',';
  std::pair<std::size_t, std::size_t> best;
  for (const char separator : {',', ';', '\t'}) {
    const auto score = agreement(sample_of(text, separator, 1));
    if (score <= best) continue;
    best = score;
    likeliest = separator;
  }
  // Bars are rare as separators and common in values, so they count only if the header has one and nothing else fits.
  const std::vector<Record> barred = sample_of(text, '|', 1);
  if (!barred.empty() && barred.front().fields.size() > 1 && agreement(barred).first > best.first) return '|';
  return likeliest;
}

/// Whether the first of `rest`, which is not blank, stands above the table and is not its header.
bool is_title(std::span<const Record> rest, bool has_columns) {
  const Record& record = rest.front();
  const auto is_filled = [](const Record& other) { return other.filled() > 0; };
  const auto next = std::find_if(rest.begin() + 1, rest.end(), is_filled);
  if (next == rest.end() || names_known_column(record)) return false;
  if (record.fields[0].starts_with("# ")) return true;
  if (has_columns && record.filled() == 1 && !record.fields[0].empty()) return true;
  const bool is_phrase = detail::words_of(record.fields[0]).size() > 1;
  if (!has_columns && is_phrase && names_known_column(*next)) return true;
  // Notes such as "Exported,2024-05-01" fill fewer cells than the header that they lead up to.
  const auto wider =
      std::find_if(next, rest.end(), [&](const Record& other) { return other.filled() > record.filled(); });
  if (wider != rest.end() && wider - rest.begin() <= kMostTitleRows && names_known_column(*wider)) return true;

  // Otherwise only a blank row sets a title apart, and what follows that row must look more like a header.
  const auto gap = std::find_if_not(rest.begin(), rest.end(), is_filled);
  const auto below = std::find_if(gap, rest.end(), is_filled);
  if (below == rest.end()) return false;
  if (!has_columns) return gap == rest.begin() + 1 && (names_known_column(*below) || is_phrase);
  return (gap == rest.begin() + 1 && names_known_column(*below)) ||
         std::all_of(rest.begin(), gap, [&](const Record& above) { return above.filled() < below->filled(); });
}

}  // namespace

DecodedText decode_text(std::string_view bytes) {
  refuse_other_format(other_binary_format(bytes));
  DecodedText decoded = encoding_of_text(bytes);
  try {
    detail::StringWriter writer(decoded.text);
    detail::xml::Transcoder transcoder(decoded.encoding, "UTF-8", writer);
    transcoder.write(bytes);
    transcoder.finish();
  } catch (const detail::Rejected&) {
    reject_as_not_text(fmt::format("the file is not valid {}", decoded.encoding));
  }
  if (decoded.text.find('\0') != std::string::npos) reject_as_not_text("the file holds binary data");
  return decoded;
}

Layout detect_layout(std::string_view text) {
  Layout layout{.table = text};
  // Excel's way to declare the separator.
  if (text.size() > 5 && text.starts_with("sep=") && (text[5] == '\r' || text[5] == '\n')) {
    layout = {text[4], text.substr(text.substr(5).starts_with("\r\n") ? 7 : 6), 2};
  } else {
    layout.separator = likeliest_separator(text);
  }

  const std::vector<Record> sample = sample_of(layout.table, layout.separator, layout.header_line);
  refuse_other_format(other_text_format(layout.table, agrees_on_columns(sample)));
  if (const Record* header = header_among(sample)) {
    layout.table = text.substr(header->text.data() - text.data());
    layout.header_line = header->line;
  }
  return layout;
}

const Record* header_among(const std::vector<Record>& sample) {
  const bool has_columns = agrees_on_columns(sample);
  for (std::span<const Record> rest = sample; !rest.empty(); rest = rest.subspan(1)) {
    if (rest.front().filled() > 0 && !is_title(rest, has_columns)) return rest.data();
  }
  return nullptr;
}

}  // namespace xhe::cva::lists
