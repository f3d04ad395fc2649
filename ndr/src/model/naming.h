#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

#include "ndr/src/model/entity.h"

// How COM07, COM08 and COM09 derive names from the terms of a row.

namespace xhe::ndr {

/// What a community has agreed on (COM03, COM04, COM05). The defaults are what the published models share.
struct Terms {
  /// The abbreviation that stands for each term in a component name.
  std::map<std::string, std::string, std::less<>> abbreviation_of{{"Identifier", "ID"}};
  /// The abbreviations that may be words of a dictionary entry name.
  std::set<std::string, std::less<>> entry_abbreviations{"ID", "OID", "URI", "UUID"};
  /// Whether those lists were given, so that any other abbreviation is a fault.
  bool controlled = false;
  /// The representation term that each primary noun already implies.
  std::map<std::string, std::string, std::less<>> equivalents{
      {"OID", "Identifier"}, {"URI", "Identifier"}, {"UUID", "Identifier"}};

  /// Abbreviated if it can be, and without spaces.
  [[nodiscard]] std::string abbreviate(std::string_view term) const;
  [[nodiscard]] bool equivalent(std::string_view noun, std::string_view representation_term) const;
};

/// Without spaces and underscores.
std::string compact(std::string_view term);

std::string derive_property_term(const Entity& entity);
std::string derive_name(const Entity& entity, const Terms& terms);
/// The name of a BBIE up to where its representation term would follow.
std::string derive_name_stem(const Entity& basic, const Terms& terms);
std::string derive_entry_name(const Entity& entity);
std::string derive_data_type(const Entity& basic);

}  // namespace xhe::ndr
