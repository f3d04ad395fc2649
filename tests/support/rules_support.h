#pragma once

#include <string>
#include <string_view>

#include "tests/support/support.h"
#include "xhe/cva/value_rules.h"
#include "xhe/validate.h"

// The vocabulary of the tests of CVA files.

namespace xhe::test {

/// A CVA file around `body`, with the prefixes p (urn:p), sch, r (labels), x, xha and xhb.
std::string cva_xml(std::string_view body, std::string_view attributes = "name='t'");
/// A list with the keyed column `code`, and the column `name`, which holds "name of" and the code.
std::string list_xml(const Strings& codes, std::string_view name = "L", std::string_view version = "1");
/// The body of a CVA file in which the items at `address` must pass `test`. Both are escaped here.
std::string tested(std::string_view address, std::string_view test, std::string_view message = {});
/// The body of one in which they must be in l.gc.
std::string listed(std::string_view address, std::string_view more = {});

/// A folder with l.gc (A, B, EUR, USD), in which CVA files are written and loaded.
class RuleFolder : public Scratch {
 public:
  RuleFolder();
  [[nodiscard]] cva::ValueRules load(std::string_view body, const cva::RuleOptions& options = {}) const;
  [[nodiscard]] Report check(std::string_view body, std::string_view document, const Limits& limits = {}) const;
  [[nodiscard]] Report check_envelope(std::string_view body, std::string_view envelope,
                                      const Limits& limits = {}) const;
  /// The finding with which a whole CVA file is refused; an empty one if it loads.
  [[nodiscard]] Finding refusal(std::string_view file, const cva::RuleOptions& options = {}) const;
};

Report check_values(const cva::ValueRules& rules, std::string_view document, const Limits& limits = {});
/// The path of each finding, in order.
Strings finding_paths(const Report& report);

}  // namespace xhe::test
