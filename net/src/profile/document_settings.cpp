#include "net/src/profile/document_settings.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"
#include "base/src/xml/ncname.h"

namespace xhe::detail {
namespace {

/// Reads the paths of one document: names between slashes, in the root's namespace unless they have a prefix.
class PathSyntax {
 public:
  PathSyntax(const SettingsObject& document, const ElementStep& root) : namespaces_(document.table("namespaces")) {
    namespaces_[""] = root.ns;
  }

  [[nodiscard]] ElementPath read(std::string_view text, const SettingsObject& object, const std::string& name) const {
    ElementPath path;
    for (std::size_t begin = 0; begin <= text.size();) {
      const std::string_view step = text.substr(begin, text.find('/', begin) - begin);
      const std::size_t colon = step.find(':');
      const bool prefixed = colon != std::string_view::npos;
      const auto ns = namespaces_.find(std::string(prefixed ? step.substr(0, colon) : ""));
      const std::string local(prefixed ? step.substr(colon + 1) : step);
      if (ns == namespaces_.end() || !xml::is_ncname(local)) {
        object.fail(name, fmt::format("has the step {}; write names of elements, from a child of the root down, "
                                      "with / between them and only prefixes that \"namespaces\" has",
                                      quote(step)));
      }
      path.push_back({ns->second, local});
      begin += step.size() + 1;
    }
    return path;
  }

 private:
  std::map<std::string, std::string> namespaces_;
};

DocumentSettings::Demand demand_setting(const SettingsObject& type, const std::string& name) {
  const std::string demand = type.choice(name, {"optional", "required", "forbidden"});
  if (demand == "required") return DocumentSettings::Demand::required;
  return demand == "forbidden" ? DocumentSettings::Demand::forbidden : DocumentSettings::Demand::optional;
}

DocumentSettings::Equality equality_setting(const SettingsObject& equality, const PathSyntax& syntax) {
  using Field = DocumentSettings::Equality::Field;
  const std::map<std::string, Field> fields{
      {"id", Field::id}, {"from", Field::from}, {"to", Field::to}, {"handling_service", Field::handling_service}};
  const auto field = fields.find(equality.choice("envelope", {"id", "from", "to", "handling_service"}));
  if (field == fields.end()) equality.fail("envelope", "is missing");
  return {field->second, syntax.read(equality.required("payload"), equality, "payload"), equality.required("rule"),
          equality.choice("severity", {"error", "warning"}) == "warning" ? Severity::warning : Severity::error};
}

DocumentSettings document_setting(const SettingsObject& object) {
  DocumentSettings document{.name = object.required("name"),
                            .root = element_setting(object, "root"),
                            .files = {object.files("schemas"), object.files("schematron")}};
  for (const SettingsObject& type : object.objects("types", {"id", "signature", "encryption", "response"})) {
    document.types.push_back({type.required("id"), demand_setting(type, "signature"),
                              demand_setting(type, "encryption"), type.text("response")});
  }
  if (document.types.empty()) object.fail("types", "is missing; a document needs at least one identifier");
  if (object.has("size")) {
    const SettingsObject size = object.object("size", {"most", "rule"});
    document.most_bytes = size.required_count("most");
    document.size_rule = size.required("rule");
  }
  const PathSyntax syntax(object, document.root);
  for (const std::string& path : object.texts("free_text")) {
    document.free_text.push_back(syntax.read(path, object, "free_text"));
  }
  for (const SettingsObject& equality : object.objects("equal", {"envelope", "payload", "rule", "severity"})) {
    document.equalities.push_back(equality_setting(equality, syntax));
  }
  return document;
}

}  // namespace

ElementStep element_setting(const SettingsObject& object, const std::string& name) {
  const std::string text = object.required(name);
  const std::size_t close = text.rfind('}');
  if (!text.starts_with('{') || close == std::string::npos || !xml::is_ncname(text.substr(close + 1))) {
    object.fail(name, fmt::format("is {}; name an element as {{namespace}}name", quote(text)));
  }
  return {text.substr(1, close - 1), text.substr(close + 1)};
}

void read_document_settings(const SettingsObject& top, NetworkSettings& settings) {
  for (const SettingsObject& object : top.objects("documents", {"name", "root", "types", "schemas", "schematron",
                                                                "namespaces", "free_text", "size", "equal"})) {
    DocumentSettings document = document_setting(object);
    for (const DocumentSettings::Type& type : document.types) {
      if (settings.find_type(type.id) != nullptr) {
        object.fail("types", fmt::format("has {}, which an earlier document has too", quote(type.id)));
      }
    }
    settings.documents.push_back(std::move(document));
  }
  const SettingsObject types = top.object("document_types", {"scope", "unknown_rule", "unsigned_rule", "signed_rule",
                                                             "unencrypted_rule", "encrypted_rule"});
  settings.policy.type_scope = settings.documents.empty() ? types.text("scope") : types.required("scope");
  const auto rule = [&](const std::string& name, const char* otherwise) {
    return types.text(name).empty() ? std::string(otherwise) : types.text(name);
  };
  settings.type_rules = {rule("unknown_rule", "DOCUMENT-TYPE"), rule("unsigned_rule", "DOCUMENT-UNSIGNED"),
                         rule("signed_rule", "DOCUMENT-SIGNED"), rule("unencrypted_rule", "DOCUMENT-UNENCRYPTED"),
                         rule("encrypted_rule", "DOCUMENT-ENCRYPTED")};
}

const DocumentSettings::Type* NetworkSettings::find_type(std::string_view id) const {
  const DocumentSettings* const document = document_of_type(id);
  return document == nullptr ? nullptr : &*std::ranges::find(document->types, id, &DocumentSettings::Type::id);
}

const DocumentSettings* NetworkSettings::document_of_type(std::string_view id) const {
  const auto found = std::ranges::find_if(documents, [&](const DocumentSettings& document) {
    return std::ranges::count(document.types, id, &DocumentSettings::Type::id) != 0;
  });
  return found == documents.end() ? nullptr : &*found;
}

const DocumentSettings* NetworkSettings::document_with_root(std::string_view ns, std::string_view local) const {
  const auto found = std::ranges::find_if(documents, [&](const DocumentSettings& document) {
    return document.root.ns == ns && document.root.local == local;
  });
  return found == documents.end() ? nullptr : &*found;
}

std::string_view NetworkSettings::type_in(const Header& header) const {
  const std::vector<std::string_view> types = scope_values(header, policy.type_scope);
  return types.size() == 1 ? types.front() : "";
}

}  // namespace xhe::detail
