#include "cva/src/lists/restriction.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <xercesc/util/KVStringPair.hpp>
#include <xercesc/util/RefArrayVectorOf.hpp>
#include <xercesc/validators/datatype/DatatypeValidatorFactory.hpp>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/libxml.h"
#include "base/src/xml/xerces.h"

namespace xhe::cva::lists {
namespace {

/// The time that compiling takes grows faster than the length.
constexpr std::size_t kLongestPattern = 4096;

/// Every facet but enumerations and patterns.
std::map<std::string, std::string> single_facets(const std::vector<Facet>& facets) {
  std::map<std::string, std::string> values;
  for (const auto& [name, value] : facets) {
    if (name == "enumeration" || name == "pattern" || values.try_emplace(name, detail::trim(value)).second) continue;
    throw detail::Rejected("", fmt::format("{} is given twice", detail::quote(name)));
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
      add_pattern(step);
    }
  } catch (const xercesc::XMLException& error) {
    throw detail::Rejected("", detail::from_xerces(error.getMessage()));
  }
}

Restriction::~Restriction() = default;

/// The patterns of one step are alternatives (XML Schema 2, 4.3.4.3).
void Restriction::add_pattern(const std::vector<Facet>& facets) {
  std::optional<std::string> text;
  for (const auto& [name, value] : facets) {
    if (name == "pattern") text = text ? *text + "|" + value : value;
  }
  if (!text) return;
  if (text->size() > kLongestPattern) {
    throw detail::Rejected("", fmt::format("the pattern is longer than {} bytes", kLongestPattern));
  }
  detail::xml::start_libxml();
  const detail::xml::LibxmlErrors silence;
  std::shared_ptr<xmlRegexp> compiled(xmlRegexpCompile(detail::xml::to_libxml(*text)), xmlRegFreeRegexp);
  if (!compiled)
    throw detail::Rejected("", fmt::format("the pattern {} is malformed or nested too deep", detail::quote(*text)));
  patterns_.push_back({*text, std::move(compiled)});
}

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

std::optional<std::string> Restriction::fault(std::string_view text) {
  const std::string value = normalized(text, whitespace_);
  for (Pattern& pattern : patterns_) {
    if (!pattern.compiled) continue;
    const detail::xml::LibxmlErrors silence;
    const int outcome = xmlRegexpExec(pattern.compiled.get(), detail::xml::to_libxml(value));
    if (outcome == 0) return "it does not match the pattern " + detail::quote(pattern.text);
    if (outcome > 0) continue;
    pattern.compiled.reset();
    return fmt::format("the pattern {} takes too long to match, so no later row is held to it; simplify it",
                       detail::quote(pattern.text));
  }
  try {
    validator_->validate(detail::to_xerces(value).c_str());
    return std::nullopt;
  } catch (const xercesc::XMLException& error) {
    return detail::from_xerces(error.getMessage());
  }
}

}  // namespace xhe::cva::lists
