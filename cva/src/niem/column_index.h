#pragma once

#include <compare>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "cva/src/lists/datatype.h"
#include "xhe/cva/code_list.h"

namespace xhe::cva::lists {

/// `text`, whose type is `from`, as a value of `to` (rule 4-17).
std::optional<TypedValue> cast_value(std::string_view text, std::optional<Datatype> from, Datatype to);

/// One column's values, cast to one type, and what spares a look-up from reading them all.
struct ColumnIndex {
  static constexpr std::size_t kBlockRows = 64;
  /// What is known of that many rows together.
  struct Block {
    /// The rows with the least and the greatest value, if any has one.
    std::optional<std::size_t> least;
    std::optional<std::size_t> greatest;
    bool has_undefined = false;
    /// False if two values have no order, so that those two rows say nothing of the rest.
    bool ordered = true;
  };

  ColumnIndex(const CodeList& list, std::size_t column, std::optional<Datatype> own_type, Datatype type);

  /// How the value of a row compares with `value`; unordered if it has none.
  [[nodiscard]] std::partial_ordering compare(std::optional<std::size_t> row, const TypedValue& value) const;

  std::vector<std::optional<TypedValue>> values;
  std::unordered_map<std::string, std::vector<std::size_t>> rows_by_value;
  /// The rows that an empty value may match.
  std::vector<std::size_t> blank_rows;
  std::vector<Block> blocks;
  /// The first row whose value is not of that type.
  std::optional<std::size_t> misfit;

 private:
  void widen(Block& block, std::size_t row, const TypedValue& value) const;
};

}  // namespace xhe::cva::lists
