#include "cva/src/niem/matcher.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"
#include "base/src/uri.h"
#include "base/src/words.h"
#include "cva/src/catalog/catalog_set.h"
#include "cva/src/genericode/list_file.h"
#include "xhe/error.h"

namespace xhe::cva::lists {
namespace {

/// A catalog also maps URIs to schemas and the like, which need not even be there.
bool is_named_as_no_list(const std::filesystem::path& path) {
  constexpr std::string_view kExtensions[] = {".xsd", ".dtd", ".ent", ".mod",  ".rng", ".rnc",
                                              ".sch", ".cva", ".xsl", ".xslt", ".wsdl"};
  return std::ranges::count(kExtensions, detail::to_lower(path.extension().string())) > 0;
}

}  // namespace

const BoundList* ListStore::open(const std::filesystem::path& path, const ListPlace& place, bool named_in_full) const {
  const bool must_be_list = named_in_full && !is_named_as_no_list(path);
  if (!must_be_list && !detail::is_plain_file(path)) return nullptr;
  const std::scoped_lock lock(mutex_);
  if (const auto known = lists_.find(place); known != lists_.end()) return known->second.get();
  std::unique_ptr<BoundList> list;
  try {
    ListOptions options = options_;
    options.sheet = place.second;
    list = std::make_unique<BoundList>(CodeList::load(Source::file(path), options), declarations_);
  } catch (const UsageError& error) {
    if (must_be_list) throw Error(fmt::format("{}; correct the catalog", error.what()));
    return nullptr;
  } catch (const Error& error) {
    // A catalog maps the URIs of schemas too, so a document that names one of those is itself at fault. A list that
    // is missing or broken is the operator's to mend, and must not get good documents rejected.
    const bool is_other_xml = error.finding() != nullptr && error.finding()->rule == kNotGenericode;
    if (!is_other_xml && must_be_list) throw;
    if (!is_other_xml) return nullptr;
  }
  return lists_.emplace(place, std::move(list)).first->second.get();
}

Resolution ListStore::resolve(const std::string& identifier, std::set<ListPlace>& unusable) const {
  const auto unresolved = [&](std::string_view why) {
    return Resolution{.fault =
                          Finding{"NIEM-4-16", fmt::format("the code list {} {}", detail::quote(identifier), why)}};
  };
  const CatalogSet& catalog = options_.catalog.entries();
  const auto target = catalog.find(identifier);
  if (!target)
    return unresolved("is in no catalog; correct the URI, or map it to a local file" + catalog.passed_over());
  const auto path = detail::local_path(target->uri);
  if (!path) return unresolved("has no local file in the catalog, and nothing is fetched from the network");
  // A fragment means something only in a workbook, where it names the sheet.
  const std::string extension = detail::to_lower(path->extension().string());
  const std::size_t hash =
      extension.ends_with("ods") || extension.starts_with(".xls") ? target->uri.find('#') : std::string::npos;
  const ListPlace place(detail::file_identity(*path),
                        hash == std::string::npos ? "" : detail::percent_decoded(target->uri.substr(hash + 1)));
  const BoundList* list =
      target->rewritten && unusable.contains(place) ? nullptr : open(*path, place, !target->rewritten);
  if (list == nullptr) {
    unusable.insert(place);
    return unresolved("leads through the catalog to something that is not a code list");
  }

  std::vector<std::string> own = list->identifiers();
  if (own.empty() || std::ranges::count(own, identifier) > 0) return {list};
  std::ranges::transform(own, own.begin(), detail::quote);
  return {list,
          Finding{"NIEM-4-18", fmt::format("the catalog maps {} to {}, but that list calls itself {}",
                                           detail::quote(identifier), list->list().name(), detail::listed(own, "or"))}};
}

std::optional<std::filesystem::path> ListStore::schema_for(std::string_view ns) const {
  const auto target = options_.catalog.entries().find(ns);
  if (!target || target->rewritten || !target->uri.ends_with(".xsd")) return std::nullopt;
  return detail::local_path(target->uri);
}

NiemMatch match_binding(const EffectiveBinding& binding, const Resolution& resolution) {
  NiemMatch match{.binding = {.list_uri = binding.list_uri, .constraining = binding.constraining}};
  for (const Pair& pair : binding.pairs) {
    match.binding.values.push_back({pair.column, pair.value, pair.type ? pair.type->name() : ""});
  }
  match.valid = binding.spares_absent_list();
  if (resolution.list == nullptr) return match;
  const CodeList& list = match.list.emplace(resolution.list->list());
  for (const std::size_t row : resolution.list->find(binding.pairs, SIZE_MAX)) match.rows.push_back(list.row(row));
  match.valid = !resolution.fault && (!match.rows.empty() || !binding.constraining);
  return match;
}

std::optional<Finding> judge_binding(const EffectiveBinding& binding, const Resolution& resolution) {
  if (resolution.fault && resolution.list == nullptr && binding.spares_absent_list()) {
    return Finding{.rule = resolution.fault->rule,
                   .message = "a binding that does not constrain was not checked: " + resolution.fault->message,
                   .severity = Severity::warning};
  }
  if (resolution.fault) return resolution.fault;
  if (!binding.constraining || !resolution.list->find(binding.pairs, 1).empty()) return std::nullopt;

  std::vector<std::string> values;
  values.reserve(binding.pairs.size());
  for (const Pair& pair : binding.pairs) {
    values.push_back((binding.pairs.size() > 1 ? pair.column + " " : "") + detail::quote(pair.value));
  }
  const Identification& names = resolution.list->list().identification();
  return Finding{"NIEM-4-16", fmt::format("no row of the code list {}{} ({}) matches {}: {}", names.short_name,
                                          names.version.empty() ? "" : ", version " + names.version, binding.list_uri,
                                          detail::listed(values, "with"), resolution.list->explain(binding.pairs))};
}

}  // namespace xhe::cva::lists
