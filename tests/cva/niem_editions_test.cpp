#include "base/src/words.h"
#include "tests/cva/niem_support.h"
#include "tests/support/workbooks.h"

namespace xhe::test::lists {

class NiemEditions : public NiemTest {
 protected:
  struct Edition {
    std::string base, instance, appinfo;
  };
  static Edition numbered(const std::string& version) {
    const std::string base = "http://reference.niem.gov/niem/specification/code-lists/" + version + "/";
    return {base, base + "code-lists-instance/", base + "code-lists-schema-appinfo/"};
  }

  Report run(const Edition& edition, std::string_view value, std::string_view attributes = "n:codeListURI='urn:l'") {
    return match(fmt::format("<c xmlns:n='{0}' {1}>{2}</c><c xmlns:n='{0}' {1}>{2}</c>", edition.instance, attributes,
                             value))
        .report;
  }
  void bind_in_schema(const Edition& edition, const std::string& root_attributes = "",
                      std::string_view binding = "codeListURI='urn:l'") {
    options.schemas = Schemas::load({scratch.write(
        "t.xsd",
        fmt::format("<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:t' xmlns:b='{}' {}>"
                    "<xs:element name='c' type='xs:token'><xs:annotation><xs:appinfo><b:SimpleCodeListBinding {}/>"
                    "</xs:appinfo></xs:annotation></xs:element></xs:schema>",
                    edition.appinfo, root_attributes, binding))});
  }
  static std::string in_range(std::string_view value) {
    return fmt::format("<c cli:codeListURI='urn:l' cli:codeListColumnName='#range'>{}</c>", value);
  }

  const std::string six = "https://docs.oasis-open.org/niemopen/ns/specification/code-lists/6.0/";
  const std::vector<Edition> later{numbered("4.0"), numbered("5.0"), {six, six + "instance/", six + "appinfo/"}};
  const Strings twice{"NIEM-4-16", "NIEM-4-16"};
};

TEST_F(NiemEditions, RunTimeBindingsOfEveryEditionAreChecked) {
  use_list(colours());  // It claims no conformance target, which only 1.0 asks for.
  for (const Edition& edition : later) {
    EXPECT_EQ(rules(run(edition, "R")), none);
    EXPECT_EQ(rules(run(edition, "X")), twice);
    EXPECT_EQ(rules(run(edition, "R", "n:column='a'")).at(0), "NIEM-4-1");
  }
}

TEST_F(NiemEditions, SchemaBindingsOfEveryEditionAreChecked) {
  for (const Edition& edition : later) {
    bind_in_schema(edition,
                   "xmlns:ct='https://docs.oasis-open.org/niemopen/ns/specification/conformanceTargets/6.0/' "
                   "ct:conformanceTargets='" +
                       edition.base + "#SchemaDocument'");
    EXPECT_EQ(breaks("<c>R</c>"), none);
    EXPECT_EQ(breaks("<c>X</c>"), no_match);
  }
  bind_in_schema(later[0]);
  EXPECT_TRUE(contains(said("<c>R</c>"), "4.0/#SchemaDocument [NIEM-3-1]"));
}

TEST_F(NiemEditions, WellKnownColumnsHaveTheUrisOfAnyEdition) {
  for (const Edition& edition : later) {
    use_list(replaced(colours(), "name</ShortName>",
                      "name</ShortName><CanonicalUri>" + edition.base + "column/code</CanonicalUri>"));
    EXPECT_EQ(rules(run(edition, "red")), none);
  }
}

TEST_F(NiemEditions, AnAbsentListThatDoesNotConstrainIsOneWarning) {
  const Report report = run(later[2], "X", "n:codeListURI='urn:gone' n:codeListConstrainingIndicator='false'");
  EXPECT_TRUE(is_valid(report));
  EXPECT_EQ(rules(report), no_match);
  EXPECT_FALSE(run(later[2], "X", "n:codeListURI='urn:gone'").valid());
  EXPECT_FALSE(run(numbered("1.0"), "X", "n:codeListURI='urn:gone' n:codeListConstrainingIndicator='false'").valid());
  bind_in_schema(later[2], "", "codeListURI='urn:gone' constrainingIndicator='false'");
  EXPECT_TRUE(contains(said("<c>X</c>"), "warning: a binding that does not constrain was not checked"));
}

TEST_F(NiemEditions, AnUnknownEditionIsWarnedOf) {
  EXPECT_EQ(rules(run(numbered("7.0"), "X")), Strings{"NIEM-VERSION"});
  EXPECT_TRUE(is_valid(run(numbered("7.0"), "X")));
  bind_in_schema(numbered("7.0"));
  EXPECT_TRUE(contains(said("<c>X</c>"), "t.xsd:1:"));
  EXPECT_EQ(breaks("<c>X</c>"), Strings{"NIEM-VERSION"});
}

TEST_F(NiemEditions, ADocumentWithNoBindingGetsANoteIfOneWasExpected) {
  options.expects_bindings = true;
  EXPECT_TRUE(contains(match("<c>X</c>").report.notes.at(0), "no item was checked"));
  EXPECT_EQ(run(later[0], "R").notes, Strings{});
}

TEST_F(NiemEditions, ARangeWhoseBoundWasNotReadIsWarnedOfOnce) {
  for (const char* heading : {"Maximum-Inclusive", "maximum inclusive", "maxInclusive", "max"}) {
    use_list(fmt::format("code,minimum-inclusive,{}\nS,0,10\n", heading));
    EXPECT_EQ(breaks(in_range("500") + in_range("501")), no_match) << heading;
    EXPECT_TRUE(contains(said(in_range("500")), "warning: the value may be out of range"));
  }
  use_list("code,minimum-inclusive,maximum-inclusive\nSource: tariff,,\nS,0,10\n");
  EXPECT_TRUE(contains(said(in_range("500")), "only the row on its line 2 matches"));
  EXPECT_EQ(breaks(in_range("5")), none);
}

TEST_F(NiemEditions, NumbersThatAreOrderedAsTextGetANote) {
  use_list("code,minimum-inclusive,maximum-inclusive\nS,0,20\n");
  bind_in_schema(later[2], "", "codeListURI='urn:l' columnName='#range'");
  EXPECT_TRUE(contains(match("<c>100</c>").report.notes.at(0), "compared as text"));
}

TEST_F(NiemEditions, TheNotesOfAListReachTheReport) {
  use_list("code,name\nR,r\xF6t\nTotal,1\n");
  const std::string notes = detail::joined(run(later[0], "R").notes);
  EXPECT_TRUE(contains(notes, "Windows-1252"));
  EXPECT_TRUE(contains(notes, "totals"));
}

TEST_F(NiemEditions, ALongListOfRangesMatchesAsAShortOneDoes) {
  std::string list = "minimum-inclusive,maximum-exclusive\n";
  for (int i = 0; i < 300; ++i) list += fmt::format("{},{}\n", i * 7 % 300 * 2, i * 7 % 300 * 2 + 1);
  use_list(list + "1000,\n");
  const cva::NiemBindings loaded = bindings();
  for (int value = -1; value <= 1001; ++value) {
    const bool listed = value >= 1000 || (value >= 0 && value < 600 && value % 2 == 0);
    EXPECT_EQ(loaded.match({"urn:l", {{"#range", std::to_string(value)}}}).rows.size(), listed ? 1 : 0) << value;
  }
}

TEST_F(NiemEditions, ACatalogChoosesASheetByItsFragment) {
  scratch.write("b.ods", ods_of(ods_sheet("A", ods_row({"code"}) + ods_row({"1"})) +
                                ods_sheet("B b", ods_row({"code"}) + ods_row({"2"}))));
  more_entries = "<uri name='urn:b' uri='b.ods#B%20b'/><uri name='urn:c' uri='b.ods#C'/>";
  EXPECT_EQ(rules(run(later[0], "2", "n:codeListURI='urn:b'")), none);
  EXPECT_EQ(rules(run(later[0], "1", "n:codeListURI='urn:b'")), twice);
  EXPECT_TRUE(contains(error_from([&] { return run(later[0], "1", "n:codeListURI='urn:c'"); }), "correct the catalog"));
}

TEST_F(NiemEditions, NamingASchemaThatIsNotThereIsTheDocumentsFault) {
  more_entries = "<uri name='urn:schema' uri='absent.xsd'/>";
  EXPECT_EQ(rules(run(later[0], "R", "n:codeListURI='urn:schema'")), twice);
}

TEST_F(NiemEditions, WhatADocumentCanMakeUsHoldIsLimited) {
  std::string many;
  for (int i = 0; i < 4097; ++i) many += fmt::format("<c cli:codeListURI='urn:{}'/>", i);
  EXPECT_TRUE(contains(said(many), "names more than 4096 code lists"));
  options.limits.in_memory_size = 10'000;
  const std::string long_name(2000, 'n');
  std::string few;
  for (int i = 0; i < 10; ++i) few += "<c cli:codeListURI='urn:l'>R</c>";
  EXPECT_EQ(breaks(few), none);
  EXPECT_TRUE(contains(said(fmt::format("<{0}>{1}</{0}>", long_name, few)), "the matches would take more than"));
}

}  // namespace xhe::test::lists
