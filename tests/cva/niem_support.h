#pragma once

#include "tests/cva/list_support.h"
#include "xhe/cva/niem.h"

namespace xhe::test::lists {

/// A folder whose catalog maps `urn:l` to the file `l`, which starts as a CSV list of colours.
class NiemTest : public testing::Test {
 protected:
  NiemTest() { use_list("code,name,weight\nR,red,1\nG,green,2\nB,,2\n"); }

  void use_list(const std::string& text) { scratch.write("l", text); }

  /// The prefixes xs, b (bindings) and t (the target namespace, `urn:t`) are declared. `body` starts on line 2.
  static std::string schema_xml(std::string_view body) {
    return fmt::format(
        "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:t='urn:t' targetNamespace='urn:t' "
        "elementFormDefault='qualified' "
        "xmlns:b='http://reference.niem.gov/niem/specification/code-lists/1.0/code-lists-schema-appinfo/' "
        "xmlns:ct='http://release.niem.gov/niem/conformanceTargets/3.0/' "
        "ct:conformanceTargets='http://reference.niem.gov/niem/specification/code-lists/1.0/#SchemaDocument'>\n"
        "{}</xs:schema>",
        body);
  }
  void use_schema(std::string_view body) {
    options.schemas = Schemas::load({scratch.write("t.xsd", schema_xml(body))});
  }

  cva::NiemBindings bindings() {
    const std::string catalog = scratch.write("catalog.xml", catalog_xml("<uri name='urn:l' uri='l'/>" + more_entries));
    return cva::NiemBindings::load(cva::Catalog::load({catalog}), options);
  }

  /// A root in `urn:t` that declares the prefixes t, cli and xsi. `content` starts on line 2.
  static std::string instance_xml(std::string_view content) {
    return fmt::format(
        "<doc xmlns='urn:t' xmlns:t='urn:t' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' "
        "xmlns:cli='http://reference.niem.gov/niem/specification/code-lists/1.0/code-lists-instance/'>\n{}</doc>",
        content);
  }
  cva::NiemResult match(std::string_view content) {
    return bindings().match_document(Source::bytes(instance_xml(content)));
  }
  Strings breaks(std::string_view content) { return rules(match(content).report); }
  std::string said(std::string_view content) { return messages(match(content).report); }

  /// The indexes of the rows that match, as digits.
  std::string rows_for(const std::vector<cva::BoundValue>& values) {
    std::string digits;
    const cva::NiemMatch found = bindings().match({"urn:l", values});
    for (const cva::Row& each : found.rows) digits += std::to_string(each.index());
    return digits;
  }

  const Strings none{};
  const Strings no_match{"NIEM-4-16"};
  Scratch scratch;
  cva::NiemOptions options;
  std::string more_entries;
};

}  // namespace xhe::test::lists
