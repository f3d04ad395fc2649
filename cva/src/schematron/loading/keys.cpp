#include "cva/src/schematron/loading/keys.h"

#include <fmt/format.h>

#include "base/src/text.h"

namespace xhe::cva::schematron {
namespace {

/// The expression for what a key without `use` holds: one `xsl:text`, `xsl:sequence` or `xsl:value-of`.
std::optional<std::string> content_as_expression(const Item& key) {
  std::optional<std::string> expression;
  for (xmlNode* node = key.node->children; node != nullptr; node = node->next) {
    const Item child{key.file, node};
    const bool is_text = node->type == XML_TEXT_NODE && !detail::is_blank(dom::string_value(*node));
    if (!is_text && !dom::is_element(node)) continue;
    if (expression) return std::nullopt;
    if (is_text || child.is_xslt("text")) {
      expression = "concat('', '";
      for (const char c : dom::string_value(*node)) *expression += c == '\'' ? "', \"'\", '" : std::string(1, c);
      *expression += "')";
    } else if (child.is_xslt("sequence")) {
      expression = child.required("select");
    } else if (child.is_xslt("value-of") && !child.has("separator")) {
      expression = fmt::format("string-join(({}), ' ')", child.required("select"));
    } else {
      return std::nullopt;
    }
  }
  if (!expression) key.fail("<xsl:key> needs the attribute use");
  return expression;
}

}  // namespace

Keys::Keys(Scope& schema, const Items& items) : schema_(schema) {
  for (const Item& item : items) {
    if (item.is_xslt("key")) keys_[item.required_token("name")].items.push_back(item);
  }
}

void Keys::define(Key& key) {
  Loading& loading = schema_.loading();
  Scope scope(loading, &schema_);
  std::vector<KeyDefinition> definitions(key.items.size());
  key.in_progress = true;
  for (std::size_t i = 0; i < definitions.size(); ++i) {
    loading.faults.attempt([&] {
      const Item& item = key.items[i];
      KeyDefinition& definition = definitions[i];
      if (item.has("collation")) loading.faults.lacks("<xsl:key> with a collation", item.origin());
      scope.translate(item, item.required("match"), [&](Translator& match) { definition.match = match.as_pattern(); });
      const auto use = item.has("use") ? std::string(item.required("use")) : content_as_expression(item);
      if (!use) return loading.faults.lacks("<xsl:key> with content other than one text or value", item.origin());
      scope.translate(item, *use, [&](Translator& value) { definition.use = &value.as_key_value(); });
    });
  }
  key.in_progress = false;
  key.namespaces = scope.namespaces();
  key.number = loading.schema.program.keys.size();
  loading.schema.program.keys.push_back(std::move(definitions));
}

std::optional<std::size_t> Keys::find(const std::string& name, std::set<std::string>& namespaces) {
  const auto found = keys_.find(name);
  if (found == keys_.end()) return std::nullopt;
  Key& key = found->second;
  if (key.in_progress || schema_.loading().nesting > kLongestChain)
    key.items.front().fail(
        fmt::format("the key {} is defined by means of itself, or of too many others", detail::quote(name)));
  if (!key.number) define(key);
  namespaces.insert(key.namespaces.begin(), key.namespaces.end());
  return key.number;
}

void Keys::finish() {
  for (auto& [name, key] : keys_) {
    if (!key.number) define(key);
  }
}

}  // namespace xhe::cva::schematron
