#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <xercesc/util/KVStringPair.hpp>
#include <xercesc/util/RefArrayVectorOf.hpp>
#include <xercesc/validators/datatype/DatatypeValidatorFactory.hpp>

#include "cva/src/lists/datatype.h"
#include "xhe/src/rejected.h"
#include "xhe/src/schema/xerces.h"
#include "xhe/src/text.h"

namespace xhe::cva::lists {
namespace {

/// Xerces compiles and matches patterns by recursion, which a long enough one would take past the end of the stack.
constexpr std::size_t kLongestPattern = 4096;

/// Every facet but the enumerations. Patterns of one step are alternatives (XML Schema 2, 4.3.4.3).
std::map<std::string, std::string> single_facets(const std::vector<Facet>& facets) {
  std::map<std::string, std::string> values;
  for (const auto& [name, value] : facets) {
    if (name == "enumeration") continue;
    const auto [entry, added] = values.try_emplace(name, name == "pattern" ? value : detail::trim(value));
    if (!added && name != "pattern") throw detail::Rejected("", fmt::format("{} is given twice", detail::quote(name)));
    if (!added) entry->second += "|" + value;
    if (name == "pattern" && entry->second.size() > kLongestPattern) {
      throw detail::Rejected("", fmt::format("the pattern is longer than {} bytes", kLongestPattern));
    }
  }
  return values;
}

}  // namespace

Restriction::Restriction(Datatype base, const std::vector<std::vector<Facet>>& steps)
    : factory_(std::make_unique<xercesc::DatatypeValidatorFactory>()),
      validator_(base.validator_),
      whitespace_(base.whitespace()) {
  try {
    for (const std::vector<Facet>& step : steps) {
      if (!step.empty()) derive(step);
    }
  } catch (const xercesc::XMLException& error) {
    throw detail::Rejected("", detail::from_xerces(error.getMessage()));
  }
}

Restriction::~Restriction() = default;

void Restriction::derive(const std::vector<Facet>& facets) {
  auto table = std::make_unique<xercesc::KVStringPairHashTable>(29, true);
  for (const auto& [name, value] : single_facets(facets)) {
    auto* pair = new xercesc::KVStringPair(detail::to_xerces(name).c_str(), detail::to_xerces(value).c_str());
    table->put(pair->getKey(), pair);
    if (name == "whiteSpace") whitespace_ = std::max(whitespace_, whitespace_named(value).value_or(whitespace_));
  }
  std::unique_ptr<xercesc::XMLChRefVector> enumeration;
  for (const auto& [name, value] : facets) {
    if (name != "enumeration") continue;
    if (!enumeration) enumeration = std::make_unique<xercesc::XMLChRefVector>(8, true);
    enumeration->addElement(xercesc::XMLString::replicate(detail::to_xerces(normalized(value, whitespace_)).c_str()));
  }
  names_.push_back(std::make_unique<std::basic_string<XMLCh>>(detail::to_xerces(fmt::format("step{}", names_.size()))));
  // The new validator owns the table and the enumeration, even if it throws.
  validator_ = factory_->createDatatypeValidator(names_.back()->c_str(), validator_, table.release(),
                                                 enumeration.release(), false);
}

std::optional<std::string> Restriction::fault(std::string_view text) const {
  try {
    validator_->validate(detail::to_xerces(normalized(text, whitespace_)).c_str());
    return std::nullopt;
  } catch (const xercesc::XMLException& error) {
    return detail::from_xerces(error.getMessage());
  }
}

}  // namespace xhe::cva::lists
