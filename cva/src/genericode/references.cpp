#include "cva/src/genericode/references.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/uri.h"
#include "base/src/words.h"
#include "cva/src/catalog/catalog_set.h"

namespace xhe::cva::lists {
namespace {

/// The URI under which a catalog would have a local copy (rules R3, R12, R17, R35 and R47).
std::string canonical_uri_of(const Node& reference) {
  const std::string version = part_text(reference, "CanonicalVersionUri");
  return version.empty() ? part_text(reference, "CanonicalUri") : version;
}

}  // namespace

Finding References::finding(Place place, std::string rule, std::string message) const {
  Finding result = place.node->finding(std::move(rule), std::move(message));
  if (place.file != &main_) result.file = place.file->name;
  return result;
}

// A canonical URI is a name: it is never tried as a location, and xml:base does not apply to it.
std::optional<std::filesystem::path> References::local_copy(const Node& reference) const {
  const auto copy = options_.catalog.entries().find(canonical_uri_of(reference));
  return copy ? detail::local_path(copy->uri) : std::nullopt;
}

std::vector<std::filesystem::path> References::candidates(Place reference) const {
  const CatalogSet& catalog = options_.catalog.entries();
  std::vector<std::filesystem::path> paths;
  const auto add = [&](const std::string& uri) {
    if (auto path = detail::local_path(uri)) paths.push_back(std::move(*path));
  };
  if (auto copy = local_copy(*reference.node)) paths.push_back(std::move(*copy));
  const std::string base = detail::base_uri_of(*reference.node, detail::file_uri(reference.file->path));
  for (const std::string& location : part_texts(*reference.node, "LocationUri")) {
    if (location.empty()) continue;
    const std::string absolute = detail::resolve_uri(base, location);
    auto copy = catalog.find(location);
    if (!copy) copy = catalog.find(absolute);
    if (copy) {
      add(copy->uri);
    } else if (!reference.file->path.empty()) {
      add(absolute);
    }
  }
  return paths;
}

const ListFile& References::open(const std::filesystem::path& path, Place reference, const std::string& format_rule) {
  const std::filesystem::path identity = detail::file_identity(path);
  if (!main_.path.empty() && identity == detail::file_identity(main_.path)) return main_;
  if (const auto known = files_.find(identity); known != files_.end()) return *known->second;
  if (files_.size() >= options_.limits.includes) {
    throw detail::Rejected(finding(reference, "LIMIT",
                                   fmt::format("the references draw in more than {} files", options_.limits.includes)));
  }
  try {
    auto file = read_list_file(Source::file(path), path, Reading::header, options_.limits);
    return *files_.emplace(identity, std::move(file)).first->second;
  } catch (const detail::Rejected& rejected) {
    throw detail::Rejected(finding(reference, format_rule,
                                   fmt::format("the reference leads to {}, which is not genericode: line {}: {}",
                                               path.string(), rejected.finding.position.line, rejected.what())));
  }
}

const ListFile& References::follow(Place reference, const std::string& rule, const std::string& format_rule,
                                   const std::function<std::string(const ListFile&)>& lack) {
  std::vector<std::string> reasons;
  for (const std::filesystem::path& path : candidates(reference)) {
    if (!detail::is_plain_file(path)) {
      reasons.push_back(path.string() + " does not exist");
      continue;
    }
    const ListFile& file = open(path, reference, format_rule);
    const std::string lacking = lack(file);
    if (lacking.empty()) return file;
    reasons.push_back(fmt::format("{} {}", path.string(), lacking));
  }
  if (reasons.empty()) {
    reasons.emplace_back("no local copy is known, and nothing is fetched from the network; map that URI in a catalog");
  }
  throw detail::Rejected(
      finding(reference, rule,
              fmt::format("the {} to {} cannot be followed: {}{}", reference.node->name.local,
                          detail::quote(canonical_uri_of(*reference.node)), detail::listed(reasons, "and"),
                          options_.catalog.entries().passed_over())));
}

Place References::column_set(const ListFile& file) {
  if (file.kind == DocumentKind::column_set) return {&file, &file.root()};
  const Place reference{&file, part(file.root(), "ColumnSetRef")};
  if (reference.node == nullptr) return {&file, part(file.root(), "ColumnSet")};
  if (const auto known = column_sets_.find(&file); known != column_sets_.end()) return known->second;
  if (std::ranges::count(following_, &file) > 0) {
    throw detail::Rejected(finding(reference, "GC-R17",
                                   "the ColumnSetRef leads in a circle back to this file; define the columns in one"));
  }

  following_.push_back(&file);
  Place found;
  try {
    follow(reference, "GC-R17", "GC-R29", [&](const ListFile& other) {
      found = column_set(other);
      return found.node == nullptr ? "has no column set" : "";
    });
  } catch (const detail::Rejected&) {
    following_.pop_back();
    throw;
  }
  following_.pop_back();
  return column_sets_[&file] = found;
}

const Node* References::definition(const Node& column_set, std::string_view id, bool key) {
  const auto [entry, added] = definitions_.try_emplace(&column_set);
  auto& by_id = entry->second;
  if (added) {
    for (const Node* child : column_set.children) {
      if (!child->attribute("Id")) continue;
      by_id.try_emplace({attribute_text(*child, "Id"), child->name.local.starts_with("Key")}, child);
    }
  }
  const auto found = by_id.find({id, key});
  return found == by_id.end() ? nullptr : found->second;
}

std::vector<Place> References::chain(Place start) {
  const bool key = start.node->name.local.starts_with("Key");
  const std::string rule = key ? "GC-R35" : "GC-R12";
  std::vector<Place> places{start};
  while (places.back().node->name.local.ends_with("Ref")) {
    std::string_view id = attribute_text(*places.back().node, "ExternalRef");
    if (id.starts_with('#')) id.remove_prefix(1);  // Rule R24 forbids it, but the meaning is plain.
    Place next;
    follow(places.back(), rule, "GC-R29", [&](const ListFile& file) {
      const Place set = column_set(file);
      next = {set.file, set.node == nullptr ? nullptr : definition(*set.node, id, key)};
      return next.node == nullptr ? fmt::format("has no {} {}", key ? "key" : "column", detail::quote(id)) : "";
    });
    if (std::ranges::count(places, next.node, &Place::node) > 0) {
      throw detail::Rejected(finding(start, rule, "the reference leads in a circle, and never to a definition"));
    }
    if (places.size() > options_.limits.includes) {
      throw detail::Rejected(
          finding(start, "LIMIT", fmt::format("the reference leads through over {} others", options_.limits.includes)));
    }
    places.push_back(next);
  }
  return places;
}

}  // namespace xhe::cva::lists
