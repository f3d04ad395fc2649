#pragma once

#include <fmt/format.h>

#include <string>
#include <string_view>

#include "tests/support/support.h"
#include "xhe/cva/code_list.h"
#include "xhe/error.h"

// The vocabulary of the tests of code lists, catalogs and NIEM bindings.

namespace xhe::test::lists {

inline std::string identification(std::string_view uri = "urn:l") {
  return fmt::format(
      "<Identification><ShortName>L</ShortName><Version>1</Version><CanonicalUri>{0}</CanonicalUri>"
      "<CanonicalVersionUri>{0}:1</CanonicalVersionUri></Identification>\n",
      uri);
}

/// A genericode document whose `body` starts on line 3.
inline std::string genericode(std::string_view root, std::string_view body) {
  return fmt::format("<gc:{0} xmlns:gc='http://docs.oasis-open.org/codelist/ns/genericode/1.0/'>\n{1}{2}</gc:{0}>",
                     root, identification(), body);
}

inline std::string column(std::string_view id, std::string_view use = "required",
                          std::string_view data = "<Data Type='token'/>") {
  return fmt::format("<Column Id='{0}' Use='{1}'><ShortName>{0}</ShortName>{2}</Column>", id, use, data);
}

inline std::string typed_column(std::string_view id, std::string_view type, std::string_view facets = "") {
  return column(id, "required", fmt::format("<Data Type='{}'>{}</Data>", type, facets));
}

inline std::string facet(std::string_view name, std::string_view value) {
  return fmt::format("<Parameter ShortName='{}'>{}</Parameter>", name, value);
}

inline std::string key(std::string_view id, const Strings& columns) {
  std::string xml = fmt::format("<Key Id='{0}'><ShortName>{0}</ShortName>", id);
  for (const std::string& name : columns) xml += fmt::format("<ColumnRef Ref='{}'/>", name);
  return xml + "</Key>";
}

/// One line. A value that starts with `<Value` is taken as it is; any other is simple, and its column implied.
inline std::string row(const Strings& values) {
  std::string xml = "<Row>";
  for (const std::string& value : values) {
    xml += value.starts_with("<Value") ? value : fmt::format("<Value><SimpleValue>{}</SimpleValue></Value>", value);
  }
  return xml + "</Row>\n";
}

inline std::string value_for(std::string_view column, std::string_view text) {
  return fmt::format("<Value ColumnRef='{}'><SimpleValue>{}</SimpleValue></Value>", column, text);
}

inline std::string complex_value(std::string_view xml) {
  return fmt::format("<Value><ComplexValue>{}</ComplexValue></Value>", xml);
}

/// The columns are on line 3, and the first row on line 4.
inline std::string code_list(std::string_view columns, std::string_view rows) {
  return genericode("CodeList",
                    fmt::format("<ColumnSet>{}</ColumnSet><SimpleCodeList>\n{}</SimpleCodeList>", columns, rows));
}

inline std::string colours() {
  return code_list(column("code") + column("name", "optional") + key("k", {"code"}), row({"R", "red"}) + row({"G"}));
}

/// Makes a genericode document claim one of NIEM's conformance targets.
inline std::string claiming(const std::string& document, std::string_view target = "GenericodeCodeListDocument") {
  return replaced(
      document, "<Identification>",
      fmt::format("<Annotation><AppInfo><ct:t xmlns:ct='http://release.niem.gov/niem/conformanceTargets/3.0/' "
                  "ct:conformanceTargets='http://reference.niem.gov/niem/specification/code-lists/1.0/#{}'/>"
                  "</AppInfo></Annotation><Identification>",
                  target));
}

inline std::string catalog_xml(std::string_view entries) {
  return fmt::format("<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>\n{}</catalog>", entries);
}

inline cva::CodeList load_text(const std::string& text, const cva::ListOptions& options = {}) {
  return cva::CodeList::load(Source::bytes(text, "list"), options);
}

inline Report check_text(const std::string& text) { return cva::check_code_list(Source::bytes(text, "list")); }

/// The IDs of the columns, then each row, as `a,b|1,-` with `-` for what is undefined.
inline std::string grid(const cva::CodeList& list) {
  std::string text;
  for (const cva::Column& each : list.columns()) text += (text.empty() ? "" : ",") + each.id;
  for (const cva::Row& each : list.rows()) {
    for (std::size_t i = 0; i < list.columns().size(); ++i)
      text.append(i == 0 ? "|" : ",").append(each.value(i).value_or("-"));
  }
  return text;
}

/// The message of the `Error` that `action` throws, or "no error".
template <typename Action>
std::string error_from(const Action& action) {
  try {
    (void)action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

inline std::string load_error(const std::string& text) {
  return error_from([&] { return load_text(text); });
}

}  // namespace xhe::test::lists
