#pragma once

#include <fmt/format.h>

#include <string>
#include <string_view>
#include <vector>

#include "tests/support/zip.h"

// The least that makes an ODS or XLSX file, around the markup that a test is about.

namespace xhe::test {

/// The prefixes o (office), t (table) and x (text) are declared.
inline std::string ods_content(std::string_view sheets) {
  return fmt::format(
      "<o:document-content xmlns:o='{0}office:1.0' xmlns:t='{0}table:1.0' xmlns:x='{0}text:1.0'>"
      "<o:body><o:spreadsheet>{1}</o:spreadsheet></o:body></o:document-content>",
      "urn:oasis:names:tc:opendocument:xmlns:", sheets);
}
inline std::string ods_of(std::string_view sheets) { return zip_of({{"content.xml", ods_content(sheets)}}); }
inline std::string ods_sheet(std::string_view name, std::string_view rows) {
  return fmt::format("<t:table t:name='{}'>{}</t:table>", name, rows);
}
inline std::string ods_cell(std::string_view text, std::string_view attributes = "") {
  return fmt::format("<t:table-cell {}><x:p>{}</x:p></t:table-cell>", attributes, text);
}
/// A cell that starts with `<t:` is taken as it is.
inline std::string ods_row(const std::vector<std::string>& cells, std::string_view attributes = "") {
  std::string xml = fmt::format("<t:table-row {}>", attributes);
  for (const std::string& cell : cells) xml += cell.starts_with("<t:") ? cell : ods_cell(cell);
  return xml + "</t:table-row>";
}

/// One sheet, whose first row is the heading `code`. `strings` and `styles` are the content of those parts.
inline std::string xlsx_of(std::string_view rows, std::string_view strings = "", std::string_view styles = "") {
  return zip_of(
      {{"xl/workbook.xml", "<workbook xmlns:r='urn:r'><sheets><sheet name='S' r:id='a'/></sheets></workbook>"},
       {"xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Type='urn:/worksheet' Target='/xl/s.xml'/>"
        "<Relationship Id='b' Type='urn:/sharedStrings' Target='../xl/t.xml'/>"
        "<Relationship Id='c' Type='urn:/styles' Target='Styles.xml'/></Relationships>"},
       {"xl/s.xml",
        fmt::format("<worksheet><sheetData><row><c t='str'><v>code</v></c></row>{}</sheetData></worksheet>", rows)},
       {"xl/t.xml", fmt::format("<sst>{}</sst>", strings)},
       {"xl/styles.xml", fmt::format("<styleSheet>{}</styleSheet>", styles)}});
}

}  // namespace xhe::test
