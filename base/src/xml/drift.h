#pragma once

#include <cstdint>
#include <string_view>

#include "xhe/report.h"

namespace xhe::detail::xml {

/// The place just after UTF-8 text that starts at `position`.
Position advanced(Position position, std::string_view text);

/// Turns Expat's count of bytes, lines and columns into the document's. They differ because the input may be part of
/// a larger text, Expat gets a tag that is not in it, and some of its text goes round Expat.
///
/// Bytes and lines differ by a sum that holds from then on. Columns differ on one of Expat's lines only, since both
/// counts start afresh at the next line end that Expat sees. A difference may be negative: all is modulo 2^64.
class Drift {
 public:
  explicit Drift(Position origin) : lines_(origin.line - 1), columns_(origin.column - 1) {}

  /// For ASCII without a line end, before all other input.
  void only_expat_saw(std::string_view text);
  /// For ASCII without a carriage return, while Expat stood at that line and column.
  void expat_missed(std::string_view text, std::uint64_t expat_line, std::uint64_t expat_column);

  [[nodiscard]] std::uint64_t offset(std::uint64_t expat_offset) const { return expat_offset + bytes_; }
  [[nodiscard]] std::uint64_t line(std::uint64_t expat_line) const { return expat_line + lines_; }
  /// Expat counts columns from 0.
  [[nodiscard]] Position position(std::uint64_t expat_line, std::uint64_t expat_column) const {
    return {line(expat_line), expat_column + 1 + (expat_line == line_of_columns_ ? columns_ : 0)};
  }

 private:
  std::uint64_t bytes_ = 0;
  std::uint64_t lines_;
  std::uint64_t columns_;
  std::uint64_t line_of_columns_ = 1;
};

}  // namespace xhe::detail::xml
