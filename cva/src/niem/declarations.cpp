#include "cva/src/niem/declarations.h"

#include <algorithm>
#include <set>
#include <xercesc/framework/psvi/XSAttributeDeclaration.hpp>
#include <xercesc/framework/psvi/XSAttributeUse.hpp>
#include <xercesc/framework/psvi/XSComplexTypeDefinition.hpp>
#include <xercesc/framework/psvi/XSElementDeclaration.hpp>
#include <xercesc/framework/psvi/XSModel.hpp>
#include <xercesc/framework/psvi/XSModelGroup.hpp>
#include <xercesc/framework/psvi/XSParticle.hpp>
#include <xercesc/framework/psvi/XSSimpleTypeDefinition.hpp>
#include <xercesc/framework/psvi/XSWildcard.hpp>

#include "base/src/xml/xerces.h"
#include "cva/src/lists/names.h"

namespace xhe::cva::lists {
namespace {

using xercesc::XSConstants;
using xercesc::XSSimpleTypeDefinition;
using xercesc::XSTypeDefinition;

std::string name_of_component(const xercesc::XSObject& component) {
  return expanded_name(detail::from_xerces(component.getNamespace()), detail::from_xerces(component.getName()));
}

/// Xerces has null for an empty list.
template <typename Item>
std::vector<Item*> items_of(xercesc::RefVectorOf<Item>* list) {
  std::vector<Item*> items;
  for (XMLSize_t i = 0; list != nullptr && i < list->size(); ++i) items.push_back(list->elementAt(i));
  return items;
}

template <typename Component>
std::vector<Component*> globals_of(xercesc::XSModel& model, XSConstants::COMPONENT_TYPE kind) {
  std::vector<Component*> components;
  auto* all = model.getComponents(kind);
  for (XMLSize_t i = 0; all != nullptr && i < all->getLength(); ++i) {
    components.push_back(static_cast<Component*>(all->item(i)));
  }
  return components;
}

/// The type itself first. `anyType` is its own base.
std::vector<XSTypeDefinition*> ancestry_of(XSTypeDefinition* type) {
  std::vector<XSTypeDefinition*> types;
  for (; type != nullptr && std::ranges::count(types, type) == 0; type = type->getBaseType()) types.push_back(type);
  return types;
}

void append_bindings(const Annotations::ByName& from, const std::string& name, std::vector<const SchemaBinding*>& to) {
  for (auto [entry, end] = from.equal_range(name); entry != end; ++entry) {
    if (std::ranges::count(to, &entry->second) == 0) to.push_back(&entry->second);
  }
}

void describe_value(XSSimpleTypeDefinition& simple, TypeFacts& facts) {
  if (simple.getVariety() != XSSimpleTypeDefinition::VARIETY_ATOMIC) return;
  for (const XSTypeDefinition* type : ancestry_of(&simple)) {
    if (detail::from_xerces(type->getNamespace()) != kXsdNamespace) continue;
    facts.datatype = Datatype::named(detail::from_xerces(type->getName()));
    break;
  }
  if (!facts.datatype) return;
  const std::string facet = detail::from_xerces(simple.getLexicalFacetValue(XSSimpleTypeDefinition::FACET_WHITESPACE));
  facts.whitespace = std::max(facts.datatype->whitespace(), whitespace_named(facet).value_or(Whitespace::preserve));
}

template <typename Facts>
const Facts* find_global(const std::unordered_map<std::string, const Facts*>& globals, const std::string& name) {
  const auto found = globals.find(name);
  return found == globals.end() ? nullptr : found->second;
}

}  // namespace

class Declarations::Compiler {
 public:
  explicit Compiler(Declarations& target) : target_(target) {}

  void compile(xercesc::XSModel& model) {
    for (auto* type : globals_of<XSTypeDefinition>(model, XSConstants::TYPE_DEFINITION)) {
      target_.types_[name_of_component(*type)] = facts_of(type);
      note_members(*type, name_of_component(*type));
    }
    for (auto* element : globals_of<xercesc::XSElementDeclaration>(model, XSConstants::ELEMENT_DECLARATION)) {
      target_.elements_[name_of_component(*element)] = declare(*element);
    }
    for (auto* attribute : globals_of<xercesc::XSAttributeDeclaration>(model, XSConstants::ATTRIBUTE_DECLARATION)) {
      target_.attributes_[name_of_component(*attribute)] = declare(*attribute);
    }
    // Types refer to each other to any depth, so they wait in a list and not on the stack.
    while (!waiting_.empty()) {
      XSTypeDefinition* type = waiting_.back();
      waiting_.pop_back();
      describe(*type, target_.all_types_[type]);
    }
  }

 private:
  const TypeFacts* facts_of(XSTypeDefinition* type) {
    if (type == nullptr) return nullptr;
    const auto [entry, added] = target_.all_types_.try_emplace(type);
    if (added) waiting_.push_back(type);
    return &entry->second;
  }

  /// The members of a union count as derived from it (XML Schema 1, 3.14.6).
  void note_members(XSTypeDefinition& type, const std::string& union_name) {
    if (type.getTypeCategory() != XSTypeDefinition::SIMPLE_TYPE) return;
    for (XSSimpleTypeDefinition* member : items_of(static_cast<XSSimpleTypeDefinition&>(type).getMemberTypes())) {
      if (unions_[member].insert(union_name).second) note_members(*member, union_name);
    }
  }

  const Declaration* declare(xercesc::XSElementDeclaration& element) {
    const auto [entry, added] = target_.all_declarations_.try_emplace(&element);
    Declaration& declaration = entry->second;
    if (!added) return &declaration;
    declaration.type = facts_of(element.getTypeDefinition());
    if (element.getConstraintType() != XSConstants::VALUE_CONSTRAINT_NONE) {
      declaration.default_value = detail::from_xerces(element.getConstraintValue());
    }
    for (auto* head = &element; head != nullptr; head = head->getSubstitutionGroupAffiliation()) {
      if (head != &element && head->isDisallowedSubstitution(XSConstants::DERIVATION_SUBSTITUTION)) continue;
      declaration.heads.push_back(name_of_component(*head));
      if (head->getScope() != XSConstants::SCOPE_GLOBAL) continue;
      append_bindings(target_.annotations_.elements, declaration.heads.back(), declaration.bindings);
    }
    return &declaration;
  }

  const Declaration* declare(xercesc::XSAttributeDeclaration& attribute) {
    Declaration& declaration = target_.all_declarations_[&attribute];
    declaration.type = facts_of(attribute.getTypeDefinition());
    if (attribute.getScope() == XSConstants::SCOPE_GLOBAL) {
      append_bindings(target_.annotations_.attributes, name_of_component(attribute), declaration.bindings);
    }
    return &declaration;
  }

  void describe(XSTypeDefinition& type, TypeFacts& facts) {
    for (XSTypeDefinition* ancestor : ancestry_of(&type)) {
      if (!ancestor->getAnonymous())
        append_bindings(target_.annotations_.types, name_of_component(*ancestor), facts.bindings);
      for (const std::string& name : unions_[ancestor])
        append_bindings(target_.annotations_.types, name, facts.bindings);
    }
    if (type.getTypeCategory() == XSTypeDefinition::SIMPLE_TYPE) {
      return describe_value(static_cast<XSSimpleTypeDefinition&>(type), facts);
    }
    auto& complex = static_cast<xercesc::XSComplexTypeDefinition&>(type);
    if (complex.getSimpleType() != nullptr) describe_value(*complex.getSimpleType(), facts);
    add_attributes(complex, facts);
    std::set<bool> wildcards_skip;
    add_children(complex.getParticle(), facts, wildcards_skip);
    facts.skips_elements = wildcards_skip == std::set{true};
  }

  void add_attributes(xercesc::XSComplexTypeDefinition& type, TypeFacts& facts) {
    for (xercesc::XSAttributeUse* use : items_of(type.getAttributeUses())) {
      xercesc::XSAttributeDeclaration& attribute = *use->getAttrDeclaration();
      const std::string name = name_of_component(attribute);
      facts.attributes[name] = declare(attribute);
      if (use->getConstraintType() != XSConstants::VALUE_CONSTRAINT_NONE) {
        facts.defaults[name] = detail::from_xerces(use->getConstraintValue());
      }
    }
    const xercesc::XSWildcard* wildcard = type.getAttributeWildcard();
    facts.skips_attributes = wildcard != nullptr && wildcard->getProcessContents() == xercesc::XSWildcard::PC_SKIP;
  }

  void add_children(xercesc::XSParticle* particle, TypeFacts& facts, std::set<bool>& wildcards_skip) {
    if (particle == nullptr) return;
    if (xercesc::XSElementDeclaration* element = particle->getElementTerm()) {
      facts.children[name_of_component(*element)] = declare(*element);
    } else if (const xercesc::XSWildcard* wildcard = particle->getWildcardTerm()) {
      wildcards_skip.insert(wildcard->getProcessContents() == xercesc::XSWildcard::PC_SKIP);
    } else if (const xercesc::XSModelGroup* group = particle->getModelGroupTerm()) {
      for (xercesc::XSParticle* inner : items_of(group->getParticles())) add_children(inner, facts, wildcards_skip);
    }
  }

  Declarations& target_;
  std::vector<XSTypeDefinition*> waiting_;
  /// For a simple type, the named unions that it is a member of.
  std::map<const XSTypeDefinition*, std::set<std::string>> unions_;
};

Declarations::Declarations(const detail::SchemaSet& schemas, Annotations annotations)
    : annotations_(std::move(annotations)) {
  Compiler(*this).compile(schemas.model());
  const auto measure = [&](const auto& by_name) {
    for (const auto& entry : by_name) longest_name_ = std::max(longest_name_, entry.first.size());
  };
  measure(elements_);
  measure(attributes_);
  measure(types_);
  for (const auto& [component, facts] : all_types_) {
    measure(facts.children);
    measure(facts.attributes);
  }
}

const Declaration* Declarations::element(const std::string& name) const { return find_global(elements_, name); }
const Declaration* Declarations::attribute(const std::string& name) const { return find_global(attributes_, name); }
const TypeFacts* Declarations::type(const std::string& name) const { return find_global(types_, name); }

}  // namespace xhe::cva::lists
