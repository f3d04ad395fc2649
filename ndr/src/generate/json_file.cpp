#include "ndr/src/generate/json_file.h"

#include <fmt/format.h>

#include <map>

#include "base/src/namespaces.h"
#include "ndr/src/json/names.h"

namespace xhe::ndr {
namespace {

using MembersByName = std::map<std::string_view, std::vector<const Member*>>;

/// The other member of the same name, if a BBIE and an ASBIE share one (NAM21).
const Member* twin_of(const Member& member, const MembersByName& members) {
  for (const Member* other : members.at(member.element.name)) {
    if (other->kind != member.kind) return other;
  }
  return nullptr;
}

std::string suffixed_name(const Member& member) {
  return member.element.name + std::string(member.kind == Member::Kind::basic ? kBasicKey : kAggregateKey);
}

/// JSON Schema's own formats demand a time zone, which XML Schema leaves optional; and validators may ignore them.
std::string date_pattern(std::string_view content) {
  const std::string day = "-?[0-9]{4,}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])";
  const std::string time = "([01][0-9]|2[0-4]):[0-5][0-9]:[0-5][0-9](\\.[0-9]+)?";
  const std::string moment = content == "date"       ? day
                             : content == "time"     ? time
                             : content == "dateTime" ? day + 'T' + time
                                                     : "";
  return moment.empty() ? "" : '^' + moment + "(Z|[+-](0[0-9]|1[0-4]):[0-5][0-9])?$";
}

}  // namespace

std::string json_file_name(const Fragment& fragment) {
  return fragment.file.substr(0, fragment.file.size() - (fragment.file.ends_with(".xsd") ? 4 : 0)) + ".json";
}

JsonSchemaFile::JsonSchemaFile(const Fragment& fragment, std::string_view title, std::string_view description,
                               const Aggregate* document)
    : fragment_(fragment) {
  if (document != nullptr) out_.string("$schema", "http://json-schema.org/draft-04/schema#");
  annotate(title, description);
  if (document != nullptr) describe_root(*document);
  out_.open_object("definitions");
}

void JsonSchemaFile::describe_root(const Aggregate& document) {
  require({document.name});
  out_.open_object("properties");
  for (const std::string_view key : kNamespaceKeys) typed(key, "string");
  array(document.name, {Member::Kind::aggregate, {&fragment_, document.name}});
  out_.close();
  out_.literal("additionalProperties", "false");
  out_.string("type", "object");
}

void JsonSchemaFile::annotate(std::string_view title, std::string_view description) {
  if (!title.empty()) out_.string("title", title);
  if (!description.empty()) out_.string("description", description);
}

void JsonSchemaFile::refer(const Reference& target) {
  const bool local = target.fragment == &fragment_;
  out_.string("$ref",
              fmt::format("{}#/definitions/{}",
                          local ? "" : location_from(fragment_.file, json_file_name(*target.fragment)), target.name));
}

void JsonSchemaFile::typed(std::string_view key, std::string_view type) {
  out_.open_object(key);
  out_.string("type", type);
  out_.close();
}

void JsonSchemaFile::require(const std::vector<std::string>& names) {
  if (names.empty()) return;  // Draft 4 does not allow an empty list.
  out_.open_array("required");
  for (const std::string& name : names) out_.string({}, name);
  out_.close();
}

void JsonSchemaFile::close_object() {
  out_.literal("additionalProperties", "false");
  out_.string("type", "object");
  out_.close();
}

void JsonSchemaFile::alias(std::string_view name, const Reference& target, std::string_view title,
                           std::string_view description) {
  out_.open_object(name);
  annotate(title, description);
  refer(target);
  out_.close();
}

void JsonSchemaFile::array(std::string_view key, const Member& member) {
  out_.open_object(key);
  annotate(member.entity == nullptr ? "" : (*member.entity)[Field::entry_name], member.definition);
  out_.open_object("items");
  if (member.kind == Member::Kind::foreign) {
    out_.string("type", "object");
  } else {
    refer(member.items.fragment == nullptr ? member.element : member.items);
  }
  out_.close();
  if (!member.cardinality.repeatable) out_.literal("maxItems", "1");
  out_.literal("minItems", "1");
  out_.string("type", "array");
  out_.close();
}

/// Twins have a suffix where a document has both, and none where it has one of them.
void JsonSchemaFile::property(const Member& member, const Member* twin) {
  array(twin == nullptr ? member.element.name : suffixed_name(member), member);
  if (twin == nullptr || member.kind != Member::Kind::basic) return;
  out_.open_object(member.element.name);
  out_.open_array("anyOf");
  array({}, member);
  array({}, *twin);
  out_.close();
  out_.close();
}

void JsonSchemaFile::require_either_form(const std::vector<const Member*>& members) {
  if (members.empty()) return;
  out_.open_array("allOf");
  for (const Member* member : members) {
    out_.open_object({});
    out_.open_array("anyOf");
    out_.open_object({});
    require({suffixed_name(*member)});
    out_.close();
    out_.open_object({});
    require({member->element.name});
    out_.open_object("properties");
    array(member->element.name, *member);
    for (int level = 0; level < 4; ++level) out_.close();
  }
  out_.close();
}

void JsonSchemaFile::aggregate(const Aggregate& aggregate) {
  MembersByName by_name;
  for (const Member& member : aggregate.members) by_name[member.element.name].push_back(&member);
  std::vector<std::pair<const Member*, const Member*>> properties;
  std::vector<std::string> required;
  std::vector<const Member*> required_twins;
  for (const Member& member : aggregate.members) {
    // An XML signature means nothing in JSON, and conversion never carries one.
    if (member.element.fragment->ns == detail::kDsigNamespace && member.element.name == "Signature") continue;
    const Member* twin = twin_of(member, by_name);
    properties.emplace_back(&member, twin);
    if (member.cardinality.required && twin == nullptr) required.push_back(member.element.name);
    if (member.cardinality.required && twin != nullptr) required_twins.push_back(&member);
  }
  out_.open_object(aggregate.name);
  annotate(aggregate.entity == nullptr ? "" : (*aggregate.entity)[Field::entry_name], aggregate.definition);
  require(required);
  require_either_form(required_twins);
  out_.open_object("properties");
  for (const auto& [member, twin] : properties) property(*member, twin);
  out_.close();
  close_object();
}

void JsonSchemaFile::data_type(const DataType& type, std::string_view content, std::span<const Supplement> supplements,
                               std::string_view required) {
  out_.open_object(compact(type.term) + "Type");
  annotate(std::string(type.term) + ". Type", type.definition);
  std::vector<std::string> names = {std::string(kContentKey)};
  if (!required.empty()) names.emplace_back(required);
  require(names);
  out_.open_object("properties");
  out_.open_object(kContentKey);
  out_.string("type", content == "decimal" ? "number" : content == "boolean" ? "boolean" : "string");
  if (const std::string pattern = date_pattern(content); !pattern.empty()) out_.string("pattern", pattern);
  out_.close();
  for (const Supplement& supplement : supplements) typed(supplement.name, "string");
  out_.close();
  close_object();
}

void JsonSchemaFile::any_object(std::string_view name, std::string_view description) {
  out_.open_object(name);
  annotate({}, description);
  out_.string("type", "object");
  out_.close();
}

void JsonSchemaFile::holder(std::string_view name) {
  out_.open_object(name);
  out_.open_array("oneOf");

  out_.open_object({});
  annotate({}, "Text.");
  require({std::string(kContentKey)});
  out_.open_object("properties");
  typed(kContentKey, "string");
  out_.close();
  close_object();

  out_.open_object({});
  annotate({}, "XML as it is written, and the namespace of each prefix that it inherits.");
  require({std::string(kMarkupKey)});
  out_.open_object("properties");
  typed(kMarkupKey, "string");
  out_.open_object(kScopeKey);
  typed("additionalProperties", "string");
  out_.string("type", "object");
  out_.close();
  out_.close();
  close_object();

  out_.close();
  out_.close();
}

}  // namespace xhe::ndr
