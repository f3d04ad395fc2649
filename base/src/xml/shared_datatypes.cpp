#include "base/src/xml/shared_datatypes.h"

#include <mutex>
#include <xercesc/util/XMLNumber.hpp>
#include <xercesc/util/regx/RangeToken.hpp>
#include <xercesc/util/regx/RegularExpression.hpp>
#include <xercesc/validators/datatype/AbstractNumericFacetValidator.hpp>

namespace xhe::detail {
namespace {

// Xerces shows a datatype's compiled pattern only to subclasses, which may hand out a pointer to the member.
struct InsideDatatype : xercesc::DatatypeValidator {
  static constexpr auto kPattern = &InsideDatatype::getRegex;
};
struct InsidePattern : xercesc::RegularExpression {
  static constexpr auto kTree = &InsidePattern::fTokenTree;
};

void build_character_tables(xercesc::Token* token) {
  if (token == nullptr) return;
  if (auto* const characters = dynamic_cast<xercesc::RangeToken*>(token)) characters->createMap();
  for (XMLSize_t i = 0; i < token->size(); ++i) build_character_tables(token->getChild(i));
}

/// A message about a value out of bounds quotes the bound.
void format_bounds(const xercesc::AbstractNumericFacetValidator& type) {
  for (const xercesc::XMLNumber* bound :
       {type.getMinInclusive(), type.getMinExclusive(), type.getMaxInclusive(), type.getMaxExclusive()}) {
    if (bound != nullptr) bound->getFormattedString();
  }
}

}  // namespace

void prepare_for_threads(xercesc::DVHashTable* datatypes) {
  if (datatypes == nullptr) return;
  // All schemas share the named classes, such as \p{L}.
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  for (xercesc::RefHashTableOfEnumerator<xercesc::DatatypeValidator> types(datatypes); types.hasMoreElements();) {
    const xercesc::DatatypeValidator& type = types.nextElement();
    if (const auto* const pattern = (type.*InsideDatatype::kPattern)()) {
      build_character_tables(pattern->*InsidePattern::kTree);
    }
    if (const auto* const ordered = dynamic_cast<const xercesc::AbstractNumericFacetValidator*>(&type)) {
      format_bounds(*ordered);
    }
  }
}

}  // namespace xhe::detail
