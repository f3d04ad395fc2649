#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "base/src/xml/tree.h"
#include "xhe/report.h"

namespace xhe::detail::migrate {

enum class Occurs { once, optional, at_least_once, any_number };

enum class Holds {
  text,
  date_time,
  boolean,
  integer,
  parts,
  /// Parts, and then whatever other schemas add, as in SBDH's `Scope`.
  parts_and_more,
  one_element,
  /// A payload, which is not looked into.
  anything
};

/// An element of SBDH or BDE, as their schemas describe it.
struct Part {
  std::string_view ns;
  std::string_view name;
  Occurs occurs = Occurs::optional;
  Holds holds = Holds::text;
  /// In their order.
  std::span<const Part> parts{};
};

/// Adds `XSD` findings: an error where the meaning is in doubt (a part that is missing or repeated, a bad value), and
/// a warning where it is not (a part out of order, an unknown element). Adds the `ds:Signature` elements that it
/// meets to `signatures`.
void check_grammar(const xml::Node& node, const Part& part, std::vector<const xml::Node*>& signatures, Report& report);

/// Adds the error for text in an element that may hold only elements, if it has any.
void check_no_text(const xml::Node& node, Report& report);

/// Whether text, without the whitespace around it, is a value of a built-in type of XML Schema.
bool is_schema_value(std::string_view text, const char* type);

}  // namespace xhe::detail::migrate
