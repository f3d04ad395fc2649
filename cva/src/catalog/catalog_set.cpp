#include "cva/src/catalog/catalog_set.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/uri.h"
#include "base/src/words.h"
#include "xhe/error.h"

namespace xhe::cva::lists {
namespace {

constexpr std::string_view kCatalogNamespace = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

/// The form in which identifiers are compared (XML Catalogs 6.3).
std::string comparable(std::string_view identifier) {
  return detail::percent_encoded(detail::collapsed(identifier), [](char c) {
    const auto byte = static_cast<unsigned char>(c);
    return byte <= ' ' || byte >= 0x7F || std::string_view("\"<>\\^`{|}").find(c) != std::string::npos;
  });
}

/// Whether `rest`, put after the prefix of a rewrite entry, could lead out of the folder that the operator meant.
bool climbs_out(std::string_view prefix, std::string_view rest) {
  const std::string path = detail::percent_decoded(
      fmt::format("/{}{}", prefix.substr(prefix.rfind('/') + 1), rest.substr(0, rest.find_first_of("?#"))));
  return path.ends_with("/..") || path.find("/../") != std::string::npos;
}

std::string_view catalog_attribute(const detail::xml::Node& entry, std::string_view name) {
  if (const auto value = entry.attribute(name)) return detail::trim(*value);
  throw detail::Rejected(
      entry.finding("CATALOG", fmt::format("the entry {} needs the attribute {}", entry.name.local, name)));
}

}  // namespace

CatalogSet::CatalogSet(const std::vector<Source>& sources, const Limits& limits)
    : limits_(limits), roots_(sources.size()) {
  for (const Source& source : sources) files_.push_back(read(source));
  while (files_.size() < roots_ + named_.size()) {
    const std::string uri = named_[files_.size() - roots_];
    if (named_.size() > limits.includes) {
      throw Error(Finding{.rule = "LIMIT",
                          .message = fmt::format("the catalog draws in more than {} others", limits.includes),
                          .file = sources.front().name()});
    }
    try {
      const auto path = detail::local_path(uri);
      if (!path) throw Error(detail::quote(uri) + " is not a local file");
      if (!detail::is_plain_file(*path)) throw Error(detail::printable(path->string()) + " does not exist");
      files_.push_back(read(Source::file(*path)));
    } catch (const Error& error) {
      failures_.emplace_back(error.what());
      files_.emplace_back();
    }
  }
}

CatalogSet::File CatalogSet::read(const Source& source) {
  try {
    const auto tree = detail::xml::parse_tree(source, {.limits = limits_, .allow_doctype = true});
    const detail::xml::Node& root = tree->root();
    if (!root.name.is(kCatalogNamespace, "catalog")) {
      throw detail::Rejected(root.finding(
          "CATALOG", fmt::format("the root is {} in the namespace {}; that of an XML catalog is catalog in {}",
                                 root.name.local, detail::quote(root.name.ns), kCatalogNamespace)));
    }
    File file;
    read_entries(root, detail::file_uri(source.path()), file);
    return file;
  } catch (detail::Rejected& rejected) {
    rejected.finding.file = source.name();
    throw Error(rejected.finding);
  }
}

void CatalogSet::read_entries(const detail::xml::Node& group, const std::string& base, File& file) {
  struct Form {
    std::string_view element, key, target;
    Space space;
    Match match;
  };
  static constexpr Form kForms[] = {
      {"uri", "name", "uri", Space::uri, Match::exact},
      {"rewriteURI", "uriStartString", "rewritePrefix", Space::uri, Match::rewrite},
      {"uriSuffix", "uriSuffix", "uri", Space::uri, Match::suffix},
      {"delegateURI", "uriStartString", "catalog", Space::uri, Match::delegate},
      {"system", "systemId", "uri", Space::system, Match::exact},
      {"rewriteSystem", "systemIdStartString", "rewritePrefix", Space::system, Match::rewrite},
      {"systemSuffix", "systemIdSuffix", "uri", Space::system, Match::suffix},
      {"delegateSystem", "systemIdStartString", "catalog", Space::system, Match::delegate},
      {"public", "publicId", "uri", Space::public_id, Match::exact},
      {"delegatePublic", "publicIdStartString", "catalog", Space::public_id, Match::delegate}};

  for (const detail::xml::Node* node : group.children) {
    if (node->name.ns != kCatalogNamespace) continue;
    const auto target = [&](std::string_view name) {
      return detail::resolve_uri(detail::base_uri_of(*node, base), catalog_attribute(*node, name));
    };
    if (node->name.local == "group") read_entries(*node, base, file);
    if (node->name.local == "nextCatalog") file.next.push_back(enlist(target("catalog")));
    const Form* form = std::ranges::find(kForms, node->name.local, &Form::element);
    if (form == std::end(kForms)) continue;
    Entry entry{form->space, form->match, comparable(catalog_attribute(*node, form->key)), target(form->target)};
    if (entry.match == Match::delegate) entry.file = enlist(entry.target);
    file.entries.push_back(std::move(entry));
  }
}

std::size_t CatalogSet::enlist(const std::string& uri) {
  const auto path = detail::local_path(uri);
  const auto [known, added] =
      known_.try_emplace(path ? detail::file_identity(*path).string() : uri, roots_ + named_.size());
  if (added) named_.push_back(uri);
  return known->second;
}

std::vector<const CatalogSet::Entry*> CatalogSet::matches(const File& file, Space space, std::string_view key) {
  std::vector<const Entry*> found;
  for (const Entry& entry : file.entries) {
    const bool applies = entry.match == Match::exact    ? key == entry.key
                         : entry.match == Match::suffix ? key.ends_with(entry.key)
                                                        : key.starts_with(entry.key);
    if (entry.space == space && applies) found.push_back(&entry);
  }
  std::ranges::stable_sort(found, [](const Entry* a, const Entry* b) {
    return a->match != b->match ? a->match < b->match : a->key.size() > b->key.size();
  });
  return found;
}

std::optional<CatalogSet::Target> CatalogSet::find(Space space, const std::string& key) const {
  std::vector<std::size_t> waiting;  // The next file to consult is the last.
  for (std::size_t i = roots_; i > 0; --i) waiting.push_back(i - 1);
  std::vector<bool> consulted(files_.size());
  while (!waiting.empty()) {
    const std::size_t index = waiting.back();
    waiting.pop_back();
    if (consulted[index]) continue;
    consulted[index] = true;

    const File& file = files_[index];
    const std::vector<const Entry*> found = matches(file, space, key);
    if (found.empty()) {
      waiting.insert(waiting.end(), file.next.rbegin(), file.next.rend());
    } else if (found[0]->match == Match::delegate) {
      waiting.clear();  // Delegation is final (7.2.2, step 5).
      for (std::size_t i = found.size(); i > 0; --i) waiting.push_back(found[i - 1]->file);
    } else if (found[0]->match == Match::rewrite) {
      const std::string rest = key.substr(found[0]->key.size());
      if (climbs_out(found[0]->target, rest)) return std::nullopt;
      return Target{found[0]->target + rest, true};
    } else {
      return Target{found[0]->target};
    }
  }
  return std::nullopt;
}

std::optional<CatalogSet::Target> CatalogSet::find(std::string_view identifier) const {
  const std::string key = comparable(identifier);
  if (key.empty()) return std::nullopt;
  for (const Space space : {Space::uri, Space::system, Space::public_id}) {
    if (auto target = find(space, key)) return target;
  }
  return std::nullopt;
}

std::string CatalogSet::passed_over() const {
  return failures_.empty() ? "" : fmt::format(" (a catalog was passed over: {})", detail::listed(failures_, "and"));
}

}  // namespace xhe::cva::lists
