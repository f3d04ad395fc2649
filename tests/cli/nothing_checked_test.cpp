#include "tests/support/support.h"

namespace xhe::test {

class NothingChecked : public testing::Test {
 protected:
  NothingChecked() {
    std::filesystem::copy(source_path("val"), scratch.path("val"), std::filesystem::copy_options::recursive);
    scratch.write("other.xml", "<Colour xmlns='urn:example:paint'>PINK</Colour>");
  }

  /// Standard error, of a line that must succeed.
  std::string notes_of(const std::string& line) const {
    const Outcome outcome = scratch.shell(line);
    EXPECT_EQ(outcome.status, 0) << line << outcome;
    return outcome.err;
  }
  bool says_so(const std::string& line) const {
    return notes_of(line).find("no item was checked") != std::string::npos;
  }

  static std::string cva_with(const std::string& body) {
    return "<c:ContextValueAssociation name='n' "
           "xmlns:c='http://docs.oasis-open.org/codelist/ns/ContextValueAssociation/1.0/'>" +
           body + "</c:ContextValueAssociation>";
  }

  const Scratch scratch;
};

TEST_F(NothingChecked, RulesThatMatchNoItemSaySoAndStayValidUnderStrict) {
  EXPECT_TRUE(says_so("xhe values check other.xml --cva val/invoice.cva --strict"));
  EXPECT_FALSE(says_so("xhe values check val/invoice.xml --cva val/invoice.cva"));
}

TEST_F(NothingChecked, BindingsInASchemaSaySoWithoutACatalog) {
  const std::string call = "xhe values check val/lists/shipment.xml --strict --xsd val/lists/shipment.xsd";
  EXPECT_TRUE(contains(notes_of(call), "NIEM code lists, which were not checked; give --catalog"));
  EXPECT_EQ(notes_of(call + " --catalog val/lists/catalog.xml"), "");
  scratch.write("plain.xsd",
                "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:example:paint'>"
                "<element name='Colour'/></schema>");
  EXPECT_EQ(notes_of("xhe values check other.xml --xsd plain.xsd"), "");
}

TEST_F(NothingChecked, AListWithNoCodesChecksNothing) {
  const std::string list = read_file(source_path("val/lists/carriers.gc"));
  scratch.write("empty.gc", list.substr(0, list.find("<SimpleCodeList>")) + list.substr(list.rfind("</")));
  scratch.write("r.cva", cva_with("<ValueLists><ValueList xml:id='l' uri='empty.gc'/></ValueLists><Contexts><Context "
                                  "address='*' values='l'/></Contexts>"));
  EXPECT_TRUE(contains(notes_of("xhe values check other.xml --cva r.cva"), "only lists with no codes"));
}

TEST_F(NothingChecked, AnEnvelopeGetsTheNoteOnlyIfItsPayloadWentUnchecked) {
  for (const std::string form : {"xml", "base64"}) {
    const std::string wrap = " --to GLN::7300010000001 --force -o e.xml --content " + form + " 2>/dev/null && xhe ";
    for (const std::string command : {"validate e.xml", "unwrap e.xml -o -"}) {
      const std::string rest =
          std::string(wrap).append(command).append(" --cva val/invoice.cva --cva val/xhe-default.cva");
      EXPECT_FALSE(says_so("xhe wrap val/invoice.xml" + rest)) << rest;
      EXPECT_TRUE(says_so("xhe wrap other.xml" + rest)) << rest;
    }
    EXPECT_FALSE(says_so(
        "xhe wrap val/invoice.xml --to GLN::7300010000001 --cva val/invoice.cva --cva val/xhe-default.cva --content " +
        form));
  }
}

TEST_F(NothingChecked, ANetworkWhoseRulesMatchNothingHasNoSuchNote) {
  scratch.write("net/network.json", R"({"format": 1, "name": "net", "rules": "rules.cva"})");
  scratch.write("net/rules.cva", cva_with(""));
  EXPECT_FALSE(says_so("xhe wrap other.xml --to 1 --network ./net | xhe validate - --network ./net"));
}

TEST_F(NothingChecked, EveryMissingListIsNamedAtOnceAndACatalogFindsThem) {
  scratch.write("inner.cva",
                cva_with("<ValueLists><ValueList xml:id='c' uri='https://example.com/c.gc'/></ValueLists>"));
  scratch.write("r.cva", cva_with("<Include uri='inner.cva'/><ValueLists><ValueList xml:id='a' "
                                  "uri='../old/carriers.gc' masqueradeUri='../old/currencies.gc'/></ValueLists>"));
  const Outcome outcome = scratch.xhe({"values", "check", "other.xml", "--cva", "r.cva"});
  EXPECT_EQ(outcome.status, 3);
  for (const char* part : {"3 files are missing", "../old/carriers.gc", "../old/currencies.gc", "example.com/c.gc",
                           "--catalog", "[CVA-D9]"}) {
    EXPECT_TRUE(contains(outcome.err, part));
  }
  scratch.write("catalog.xml", R"(<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
    <rewriteURI uriStartString="../old/" rewritePrefix="val/lists/"/><uri name="https://example.com/c.gc" uri="val/lists/carriers.gc"/></catalog>)");
  notes_of("xhe values check other.xml --cva r.cva --catalog catalog.xml");
}

TEST_F(NothingChecked, AFilteredListSaysThatItKeepsTheIdentityOfTheWhole) {
  const std::string show = "xhe codelist show val/lists/carriers.gc --where mode=road";
  EXPECT_TRUE(contains(notes_of(show + " --format genericode"), "keeps the identity of the whole"));
  EXPECT_TRUE(contains(notes_of(show + " --format json"), "--list-uri"));
  EXPECT_EQ(notes_of(show + " --format genericode --list-uri urn:example:road"), "");
  EXPECT_TRUE(contains(scratch.shell(show).out, "filtered from"));
}

TEST_F(NothingChecked, ShowPrintsWhatItGuessed) {
  scratch.write("old.csv", "code,name\nA,\xE9\nTotal,1\n");
  EXPECT_TRUE(contains(notes_of("xhe codelist show old.csv"), "xhe: note: old.csv: the file is not UTF-8"));
  EXPECT_TRUE(contains(notes_of("xhe codelist show val/lists/places.xlsx"), "--sheet"));
  EXPECT_EQ(
      scratch.shell("xhe codelist show - --sheet Countries --format csv --where name=Austria < val/lists/places.xlsx")
          .out,
      "code,name\r\n040,Austria\r\n");
  EXPECT_EQ(scratch.shell("xhe codelist check val/lists/places.xlsx --sheet Towns").status, 2);
}

}  // namespace xhe::test
