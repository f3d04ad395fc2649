#include "base/src/words.h"
#include "tests/ndr/shop.h"
#include "tests/support/workbooks.h"

namespace xhe::test {
namespace {

const Strings kTicketHeader = {"Component Name", "Component Type", "Object Class", "Dictionary Entry Name",
                               "Definition"};

std::string ticket_sheet(const std::string& name, const Strings& header = kTicketHeader) {
  return ods_sheet(name, ods_row({"The model", "of 2026"}) + ods_row(header) +
                             ods_row({"Ticket", "ABIE", "Ticket", "Ticket. Details", "A ticket."}));
}

}  // namespace

TEST(WorkbookModel, GivesTheSameFilesAsItsTableWithEachSheetAsAModelName) {
  const Generated expected;
  const Generated made(sample("shop.ods"));
  ASSERT_TRUE(is_valid(made.report));
  ASSERT_EQ(made.folder.files("out"), expected.folder.files("out"));
  for (const std::string& file : expected.folder.files("out"))
    EXPECT_EQ(made.folder.read("out/" + file), expected.folder.read("out/" + file));
  EXPECT_TRUE(is_valid(ndr::diff_models(Source::bytes(shop()), Source::bytes(sample("shop.ods")))));
}

TEST(WorkbookModel, AFindingNamesTheSheetAndItsRowAndACoverIsPassedOver) {
  const Report report = checked(ods_of(ods_sheet("Cover", ods_row({"Our model"})) + ticket_sheet("Ticket")));
  EXPECT_TRUE(
      contains(messages(report), ":3:1: error: row 3 of the sheet \"Ticket\", \"Ticket. Details\": the ABIE is empty"));
  EXPECT_TRUE(contains(detail::joined(report.notes), "passed over: \"Cover\""));
}

TEST(WorkbookModel, ASheetWithAMisspeltHeadingIsNotTakenForACover) {
  Strings header = kTicketHeader;
  header[2] = "Object Klass";
  EXPECT_TRUE(contains(messages(checked(ods_of(ticket_sheet("A", header) + ticket_sheet("B")))),
                       "the sheet \"A\" has no column ObjectClass"));
}

TEST(WorkbookModel, ALibraryWithoutItsDocumentsIsNotTakenForDocumentsInSilence) {
  EXPECT_TRUE(contains(messages(checked(ods_of(ticket_sheet("CommonLibrary")))), "no document ABIE"));
  const Report report = checked("ComponentType,ComponentName,ObjectClass\nABIE,A,A\nABIE,B,B\n");
  EXPECT_TRUE(contains(detail::joined(report.notes), "2 ABIEs are taken for documents"));
}

}  // namespace xhe::test
