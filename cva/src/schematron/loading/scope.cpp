#include "cva/src/schematron/loading/scope.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"
#include "cva/src/schematron/query/scanner.h"

namespace xhe::cva::schematron {

Scope::Scope(Loading& loading, Scope* outer, bool is_rule) : loading_(loading), outer_(outer), is_rule_(is_rule) {}

/// Only a whole name is replaced, so `$path` leaves `$path2` alone; but a full stop after it may end a sentence.
std::string Scope::expand(const Item& item, std::string_view text) const {
  if (is_rule_) return outer_->expand(item, text);
  loading_.files.count(item, text.size());
  std::string result;
  for (std::size_t dollar = text.find('$'); dollar != std::string_view::npos; dollar = text.find('$')) {
    result += text.substr(0, dollar);
    text.remove_prefix(dollar + 1);
    std::string_view name(text.begin(), std::ranges::find_if_not(text, is_name_byte));
    if (!parameters_.contains(name)) name = name.substr(0, name.find_last_not_of(".-") + 1);
    const auto parameter = parameters_.find(name);
    if (parameter == parameters_.end()) {
      result += '$';
      continue;
    }
    loading_.files.count(item, parameter->second.size());
    result += parameter->second;
    text.remove_prefix(name.size());
  }
  return result.append(text);
}

void Scope::declare(const Item& let) {
  const std::string name = let.required_token("name");
  // 5.4.5 forbids a second definition. XSLT lets a rule's variable hide a global one, and schemas rely on that.
  for (const Scope* scope = this; scope != nullptr; scope = is_rule_ ? nullptr : scope->outer_) {
    const auto first = scope->lets_.find(name);
    if (first == scope->lets_.end()) continue;
    let.fail(fmt::format("the variable ${} is declared a second time; the first is at line {}", name,
                         first->second.item.origin().position.line));
  }
  Let declared{let};
  if (!let.has("value") && let.node->children != nullptr) {
    loading_.faults.lacks("<let> with content as its value", let.origin());
    declared.variable.emplace();
  } else if (let.has("as")) {
    loading_.faults.lacks("<let> with the attribute as", let.origin());
    declared.variable.emplace();
  } else if (is_rule_) {
    define(declared);
  }
  lets_.emplace(name, std::move(declared));
}

void Scope::declare_all(const Items& items) {
  for (const Item& item : items) {
    if (item.is("let")) loading_.faults.attempt([&] { declare(item); });
  }
}

void Scope::finish() {
  for (auto& [name, let] : lets_) {
    if (!let.variable) define(let);
  }
}

/// After a fault the variable has no known type, which silences the faults that would follow from that one.
void Scope::define(Let& let) {
  Variable variable;
  let.in_progress = true;
  loading_.faults.attempt([&] {
    translate_for(let, let.item.required("value"), [&](Translator& value) { variable = value.as_variable(is_rule_); });
  });
  let.in_progress = false;
  let.variable = std::move(variable);
}

/// A pattern's variable is worked out at the root, so another pattern may use it if there is no doubt which is meant.
Scope* Scope::owner_of(const std::string& name) {
  const auto declares = [&](const Scope* scope) { return scope->lets_.contains(name); };
  for (Scope* scope = this; scope != nullptr; scope = scope->outer_) {
    if (declares(scope)) return scope;
  }
  const std::vector<Scope*>& patterns = loading_.patterns;
  return std::ranges::count_if(patterns, declares) == 1 ? *std::ranges::find_if(patterns, declares) : nullptr;
}

const Variable* Scope::find(const std::string& name, Let& user) {
  Scope* owner = owner_of(name);
  if (owner == nullptr) return nullptr;
  Let& let = owner->lets_.at(name);
  if (let.in_progress) let.item.fail(fmt::format("the variable ${} is defined by means of itself", name));
  if (!let.variable && loading_.nesting <= kLongestChain) owner->define(let);
  user.chain = std::max(user.chain, let.chain + 1);
  if (!let.variable || user.chain > kLongestChain)
    user.item.fail(fmt::format("more than {} variables are defined one by another", kLongestChain));
  user.namespaces.insert(let.namespaces.begin(), let.namespaces.end());
  return &*let.variable;
}

void Scope::translate_for(Let& user, std::string_view text, const std::function<void(Translator&)>& use) {
  Setting setting{user.item.file->scope(*user.item.node, kBrokenRule),
                  [&](const std::string& name) { return find(name, user); },
                  [&](const std::string& name) { return loading_.key(name, user.namespaces); }, user.namespaces};
  // Only <ns> binds a prefix (5.4.7), but an element of XSLT also has the declarations around it.
  std::vector<detail::xml::Binding>& bindings = setting.scope.bindings;
  if (dom::namespace_name(*user.item.node) != kXsltNamespace) bindings.clear();
  bindings.insert(bindings.begin(), loading_.schema.prefixes.begin(), loading_.schema.prefixes.end());
  ++loading_.nesting;
  loading_.faults.attempt([&] {
    Translator translator(expand(user.item, text), setting, loading_.schema.program, loading_.faults);
    use(translator);
  });
  --loading_.nesting;
}

void Scope::translate(const Item& item, std::string_view text, const std::function<void(Translator&)>& use) {
  Let user{item};
  translate_for(user, text, use);
  (is_rule_ ? outer_ : this)->namespaces_.merge(user.namespaces);
}

const xpath::Expression* Scope::compile(const Item& item, std::string_view attribute,
                                        const xpath::Expression& (Translator::*as)()) {
  const xpath::Expression* result = nullptr;
  translate(item, item.required(attribute), [&](Translator& translator) { result = &(translator.*as)(); });
  return result;
}

}  // namespace xhe::cva::schematron
