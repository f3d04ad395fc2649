#pragma once

#include <string_view>

// Any text can be read as CSV of one column, so what is plainly something else must be told apart.
// Both functions give the format for a message, as "a PDF document", or nothing.

namespace xhe::cva::lists {

/// By the first bytes of a file.
std::string_view other_binary_format(std::string_view bytes);
/// By its text. `has_columns` says whether its lines agree on some separator.
std::string_view other_text_format(std::string_view text, bool has_columns);

}  // namespace xhe::cva::lists
