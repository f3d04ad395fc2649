#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "cva/src/rules/judge.h"
#include "xhe/cva/value_rules.h"

// The use of a CVA file in data entry (CVA 2).

namespace xhe::cva {
namespace rules {
namespace {

void collect_prefixes(const xmlNode& parent, std::vector<detail::xml::Binding>& bindings,
                      std::unordered_set<std::string_view>& seen) {
  using detail::xml::from_libxml;
  for (const xmlNode& element : dom::Children(parent)) {
    for (const xmlNs* ns = element.nsDef; ns != nullptr; ns = ns->next) {
      const std::string_view prefix = from_libxml(ns->prefix);
      if (seen.insert(prefix).second) bindings.push_back({std::string(prefix), std::string(from_libxml(ns->href))});
    }
    collect_prefixes(element, bindings, seen);
  }
}

std::vector<xmlNode*> select_items(std::string_view text, const RuleSet& rules, dom::Tree& tree) {
  xmlNode& document = *dom::as_node(&tree.document());
  xpath::Scope scope{.bindings = rules.bindings};
  std::unordered_set<std::string_view> seen;
  collect_prefixes(document, scope.bindings, seen);
  std::vector<xmlNode*> items;
  try {
    const auto select = [&](std::string_view path) {
      const xpath::Expression expression(path, scope);
      return xpath::Evaluator(tree.document()).select(expression, document);
    };
    items = select(text);
    // As in the address of a context, a path that does not start at the root may start anywhere.
    const xpath::TokenKind first = xpath::tokenize(text, scope).front().kind;
    if (items.empty() && (first == xpath::TokenKind::name || first == xpath::TokenKind::at)) {
      items = select("//" + std::string(text));
    }
  } catch (const Error& error) {
    throw UsageError(error.finding() != nullptr ? error.finding()->message : error.what());
  }
  std::erase_if(items, [](const xmlNode* node) { return !dom::is_element(node) && node->type != XML_ATTRIBUTE_NODE; });
  if (items.empty()) {
    throw UsageError(fmt::format(
        "{} selects no element or attribute; the item must be in the document, if only empty, and a name in a "
        "namespace needs a prefix, as in //cbc:ID",
        detail::quote(text)));
  }
  return items;
}

/// While one lives, an item holds a value of our choosing.
class TrialValue {
 public:
  TrialValue(xmlNode& item, xpath::Evaluator& evaluator)
      : item_(item), evaluator_(evaluator), first_(item.children), last_(item.last) {
    text_.type = XML_TEXT_NODE;
    text_.parent = &item;
    text_.doc = item.doc;
    item.children = item.last = &text_;
    set({});
  }
  TrialValue(const TrialValue&) = delete;
  TrialValue& operator=(const TrialValue&) = delete;
  ~TrialValue() {
    evaluator_.forget();
    item_.children = first_;
    item_.last = last_;
  }
  void set(std::string_view value) {
    evaluator_.forget();
    value_ = value;
    text_.content = reinterpret_cast<xmlChar*>(value_.data());
  }

 private:
  xmlNode& item_;
  xpath::Evaluator& evaluator_;
  xmlNode* first_;
  xmlNode* last_;
  xmlNode text_{};
  std::string value_;
};

/// The column that best says what a code means.
std::optional<std::size_t> name_column(const Codes& codes) {
  const std::vector<Column>& columns = codes.list.columns();
  for (const std::string_view hint : {"name", "label", "description", ""}) {
    for (std::size_t i = 0; i < columns.size(); ++i) {
      const std::string heading = detail::to_lower(columns[i].id + " " + columns[i].short_name);
      if (i != codes.column && heading.find(hint) != std::string::npos) return i;
    }
  }
  return std::nullopt;
}

std::vector<AllowedValue> codes_for(xmlNode& item, const Context& context, Judge& judge) {
  const std::vector<Mismatch> mismatches = judge.qualify(item, context);
  TrialValue trial(item, judge.evaluator());
  const auto passes = [&](const ValueTest* test) { return judge.evaluator().is_true(test->expression, item); };
  std::vector<AllowedValue> values;
  std::unordered_set<std::string_view> seen;
  for (std::size_t i = 0; i < context.lists.size(); ++i) {
    if (mismatches[i].given != nullptr) continue;
    const ValueList& list = *context.lists[i].list;
    const std::optional<std::size_t> names = name_column(*list.codes);
    for (const Row& row : list.codes->list.rows()) {
      const std::optional<std::string_view> code = row.value(list.codes->column);
      if (!code || !seen.insert(*code).second) continue;
      trial.set(*code);
      if (!std::ranges::all_of(context.tests, passes)) continue;
      values.push_back({std::string(*code), names ? detail::collapsed(row.value(*names).value_or("")) : "", list.name,
                        list.version});
    }
  }
  return values;
}

}  // namespace
}  // namespace rules

AllowedValues ValueRules::allowed_values(const Source& document, std::string_view xpath, const Limits& limits) const {
  AllowedValues allowed;
  allowed.report = detail::collect(Report(false, limits), [&](Report& report) {
    const std::unique_ptr<dom::Tree> tree = dom::parse(document, {.limits = limits});
    const std::vector<xmlNode*> items = rules::select_items(xpath, *rules_, *tree);
    xmlNode& item = *items.front();
    allowed.path = tree->place(item).path();
    if (items.size() > 1) {
      report.notes.push_back(
          fmt::format("{} items are selected; this is about the first, {}", items.size(), allowed.path));
    }

    rules::Judge judge(*rules_, *tree, limits);
    const rules::Zone zone = rules::Zone::of(item);
    const rules::Context* context = judge.context_of(item, zone);
    if (context == nullptr) return;
    for (const rules::ValueTest* test : context->tests)
      allowed.tests.push_back(detail::collapsed(test->expression.text()));
    allowed.listed = !context->lists.empty();
    const auto isolation = judge.view(*context, zone);
    allowed.values = rules::codes_for(item, *context, judge);
  });
  return allowed;
}

}  // namespace xhe::cva
