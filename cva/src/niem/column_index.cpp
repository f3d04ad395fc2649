#include "cva/src/niem/column_index.h"

#include "base/src/text.h"
#include "cva/src/genericode/fragment.h"

namespace xhe::cva::lists {

std::optional<TypedValue> cast_value(std::string_view text, std::optional<Datatype> from, Datatype to) {
  if (!from) return to.parse(text);
  return to.parse(to == Datatype::string() ? from->as_string(text) : normalized(text, from->whitespace()));
}

ColumnIndex::ColumnIndex(const CodeList& list, std::size_t column, std::optional<Datatype> own_type, Datatype type) {
  values.reserve(list.size());
  for (const Row& row : list.rows()) {
    if (row.index() % kBlockRows == 0) blocks.emplace_back();
    std::optional<TypedValue>& value = values.emplace_back();
    const std::optional<std::string_view> written = row.value(column);
    const std::string text =
        row.is_complex(column) ? read_fragment(written.value_or("")).text : std::string(written.value_or(""));
    if (detail::is_blank(text)) blank_rows.push_back(row.index());
    if (written.value_or("").empty()) blocks.back().has_undefined = true;
    if (!written) continue;
    value = cast_value(text, own_type, type);
    if (value) {
      rows_by_value[value->canonical].push_back(row.index());
      widen(blocks.back(), row.index(), *value);
    } else if (!misfit && !detail::is_blank(*written)) {
      misfit = row.index();
    }
  }
}

std::partial_ordering ColumnIndex::compare(std::optional<std::size_t> row, const TypedValue& value) const {
  if (!row) return std::partial_ordering::unordered;
  const std::optional<TypedValue>& own = values[*row];
  return own ? own->compare(value) : std::partial_ordering::unordered;
}

void ColumnIndex::widen(Block& block, std::size_t row, const TypedValue& value) const {
  if (!block.least) {
    block.least = block.greatest = row;
    return;
  }
  const std::partial_ordering low = compare(block.least, value);
  const std::partial_ordering high = compare(block.greatest, value);
  if (low == std::partial_ordering::unordered || high == std::partial_ordering::unordered) block.ordered = false;
  if (std::is_gt(low)) block.least = row;
  if (std::is_lt(high)) block.greatest = row;
}

}  // namespace xhe::cva::lists
