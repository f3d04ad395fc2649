#include "cva/src/schematron/loading/rules.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/namespaces.h"
#include "base/src/text.h"
#include "base/src/words.h"

namespace xhe::cva::schematron {
namespace {

bool says_warning(const std::string& label) {
  const std::string word = detail::to_lower(label);
  return word == "warning" || word == "warn" || word == "info" || word == "information";
}

class RuleCompiler {
 public:
  RuleCompiler(const Item& item, const Items& siblings, Scope& pattern, const Remarks& remarks)
      : item_(item),
        siblings_(siblings),
        remarks_(remarks),
        loading_(pattern.loading()),
        scope_(loading_, &pattern, true) {}

  Rule run() {
    rule_.labels = labels_of(item_);
    rule_.context_text = scope_.expand(item_, item_.required("context"));
    if (item_.has("visit-each")) loading_.faults.lacks("<rule> with the attribute visit-each", item_.origin());
    scope_.translate(item_, item_.required("context"),
                     [&](Translator& context) { rule_.context = context.as_pattern(); });
    if (item_.has("subject")) subject_ = scope_.compile(item_, "subject", &Translator::as_nodes);
    add_content(item_);
    return std::move(rule_);
  }

 private:
  Labels labels_of(const Item& item) const {
    const auto label = [&](std::string_view name) {
      return item.has(name) ? scope_.expand(item, item.token(name)) : "";
    };
    return {label("id"), label("role"), label("flag")};
  }

  void add_content(const Item& rule) {
    for (const Item& child : loading_.files.children(rule, "let assert report extends title p")) {
      loading_.faults.attempt([&] {
        if (child.is("let")) scope_.declare(child);
        if (child.is("extends")) add_content(SchemaFiles::reached_from(child, abstract_rule(child)));
        if (child.is("assert") || child.is("report")) rule_.assertions.push_back(assertion(child));
      });
    }
  }

  /// It must be in the same pattern (5.4.12).
  const Item& abstract_rule(const Item& extends) const {
    const std::string id = extends.required_token("rule");
    const auto found = std::ranges::find_if(siblings_, [&](const Item& other) {
      return other.is("rule") && other.token("id") == id && other.is_abstract();
    });
    if (found == siblings_.end()) extends.fail(fmt::format("this pattern has no abstract rule {}", detail::quote(id)));
    return *found;
  }

  Assertion assertion(const Item& item) {
    Assertion result{.is_report = item.is("report"), .labels = labels_of(item)};
    const Labels& own = result.labels;
    const Labels& decides = own.flag.empty() && own.role.empty() ? rule_.labels : own;
    if (says_warning(decides.flag) || says_warning(decides.role)) result.severity = Severity::warning;
    result.test_text = scope_.expand(item, item.required("test"));
    result.test = scope_.compile(item, "test", &Translator::as_test);
    result.subject = item.has("subject") ? scope_.compile(item, "subject", &Translator::as_nodes) : subject_;
    add_text(item, result.text);
    result.diagnostics = remarks(item, "diagnostics", remarks_.diagnostics);
    result.properties = remarks(item, "properties", remarks_.properties);
    return result;
  }

  /// Each is compiled for the assertion that refers to it, whose variables it may use.
  std::vector<Remark> remarks(const Item& assertion, std::string_view attribute,
                              const std::map<std::string, Item>& all) {
    std::vector<Remark> result;
    if (!assertion.has(attribute)) return result;
    const std::string ids = scope_.expand(assertion, assertion.token(attribute));
    for (const std::string_view id : detail::words_of(ids)) {
      const auto found = all.find(std::string(id));
      if (found == all.end())
        assertion.fail(fmt::format("the schema's <{}> hold nothing with the id {}", attribute, detail::quote(id)));
      const Item& item = found->second;
      Remark& remark = result.emplace_back(Remark{.labels = labels_of(item), .scheme = item.token("scheme")});
      for (const xmlNode* node = item.node; dom::is_element(node) && remark.language.empty(); node = node->parent) {
        remark.language = rules::token(*node, "lang", detail::kXmlNamespace);
      }
      add_text(item, remark.text);
    }
    return result;
  }

  void add_text(const Item& parent, Text& text) {
    for (xmlNode* node = parent.node->children; node != nullptr; node = node->next) {
      if (node->type == XML_TEXT_NODE) text.push_back({scope_.expand(parent, dom::string_value(*node))});
      if (dom::is_element(node)) add_markup({parent.file, node, parent.depth}, text);
    }
  }

  void add_markup(const Item& item, Text& text) {
    const std::string_view ns = dom::namespace_name(*item.node);
    const std::string_view local = dom::local_name(*item.node);
    if (item.is("value-of") || item.is_xslt("value-of") || (item.is("name") && item.has("path"))) {
      if (item.has("separator")) loading_.faults.lacks("<xsl:value-of> with a separator", item.origin());
      text.push_back({.value = scope_.compile(item, item.is("name") ? "path" : "select", &Translator::as_text)});
    } else if (item.is("name")) {
      scope_.translate(item, "name()", [&](Translator& name) { text.push_back({.value = &name.as_text()}); });
    } else if (item.is_xslt("copy-of")) {
      text.push_back({.value = scope_.compile(item, "select", &Translator::as_content), .copies = true});
    } else if (ns == kXsltNamespace && local != "text") {
      loading_.faults.lacks(fmt::format("<xsl:{}>", local), item.origin());
    } else if (ns == detail::kSchematronNamespace && local != "emph" && local != "dir" && local != "span") {
      item.fail(fmt::format("<{}> cannot be in a message, which takes name, value-of, emph, dir and span", local));
    } else {
      add_text(item, text);
    }
  }

  const Item& item_;
  const Items& siblings_;
  const Remarks& remarks_;
  Loading& loading_;
  Scope scope_;
  Rule rule_;
  const xpath::Expression* subject_ = nullptr;
};

}  // namespace

std::deque<Rule> compile_rules(const Items& items, Scope& pattern, const Remarks& remarks) {
  std::deque<Rule> compiled;
  for (const Item& item : items) {
    if (!item.is("rule")) continue;
    pattern.loading().faults.attempt([&] {
      if (!item.is_abstract()) return compiled.push_back(RuleCompiler(item, items, pattern, remarks).run());
      if (!item.has("id") || item.has("context")) item.fail("an abstract rule must have an id, and no context");
    });
  }
  return compiled;
}

}  // namespace xhe::cva::schematron
