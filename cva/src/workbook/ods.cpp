#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "cva/src/lists/datatype.h"
#include "cva/src/workbook/cell_text.h"
#include "cva/src/workbook/formats.h"

namespace xhe::cva::workbook {
namespace {

using detail::xml::Cursor;
using detail::xml::StartTag;

constexpr std::string_view kOdfOffice = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
constexpr std::string_view kOdfTable = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
constexpr std::string_view kOdfText = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
constexpr std::string_view kOdfStyle = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
constexpr std::string_view kCalcExtension = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";

/// Reads one `table-cell`, from its start tag to its end tag.
class OdsCell {
 public:
  OdsCell(const StartTag& tag, const Book& book)
      : book_(book),
        type_(tag.attribute("value-type", kOdfOffice).value_or("")),
        has_formula_(tag.attribute("formula", kOdfTable).has_value()),
        is_error_(tag.attribute("value-type", kCalcExtension) == "error") {
    value_ = tag.attribute(is_number() ? "value" : type_ + "-value", kOdfOffice).value_or("");
  }

  /// Whether the text in a descendant belongs to the value. That of a comment, a footnote or a drawing does not.
  bool enter(const StartTag& tag, bool is_child) {
    const std::string_view name = tag.name.local;
    if (tag.name.ns != kOdfText || name == "note" || name == "ruby-text") return false;
    if (is_child && paragraphs_++ > 0) add("\n");
    if (name == "tab") add("\t");
    if (name == "line-break") add("\n");
    if (name != "s") return true;
    for (std::uint64_t left = whole_number(tag.attribute("c", kOdfText), 1); left > 0; --left) add(" ");
    return true;
  }

  void add(std::string_view text) { book_.append(shown_, text); }

  CellValue finish() {
    const bool lacks_result = paragraphs_ == 0 && value_.empty() && type_ != "string";
    // LibreOffice marks an error. Others leave it as the text of a cell with no value.
    const bool shows_error =
        value_.empty() &&
        (shown_.starts_with("Err:") || (shown_.starts_with('#') && shown_.find_first_of("!?/") != std::string::npos));
    if (is_error_ || (has_formula_ && (lacks_result || shows_error))) return {.is_failed_formula = true};
    if (value_.empty()) return {std::move(shown_)};
    if (const auto number = number_in(value_); number && is_number()) {
      return number_cell(*number, type_ == "percentage" ? "%" : shown_);
    }
    if (type_ == "boolean") return {detail::is_true(value_) ? "TRUE" : "FALSE"};
    if (type_ == "date" && value_.ends_with("T00:00:00")) value_.resize(value_.find('T'));
    return {type_ == "time" ? time_of_day() : std::move(value_)};
  }

 private:
  [[nodiscard]] bool is_number() const { return type_ == "float" || type_ == "percentage" || type_ == "currency"; }

  /// It is stored as a duration, such as `PT13H30M00S`.
  [[nodiscard]] std::string time_of_day() const {
    constexpr double kMostSeconds = 1e11;
    const auto type = lists::Datatype::named("duration");
    const auto duration = type ? type->parse(value_) : std::nullopt;
    const bool fits = duration && duration->number >= 0 && duration->number < kMostSeconds;
    return fits ? date_text(duration->number / 86'400, false) : shown_;
  }

  const Book& book_;
  std::string type_;
  bool has_formula_;
  bool is_error_;
  std::string value_;
  std::string shown_;
  std::size_t paragraphs_ = 0;
};

class OdsContent final : public detail::xml::Handler {
 public:
  explicit OdsContent(Book& book) : book_(book) {}

  void start(const StartTag& tag, const Cursor& cursor) override {
    if (skipped_depth_ == 0 && !enter(tag, cursor.depth())) skipped_depth_ = cursor.depth();
  }

  void text(std::string_view text, const Cursor& cursor) override {
    if (skipped_depth_ == 0 && cell_ && cursor.depth() > cell_depth_) cell_->add(text);
  }

  void end(const detail::xml::Name& name, const Cursor& cursor) override {
    if (skipped_depth_ != 0) {
      if (skipped_depth_ == cursor.depth()) skipped_depth_ = 0;
    } else if (cell_) {
      if (cursor.depth() == cell_depth_) end_cell(cell_->finish());
    } else if (name.is(kOdfTable, "table-row")) {
      end_row();
    }
  }

  bool is_spreadsheet = false;

 private:
  /// A value, and the columns that it is repeated over.
  struct Run {
    CellValue value;
    std::size_t column;
    std::uint64_t count;
  };
  /// Below `document-content`, `body` and `spreadsheet`.
  static constexpr std::size_t kSheetDepth = 4;

  /// Whether anything inside the element matters.
  bool enter(const StartTag& tag, std::size_t depth) {
    if (cell_) return cell_->enter(tag, depth == cell_depth_ + 1);
    if (tag.name.ns == kOdfStyle) return enter_style(tag);
    if (depth < kSheetDepth) {
      is_spreadsheet = is_spreadsheet || tag.name.is(kOdfOffice, "spreadsheet");
      return depth == 1 || tag.name.ns == kOdfOffice;
    }
    if (tag.name.ns != kOdfTable || !is_spreadsheet) return false;
    const std::string_view name = tag.name.local;
    if (depth == kSheetDepth) return name == "table" && begin_sheet(tag);
    if (book_.sheets.empty()) return false;
    if (name == "table-row") return begin_row(tag);
    if (name == "table-cell" || name == "covered-table-cell") return begin_cell(tag, depth);
    return name == "table-rows" || name == "table-header-rows" || name == "table-row-group";
  }

  /// It is a sheet's style that hides it.
  bool enter_style(const StartTag& tag) {
    if (tag.name.local == "style") style_ = tag.attribute("name", kOdfStyle).value_or("");
    if (tag.name.local == "table-properties" && tag.attribute("display", kOdfTable) == "false") {
      book_.charge(style_.size() + 2 * sizeof(std::string));
      hiding_styles_.insert(style_);
    }
    return true;
  }

  bool begin_sheet(const StartTag& tag) {
    next_ = {1, 0};
    row_.clear();
    return book_.begin_sheet(tag.attribute("name", kOdfTable).value_or(""),
                             hiding_styles_.contains(tag.attribute("style-name", kOdfTable).value_or("")));
  }

  bool begin_row(const StartTag& tag) {
    row_repeats_ = whole_number(tag.attribute("number-rows-repeated", kOdfTable), 1);
    row_is_hidden_ = tag.attribute("visibility", kOdfTable).value_or("visible") != "visible";
    return true;
  }

  bool begin_cell(const StartTag& tag, std::size_t depth) {
    cell_repeats_ = whole_number(tag.attribute("number-columns-repeated", kOdfTable), 1);
    if (tag.name.local == "covered-table-cell") {
      next_.column += cell_repeats_;
      return false;
    }
    rows_spanned_ = whole_number(tag.attribute("number-rows-spanned", kOdfTable), 1);
    cell_.emplace(tag, book_);
    cell_depth_ = depth;
    return true;
  }

  /// Blank cells and rows only move the address on, however often they are repeated.
  void end_cell(CellValue value) {
    cell_.reset();
    book_.charge(value.text.size());
    if (cell_repeats_ > 0 && (value.is_failed_formula || !detail::is_blank(value.text))) {
      lists::limit_columns(next_.column + cell_repeats_, {});
      book_.merge({next_, next_.row + rows_spanned_ - 1});
      row_.push_back({std::move(value), next_.column, cell_repeats_});
    }
    next_.column += cell_repeats_;
  }

  void end_row() {
    for (std::uint64_t row = 0; row < row_repeats_ && !row_.empty(); ++row) {
      for (const Run& run : row_) {
        for (std::uint64_t i = 0; i < run.count; ++i) {
          book_.add({next_.row + row, run.column + i}, run.value, row_is_hidden_, row > 0 || i > 0);
        }
      }
    }
    row_.clear();
    next_ = {next_.row + row_repeats_, 0};
  }

  Book& book_;
  /// Of the element that is being passed over; 0 if none is.
  std::size_t skipped_depth_ = 0;
  std::string style_;
  std::set<std::string, std::less<>> hiding_styles_;
  Address next_;
  std::vector<Run> row_;
  std::uint64_t row_repeats_ = 1;
  bool row_is_hidden_ = false;
  std::optional<OdsCell> cell_;
  std::size_t cell_depth_ = 0;
  std::uint64_t cell_repeats_ = 1;
  std::uint64_t rows_spanned_ = 1;
};

class OdsManifest final : public detail::xml::Handler {
 public:
  void start(const StartTag& tag, const Cursor& /*cursor*/) override {
    if (tag.name.local != "encryption-data") return;
    throw detail::Rejected("WORKBOOK", "the workbook has a password; save a copy without one");
  }
};

}  // namespace

void read_ods(Archive& archive, Book& book) {
  if (const std::string name = "META-INF/manifest.xml"; archive.has(name)) {
    OdsManifest manifest;
    archive.parse(name, manifest);
  }
  OdsContent content(book);
  archive.parse("content.xml", content);
  if (!content.is_spreadsheet) reject_as_damaged("it is an OpenDocument file, but no spreadsheet");
}

}  // namespace xhe::cva::workbook
