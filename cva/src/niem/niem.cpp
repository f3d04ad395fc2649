#include "xhe/cva/niem.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "cva/src/niem/instance_reader.h"
#include "xhe/error.h"
#include "xhe/src/read/document.h"
#include "xhe/src/services.h"

namespace xhe::cva {
namespace {

lists::Declarations declarations_for(const Catalog& catalog, const NiemOptions& options) {
  if (!options.schemas) return {};
  const detail::SchemaSet& schemas = options.schemas->compiled();
  return {schemas, lists::read_annotations(schemas.files(), catalog, options.limits)};
}

}  // namespace

struct NiemBindings::State {
  State(const Catalog& catalog, const NiemOptions& options)
      : limits(options.limits),
        declarations(declarations_for(catalog, options)),
        store(catalog, limits, declarations),
        expects_bindings(options.expects_bindings || declarations.has_bindings()) {}

  lists::InstanceReader reader(Report& report, std::vector<NiemMatch>* matches = nullptr) const {
    return {declarations, store, limits, report, matches};
  }

  void warn_of_schemas(Report& report) const {
    for (const Finding& warning : declarations.warnings()) report.add(warning);
  }

  void note_if_idle(const lists::InstanceReader& used, std::string_view what, Report& report) const {
    if (!expects_bindings || used.found_bindings()) return;
    report.notes.push_back(fmt::format("no item was checked against a code list: no NIEM binding applies to {}", what));
  }

  Limits limits;
  lists::Declarations declarations;
  lists::ListStore store;
  bool expects_bindings;
};

NiemBindings NiemBindings::load(const Catalog& catalog, const NiemOptions& options) {
  return NiemBindings(std::make_shared<State>(catalog, options));
}

NiemMatch NiemBindings::match(const NiemBinding& binding) const {
  lists::EffectiveBinding effective{.list_uri = binding.list_uri, .constraining = binding.constraining};
  for (const auto& [column, value, type_name] : binding.values) {
    const auto type = lists::Datatype::named(type_name);
    if (!type && !type_name.empty()) {
      throw UsageError(fmt::format("{} is not a built-in type of XML Schema, such as token", detail::quote(type_name)));
    }
    effective.pairs.push_back(
        {column, lists::normalized(value, type.value_or(lists::Datatype::token()).whitespace()), type});
  }
  std::set<lists::ListStore::ListPlace> unusable;
  return lists::match_binding(effective, state_->store.resolve(binding.list_uri, unusable));
}

NiemResult NiemBindings::match_document(const Source& source) const {
  NiemResult result;
  result.report = detail::collect(Report(false, state_->limits), [&](Report& report) {
    lists::InstanceReader reader = state_->reader(report, &result.matches);
    detail::xml::parse(source, reader, {.limits = state_->limits});
    state_->warn_of_schemas(report);
    state_->note_if_idle(reader, "the document", report);
  });
  std::ranges::stable_sort(result.matches, {},
                           [](const NiemMatch& m) { return std::pair(m.position.line, m.position.column); });
  return result;
}

void NiemBindings::check_envelope(const detail::Document& document, Report& report) const {
  lists::InstanceReader reader = state_->reader(report);
  document.replay(reader);
  state_->warn_of_schemas(report);
  if (state_->expects_bindings && !reader.found_bindings() && !detail::has_payloads_checked_apart(document)) {
    state_->note_if_idle(reader, "the envelope", report);
  }
}

void NiemBindings::check_document(const detail::XmlInput& input, Report& report) const {
  lists::InstanceReader reader = state_->reader(report);
  detail::xml::parse(input.bytes.source(), reader, input.options);
  if (!input.is_payload) state_->warn_of_schemas(report);
  state_->note_if_idle(reader, input.is_payload ? "a payload" : "the document", report);
}

}  // namespace xhe::cva
