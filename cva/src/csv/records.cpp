#include "cva/src/csv/records.h"

#include <csv.h>

#include <algorithm>
#include <exception>
#include <new>
#include <utility>

#include "cva/src/lists/table.h"

namespace xhe::cva::lists {
namespace {

/// libcsv's parser, which collects the fields of one record at a time.
class CsvParser {
 public:
  CsvParser(char separator, unsigned char options) {
    csv_init(&parser_, options);
    csv_set_delim(&parser_, static_cast<unsigned char>(separator));
    csv_set_blk_size(&parser_, std::size_t{64} << 10);  // The default of 128 bytes makes a long field quadratic.
  }
  CsvParser(const CsvParser&) = delete;
  CsvParser& operator=(const CsvParser&) = delete;
  ~CsvParser() { csv_free(&parser_); }

  void keep_spaces() {
    csv_set_space_func(&parser_, [](unsigned char /*c*/) { return 0; });
  }

  /// False if strict parsing fails.
  bool feed(std::string_view text) {
    csv_parse(&parser_, text.data(), text.size(), on_field, on_end, this);
    return settle();
  }

  /// False if a quote is still open.
  bool finish() {
    csv_set_opts(&parser_, CSV_STRICT | CSV_STRICT_FINI);
    csv_fini(&parser_, on_field, on_end, this);
    return settle();
  }

  std::vector<std::string> fields;
  bool ended = false;

 private:
  bool settle() {
    if (failure_) std::rethrow_exception(failure_);
    if (csv_error(&parser_) == CSV_ENOMEM) throw std::bad_alloc();
    return csv_error(&parser_) == CSV_SUCCESS;
  }

  static void on_field(void* data, std::size_t size, void* context) {
    auto& self = *static_cast<CsvParser*>(context);
    // One more than the limit is kept, for the reader to refuse.
    if (self.fields.size() > kMostColumns) return;
    try {
      std::string& field = self.fields.emplace_back();
      const std::string_view text(static_cast<const char*>(data), size);
      for (std::size_t i = 0; i < size; ++i) {
        if (!text.substr(i).starts_with("\r\n")) field += text[i] == '\r' ? '\n' : text[i];
      }
    } catch (...) {
      self.failure_ = std::current_exception();  // It must not pass through C.
    }
  }

  static void on_end(int /*terminator*/, void* context) { static_cast<CsvParser*>(context)->ended = true; }

  csv_parser parser_{};
  std::exception_ptr failure_;
};

std::size_t end_of_line(std::string_view text, std::size_t begin) {
  const auto is_break = [](char c) { return c == '\r' || c == '\n'; };
  const std::size_t end = std::find_if(text.begin() + begin, text.end(), is_break) - text.begin();
  return std::min(text.size(), end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
}

}  // namespace

std::size_t Record::filled() const {
  return std::ranges::count_if(fields, [](const std::string& field) { return !field.empty(); });
}

// libcsv counts no lines, so it is fed one at a time.
std::optional<std::uint64_t> split_records(std::string_view text, char separator, std::uint64_t first_line,
                                           const std::function<bool(const Record&)>& take) {
  CsvParser parser(separator, CSV_REPALL_NL);
  Record record{.line = first_line};
  std::size_t record_begin = 0;
  std::uint64_t line = first_line;
  for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end) {
    end = end_of_line(text, begin);
    parser.feed(text.substr(begin, end - begin));
    ++line;
    if (end == text.size() && !parser.ended && !parser.finish()) return record.line;
    if (!std::exchange(parser.ended, false)) continue;
    record.fields.swap(parser.fields);
    parser.fields.clear();
    record.text = text.substr(record_begin, end - record_begin);
    if (!take(record)) break;
    record.line = line;
    record_begin = end;
  }
  return std::nullopt;
}

bool has_stray_quote(const Record& record, char separator) {
  return record.text.find('"') != std::string_view::npos && !CsvParser(separator, CSV_STRICT).feed(record.text);
}

bool has_padding(const Record& record, char separator) {
  CsvParser exact(separator, 0);
  exact.keep_spaces();
  return !exact.feed(record.text) || !exact.finish() || exact.fields != record.fields;
}

}  // namespace xhe::cva::lists
