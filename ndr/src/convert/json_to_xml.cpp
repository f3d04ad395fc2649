#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/outputs.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "ndr/src/convert/xml_translator.h"
#include "ndr/src/json/names.h"
#include "xhe/ndr/json.h"

namespace xhe::ndr {
namespace {

[[noreturn]] void reject_json(const Json& value, std::string_view message) {
  throw detail::Rejected(value.finding("JSON", message));
}

/// FRG22, FRG23: besides the namespaces there is one member, named after the document.
const Json& document_member(const Json& top) {
  if (top.kind != Json::Kind::object)
    reject_json(top, fmt::format("the file holds {}; a document is an object", describe(top.kind)));
  const Json* document = nullptr;
  for (const Json& member : top.items) {
    if (std::ranges::count(kNamespaceKeys, member.key) > 0) {
      if (member.kind != Json::Kind::string)
        reject_json(member, fmt::format("found {}; a namespace is a string", describe(member.kind)));
    } else if (member.kind != Json::Kind::array || document != nullptr) {
      reject_json(member,
                  R"(the outermost object has _D, _A, _B, _E and one document in an array, as in {"XHE": [{...}]})");
    } else {
      document = &member;
    }
  }
  if (document == nullptr) reject_json(top, R"(there is no document; name it, as in {"XHE": [{...}]})");
  return *document;
}

/// Some published examples have empty strings where their maker found no namespace.
std::optional<std::string_view> given_namespace(const Json& top, std::string_view key) {
  const Json* value = top.find(key);
  if (value == nullptr || value->text.empty()) return std::nullopt;
  return value->text;
}

DocumentType type_of_json(const Json& top, const Json& member, const CheckOptions& options) {
  try {
    return {given_namespace(top, kDocumentKey), member.key, options};
  } catch (const detail::Rejected& rejected) {
    throw detail::Rejected(member.finding(rejected.finding.rule, rejected.finding.message));
  }
}

void check_namespaces(const Json& top, const DocumentType& type, Report& report) {
  for (std::size_t i = 0; i < kNamespaceKeys.size(); ++i) {
    const auto given = given_namespace(top, kNamespaceKeys.at(i));
    const std::string& known = type.namespaces().at(i).uri;
    if (!given || known.empty() || *given == known) continue;
    report.add(top.find(kNamespaceKeys.at(i))
                   ->finding("JSON", fmt::format("the schema of this document has the namespace \"{}\" here; give that",
                                                 detail::printable(known))));
  }
}

}  // namespace

Report json_to_xml(const Source& source, const Sink& sink, const ConvertOptions& options) {
  const Limits& limits = options.check.limits;
  return detail::collect(Report(options.check.strict, limits), [&](Report& report) {
    detail::Outputs outputs({source.path()});
    outputs.check(sink);
    const std::unique_ptr<const Json> top = detail::parse_json(source, limits);
    const Json& member = document_member(*top);
    DocumentType type = type_of_json(*top, member, options.check);
    check_namespaces(*top, type, report);
    XmlTranslator translator(type, limits, report);
    const XmlBody& xml = translator.translate(member, given_namespace(*top, kExtensionKey).has_value());
    if (report.errors() > 0) return;

    const Report validation = type.validate(xml.bytes().source(source.name()));
    for (const Finding& finding : validation.findings()) {
      if (!report.full()) report.add(xml.in_json(finding));
    }
    report.notes = validation.notes;
    if (!validation.valid()) return;
    xml.bytes().copy_to(outputs.add(sink));
    outputs.commit();
  });
}

}  // namespace xhe::ndr
