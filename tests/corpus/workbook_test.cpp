#include "tests/support/support.h"

namespace xhe::test {

TEST(PublishedWorkbooks, UblsGivesTheSameFilesAsItsGenericodeModel) {
  XHE_NEEDS_CORPUS();
  const std::string model = "'" + corpus_path("bdndr/ubl-2.3/mod/UBL-Entities-2.3") + "'";
  const std::string settings = " --config '" + source_path("val/model/ubl-2.3.json") + "'";
  const Scratch scratch;
  const Outcome outcome =
      scratch.shell("xhe model generate " + model + ".ods -d ods" + settings + " && xz -dc " + model +
                    ".gc.xz | xhe model generate - -d gc" + settings + " && diff -r ods gc");
  EXPECT_EQ(outcome.status, 0) << outcome;
  EXPECT_EQ(scratch.files("ods/xsd/maindoc").size(), 91U);
}

TEST(PublishedWorkbooks, DbnAlliancesSchemesAreAList) {
  XHE_NEEDS_CORPUS();
  const Outcome outcome =
      Scratch().xhe({"codelist", "show", corpus_path("networks/dbnalliance/CCI-schemes-V1.2.1.xlsx"), "--where",
                     "DBNA Scheme Id=US:EIN", "--format", "csv"});
  EXPECT_EQ(
      outcome.out,
      "DBNA Scheme Id,Continent,Country/IdentificationCode,Country name\r\nUS:EIN,North America,US,United States\r\n");
}

}  // namespace xhe::test
