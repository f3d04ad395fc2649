#include "base/src/xml/drift.h"

#include "base/src/io/byte_scan.h"

namespace xhe::detail::xml {

Position advanced(Position position, std::string_view text) {
  char previous = '\0';
  for (const char c : text) {
    if (c == '\r' || (c == '\n' && previous != '\r')) position = {position.line + 1, 1};
    if (c != '\r' && c != '\n' && (c & 0xC0) != 0x80) ++position.column;
    previous = c;
  }
  return position;
}

void Drift::only_expat_saw(std::string_view text) {
  bytes_ -= text.size();
  columns_ -= text.size();
}

void Drift::expat_missed(std::string_view text, std::uint64_t expat_line, std::uint64_t expat_column) {
  const std::uint64_t line_feeds = count_line_feeds(text);
  const std::uint64_t column_before = position(expat_line, expat_column).column;
  const std::uint64_t column_after = line_feeds == 0 ? column_before + text.size() : text.size() - text.rfind('\n');
  bytes_ += text.size();
  lines_ += line_feeds;
  // Expat has not moved, so its present place now stands for the end of the text.
  line_of_columns_ = expat_line;
  columns_ = column_after - (expat_column + 1);
}

}  // namespace xhe::detail::xml
