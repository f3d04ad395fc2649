#include "xhe/src/schema/work_meter.h"

#include <fmt/format.h>

#include <utility>
#include <xercesc/util/XMLChar.hpp>
#include <xercesc/validators/datatype/ListDatatypeValidator.hpp>

#include "base/src/rejected.h"

namespace xhe::detail {

void WorkMeter::start(const xercesc::XMLElementDecl& element, const xercesc::DatatypeValidator* type) {
  if (!element.isDeclared()) count_lookup(element);
  list_ = List::none;
  in_item_ = false;
  items_ = 0;
  if (type == nullptr || type->getType() != xercesc::DatatypeValidator::List) return;
  const auto* const item_type = static_cast<const xercesc::ListDatatypeValidator*>(type)->getItemTypeDTV();
  list_ = item_type->getType() == xercesc::DatatypeValidator::IDREF ? List::references : List::values;
}

/// A lookup compares the name with each in its chain, so the time grows with the square of the different names. The
/// allowance is about half a second, which is some 50,000 names, and a short chain for each element besides.
void WorkMeter::count_lookup(const xercesc::XMLElementDecl& element) {
  constexpr std::uint64_t kFreeSteps = 50'000'000;
  constexpr std::uint64_t kStepsForEach = 32;
  constexpr std::uint64_t kCharactersInAStep = 16;
  const XMLCh* const name = element.getBaseName();
  std::uint64_t& chain = chain_lengths_.at(xercesc::XMLString::hash(name, chain_lengths_.size()));
  if (undeclared_.insert(&element).second) ++chain;
  steps_ += chain * (1 + xercesc::XMLString::stringLen(name) / kCharactersInAStep);
  if (steps_ <= kFreeSteps + kStepsForEach * ++lookups_) return;
  throw Rejected("LIMIT", fmt::format("there are more different elements that no schema declares than can be checked: "
                                      "{} so far",
                                      undeclared_.size()));
}

/// Each item of a list becomes a string of its own, and each reference to an ID is kept to the end of the document.
/// `xsi:type` can make a list of any element that is validated laxly.
void WorkMeter::text(std::basic_string_view<XMLCh> text) {
  constexpr std::size_t kMostItems = 2'000'000;
  constexpr std::size_t kMostReferences = 200'000;
  if (list_ == List::none) return;
  for (const XMLCh c : text) {
    const bool was_in_item = std::exchange(in_item_, !xercesc::XMLChar1_0::isWhitespace(c));
    if (was_in_item || !in_item_) continue;
    if (++items_ > kMostItems) {
      throw Rejected("LIMIT", fmt::format("a value is a list of more than the limit of {} items", kMostItems));
    }
    if (list_ == List::references && ++references_ > kMostReferences) {
      throw Rejected("LIMIT", fmt::format("lists refer to IDs more than the limit of {} times", kMostReferences));
    }
  }
}

}  // namespace xhe::detail
