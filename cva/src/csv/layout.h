#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "cva/src/csv/records.h"

// What a CSV file does not declare: its encoding, its separator, and where its table starts.

namespace xhe::cva::lists {

struct DecodedText {
  /// UTF-8, without a byte-order mark.
  std::string text;
  std::string encoding;
  bool has_mark = false;
};

/// Text that is neither UTF-16, UTF-32 nor UTF-8 is taken for Windows-1252. Throws `Rejected` for what is not text.
DecodedText decode_text(std::string_view bytes);

struct Layout {
  char separator = ',';
  /// The text from the header on, and the header's line.
  std::string_view table;
  std::uint64_t header_line = 1;
};

/// Throws `Rejected` for text in some other format.
Layout detect_layout(std::string_view text);

/// The first of the records at the top of a file that is neither blank nor a title; null if there is none.
const Record* header_among(const std::vector<Record>& sample);

}  // namespace xhe::cva::lists
