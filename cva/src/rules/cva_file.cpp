#include "cva/src/rules/cva_file.h"

#include <fmt/format.h>

#include "base/src/io/embedded.h"
#include "base/src/namespaces.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/uri.h"

namespace xhe::cva::rules {

Resource resource_for(const Source& source) {
  std::error_code failed;
  const std::filesystem::path real = std::filesystem::canonical(source.path(), failed);
  return {source, detail::file_uri(source.path()), failed ? source.name() : real.string()};
}

Resource built_in_resource(std::string_view uri) {
  const std::string name = std::filesystem::path(uri.substr(kBuiltInBase.size())).lexically_normal().string();
  const std::string normal = std::string(kBuiltInBase) + name;
  for (const detail::EmbeddedFile& file : detail::embedded_networks()) {
    if (file.name == name) return {Source::bytes(std::string(file.bytes), normal), normal, normal};
  }
  throw Error(fmt::format("there is no built-in file {}", detail::quote(uri)));
}

std::string_view token(const xmlNode& element, std::string_view name, std::string_view ns) {
  return detail::trim(dom::attribute(element, name, ns).value_or(""));
}

CvaFile::CvaFile(Resource resource, const RuleOptions& options) : resource_(std::move(resource)), options_(options) {
  // The limits on size and memory are for documents; a low one must not refuse the operator's own rules.
  try {
    tree_ = dom::parse(resource_.source, {.allow_doctype = true});
  } catch (const detail::Rejected& rejected) {
    Finding finding = rejected.finding;
    finding.file = resource_.source.name();
    throw Error(finding);
  }
}

Finding CvaFile::at(xmlNode& element, std::string rule) const {
  const dom::Place place = tree_->place(element);
  return {.rule = std::move(rule), .position = place.position, .path = place.path(), .file = resource_.source.name()};
}

void CvaFile::fail(xmlNode& element, std::string rule, std::string message) const {
  Finding finding = at(element, std::move(rule));
  finding.message = std::move(message);
  throw Error(finding);
}

xpath::Scope CvaFile::scope(xmlNode& element, std::string rule) const {
  using detail::xml::from_libxml;
  xpath::Scope scope{at(element, std::move(rule))};
  for (const xmlNode* node = &element; dom::is_element(node); node = node->parent) {
    for (const xmlNs* ns = node->nsDef; ns != nullptr; ns = ns->next) {
      scope.bindings.push_back({std::string(from_libxml(ns->prefix)), std::string(from_libxml(ns->href))});
    }
  }
  for (const auto& [prefix, uri] : options_.namespaces) scope.bindings.push_back({prefix, uri});
  return scope;
}

std::string CvaFile::base_of(const xmlNode* element) const {
  if (!dom::is_element(element)) return resource_.uri;
  return detail::resolve_uri(base_of(element->parent), token(*element, "base", detail::kXmlNamespace));
}

Resource CvaFile::follow(xmlNode& element, std::string_view attribute, const std::string& rule) const {
  const std::string_view reference = token(element, attribute);
  const std::string uri = detail::resolve_uri(base_of(&element), reference);
  if (uri.starts_with(kBuiltInBase)) {
    try {
      return built_in_resource(uri);
    } catch (const Error& error) {
      fail(element, rule, error.what());
    }
  }
  std::optional<std::filesystem::path> path = options_.catalog.resolve(uri);
  if (!path && uri != reference) path = options_.catalog.resolve(reference);
  if (!path) path = detail::local_path(uri);
  if (!path) {
    fail(element, rule,
         fmt::format("{} is not a local file, and xhe never uses the network; save a copy, and map the URI to it in a "
                     "catalog given with --catalog",
                     detail::quote(uri)));
  }
  std::error_code failed;
  if (!std::filesystem::is_regular_file(*path, failed)) {
    fail(element, rule,
         fmt::format("{}={} leads to {}, where there is no file{}", attribute, detail::quote(reference),
                     detail::quote(path->string()),
                     reference.find('\\') == std::string_view::npos ? "" : "; a URI separates folders with \"/\""));
  }
  return resource_for(Source::file(*path));
}

}  // namespace xhe::cva::rules
