#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace xhe::cva::lists {

struct Record {
  std::vector<std::string> fields;
  /// Where it starts.
  std::uint64_t line = 0;
  /// As written, with its line end.
  std::string_view text;

  /// How many fields are not empty.
  [[nodiscard]] std::size_t filled() const;
};

/// Gives each record, blank lines too, until `take` returns false. Spaces around a field that are outside its quotes
/// are dropped, and a line end within a field becomes a line feed. Returns the line of a record that has a quote
/// which is never closed.
std::optional<std::uint64_t> split_records(std::string_view text, char separator, std::uint64_t first_line,
                                           const std::function<bool(const Record&)>& take);

/// Whether a record has a quote where RFC 4180 allows none.
bool has_stray_quote(const Record& record, char separator);
/// Whether `split_records` dropped spaces from it, which RFC 4180 would keep.
bool has_padding(const Record& record, char separator);

}  // namespace xhe::cva::lists
