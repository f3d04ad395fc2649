#include "ndr/src/generate/artefacts.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/uri.h"
#include "base/src/xml/tree.h"
#include "xhe/error.h"

namespace xhe::ndr {
namespace {

/// NAM01 to NAM03: each group of declarations has a namespace of its own, and each prefix means one of them.
class NamespaceCheck {
 public:
  void claim_all(const Project& project) {
    if (project.base) claim_all(*project.base);
    const Configuration& own = project.configuration;
    const std::string rule = project.base ? "NAM02" : "NAM01";
    claim(own, own.aggregates, "aggregates", rule);
    claim(own, own.basics, "basics", rule);
    for (const Aggregate& document : project.declarations.documents) claim(own, *document.fragment, "documents", rule);
    if (!project.base || !project.declarations.qualified_types.empty())
      claim(own, own.qualified_types, "qualified_types", "NAM03");
    if (!project.base) {
      claim(own, own.extensions, "extensions", rule);
      claim(own, own.unqualified_types, "unqualified_types", "NAM03");
      claim(own, own.core_types, "core_types", "NAM03");
    }
    for (const Addition& addition : own.additions) claim_prefix(own, addition.fragment, addition.setting);
  }

 private:
  void claim(const Configuration& own, const Fragment& fragment, std::string_view key, const std::string& rule) {
    const Json* setting = own.settings->find(key);
    if (fragment.ns.empty()) {
      throw detail::Rejected(own.finding(
          rule,
          fmt::format(
              R"("{}" has no namespace; give it one, or give "namespace" at the top, which all then start with)", key),
          setting));
    }
    if (!namespaces_.insert(fragment.ns).second) {
      throw detail::Rejected(
          own.finding(rule,
                      fmt::format(R"(the namespace {} of "{}" is in use already; give each its own{})",
                                  detail::quote(fragment.ns), key, key == "documents" ? ", with %n for the name" : ""),
                      setting));
    }
    claim_prefix(own, fragment, setting);
  }

  void claim_prefix(const Configuration& own, const Fragment& fragment, const Json* setting) {
    if (fragment.prefix.empty() || prefixes_.emplace(fragment.prefix, fragment.ns).first->second == fragment.ns) return;
    throw detail::Rejected(own.finding(
        "CONFIG", fmt::format("the prefix {} stands for two namespaces; change one", detail::quote(fragment.prefix)),
        setting));
  }

  std::set<std::string> namespaces_;
  std::map<std::string, std::string> prefixes_;
};

bool is_core_types_module(const std::string& bytes, const Limits& limits) {
  try {
    const auto tree = detail::xml::parse_tree(Source::bytes(bytes), {.limits = limits, .allow_doctype = true});
    const auto declared = [&](const CoreType& type) {
      return std::ranges::any_of(tree->root().children, [&](const auto* child) {
        return child->attribute("name") == compact(type.term) + "Type";
      });
    };
    return tree->root().attribute("targetNamespace") == kCoreTypesNamespace &&
           std::ranges::all_of(core_types(), declared);
  } catch (const detail::Rejected&) {
    return false;
  }
}

/// CCT01.
void add_core_types_module(const Configuration& configuration, const Limits& limits, Artefacts& artefacts,
                           Report& report) {
  if (configuration.published_core_types.empty()) {
    report.notes.push_back(fmt::format(
        R"({} is an equivalent of UN/CEFACT's core component module; to meet CCT01, name the published file as "published" under "core_types")",
        detail::printable(configuration.core_types.file)));
    return;
  }
  const std::string bytes = detail::read_all(Source::file(configuration.published_core_types), limits.in_memory_size);
  if (!is_core_types_module(bytes, limits)) {
    throw detail::Rejected(configuration.finding("CCT01", "this is not UN/CEFACT's Core Component Type Schema Module",
                                                 configuration.settings->find("core_types")->find("published")));
  }
  for (const std::string& folder : {configuration.annotated_folder, configuration.runtime_folder}) {
    artefacts.push_back({folder + '/' + configuration.core_types.file, bytes});
  }
}

void add_copy(const Configuration::Copy& copy, const Limits& limits, Artefacts& artefacts) {
  const auto add = [&](const std::filesystem::path& from, const std::filesystem::path& to) {
    artefacts.push_back({to.generic_string(), detail::read_all(Source::file(from), limits.in_memory_size)});
  };
  std::error_code failure;
  if (!std::filesystem::is_directory(copy.from, failure)) return add(copy.from, copy.to);
  for (std::filesystem::directory_iterator entry(copy.from, failure), end; !failure && entry != end;
       entry.increment(failure)) {
    if (entry->is_regular_file(failure)) add(entry->path(), copy.to / entry->path().filename());
  }
  if (failure) throw Error(fmt::format("cannot read {}: {}", detail::printable(copy.from.string()), failure.message()));
}

void sort_and_check_paths(const Configuration& configuration, Artefacts& artefacts) {
  std::ranges::sort(artefacts, {}, &Artefact::path);
  const auto repeated = std::ranges::adjacent_find(artefacts, {}, &Artefact::path);
  if (repeated == artefacts.end()) return;
  throw detail::Rejected(configuration.finding(
      "CONFIG", fmt::format("two files would be written as {}; give each its own name, with %n for a document's",
                            detail::quote(repeated->path))));
}

/// An extension's files go beside those of its base, and must not take their place.
void check_apart_from_base(const Project& project, const Artefacts& artefacts) {
  Artefacts all = artefacts;
  add_xml_schemas(*project.base, Annotations::without, all);
  all.push_back({project.base->configuration.cva_file, {}});
  sort_and_check_paths(project.configuration, all);
}

}  // namespace

Artefacts make_artefacts(const Project& project, const Limits& limits, Report& report) {
  const Configuration& configuration = project.configuration;
  if (configuration.name.empty()) {
    throw detail::Rejected(configuration.finding(
        "CONFIG", R"(the key "name" is missing; give the vocabulary's short name, such as "UBL")"));
  }
  NamespaceCheck().claim_all(project);
  Artefacts artefacts;
  add_xml_schemas(project, Annotations::with, artefacts);
  add_xml_schemas(project, Annotations::without, artefacts);
  add_json_schemas(project, artefacts);
  add_cva_file(project, artefacts, report);
  for (const Configuration::Copy& copy : configuration.copies) add_copy(copy, limits, artefacts);
  if (project.base) {
    check_apart_from_base(project, artefacts);
    report.notes.emplace_back("these schemas import those of the base model; generate that into the same folder");
  } else {
    add_core_types_module(configuration, limits, artefacts, report);
  }
  sort_and_check_paths(configuration, artefacts);
  return artefacts;
}

std::string location_from(std::string_view from, std::string_view to) {
  if (to.starts_with('/') || detail::is_absolute_uri(to)) return std::string(to);
  const std::filesystem::path folder = std::filesystem::path(from).parent_path();
  const std::filesystem::path target = std::filesystem::path(to).lexically_normal();
  return detail::percent_encoded((folder.empty() ? target : target.lexically_relative(folder)).generic_string(),
                                 [](char c) { return c == ' ' || c == '%' || c == '#' || c == '?'; });
}

}  // namespace xhe::ndr
