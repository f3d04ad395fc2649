#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/src/xml/parser.h"
#include "xhe/report.h"

// The rules of BDNDR section 7 that any XML document can be held to, an envelope as well as its payloads.

namespace xhe::detail {

/// IND2 and IND3, as warnings: the XML declaration names the encoding, and that is UTF-8.
std::vector<Finding> check_encoding_rules(const xml::Prolog& prolog);

/// IND7 and IND8 over sibling text elements of one name: each is in another language, and at most one states none.
class SiblingLanguages {
 public:
  /// The warning for the next sibling, if it breaks a rule. The caller adds the place.
  std::optional<Finding> next(std::string_view name, std::optional<std::string_view> language);

 private:
  std::set<std::optional<std::string>> seen_;
};

}  // namespace xhe::detail
