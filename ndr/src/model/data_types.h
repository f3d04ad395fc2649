#pragma once

#include <span>
#include <string>
#include <string_view>

namespace xhe::ndr {

inline constexpr std::string_view kCoreTypesNamespace =
    "urn:un:unece:uncefact:data:specification:CoreComponentTypeSchemaModule:2";

/// A supplementary component, which XML gives as an attribute.
struct Supplement {
  std::string_view name;
  /// A built-in type of XML Schema.
  std::string_view type = "normalizedString";
};

/// One of the ten core component types of CCTS 2.01.
struct CoreType {
  std::string_view term;
  /// A built-in type of XML Schema.
  std::string_view content;
  std::span<const Supplement> supplements;
};

/// An unqualified data type: there is one for each permissible representation term (UDT02, UDT03).
struct DataType {
  std::string_view term;
  const CoreType* core;
  std::string_view definition;
  /// The supplementary component that this type makes mandatory, if any.
  std::string_view required{};
  /// If set, this built-in type of XML Schema stands in for the core type, with no attributes (UDT04).
  std::string_view replacement{};

  [[nodiscard]] std::span<const Supplement> supplements() const {
    return replacement.empty() ? core->supplements : std::span<const Supplement>();
  }
  /// Whether the two allow the same elements, as Text and Name do.
  [[nodiscard]] bool is_like(const DataType& other) const {
    return core == other.core && replacement == other.replacement;
  }
};

std::span<const CoreType> core_types();
std::span<const DataType> data_types();
/// Null unless `term` is a permissible representation term.
const DataType* find_data_type(std::string_view term);
/// The primary term's own type, whose definition is that of the core type.
inline const DataType& primary_type(const CoreType& core) { return *find_data_type(core.term); }

}  // namespace xhe::ndr
