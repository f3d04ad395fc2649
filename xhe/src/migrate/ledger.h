#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>

#include "base/src/text.h"
#include "base/src/xml/tree.h"
#include "xhe/src/model/fields.h"

namespace xhe::detail::migrate {

/// Records which parts of the source have found a field in XHE. Values are read through it, and whatever it has not
/// recorded goes into the migration extension, so a mapping cannot lose anything by overlooking it.
/// An empty value is never taken (XHE 4, clause 1).
class Ledger {
 public:
  /// The text of an element, which may be null.
  std::optional<std::string> take_text(const xml::Node* node);
  std::optional<DateTime> take_date_time(const xml::Node* node);
  /// An attribute in no namespace, if XHE's attribute of that name could hold it.
  std::optional<std::string> take_attribute(const xml::Node& node, std::string_view name);

  /// An element of one of the data types that BDE shares with XHE, with its attributes.
  template <SimpleValue Value>
  std::optional<Value> take(const xml::Node* node) {
    auto text = take_text(node);
    if (!text) return std::nullopt;
    Value value{std::move(*text)};
    for (const auto& attribute : attributes_of(value)) value.*attribute.member = take_attribute(*node, attribute.name);
    return value;
  }

  /// Records an element's text, but not its attributes or its children.
  void record(const xml::Node& node);
  /// Records an element with all that is in it.
  void record_whole(const xml::Node& node);

  /// Whether anything in the element was recorded.
  [[nodiscard]] bool has_part_of(const xml::Node& node) const { return touched_.contains(&node); }
  [[nodiscard]] bool has_all_of(const xml::Node& node) const { return whole_.contains(&node); }
  [[nodiscard]] bool has(const xml::Attribute& attribute) const { return attributes_.contains(&attribute); }

 private:
  std::unordered_set<const xml::Node*> touched_;
  std::unordered_set<const xml::Node*> whole_;
  std::unordered_set<const xml::Attribute*> attributes_;
};

/// Whether there is such an element, and it is not empty.
inline bool has_value(const xml::Node* node) { return node != nullptr && !is_blank(node->text); }

}  // namespace xhe::detail::migrate
