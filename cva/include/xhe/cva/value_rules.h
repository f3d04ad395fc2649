#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "xhe/cva/catalog.h"
#include "xhe/io.h"
#include "xhe/limits.h"
#include "xhe/report.h"
#include "xhe/services.h"

namespace xhe::cva {

namespace rules {
struct RuleSet;
}

struct RuleOptions {
  /// Finds included files and code lists whose URIs are not local.
  Catalog catalog{};
  /// Namespaces by prefix, for the prefixes that a CVA file uses and does not declare.
  std::map<std::string, std::string> namespaces{};
  Limits limits{};
};

/// A code that an item may hold.
struct AllowedValue {
  std::string code{};
  /// What the list calls the code, if it has a column for that.
  std::string name{};
  /// The list's short name and version, after masquerading.
  std::string list{};
  std::string list_version{};
};

/// What the rules allow in one place of a document.
struct AllowedValues {
  /// Not valid if the document cannot be read.
  Report report{};
  /// The item that was asked about, as in a finding.
  std::string path{};
  /// Whether code lists govern the item. If not, it may hold any value that passes `tests`.
  bool listed = false;
  /// The codes of the lists that fit the item's instance metadata, each once, without those that fail a test.
  std::vector<AllowedValue> values{};
  /// The XPath expressions that must be true of the item.
  std::vector<std::string> tests{};
};

/// A compiled file of Context/value association using genericode 1.0, with all that it includes. Pass it in
/// `CheckOptions::values`. Immutable and cheap to copy.
class ValueRules final : public ValueChecker {
 public:
  /// Relative URIs start from the source's file, or from the working folder if it is not a file. Throws `Error`, with
  /// the rule and the place, for a broken CVA file or code list.
  static ValueRules load(const Source& source, const RuleOptions& options = {});

  /// For data entry: what the first element or attribute that `xpath` selects may hold. `xpath` may use the prefixes
  /// of the options, the CVA file and the document, and a relative one may start at any depth. Throws `UsageError` if
  /// it is broken or selects no such item.
  [[nodiscard]] AllowedValues allowed_values(const Source& document, std::string_view xpath,
                                             const Limits& limits = {}) const;

  void check_envelope(const detail::Document& document, Report& report) const override;
  void check_document(const detail::XmlInput& input, Report& report) const override;

 private:
  explicit ValueRules(std::shared_ptr<const rules::RuleSet> rules) : rules_(std::move(rules)) {}
  std::shared_ptr<const rules::RuleSet> rules_;
};

}  // namespace xhe::cva
