#include "ndr/src/model/entity.h"

#include "base/src/text.h"

namespace xhe::ndr {

std::optional<Cardinality> Cardinality::parse(std::string_view text) {
  for (const Cardinality candidate : {Cardinality{false, false}, {false, true}, {true, false}, {true, true}}) {
    if (candidate.text() == text) return candidate;
  }
  return std::nullopt;
}

std::string_view Cardinality::text() const {
  if (required) return repeatable ? "1..n" : "1";
  return repeatable ? "0..n" : "0..1";
}

std::string_view column_name(Field field) {
  static constexpr std::array<std::string_view, kFieldCount> kNames = {"ComponentType",
                                                                       "DictionaryEntryName",
                                                                       "CCLDictionaryEntryName",
                                                                       "Definition",
                                                                       "Cardinality",
                                                                       "ObjectClassQualifier",
                                                                       "ObjectClass",
                                                                       "PropertyTermQualifier",
                                                                       "PropertyTermPossessiveNoun",
                                                                       "PropertyTermPrimaryNoun",
                                                                       "PropertyTerm",
                                                                       "AssociatedObjectClassQualifier",
                                                                       "AssociatedObjectClass",
                                                                       "RepresentationTerm",
                                                                       "DataTypeQualifier",
                                                                       "DataType",
                                                                       "AlternativeBusinessTerms",
                                                                       "Examples",
                                                                       "ComponentName",
                                                                       "ModelName"};
  return kNames.at(static_cast<std::size_t>(field));
}

std::string_view Entity::operator[](Field field) const { return detail::trim(cell(field)); }

std::string Entity::place() const {
  return "row " + std::to_string(row) + (sheet.empty() ? "" : " of the sheet " + detail::quote(sheet));
}

std::string Entity::own_class() const {
  return qualified((*this)[Field::class_qualifier], (*this)[Field::object_class]);
}

std::string Entity::associated_class() const {
  return qualified((*this)[Field::associated_qualifier], (*this)[Field::associated_class]);
}

std::string Entity::dictionary_rule() const {
  return kind == Kind::aggregate ? "COM07" : kind == Kind::basic ? "COM08" : "COM09";
}

std::string qualified(std::string_view qualifier, std::string_view term) {
  return std::string(qualifier).append(qualifier.empty() ? "" : "_ ").append(term);
}

}  // namespace xhe::ndr
