#include "xhe/src/schema/content_model.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <vector>
#include <xercesc/framework/psvi/XSComplexTypeDefinition.hpp>
#include <xercesc/framework/psvi/XSElementDeclaration.hpp>
#include <xercesc/framework/psvi/XSModelGroup.hpp>
#include <xercesc/framework/psvi/XSParticle.hpp>
#include <xercesc/framework/psvi/XSSimpleTypeDefinition.hpp>
#include <xercesc/framework/psvi/XSWildcard.hpp>

#include "base/src/text.h"
#include "base/src/words.h"
#include "base/src/xml/xerces.h"

namespace xhe::detail {
namespace {

using xercesc::XMLString;
using xercesc::XSComplexTypeDefinition;
using xercesc::XSElementDeclaration;
using xercesc::XSModelGroup;
using xercesc::XSParticle;

bool has_name(XSElementDeclaration& element, const ElementName& name) {
  return XMLString::equals(element.getName(), name.local.c_str()) &&
         XMLString::equals(element.getNamespace(), name.ns.c_str());
}

std::vector<XSParticle*> particles_of(const XSModelGroup& group) {
  std::vector<XSParticle*> particles;
  xercesc::XSParticleList* const list = group.getParticles();
  for (XMLSize_t i = 0; list != nullptr && i < list->size(); ++i) particles.push_back(list->elementAt(i));
  return particles;
}

XSElementDeclaration* find_declaration(XSParticle* particle, const ElementName& name) {
  if (particle == nullptr) return nullptr;
  if (XSElementDeclaration* const element = particle->getElementTerm())
    return has_name(*element, name) ? element : nullptr;
  if (const XSModelGroup* const group = particle->getModelGroupTerm()) {
    for (XSParticle* const part : particles_of(*group)) {
      if (XSElementDeclaration* const element = find_declaration(part, name)) return element;
    }
  }
  return nullptr;
}

XSParticle* particle_of(xercesc::XSTypeDefinition* type) {
  const auto* const complex = dynamic_cast<XSComplexTypeDefinition*>(type);
  return complex == nullptr ? nullptr : complex->getParticle();
}

xercesc::XSTypeDefinition* type_at(xercesc::XSModel& model, ElementNames path) {
  xercesc::XSTypeDefinition* type = nullptr;
  for (const ElementName* const name : path) {
    XSElementDeclaration* element = find_declaration(particle_of(type), *name);
    if (element == nullptr) element = model.getElementDeclaration(name->local.c_str(), name->ns.c_str());
    type = element == nullptr ? nullptr : element->getTypeDefinition();
  }
  return type;
}

/// Matches children against particles on every path at once, and notes how far any path got.
class ContentMatcher {
 public:
  using Places = std::set<std::size_t>;

  ContentMatcher(xercesc::XSModel& model, ElementNames children) : model_(model), children_(children) {}

  /// Where the children may continue after the particle, from each of `starts`.
  Places after(XSParticle& particle, Places starts) {
    Places ends;
    for (XMLSize_t count = 0; !starts.empty(); ++count) {
      if (count >= particle.getMinOccurs()) {
        std::erase_if(starts, [&](std::size_t place) { return !ends.insert(place).second; });
      }
      if (!particle.getMaxOccursUnbounded() && count == particle.getMaxOccurs()) break;
      starts = after_term(particle, starts);
    }
    return ends;
  }

  std::size_t furthest = 0;
  /// What could have stood at `furthest`.
  std::vector<XSParticle*> expected;
  bool unsure = false;

 private:
  Places after_term(XSParticle& particle, const Places& starts) {
    Places ends;
    const XSModelGroup* const group = particle.getModelGroupTerm();
    if (group == nullptr) {
      for (const std::size_t place : starts) {
        if (try_leaf(particle, place)) ends.insert(place + 1);
      }
    } else if (group->getCompositor() == XSModelGroup::COMPOSITOR_SEQUENCE) {
      ends = starts;
      for (XSParticle* const part : particles_of(*group)) ends = after(*part, std::move(ends));
    } else {
      unsure = unsure || group->getCompositor() == XSModelGroup::COMPOSITOR_ALL;
      for (XSParticle* const part : particles_of(*group)) ends.merge(after(*part, starts));
    }
    return ends;
  }

  bool try_leaf(XSParticle& leaf, std::size_t place) {
    if (place == furthest && std::ranges::find(expected, &leaf) == expected.end()) expected.push_back(&leaf);
    if (place == children_.size() || !matches(leaf, *children_[place])) return false;
    if (place == furthest) {
      ++furthest;
      expected.clear();
    }
    return true;
  }

  bool matches(XSParticle& leaf, const ElementName& name) const {
    if (xercesc::XSWildcard* const wildcard = leaf.getWildcardTerm()) return allows(*wildcard, name);
    XSElementDeclaration* const head = leaf.getElementTerm();
    if (head == nullptr || has_name(*head, name)) return head != nullptr;
    XSElementDeclaration* member = model_.getElementDeclaration(name.local.c_str(), name.ns.c_str());
    while (member != nullptr && member != head) member = member->getSubstitutionGroupAffiliation();
    return member != nullptr;
  }

  static bool allows(xercesc::XSWildcard& wildcard, const ElementName& name) {
    bool listed = false;
    xercesc::StringList* const list = wildcard.getNsConstraintList();
    for (XMLSize_t i = 0; list != nullptr && i < list->size(); ++i) {
      listed = listed || XMLString::equals(list->elementAt(i), name.ns.c_str());
    }
    if (wildcard.getConstraintType() == xercesc::XSWildcard::NSCONSTRAINT_ANY) return true;
    return wildcard.getConstraintType() == xercesc::XSWildcard::NSCONSTRAINT_NOT ? !listed && !name.ns.empty() : listed;
  }

  xercesc::XSModel& model_;
  ElementNames children_;
};

/// "A, B or C". Of a long list, the first few and the last, which is the one that cannot be skipped.
std::string either_of(std::vector<std::string> names) {
  constexpr std::size_t kMostShown = 8;
  if (names.size() > kMostShown) {
    names.erase(names.begin() + kMostShown - 1, names.end() - 1);
    names[kMostShown - 2] = "...";
  }
  return listed(names, "or");
}

}  // namespace

std::optional<ContentFault> find_content_fault(xercesc::XSModel& model, ElementNames path, ElementNames children) {
  XSParticle* const particle = particle_of(type_at(model, path));
  if (particle == nullptr) return std::nullopt;
  ContentMatcher matcher(model, children);
  const ContentMatcher::Places ends = matcher.after(*particle, {0});
  if (matcher.unsure || ends.contains(children.size())) return std::nullopt;

  const std::string parent = from_xerces(path.back()->qualified.c_str());
  const ElementName* const found = matcher.furthest < children.size() ? children[matcher.furthest] : nullptr;
  std::vector<std::string> expected;
  for (XSParticle* const leaf : matcher.expected) {
    XSElementDeclaration* const element = leaf->getElementTerm();
    if (element != nullptr && found != nullptr && found->local == element->getName()) {
      return ContentFault{
          matcher.furthest,
          fmt::format("<{}> is in the namespace {}, where {} is expected", from_xerces(found->qualified.c_str()),
                      quote(from_xerces(found->ns.c_str())), quote(from_xerces(element->getNamespace())))};
    }
    expected.push_back(element == nullptr ? "an element of another vocabulary"
                                          : '<' + from_xerces(element->getName()) + '>');
  }
  if (ends.contains(matcher.furthest)) expected.push_back("the end of <" + parent + '>');
  const std::string what =
      found == nullptr ? '<' + parent + "> ends" : "found <" + from_xerces(found->qualified.c_str()) + '>';
  return ContentFault{matcher.furthest, fmt::format("{} where {} is expected", what, either_of(std::move(expected)))};
}

std::string primitive_type(xercesc::XSModel& model, ElementNames path) {
  xercesc::XSTypeDefinition* const type = type_at(model, path);
  const auto* const complex = dynamic_cast<XSComplexTypeDefinition*>(type);
  auto* simple = complex != nullptr ? complex->getSimpleType() : dynamic_cast<xercesc::XSSimpleTypeDefinition*>(type);
  if (simple != nullptr) simple = simple->getPrimitiveType();
  return simple == nullptr ? "" : from_xerces(simple->getName());
}

}  // namespace xhe::detail
