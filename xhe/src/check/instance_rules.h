#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "xhe/report.h"
#include "xhe/src/read/document.h"

// BDNDR section 7: the rules for instance documents.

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

/// Those four on an envelope. IND5 and IND9 are XHE's own clause 1. Also the notes of parties.h.
void check_instance_rules(const Document& document, Report& report);

}  // namespace xhe::detail
