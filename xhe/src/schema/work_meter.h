#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <unordered_set>
#include <xercesc/framework/XMLElementDecl.hpp>
#include <xercesc/validators/datatype/DatatypeValidator.hpp>

namespace xhe::detail {

/// Follows the validation of one document, where Xerces would spend time or memory out of all proportion to it.
/// Each function throws `Rejected` (`LIMIT`) before that happens.
class WorkMeter {
 public:
  /// `type` is that of the element's text, if it has one.
  void start(const xercesc::XMLElementDecl& element, const xercesc::DatatypeValidator* type);
  void text(std::basic_string_view<XMLCh> text);
  void end() { list_ = List::none; }

 private:
  void count_lookup(const xercesc::XMLElementDecl& element);

  /// Xerces's table of undeclared elements has this many chains, however many elements it holds.
  std::array<std::uint64_t, 29> chain_lengths_{};
  std::unordered_set<const xercesc::XMLElementDecl*> undeclared_;
  std::uint64_t lookups_ = 0;
  std::uint64_t steps_ = 0;

  enum class List { none, values, references } list_ = List::none;
  bool in_item_ = false;
  std::size_t items_ = 0;
  std::size_t references_ = 0;
};

}  // namespace xhe::detail
