#include "tests/cva/niem_support.h"

namespace xhe::test::lists {

class NiemRunTime : public NiemTest {
 protected:
  static std::string bound(std::string_view value, std::string_view attributes = "", std::string_view uri = "urn:l") {
    return fmt::format("<c cli:codeListURI='{}' {}>{}</c>\n", uri, attributes, value);
  }
};

TEST_F(NiemRunTime, AnElementIsBoundByItsAttributes) {
  EXPECT_EQ(breaks(bound(" R\n") + bound("red", "cli:codeListColumnName='name'")), none);
  EXPECT_EQ(breaks(bound("red")), no_match);
  EXPECT_EQ(breaks(bound("X", "cli:codeListConstrainingIndicator='1'")), no_match);
  EXPECT_EQ(breaks(bound("X", "cli:codeListConstrainingIndicator='false'")), none);
  EXPECT_EQ(breaks(bound("R<!-- -->X")), no_match);
}

TEST_F(NiemRunTime, MatchesComeWithTheirRowsAndPlaces) {
  const cva::NiemResult result = match(bound("G") + bound("X"));
  ASSERT_EQ(result.matches.size(), 2);
  EXPECT_EQ(result.matches[0].rows.at(0).value(1), "green");
  EXPECT_FALSE(result.matches[1].valid);
  EXPECT_EQ(result.matches[1].position, (Position{3, 1}));
  EXPECT_EQ(result.report.findings().at(0).path, "/doc/c[2]");
}

TEST_F(NiemRunTime, TheMessageGivesTheCause) {
  EXPECT_TRUE(
      contains(said(bound("r")),
               R"(no row of the code list l (urn:l) matches "r": its column "code" has no "r"; did you mean "R"?)"));
  EXPECT_TRUE(contains(said(bound("R", "cli:codeListColumnName='Name'")),
                       R"(no column "Name"; its columns are "code", "name" and "weight")"));
  EXPECT_TRUE(contains(said(bound("1", "cli:codeListColumnName='#range'")), "none of the well-known columns"));
  use_list("minimum-inclusive,code\n5,A\n");
  EXPECT_TRUE(contains(said(bound("1,5", "cli:codeListColumnName='#range'")), R"("1,5" is not a valid decimal)"));
  use_list("minimum-inclusive,code\n5 kg,A\n");
  EXPECT_TRUE(contains(said(bound("6", "cli:codeListColumnName='#range'")),
                       R"(the bound "5 kg" on its line 2 is not a valid decimal)"));
  use_list(claiming(genericode("CodeList", "<ColumnSet/>")));
  EXPECT_TRUE(contains(said(bound("R")), "only metadata"));
}

TEST_F(NiemRunTime, TheInstanceNamespaceHasThreeAttributesAndNothingElse) {
  for (const std::string& content : {bound("R", "cli:codeListConstrainingIndicator='False'"),
                                     bound("R", "cli:column='a'"), std::string("<cli:c/>")}) {
    EXPECT_EQ(breaks(content), Strings{"NIEM-4-1"}) << content;
  }
}

TEST_F(NiemRunTime, TheUriIsAbsolute) {
  for (const char* uri : {"l", "", "urn:l#top", "urn:l m"})
    EXPECT_EQ(breaks(bound("R", "", uri)), Strings{"NIEM-4-2"}) << uri;
}

TEST_F(NiemRunTime, TheOtherAttributesNeedTheUri) {
  EXPECT_EQ(breaks("<c cli:codeListColumnName='code'/>"), Strings{"NIEM-4-3"});
  EXPECT_EQ(breaks("<c cli:codeListConstrainingIndicator='true'/>"), Strings{"NIEM-4-4"});
}

TEST_F(NiemRunTime, AUriThatLeadsToNoListIsTheDocumentsFault) {
  scratch.write("folder/other.xsd", schema_xml(""));
  scratch.write("folder/broken.csv", "\"secret");
  more_entries = R"(<uri name="urn:schema" uri="folder/other.xsd"/><uri name="urn:remote" uri="urn:elsewhere"/>
    <rewriteURI uriStartString="urn:any:" rewritePrefix="folder/"/><nextCatalog catalog="absent.xml"/>)";
  for (const std::string& uri : Strings{"urn:unknown", "urn:schema", "urn:remote", "urn:any:absent", "urn:any:",
                                        "urn:any:broken.csv", "urn:any:../l", "file://" + scratch.path("l")}) {
    EXPECT_EQ(breaks(bound("R", "cli:codeListConstrainingIndicator='false'", uri)), no_match) << uri;
  }
  EXPECT_TRUE(contains(said(bound("R", "", "urn:unknown")), "absent.xml does not exist"));
}

TEST_F(NiemRunTime, AListThatIsMissingOrBrokenIsTheOperatorsFault) {
  more_entries = "<uri name='urn:absent' uri='absent.gc'/>";
  EXPECT_TRUE(contains(error_from([&] { return match(bound("R", "", "urn:absent")); }), "absent.gc"));
  use_list("code\nR,red\n");
  EXPECT_TRUE(contains(error_from([&] { return match(bound("R")); }), "[NIEM-5-4]"));
}

TEST_F(NiemRunTime, AGenericodeListAnswersOnlyToItsOwnUris) {
  use_list(claiming(replaced(colours(), "</Identification>", "<LocationUri>urn:place</LocationUri></Identification>")));
  more_entries = "<uri name='urn:l:1' uri='l'/><uri name='urn:place' uri='l'/><uri name='urn:l:2' uri='l'/>";
  EXPECT_EQ(breaks(bound("R") + bound("R", "", "urn:l:1") + bound("R", "", "urn:place")), none);
  EXPECT_EQ(breaks(bound("R", "", "urn:l:2")), Strings{"NIEM-4-18"});
}

TEST_F(NiemRunTime, AGenericodeListWithNoConformanceTargetGetsOneWarning) {
  use_list(colours());
  const Report report = match(bound("R") + bound("G")).report;
  EXPECT_TRUE(is_valid(report));
  EXPECT_EQ(rules(report), Strings{"NIEM-6-2"});
}

TEST_F(NiemRunTime, AnInstanceCannotClaimToBeASchemaOrAList) {
  const std::string claim =
      "<c xmlns:ct='http://release.niem.gov/niem/conformanceTargets/3.0/' "
      "ct:conformanceTargets='urn:x http://reference.niem.gov/niem/specification/code-lists/1.0/#";
  EXPECT_EQ(breaks(claim + "SchemaDocument'/>"), Strings{"NIEM-3-2"});
  EXPECT_EQ(breaks(claim + "GenericodeCodeListDocument'/>"), Strings{"NIEM-6-3"});
  EXPECT_EQ(breaks(claim + "InstanceDocument'/>"), none);
  EXPECT_EQ(breaks(schema_xml("") + claiming(colours())), none);
}

TEST_F(NiemRunTime, NilExcusesOnlyAnElementWithNoValue) {
  EXPECT_EQ(breaks(bound("", "xsi:nil='true'")), none);
  EXPECT_EQ(breaks(bound("X", "xsi:nil='true'")), no_match);
  EXPECT_EQ(breaks(bound("")), no_match);
}

TEST_F(NiemRunTime, OnlyBoundTextIsHeldAndThatIsLimited) {
  options.limits.markup_size = 1000;
  EXPECT_EQ(breaks("<free>" + std::string(2000, 'x') + "</free>"), none);
  EXPECT_EQ(breaks(bound(std::string(2000, 'x'))), Strings{"LIMIT"});
}

}  // namespace xhe::test::lists
