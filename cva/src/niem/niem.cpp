#include "xhe/cva/niem.h"

#include <fmt/format.h>

#include <algorithm>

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
        store(catalog, limits, declarations) {}

  lists::InstanceReader reader(Report& report, std::vector<NiemMatch>* matches = nullptr) const {
    return {declarations, store, limits, report, matches};
  }

  Limits limits;
  lists::Declarations declarations;
  lists::ListStore store;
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
  return lists::match_binding(effective, state_->store.resolve(binding.list_uri));
}

NiemResult NiemBindings::match_document(const Source& source) const {
  NiemResult result;
  result.report = detail::collect(Report(false, state_->limits), [&](Report& report) {
    lists::InstanceReader reader = state_->reader(report, &result.matches);
    detail::xml::parse(source, reader, {.limits = state_->limits});
  });
  std::ranges::stable_sort(result.matches, {},
                           [](const NiemMatch& m) { return std::pair(m.position.line, m.position.column); });
  return result;
}

void NiemBindings::check_envelope(const detail::Document& document, Report& report) const {
  lists::InstanceReader reader = state_->reader(report);
  document.replay(reader);
}

void NiemBindings::check_document(const detail::XmlInput& input, Report& report) const {
  lists::InstanceReader reader = state_->reader(report);
  detail::xml::parse(input.bytes.source(), reader, input.options);
}

}  // namespace xhe::cva
