#pragma once

#include <functional>
#include <map>
#include <mutex>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "cva/src/lists/datatype.h"
#include "cva/src/lists/ranges.h"
#include "cva/src/niem/column_index.h"
#include "cva/src/niem/declarations.h"
#include "xhe/cva/code_list.h"

namespace xhe::cva::lists {

/// A column reference and a normalised value (NIEM 4.3).
struct Pair {
  std::string column;
  std::string value;
  std::optional<Datatype> type{};
};

/// A code list as NIEM sees it, which finds the rows that match a binding (rules 4-16 and 4-17). Thread-safe.
class BoundList {
 public:
  BoundList(CodeList list, const Declarations& declarations);

  [[nodiscard]] const CodeList& list() const { return list_; }
  /// The URIs that may stand for the list (rule 4-18); if there are none, any may.
  [[nodiscard]] const std::vector<std::string>& identifiers() const { return identifiers_; }
  /// Whether it is genericode without NIEM's conformance target (rule 6-2).
  [[nodiscard]] bool lacks_target() const { return lacks_target_; }
  /// Up to `most` rows, in order.
  [[nodiscard]] std::vector<std::size_t> find(std::span<const Pair> pairs, std::size_t most) const;
  /// Why a match of a range may be none: each is a sentence about a bound that the list has, or lacks, and that was
  /// not held against the value.
  [[nodiscard]] std::vector<std::string> doubts(std::span<const Pair> pairs) const;
  /// Whether a range of numbers is compared as text, as rule 4-17 wants it for a value or a column of such a type.
  [[nodiscard]] bool orders_numbers_as_text(std::span<const Pair> pairs) const;
  /// Why no row matches, and what to do.
  [[nodiscard]] std::string explain(std::span<const Pair> pairs) const;

 private:
  /// What a row must satisfy.
  struct Condition {
    std::size_t column;
    /// For a bound, its place in `kNiemRangeColumns`.
    std::optional<std::size_t> bound;
    Datatype type;
    const ColumnIndex* index;
    std::optional<TypedValue> value;
    /// Whether the value is empty, and so equals an undefined one.
    bool empty;
  };

  [[nodiscard]] std::optional<std::size_t> code_column() const;
  /// Empty if the list lacks the columns.
  [[nodiscard]] std::vector<Condition> conditions_for(const Pair& pair) const;
  [[nodiscard]] Condition condition(const Pair& pair, std::size_t column, std::optional<std::size_t> bound) const;
  [[nodiscard]] const ColumnIndex& index(std::size_t column, Datatype type) const;
  [[nodiscard]] bool holds(const Condition& condition, std::size_t row) const;
  [[nodiscard]] static bool may_hold(const Condition& condition, std::size_t block);
  /// Calls `take` with each row that matches, in order, until it returns false.
  void each_match(std::span<const Pair> pairs, const std::function<bool(std::size_t)>& take) const;
  [[nodiscard]] std::string explain(const Pair& pair) const;

  CodeList list_;
  std::vector<std::string> identifiers_;
  bool lacks_target_ = false;
  std::vector<std::optional<Datatype>> types_;
  std::optional<std::size_t> code_;
  BoundColumns bounds_;
  std::vector<std::string> unread_bounds_;
  bool has_numeric_bounds_ = false;
  bool has_unbounded_row_ = false;
  mutable std::mutex mutex_;
  mutable std::map<std::pair<std::size_t, Datatype>, ColumnIndex> indexes_;
};

}  // namespace xhe::cva::lists
