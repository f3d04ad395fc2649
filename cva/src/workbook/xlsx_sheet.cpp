#include "cva/src/workbook/xlsx_sheet.h"

#include <fmt/format.h>

#include <charconv>
#include <utility>

#include "base/src/text.h"

namespace xhe::cva::workbook {
namespace {

/// Undoes `_x000D_`, which stands for a character that XML cannot hold, and `_x005F_`, which guards such text.
std::string without_xlsx_escapes(std::string_view text) {
  constexpr std::size_t kLength = 7;
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::string_view escape = text.substr(i, kLength);
    unsigned code = 0;
    const bool is_escape = escape.size() == kLength && escape.starts_with("_x00") && escape.ends_with('_') &&
                           std::from_chars(&escape[2], &escape[6], code, 16).ptr == &escape[6] && code > 0 &&
                           code < 0x80;
    const char c = is_escape ? static_cast<char>(code) : text[i];
    if (is_escape) i += kLength - 1;
    // As in CSV, a line ends in a line feed alone.
    if (c == '\n' && plain.ends_with('\r')) plain.pop_back();
    plain += c;
  }
  return plain;
}

/// Gathers a value: the text of `v`, or of each `t` in rich text but for the phonetic guides.
class XlsxText : public detail::xml::Handler {
 public:
  explicit XlsxText(Book& book) : book_(book) {}

  void text(std::string_view text, const detail::xml::Cursor& /*cursor*/) override {
    if (in_text_) book_.append(text_, text);
  }

 protected:
  void enter(std::string_view name) {
    in_guide_ = in_guide_ || name == "rPh";
    in_text_ = (name == "t" || name == "v") && !in_guide_;
  }
  void leave(std::string_view name) {
    in_guide_ = in_guide_ && name != "rPh";
    in_text_ = false;
  }
  std::string take_text() { return without_xlsx_escapes(std::exchange(text_, {})); }

  Book& book_;

 private:
  std::string text_;
  bool in_text_ = false;
  bool in_guide_ = false;
};

class SharedStrings final : public XlsxText {
 public:
  SharedStrings(Book& book, XlsxShared& shared) : XlsxText(book), shared_(shared) {}

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& /*cursor*/) override {
    enter(tag.name.local);
  }
  void end(const detail::xml::Name& name, const detail::xml::Cursor& /*cursor*/) override {
    leave(name.local);
    if (name.local == "si") book_.charge(sizeof(std::string) + shared_.strings.emplace_back(take_text()).size());
  }

 private:
  XlsxShared& shared_;
};

/// Of `B7`.
Address address_in(std::string_view reference) {
  const std::size_t letters = reference.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  if (letters == 0 || letters > 3) reject_as_damaged(fmt::format("{} is no cell's name", detail::quote(reference)));
  std::size_t column = 0;
  for (const char c : reference.substr(0, letters)) column = column * 26 + static_cast<std::size_t>(c - 'A' + 1);
  return {whole_number(reference.substr(letters), 0), column - 1};
}

class Worksheet final : public XlsxText {
 public:
  Worksheet(Book& book, const XlsxShared& shared) : XlsxText(book), shared_(shared) {}

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override {
    const std::string_view name = tag.name.local;
    if (cursor.depth() == 2) in_data_ = name == "sheetData";
    if (name == "mergeCell") return merge(tag.attribute("ref").value_or(""));
    if (!in_data_) return;
    enter(name);
    has_formula_ = has_formula_ || name == "f";
    if (name == "row") {
      next_ = {whole_number(tag.attribute("r"), next_.row + 1), 0};
      row_is_hidden_ = detail::is_true(tag.attribute("hidden").value_or(""));
    } else if (name == "c") {
      if (const auto reference = tag.attribute("r")) next_ = address_in(*reference);
      type_ = tag.attribute("t").value_or("n");
      style_ = whole_number(tag.attribute("s"), 0);
      has_formula_ = false;
    }
  }

  void end(const detail::xml::Name& name, const detail::xml::Cursor& /*cursor*/) override {
    leave(name.local);
    if (!in_data_ || name.local != "c") return;
    const CellValue cell = value(take_text());
    if (cell.is_failed_formula || !cell.text.empty()) book_.add(next_, cell, row_is_hidden_);
    ++next_.column;
  }

 private:
  [[nodiscard]] CellValue value(std::string text) const {
    if (type_ == "e" || (has_formula_ && text.empty() && type_ != "str")) return {.is_failed_formula = true};
    if (text.empty()) return {};
    if (type_ == "b") return {detail::is_true(text) ? "TRUE" : "FALSE"};
    if (type_ == "s") {
      const std::uint64_t index = whole_number(text, 0);
      if (index >= shared_.strings.size())
        reject_as_damaged(fmt::format("the text of the cell {} is missing", next_.name()));
      return {shared_.strings[index]};
    }
    if (const std::size_t midnight = text.find("T00:00:00"); type_ == "d" && midnight != std::string::npos)
      text.resize(midnight);
    const std::optional<double> number = type_ == "n" ? number_in(text) : std::nullopt;
    if (!number) return {std::move(text)};
    if (style_ >= shared_.formats.size()) return number_cell(*number, "");
    return shared_.formats[style_].apply(*number, shared_.counts_from_1904);
  }

  void merge(std::string_view range) {
    const std::size_t colon = range.find(':');
    if (colon != std::string_view::npos)
      book_.merge({address_in(range.substr(0, colon)), address_in(range.substr(colon + 1)).row});
  }

  const XlsxShared& shared_;
  bool in_data_ = false;
  Address next_;
  bool row_is_hidden_ = false;
  /// Of the open cell.
  std::string type_;
  std::uint64_t style_ = 0;
  bool has_formula_ = false;
};

}  // namespace

void read_shared_strings(Archive& archive, const std::string& part, Book& book, XlsxShared& shared) {
  SharedStrings strings(book, shared);
  archive.parse(part, strings);
}

void read_worksheet(Archive& archive, const std::string& part, Book& book, const XlsxShared& shared) {
  Worksheet worksheet(book, shared);
  archive.parse(part, worksheet);
}

}  // namespace xhe::cva::workbook
