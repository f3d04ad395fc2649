#include <fmt/format.h>

#include "base/src/xml/escape.h"
#include "cva/src/genericode/complete.h"
#include "cva/src/genericode/fragment.h"
#include "cva/src/lists/names.h"
#include "xhe/error.h"

namespace xhe::cva {
namespace lists {
namespace {

class GenericodeWriter {
 public:
  /// `old_names` is the `Identification` element that the list came with, if any.
  GenericodeWriter(const Table& table, std::string_view old_names) : table_(table), old_names_(old_names) {}

  std::string write() && {
    out_ = fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<gc:CodeList xmlns:gc=\"{}\">\n", kGenericode);
    if (!table_.annotation_xml.empty()) line(1, table_.annotation_xml);
    write_identification(table_.identification);
    line(1, "<ColumnSet>");
    for (const Column& column : table_.columns) write_column(column);
    for (const Key& key : table_.keys) write_key(key);
    line(1, "</ColumnSet>");
    if (!table_.metadata_only) {
      line(1, "<SimpleCodeList>");
      for (std::size_t row = 0; row < table_.rows.size(); ++row) write_row(row);
      line(1, "</SimpleCodeList>");
    }
    line(0, "</gc:CodeList>");
    return std::move(out_);
  }

 private:
  void line(std::size_t depth, std::string_view markup) { out_.append(2 * depth, ' ').append(markup).push_back('\n'); }

  [[nodiscard]] std::string escaped(std::string_view text) const {
    if (const auto fault = detail::xml::unwritable(text)) {
      throw Error(Finding{.rule = "XML",
                          .message = fmt::format("a value holds {}, which XML cannot; remove it", *fault),
                          .position = position_,
                          .file = table_.name});
    }
    std::string markup;
    detail::xml::append_text(markup, text);
    return markup;
  }

  static std::string attribute(std::string_view name, std::string_view value) {
    std::string markup;
    detail::xml::append_attribute(markup, name, value);
    return markup;
  }

  /// Writes nothing for empty text.
  void leaf(std::size_t depth, std::string_view name, std::string_view text) {
    if (!text.empty()) line(depth, fmt::format("<{0}>{1}</{0}>", name, escaped(text)));
  }

  void write_identification(const Identification& names) {
    if (!names.xml.empty()) return line(1, names.xml);
    line(1, "<Identification>");
    leaf(2, "ShortName", names.short_name);
    for (const std::string& name : copy_children(old_names_, "LongName")) line(2, name);
    leaf(2, "Version", names.version);
    leaf(2, "CanonicalUri", names.canonical_uri);
    leaf(2, "CanonicalVersionUri", names.canonical_version_uri);
    // The locations are left out: they are those of another version.
    for (const std::string& agency : copy_children(old_names_, "Agency")) line(2, agency);
    line(1, "</Identification>");
  }

  void write_column(const Column& column) {
    line(2, fmt::format("<Column{}{}>", attribute("Id", column.id),
                        attribute("Use", column.required ? "required" : "optional")));
    leaf(3, "ShortName", column.short_name);
    for (const std::string& name : column.long_names) leaf(3, "LongName", name);
    leaf(3, "CanonicalUri", column.canonical_uri);
    leaf(3, "CanonicalVersionUri", column.canonical_version_uri);
    std::string data = "<Data" + attribute("Type", column.type);
    if (column.type_library != kXsdDatatypes) data += attribute("DatatypeLibrary", column.type_library);
    if (!column.language.empty()) data += attribute("Lang", column.language);
    line(3, data + (column.facets.empty() ? "/>" : ">"));
    for (const Facet& facet : column.facets) {
      line(4, fmt::format("<Parameter{}>{}</Parameter>", attribute("ShortName", facet.name), escaped(facet.value)));
    }
    if (!column.facets.empty()) line(3, "</Data>");
    line(2, "</Column>");
  }

  void write_key(const Key& key) {
    line(2, fmt::format("<Key{}>", attribute("Id", key.id)));
    leaf(3, "ShortName", key.short_name);
    for (const std::size_t column : key.columns) {
      line(3, fmt::format("<ColumnRef{}/>", attribute("Ref", table_.columns[column].id)));
    }
    line(2, "</Key>");
  }

  void write_row(std::size_t row) {
    position_ = table_.rows[row].position;
    line(2, "<Row>");
    for (const Cell& cell : table_.cells_of(row)) {
      line(3, fmt::format("<Value{0}><{1}>{2}</{1}></Value>", attribute("ColumnRef", table_.columns[cell.column].id),
                          cell.complex ? "ComplexValue" : "SimpleValue",
                          cell.complex ? std::string(table_.text_of(cell)) : escaped(table_.text_of(cell))));
    }
    if (table_.rows[row].cells == 0) line(3, "<Value/>");
    line(2, "</Row>");
  }

  const Table& table_;
  std::string_view old_names_;
  std::string out_;
  /// Of the row in hand, in the list's own file.
  Position position_;
};

}  // namespace
}  // namespace lists

std::string to_genericode(const CodeList& list, const GenericodeOptions& options) {
  return lists::GenericodeWriter(lists::complete_for_genericode(list, options), list.identification().xml).write();
}

}  // namespace xhe::cva
