#include "xhe/cva/value_rules.h"

#include <fmt/format.h>

#include <algorithm>

#include "cva/src/dom/tree_limits.h"
#include "cva/src/rules/compile.h"
#include "cva/src/rules/pass.h"
#include "xhe/src/read/document.h"
#include "xhe/src/services.h"

namespace xhe::cva {
namespace {

bool is_only_for_envelopes(const rules::RuleSet& set) {
  return std::ranges::all_of(set.contexts, &rules::Context::sees_envelope);
}

/// Rules for another vocabulary, or for another version of it, pass every document.
std::string nothing_checked(const rules::RuleSet& set, const rules::Judge& judge, std::string_view what) {
  const std::string_view name = set.name.empty() ? std::string_view("the CVA file") : set.name;
  if (judge.matched_any()) {
    return fmt::format("no item was checked: the contexts of {} that match {} cite only lists with no codes", name,
                       what);
  }
  return fmt::format(
      "no item was checked: no context of {} matches anything in {}; if one should, compare their "
      "namespaces",
      name, what);
}

}  // namespace

ValueRules ValueRules::load(const Source& source, const RuleOptions& options) {
  return ValueRules(rules::compile(rules::resource_for(source), options));
}

void ValueRules::check_envelope(const detail::Document& document, Report& report) const {
  rules::Pass pass(*rules_, dom::limits_for_tree(document.limits(), document.text().size()));
  document.replay(pass);
  pass.finish(report);
  if (pass.judge().checked_any()) return;
  // The rules may have been meant for a payload that this pass cannot see, and which has its own turn.
  if (!is_only_for_envelopes(*rules_) && detail::has_payloads_checked_apart(document)) return;
  report.notes.push_back(nothing_checked(*rules_, pass.judge(), "the envelope"));
}

void ValueRules::check_document(const detail::XmlInput& input, Report& report) const {
  rules::Pass pass(*rules_, dom::limits_for_tree(input.options.limits, input.bytes.size()));
  detail::xml::parse(input.bytes.source(), pass, input.options);
  pass.finish(report);
  if (pass.judge().checked_any() || (input.is_payload && is_only_for_envelopes(*rules_))) return;
  report.notes.push_back(nothing_checked(*rules_, pass.judge(), input.is_payload ? "a payload" : "the document"));
}

}  // namespace xhe::cva
