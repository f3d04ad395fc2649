#include "xhe/src/migrate/ledger.h"

#include "xhe/src/migrate/grammar.h"

namespace xhe::detail::migrate {
namespace {

/// XHE 5.7: the attributes are strings, but for a language and some URIs.
bool fits_attribute(std::string_view name, std::string_view value) {
  if (name == "languageID") return is_schema_value(value, "language");
  return !name.ends_with("URI") || is_schema_value(value, "anyURI");
}

}  // namespace

std::optional<std::string> Ledger::take_text(const xml::Node* node) {
  if (!has_value(node)) return std::nullopt;
  record(*node);
  return node->text;
}

std::optional<DateTime> Ledger::take_date_time(const xml::Node* node) {
  const auto text = take_text(node);
  return text ? std::optional(DateTime{std::string(trim(*text))}) : std::nullopt;
}

std::optional<std::string> Ledger::take_attribute(const xml::Node& node, std::string_view name) {
  for (const xml::Attribute& attribute : node.attributes) {
    if (!attribute.name.is("", name) || is_blank(attribute.value) || !fits_attribute(name, attribute.value)) continue;
    attributes_.insert(&attribute);
    return std::string(attribute.value);
  }
  return std::nullopt;
}

void Ledger::record(const xml::Node& node) {
  const xml::Node* next = &node;
  while (next != nullptr && touched_.insert(next).second) next = next->parent;
}

void Ledger::record_whole(const xml::Node& node) {
  record(node);
  whole_.insert(&node);
}

}  // namespace xhe::detail::migrate
