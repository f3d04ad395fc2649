#include "tests/support/support.h"

namespace xhe::test {

class CodelistCommands : public testing::Test {
 protected:
  const Scratch scratch;
  const std::string carriers = source_path("val/lists/carriers.gc");
  const std::string bands = source_path("val/lists/weight-bands.csv");
};

TEST_F(CodelistCommands, CheckReportsEachFileAndTheHighestStatusWins) {
  EXPECT_EQ(scratch.xhe({"codelist", "check", "--strict", carriers, bands}).status, 0);
  scratch.write("twice.gc", replaced(read_file(carriers), ">TRK<", ">VAN<"));
  const Outcome twice = scratch.xhe({"codelist", "check", carriers, "twice.gc"});
  EXPECT_EQ(twice.status, 1);
  EXPECT_TRUE(contains(twice.out, "twice.gc:42:5: error: duplicate key"));
  EXPECT_TRUE(contains(scratch.xhe({"codelist", "check", "--format", "json", "twice.gc"}).out, R"("rule":"GC-KEY")"));
  EXPECT_EQ(scratch.xhe({"codelist", "check", "twice.gc", "absent.gc"}).status, 3);
}

TEST_F(CodelistCommands, CheckNamesDeparturesFromRfc4180AndStrictRefusesThem) {
  const Outcome lenient = scratch.xhe({"codelist", "check", "-"}, "code;name\nA;a\n");
  EXPECT_EQ(lenient.status, 0);
  EXPECT_TRUE(contains(lenient.out, "semicolons"));
  EXPECT_TRUE(contains(lenient.out + lenient.err, "CRLF"));
  EXPECT_EQ(scratch.xhe({"codelist", "check", "--strict", "-"}, "code;name\nA;a\n").status, 1);
}

TEST_F(CodelistCommands, ShowKeepsTheRowsThatPassEveryFilter) {
  EXPECT_EQ(
      scratch.xhe({"codelist", "show", carriers, "--where", "mode=road", "--where", "Code=TRK", "--format", "csv"}).out,
      "code,mode,name\r\nTRK,road,Example Trucks\r\n");
  EXPECT_TRUE(contains(scratch.xhe({"codelist", "show", carriers, "--where", "mode=rail"}).out, "0 rows"));
}

TEST_F(CodelistCommands, ShowConvertsBothWaysAndReplacesNoFile) {
  const Strings convert = {"codelist",   "show",      bands, "--format", "genericode",
                           "--list-uri", "urn:bands", "-o",  "bands.gc"};
  ASSERT_EQ(scratch.xhe(convert).status, 0);
  EXPECT_EQ(scratch.xhe(convert).status, 3);
  EXPECT_EQ(scratch.xhe({"codelist", "check", "--strict", "bands.gc"}).status, 0);
  EXPECT_EQ(scratch.xhe({"codelist", "show", "bands.gc", "--format", "csv"}).out, read_file(bands));
}

TEST_F(CodelistCommands, ShowTellsABadListFromAWrongCallAndAFailedRun) {
  EXPECT_EQ(scratch.xhe({"codelist", "show", "-", "-o", "out"}, "<a/>").status, 1);
  EXPECT_FALSE(scratch.has("out"));
  EXPECT_EQ(scratch.xhe({"codelist", "show", carriers, "--where", "mode"}).status, 2);
  EXPECT_EQ(scratch.xhe({"codelist", "show", carriers, "--where", "colour=red"}).status, 2);
  EXPECT_EQ(scratch.xhe({"codelist", "show", carriers, "--key", "code"}).status, 2);
  EXPECT_EQ(scratch.xhe({"codelist", "show", "absent.gc"}).status, 3);
  EXPECT_EQ(scratch.xhe({"codelist", "show", carriers, "--catalog", carriers}).status, 3);
}

TEST_F(CodelistCommands, ACatalogFindsTheColumnsOfAnotherList) {
  std::string list = read_file(carriers);
  const std::size_t begin = list.find("<ColumnSet>");
  list.replace(begin, list.find("<SimpleCodeList>") - begin,
               "<ColumnSetRef><CanonicalVersionUri>urn:example:carriers</CanonicalVersionUri></ColumnSetRef>");
  scratch.write("list.gc", list);
  EXPECT_TRUE(contains(scratch.xhe({"codelist", "check", "list.gc"}).out, "[GC-R17]"));
  EXPECT_EQ(scratch.xhe({"codelist", "check", "list.gc", "--catalog", source_path("val/lists/catalog.xml")}).status, 0);
}

}  // namespace xhe::test
