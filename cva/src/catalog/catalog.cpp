#include "xhe/cva/catalog.h"

#include <fmt/format.h>

#include "base/src/text.h"
#include "base/src/uri.h"
#include "cva/src/catalog/catalog_set.h"
#include "xhe/error.h"

namespace xhe::cva {

Catalog::Catalog() : set_(std::make_shared<lists::CatalogSet>()) {}

Catalog Catalog::load(const std::vector<std::filesystem::path>& files, const Limits& limits) {
  std::vector<Source> sources;
  sources.reserve(files.size());
  for (const std::filesystem::path& file : files) sources.push_back(Source::file(file));
  Catalog catalog;
  catalog.set_ = std::make_shared<lists::CatalogSet>(sources, limits);
  return catalog;
}

std::optional<std::filesystem::path> Catalog::resolve(std::string_view uri) const {
  const auto target = set_->find(uri);
  if (!target) return std::nullopt;
  if (auto path = detail::local_path(target->uri)) return path;
  throw Error(fmt::format("the catalog maps {} to {}, but nothing is fetched from the network; map it to a local copy",
                          detail::quote(uri), detail::quote(target->uri)));
}

Schemas::Resolver Catalog::resolver() const {
  return [set = set_](std::string_view ns, std::string_view location) -> std::optional<std::filesystem::path> {
    // A relative location is the schema's own choice of file. Going by the namespace would turn an include into the
    // file that holds it.
    const bool is_relative = !location.empty() && !detail::is_absolute_uri(location);
    auto target = set->find(location);
    if (!target && !is_relative) target = set->find(ns);
    return target ? detail::local_path(target->uri) : std::nullopt;
  };
}

}  // namespace xhe::cva
