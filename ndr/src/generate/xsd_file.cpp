#include "ndr/src/generate/xsd_file.h"

#include <algorithm>

#include "base/src/namespaces.h"

namespace xhe::ndr {

void XsdFile::depend_on(const Fragment& other) {
  const auto same = [&](const Fragment* known) {
    return known->ns == other.ns && known->prefix == other.prefix && known->file == other.file;
  };
  if (&other != &fragment_ && std::ranges::none_of(dependencies_, same)) dependencies_.push_back(&other);
}

std::string XsdFile::element_name(const Reference& element) {
  depend_on(*element.fragment);
  return element.fragment->ns == fragment_.ns ? element.name : element.fragment->prefix + ':' + element.name;
}

void XsdFile::element(std::string_view name, const Reference& type) {
  body_.empty("xsd:element", {{"name", name}, {"type", type_name(type)}});
}

void XsdFile::aggregate_type(const Aggregate& aggregate) {
  body_.open("xsd:complexType", {{"name", aggregate.name + "Type"}});
  annotate(aggregate.definition, aggregate.entity);
  body_.open("xsd:sequence");
  for (const Member& member : aggregate.members) {
    const std::string_view least = member.cardinality.required ? "1" : "0";
    const std::string_view most = member.cardinality.repeatable ? "unbounded" : "1";
    if (member.kind == Member::Kind::holder) {
      body_.open("xsd:element", {{"name", member.element.name},
                                 {"type", type_name(member.element)},
                                 {"minOccurs", least},
                                 {"maxOccurs", most}});
    } else {
      body_.open("xsd:element", {{"ref", element_name(member.element)}, {"minOccurs", least}, {"maxOccurs", most}});
    }
    annotate(member.definition, member.entity);
    body_.close();
  }
  body_.close();
  body_.close();
}

void XsdFile::simple_type(const std::string& name, std::string_view derivation, std::string_view base,
                          std::string_view definition, std::span<const Supplement> attributes, std::string_view use) {
  body_.open("xsd:complexType", {{"name", name + "Type"}});
  annotate(definition);
  body_.open("xsd:simpleContent");
  body_.open("xsd:" + std::string(derivation), {{"base", base}});
  for (const Supplement& attribute : attributes) {
    body_.empty("xsd:attribute",
                {{"name", attribute.name}, {"type", "xsd:" + std::string(attribute.type)}, {"use", use}});
  }
  body_.close();
  body_.close();
  body_.close();
}

void XsdFile::content_type(const std::string& name, bool or_text) {
  body_.open("xsd:complexType", {{"name", name + "Type"}, {"mixed", or_text ? "true" : ""}});
  annotate(or_text ? "Text, or one element of another namespace." : "One element of another namespace.");
  body_.open("xsd:sequence");
  body_.empty(
      "xsd:any",
      {{"namespace", "##other"}, {"processContents", "lax"}, {"minOccurs", or_text ? "0" : "1"}, {"maxOccurs", "1"}});
  body_.close();
  body_.close();
}

void XsdFile::annotate(std::string_view definition, const Entity* entity) {
  if (annotations_ == Annotations::without || definition.empty()) return;
  body_.open("xsd:annotation");
  if (entity == nullptr) {
    body_.text("xsd:documentation", definition);
  } else {
    has_dictionary_ = true;
    body_.open("xsd:documentation");
    body_.open("ccts:Component");
    for (std::size_t i = 0; Field{i} != Field::name; ++i) {
      const std::string_view value = (*entity)[Field{i}];
      if (!value.empty()) body_.text("ccts:" + std::string(column_name(Field{i})), value);
    }
    body_.close();
    body_.close();
  }
  body_.close();
}

std::string XsdFile::finish(std::string_view about, const Configuration& configuration) const {
  std::vector<std::pair<std::string, std::string>> attributes = {{"xmlns:xsd", std::string(detail::kXsdNamespace)},
                                                                 {"xmlns", fragment_.ns}};
  TagWriter directives(1);
  for (const Fragment* other : dependencies_) {
    const std::string location = location_from(fragment_.file, other->file);
    if (other->ns == fragment_.ns) {
      directives.empty("xsd:include", {{"schemaLocation", location}});
      continue;
    }
    directives.empty("xsd:import", {{"namespace", other->ns}, {"schemaLocation", location}});
    const std::pair declaration("xmlns:" + other->prefix, other->ns);
    if (!other->prefix.empty() && std::ranges::count(attributes, declaration) == 0) attributes.push_back(declaration);
  }
  if (has_dictionary_) attributes.emplace_back("xmlns:ccts", "urn:un:unece:uncefact:documentation:2");
  attributes.insert(attributes.end(), {{"targetNamespace", fragment_.ns},
                                       {"elementFormDefault", "qualified"},
                                       {"attributeFormDefault", "unqualified"},
                                       {"version", configuration.schema_version}});
  const std::string comment =
      std::string(about) + (configuration.comment.empty() ? "" : "\n     ") + configuration.comment;
  return xml_document(comment, "xsd:schema", attributes, directives.bytes() + body_.bytes());
}

}  // namespace xhe::ndr
