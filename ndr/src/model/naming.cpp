#include "ndr/src/model/naming.h"

#include <fmt/format.h>

namespace xhe::ndr {

std::string Terms::abbreviate(std::string_view term) const {
  const auto found = abbreviation_of.find(term);
  return compact(found == abbreviation_of.end() ? term : found->second);
}

bool Terms::equivalent(std::string_view noun, std::string_view representation_term) const {
  const auto found = equivalents.find(noun);
  return noun == representation_term || (found != equivalents.end() && found->second == representation_term);
}

std::string compact(std::string_view term) {
  std::string result(term);
  std::erase_if(result, [](char c) { return c == ' ' || c == '_'; });
  return result;
}

std::string derive_property_term(const Entity& entity) {
  if (entity.kind == Entity::Kind::association) return entity.associated_class();
  const std::string_view possessive = entity[Field::possessive_noun];
  return fmt::format("{}{}{}", possessive, possessive.empty() ? "" : " ", entity[Field::primary_noun]);
}

std::string derive_name_stem(const Entity& basic, const Terms& terms) {
  std::string stem =
      terms.abbreviate(basic[Field::property_qualifier]) + terms.abbreviate(basic[Field::possessive_noun]);
  if (basic[Field::primary_noun] != "Text" || stem.empty()) stem += terms.abbreviate(basic[Field::primary_noun]);
  return stem;
}

std::string derive_name(const Entity& entity, const Terms& terms) {
  if (entity.kind == Entity::Kind::aggregate) {
    return terms.abbreviate(entity[Field::class_qualifier]) + terms.abbreviate(entity[Field::object_class]);
  }
  if (entity.kind == Entity::Kind::association) {
    return terms.abbreviate(entity[Field::property_qualifier]) + terms.abbreviate(entity[Field::associated_qualifier]) +
           terms.abbreviate(entity[Field::associated_class]);
  }
  const std::string_view term = entity[Field::representation_term];
  const bool implied = term == "Text" || terms.equivalent(entity[Field::primary_noun], term);
  return derive_name_stem(entity, terms) + (implied ? "" : terms.abbreviate(term));
}

std::string derive_entry_name(const Entity& entity) {
  if (entity.kind == Entity::Kind::aggregate) return entity.own_class() + ". Details";
  const std::string_view qualifier = entity[Field::property_qualifier];
  const std::string property = derive_property_term(entity);
  const std::string_view term = entity.kind == Entity::Kind::basic ? entity[Field::representation_term] : property;
  std::string name = fmt::format("{}. {}", entity.own_class(), qualified(qualifier, property));
  if (!qualifier.empty() || property != term) name.append(". ").append(term);
  return name;
}

std::string derive_data_type(const Entity& basic) {
  return qualified(basic[Field::type_qualifier], basic[Field::representation_term]) + ". Type";
}

}  // namespace xhe::ndr
