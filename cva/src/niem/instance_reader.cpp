#include "cva/src/niem/instance_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "base/src/xml/path.h"
#include "cva/src/lists/names.h"
#include "cva/src/niem/targets.h"

namespace xhe::cva::lists {
namespace {

constexpr std::string_view kUriAttribute = "codeListURI";
constexpr std::string_view kColumnAttribute = "codeListColumnName";
constexpr std::string_view kIndicatorAttribute = "codeListConstrainingIndicator";

/// Names of children: a document could have any number. Forgetting one costs only an index in a path.
constexpr std::size_t kMostRemembered = 4096;

/// The schema bindings that apply to an element or attribute.
std::vector<const SchemaBinding*> bindings_on(const Declaration* declaration, const TypeFacts* type) {
  std::vector<const SchemaBinding*> bindings;
  if (declaration != nullptr) bindings = declaration->bindings;
  if (type != nullptr) bindings.insert(bindings.end(), type->bindings.begin(), type->bindings.end());
  return bindings;
}

EffectiveBinding without_values(const SchemaBinding& source) {
  EffectiveBinding binding{.list_uri = source.list_uri, .constraining = source.constraining, .edition = source.edition};
  for (const SchemaBinding::Part& part : source.parts) binding.pairs.push_back({.column = part.column});
  return binding;
}

void fill_pair(Pair& pair, std::string_view text, const TypeFacts* type) {
  pair.value = normalized(text, type != nullptr ? type->whitespace : Whitespace::collapse);
  if (type != nullptr) pair.type = type->datatype;
}

std::string resolved_qname(std::string_view name, const detail::xml::Cursor& cursor, const Declarations& declarations) {
  const std::size_t colon = name.find(':');
  const auto* binding = cursor.lookup(colon == std::string_view::npos ? "" : name.substr(0, colon));
  return declarations.key(binding != nullptr ? std::string_view(binding->uri) : "", name.substr(colon + 1));
}

}  // namespace

void InstanceReader::start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) {
  open_.push_back({std::string(tag.name.local), ordinal_for(tag.name.local), cursor.position()});
  Open& element = open_.back();
  element.nil = detail::boolean_of(tag.attribute("nil", kXsiNamespace).value_or("")).value_or(false);
  if (declarations_.empty()) {
    note_unused_schema(tag);
  } else {
    assess(tag, cursor);
  }

  check_claims(tag);
  check_niem_markup(tag);
  if (!tag.attributes.empty() || element.type != nullptr) {
    for (const NiemEdition& edition : kNiemEditions) add_run_time_binding(tag, edition);
  }
  for (const SchemaBinding* source : bindings_on(element.declaration, element.type)) {
    element.pending.push_back({without_values(*source), source, std::vector<bool>(source->parts.size())});
  }
  join_complex_bindings();
  element.keeps_text = !element.fills.empty() || std::ranges::any_of(element.pending, &Pending::is_simple);
  if (!declarations_.empty() && !element.skipped) judge_attributes(tag);
}

std::size_t InstanceReader::ordinal_for(std::string_view local) {
  if (open_.empty()) return 0;
  auto& seen = open_.back().children_seen;
  const auto earlier = seen.find(local);
  if (earlier != seen.end()) return ++earlier->second;
  if (seen.size() < kMostRemembered) seen.emplace(local, 1);
  return 0;
}

/// A document with schema-time bindings shows no sign of them, and would pass in silence. It looks at the elements
/// that declare their own namespace, as the roots of documents and payloads do.
void InstanceReader::note_unused_schema(const detail::xml::StartTag& tag) {
  if (schema_searches_left_ == 0 || std::ranges::count(tag.declarations, tag.name.ns, &detail::xml::Binding::uri) == 0)
    return;
  --schema_searches_left_;
  const auto schema = store_.schema_for(tag.name.ns);
  if (!schema) return;
  schema_searches_left_ = 0;
  report_.notes.push_back(fmt::format("bindings in schemas are checked only with --xsd; the catalog has {} for {}",
                                      schema->string(), tag.name.local));
}

/// Finds the element's declaration and type. One name has one type in a content model, so the order of the children
/// does not matter. What has no declaration, such as an envelope, is assessed laxly.
void InstanceReader::assess(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) {
  Open& element = open_.back();
  const Open* parent = open_.size() > 1 ? &open_[open_.size() - 2] : nullptr;
  const std::string name = declarations_.key(tag.name.ns, tag.name.local);
  const Declaration* declaration = declarations_.element(name);
  element.skipped = parent != nullptr && parent->skipped;
  if (parent != nullptr && parent->type != nullptr) {
    const auto& children = parent->type->children;
    const auto is_child = [&](const std::string& head) { return children.contains(head); };
    if (const auto own = children.find(name); own != children.end()) {
      declaration = own->second;
    } else if (declaration == nullptr || std::ranges::none_of(declaration->heads, is_child)) {
      element.skipped = parent->type->skips_elements;
    }
  }
  if (element.skipped) return;

  element.declaration = declaration;
  if (declaration != nullptr) element.type = declaration->type;
  if (const auto named = tag.attribute("type", kXsiNamespace)) {
    if (const TypeFacts* type = declarations_.type(resolved_qname(detail::trim(*named), cursor, declarations_)))
      element.type = type;
  }
}

/// Rules 4-14 and 4-15: each pair takes the first child in the substitution group that it names.
void InstanceReader::join_complex_bindings() {
  Open& element = open_.back();
  if (open_.size() < 2 || element.declaration == nullptr) return;
  for (Pending& pending : open_[open_.size() - 2].pending) {
    if (pending.is_simple()) continue;
    for (std::size_t i = 0; i < pending.taken.size(); ++i) {
      if (pending.taken[i] || std::ranges::count(element.declaration->heads, pending.source->parts[i].element) == 0)
        continue;
      pending.taken[i] = true;
      element.fills.push_back(&pending.binding.pairs[i]);
    }
  }
}

void InstanceReader::check_claims(const detail::xml::StartTag& tag) {
  // A payload may itself be a schema or a code list, whose claims are true.
  if (tag.name.is(kXsdNamespace, "schema") || tag.name.is(kGenericode, "CodeList")) has_targets_ = true;
  const auto targets = conformance_targets(tag.attributes);
  if (!targets || std::exchange(has_targets_, true)) return;
  if (auto claim = false_claim(*targets, "", "instance")) add(std::move(*claim));
}

/// Rule 4-1.
void InstanceReader::check_niem_markup(const detail::xml::StartTag& tag) {
  warn_of_unknown_namespace(tag.name);
  if (edition_of_instance(tag.name.ns) != nullptr) {
    add({"NIEM-4-1", fmt::format("the code list instance namespace has no element {}", tag.name.local)});
  }
  for (const auto& [name, value] : tag.attributes) {
    warn_of_unknown_namespace(name);
    if (edition_of_instance(name.ns) == nullptr || name.local == kUriAttribute || name.local == kColumnAttribute)
      continue;
    if (name.local != kIndicatorAttribute) {
      add({"NIEM-4-1", fmt::format("there is no attribute {}; that namespace has {}, {} and {}", name.qualified,
                                   kUriAttribute, kColumnAttribute, kIndicatorAttribute)});
    } else if (!detail::boolean_of(value)) {
      add({"NIEM-4-1",
           fmt::format("{} is {}; it must be true or false, in lower case", name.local, detail::quote(value))});
    }
  }
}

void InstanceReader::warn_of_unknown_namespace(const detail::xml::Name& name) {
  // Elements come in runs of one namespace, and most attributes have none.
  if (name.ns.empty() || name.ns.substr(0, kNamespaceLookedAt) == last_namespace_) return;
  last_namespace_ = name.ns.substr(0, kNamespaceLookedAt);
  auto warning = unknown_niem_namespace(name.ns);
  if (warning && is_news(warning->message)) add(std::move(*warning));
}

/// Rules 4-2 to 4-5.
void InstanceReader::add_run_time_binding(const detail::xml::StartTag& tag, const NiemEdition& edition) {
  Open& element = open_.back();
  const auto attribute = [&](std::string_view local) -> std::optional<std::string_view> {
    const auto written = tag.attribute(local, edition.instance_namespace);
    if (written || element.type == nullptr || element.type->defaults.empty()) return written;
    const auto implied = element.type->defaults.find(expanded_name(edition.instance_namespace, local));
    if (implied == element.type->defaults.end()) return std::nullopt;
    return implied->second;
  };
  const auto uri = attribute(kUriAttribute);
  const auto column = attribute(kColumnAttribute);
  const auto indicator = attribute(kIndicatorAttribute);
  if (!uri) {
    if (column) add({"NIEM-4-3", fmt::format("{} needs {} beside it", kColumnAttribute, kUriAttribute)});
    if (indicator) add({"NIEM-4-4", fmt::format("{} needs {} beside it", kIndicatorAttribute, kUriAttribute)});
  } else if (!is_list_identifier(detail::trim(*uri))) {
    add({"NIEM-4-2",
         fmt::format("{} is {}; it must be an absolute URI with no fragment", kUriAttribute, detail::quote(*uri))});
  } else {
    element.pending.push_back({{.list_uri = detail::collapsed(*uri),
                                .pairs = {{.column = std::string(column.value_or("#code"))}},
                                .constraining = detail::boolean_of(indicator.value_or("true")).value_or(true),
                                .edition = &edition}});
  }
}

void InstanceReader::judge_attributes(const detail::xml::StartTag& tag) {
  const TypeFacts* type = open_.back().type;
  auto values = type != nullptr ? type->defaults : std::map<std::string, std::string>{};
  for (const auto& [name, value] : tag.attributes) values[declarations_.key(name.ns, name.local)] = value;
  for (const auto& [name, value] : values) judge_attribute(name, value);
}

/// Rules 4-11 and 4-13.
void InstanceReader::judge_attribute(const std::string& name, std::string_view value) {
  const TypeFacts* owner = open_.back().type;
  const Declaration* declaration =
      owner != nullptr && owner->skips_attributes ? nullptr : declarations_.attribute(name);
  if (owner != nullptr && owner->attributes.contains(name)) declaration = owner->attributes.at(name);
  if (declaration == nullptr) return;
  for (const SchemaBinding* source : bindings_on(declaration, declaration->type)) {
    EffectiveBinding binding = without_values(*source);
    fill_pair(binding.pairs.front(), value, declaration->type);
    judge(binding, source, std::string_view(name).substr(name.rfind('}') + 1));
  }
}

void InstanceReader::text(std::string_view text, const detail::xml::Cursor& /*cursor*/) {
  if (open_.empty() || !open_.back().keeps_text) return;
  Open& element = open_.back();
  element.text += text;
  held_ += text.size();
  if (held_ > limits_.markup_size) {
    throw detail::Rejected(
        "LIMIT",
        fmt::format("a value that is bound to a code list is longer than {}", detail::byte_count(limits_.markup_size)),
        element.position, path({}));
  }
}

void InstanceReader::end(const detail::xml::Name& /*name*/, const detail::xml::Cursor& /*cursor*/) {
  Open& element = open_.back();
  held_ -= element.text.size();
  // An element that is nil has no value to look up. That must not be a way round the check for one that has.
  const bool has_no_value = element.nil && detail::is_blank(element.text) && element.children_seen.empty();
  if (element.text.empty() && !has_no_value && element.declaration != nullptr) {
    element.text = element.declaration->default_value.value_or("");
  }
  for (Pair* pair : element.fills) fill_pair(*pair, element.text, element.type);
  for (Pending& pending : element.pending) {
    if (pending.is_simple()) fill_pair(pending.binding.pairs.front(), element.text, element.type);
    if (!has_no_value) judge(pending.binding, pending.source);
  }
  open_.pop_back();
}

void InstanceReader::add(Finding finding, std::string_view attribute) {
  if (report_.full()) return;
  finding.position = open_.back().position;
  finding.path = path(attribute);
  report_.add(std::move(finding));
}

std::string InstanceReader::path(std::string_view attribute) const {
  std::vector<detail::xml::PathStep> steps;
  steps.reserve(open_.size());
  for (const Open& element : open_) steps.push_back({element.local, element.ordinal});
  return detail::xml::path_of(steps).append(attribute.empty() ? "" : "/@").append(attribute);
}

}  // namespace xhe::cva::lists
