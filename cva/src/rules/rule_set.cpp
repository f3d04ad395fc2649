#include "cva/src/rules/rule_set.h"

#include <algorithm>

#include "xhe/src/editions.h"

namespace xhe::cva::rules {
namespace {

bool is_xhe_namespace(std::string_view ns) {
  return detail::namespaces_of(Edition::os).has(ns) || detail::namespaces_of(Edition::cs02).has(ns);
}

bool names_payload_text(std::string_view text) {
  return text.find("PayloadContent") != std::string_view::npos || text.find("CipherValue") != std::string_view::npos;
}

/// The expressions that run on an item that the context matches.
std::vector<const xpath::Expression*> expressions_of(const Context& context) {
  std::vector<const xpath::Expression*> all;
  context.message.list_expressions(all);
  if (context.label) context.label->message.list_expressions(all);
  for (const ValueTest* test : context.tests) {
    all.push_back(&test->expression);
    if (test->label) test->label->message.list_expressions(all);
  }
  if (!context.lists.empty()) {
    for (const InstanceMetadata& metadata : *context.metadata) all.push_back(&metadata.address);
  }
  return all;
}

bool addresses_payload_text(const xpath::Pattern& pattern) {
  return std::ranges::any_of(pattern.alternatives, [](const xpath::PatternPath& path) {
    return std::ranges::any_of(path, [](const xpath::PatternStep& step) {
      return names_payload_text(step.from_parent ? step.from_parent->text() : step.local.value_or(""));
    });
  });
}

}  // namespace

void analyse(RuleSet& rules) {
  bool sees_envelope = false;
  bool names_a_vocabulary = false;
  for (Context& context : rules.contexts) {
    if (!context.lists.empty()) context.reach = xpath::Reach::content;
    context.sees_envelope = std::ranges::any_of(context.pattern.namespaces, is_xhe_namespace);
    for (const xpath::Expression* expression : expressions_of(context)) {
      context.reach = std::max(context.reach, expression->reach());
      context.sees_envelope |=
          std::ranges::any_of(expression->bindings(), is_xhe_namespace, &detail::xml::Binding::uri);
      names_a_vocabulary |= !expression->bindings().empty();
      rules.reads_payload_text |= names_payload_text(expression->text());
    }
    rules.reads_payload_text |= addresses_payload_text(context.pattern);
    rules.streams &= context.pattern.streams && context.reach != xpath::Reach::document;
    sees_envelope |= context.sees_envelope;
    names_a_vocabulary |= !context.pattern.namespaces.empty();
    for (const xpath::PatternPath& path : context.pattern.alternatives) rules.index.add(context, path);
  }
  rules.checks_header = sees_envelope || !names_a_vocabulary;
}

}  // namespace xhe::cva::rules
