#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ndr/src/model/data_types.h"
#include "xhe/report.h"

namespace xhe::ndr {

struct Cardinality {
  bool required = false;
  bool repeatable = false;

  /// Reads one of the four forms that COM08 allows.
  static std::optional<Cardinality> parse(std::string_view text);
  [[nodiscard]] std::string_view text() const;
  /// Whether every count that `other` allows is allowed here.
  [[nodiscard]] bool includes(Cardinality other) const {
    return (!required || other.required) && (repeatable || !other.repeatable);
  }
};

/// The columns that are read, in the order in which a schema's annotations give them.
enum class Field : std::size_t {
  component_type,
  entry_name,
  ccl_entry_name,
  definition,
  cardinality,
  class_qualifier,
  object_class,
  property_qualifier,
  possessive_noun,
  primary_noun,
  property_term,
  associated_qualifier,
  associated_class,
  representation_term,
  type_qualifier,
  data_type,
  business_terms,
  examples,
  name,
  model_name,
};
inline constexpr std::size_t kFieldCount = static_cast<std::size_t>(Field::model_name) + 1;

/// The published name of the column.
std::string_view column_name(Field field);

/// A business information entity (BIE): one row of a model.
struct Entity {
  /// ABIE, BBIE and ASBIE.
  enum class Kind { aggregate, basic, association };

  Kind kind = Kind::aggregate;
  /// From 1, not counting a heading; in a workbook, as its sheet numbers it.
  std::size_t row = 0;
  /// Empty unless the model is a workbook.
  std::string_view sheet;
  /// Its place among all the rows of the model.
  std::size_t order = 0;
  Position position;
  /// As written. They point into the model's table.
  std::array<std::string_view, kFieldCount> cells;
  /// Its cell in the column that marks a subset, trimmed.
  std::string_view subset_mark;
  Cardinality cardinality;
  /// Of a BBIE; null if its representation term is not a permissible one.
  const DataType* data_type = nullptr;
  /// Of an ABIE, in the order of the rows.
  std::vector<const Entity*> members;
  bool is_document = false;

  [[nodiscard]] std::string_view cell(Field field) const { return cells.at(static_cast<std::size_t>(field)); }
  /// Trimmed.
  [[nodiscard]] std::string_view operator[](Field field) const;
  [[nodiscard]] std::string name() const { return std::string((*this)[Field::name]); }
  /// `row 7`, with the sheet if there is one.
  [[nodiscard]] std::string place() const;
  /// The object class with its qualifier, which is what identifies an ABIE.
  [[nodiscard]] std::string own_class() const;
  [[nodiscard]] std::string associated_class() const;
  /// The rule that lists the dictionary information for this kind: COM07, COM08 or COM09.
  [[nodiscard]] std::string dictionary_rule() const;
};

/// `Qualifier_ Term`, or the term alone.
std::string qualified(std::string_view qualifier, std::string_view term);

}  // namespace xhe::ndr
