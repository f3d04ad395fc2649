#include "ndr/src/convert/vocabulary.h"

#include <xercesc/framework/psvi/XSAttributeDeclaration.hpp>
#include <xercesc/framework/psvi/XSAttributeUse.hpp>
#include <xercesc/framework/psvi/XSComplexTypeDefinition.hpp>
#include <xercesc/framework/psvi/XSElementDeclaration.hpp>
#include <xercesc/framework/psvi/XSModel.hpp>
#include <xercesc/framework/psvi/XSModelGroup.hpp>
#include <xercesc/framework/psvi/XSNamespaceItem.hpp>
#include <xercesc/framework/psvi/XSParticle.hpp>
#include <xercesc/framework/psvi/XSSimpleTypeDefinition.hpp>

#include "base/src/namespaces.h"
#include "base/src/xml/xerces.h"
#include "ndr/src/json/names.h"
#include "ndr/src/model/data_types.h"

namespace xhe::ndr {
namespace {

using detail::from_xerces;
using detail::to_xerces;
using xercesc::XSComplexTypeDefinition;
using xercesc::XSParticle;
using xercesc::XSTypeDefinition;

XSComplexTypeDefinition* as_complex(XSTypeDefinition* type) {
  const bool complex = type != nullptr && type->getTypeCategory() == XSTypeDefinition::COMPLEX_TYPE;
  return complex ? static_cast<XSComplexTypeDefinition*>(type) : nullptr;
}

/// Null above `anyType`, which is its own base.
XSTypeDefinition* base_of(XSTypeDefinition* type) {
  return type->getBaseType() == type ? nullptr : type->getBaseType();
}

/// Calls `visit` for each element and wildcard, in order.
template <typename Visit>
void for_each_term(XSParticle* particle, const Visit& visit) {
  if (particle == nullptr || particle->getTermType() == XSParticle::TERM_EMPTY) return;
  if (particle->getTermType() != XSParticle::TERM_MODELGROUP) return visit(*particle);
  auto* particles = particle->getModelGroupTerm()->getParticles();
  for (XMLSize_t i = 0; particles != nullptr && i < particles->size(); ++i)
    for_each_term(particles->elementAt(i), visit);
}

Content simple_content(XSTypeDefinition* type) {
  for (; type != nullptr; type = base_of(type)) {
    if (from_xerces(type->getNamespace()) != detail::kXsdNamespace) continue;
    const std::string name = from_xerces(type->getName());
    if (name == "decimal") return Content::number;
    if (name == "boolean") return Content::boolean;
    if (name == "date" || name == "time" || name == "dateTime") return Content::token;
  }
  return Content::string;
}

Content content_of(XSTypeDefinition* type) {
  if (type == nullptr) return Content::foreign;
  XSComplexTypeDefinition* complex = as_complex(type);
  if (complex == nullptr) return simple_content(type);
  if (complex->getContentType() == XSComplexTypeDefinition::CONTENTTYPE_SIMPLE)
    return simple_content(complex->getSimpleType());
  bool open = complex->getContentType() == XSComplexTypeDefinition::CONTENTTYPE_MIXED;
  for_each_term(complex->getParticle(),
                [&](XSParticle& term) { open = open || term.getTermType() == XSParticle::TERM_WILDCARD; });
  return open ? Content::foreign : Content::elements;
}

Declared declared(xercesc::XSElementDeclaration& element) {
  return {from_xerces(element.getNamespace()), from_xerces(element.getName()), content_of(element.getTypeDefinition()),
          element.getTypeDefinition()};
}

}  // namespace

/// UDT04: an unqualified type rests on a core type or, as in UBL 2.0, on a built-in one.
bool Declared::is_text() const {
  for (XSTypeDefinition* step = type; step != nullptr; step = base_of(step)) {
    XSTypeDefinition* base = base_of(step);
    const std::string base_ns = base == nullptr ? "" : from_xerces(base->getNamespace());
    if (base_ns == kCoreTypesNamespace || base_ns == detail::kXsdNamespace)
      return from_xerces(step->getName()) == "TextType";
  }
  return false;
}

std::string_view Declared::suffix() const { return is_basic(content) ? kBasicKey : kAggregateKey; }

bool Declared::is_signature() const { return name == "Signature" && ns == detail::kDsigNamespace; }

const Declared* Shape::child(std::string_view ns, std::string_view name) const {
  for (auto [entry, end] = by_name.equal_range(name); entry != end; ++entry) {
    if (children[entry->second].ns == ns) return &children[entry->second];
  }
  return nullptr;
}

std::optional<Declared> Vocabulary::element(std::string_view ns, std::string_view name) const {
  auto* found = schemas_.model().getElementDeclaration(to_xerces(name).c_str(), to_xerces(ns).c_str());
  if (found == nullptr) return std::nullopt;
  return declared(*found);
}

std::vector<Declared> Vocabulary::documents_named(std::string_view name) const {
  std::vector<Declared> documents;
  auto* namespaces = schemas_.model().getNamespaceItems();
  for (XMLSize_t i = 0; i < namespaces->size(); ++i) {
    auto* elements = namespaces->elementAt(i)->getComponents(xercesc::XSConstants::ELEMENT_DECLARATION);
    if (elements == nullptr || elements->getLength() != 1 || from_xerces(elements->item(0)->getName()) != name)
      continue;
    documents.push_back(declared(*static_cast<xercesc::XSElementDeclaration*>(elements->item(0))));
  }
  return documents;
}

const Shape& Vocabulary::shape(const Declared& element) {
  const auto [entry, is_new] = shapes_.try_emplace(element.type);
  Shape& shape = entry->second;
  XSComplexTypeDefinition* complex = as_complex(element.type);
  if (!is_new || complex == nullptr || element.content == Content::foreign) return shape;
  for_each_term(complex->getParticle(), [&](XSParticle& term) {
    Declared child = declared(*term.getElementTerm());
    if (shape.child(child.ns, child.name) != nullptr) return;
    shape.by_name.emplace(child.name, shape.children.size());
    shape.children.push_back(std::move(child));
  });
  auto* uses = is_basic(element.content) ? complex->getAttributeUses() : nullptr;
  for (XMLSize_t i = 0; uses != nullptr && i < uses->size(); ++i) {
    auto* attribute = uses->elementAt(i)->getAttrDeclaration();
    std::string name = from_xerces(attribute->getName());
    if (from_xerces(attribute->getNamespace()).empty() && name != kContentKey)
      shape.attributes.push_back(std::move(name));
  }
  return shape;
}

}  // namespace xhe::ndr
