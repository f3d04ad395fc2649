#include "tests/support/schematron_support.h"

namespace xhe::test {
namespace {

/// A folder with the example rules, and an invoice whose line 10 breaks INV-2.
class SchematronFolder : public Scratch {
 public:
  SchematronFolder() {
    write("rules.sch", read_file(source_path("val/invoice.sch")));
    write("good.xml", read_file(source_path("val/invoice.xml")));
    write("bad.xml", replaced(read("good.xml"), "5790000435951", "579"));
  }

  /// What xmllint finds in a file.
  [[nodiscard]] std::string select(const std::string& expression, const std::string& file) const {
    const std::string out = run({"xmllint", "--nonet", "--xpath", "string(" + expression + ")", file}).out;
    return out.substr(0, out.find_last_not_of('\n') + 1);
  }
};

TEST(SchematronOption, ChecksABareDocument) {
  const SchematronFolder folder;
  EXPECT_EQ(folder.shell("xhe values check good.xml --schematron rules.sch").status, 0);
  const Outcome bad = folder.shell("xhe values check bad.xml --schematron rules.sch");
  EXPECT_EQ(bad.status, 1);
  EXPECT_TRUE(contains(bad.out, "bad.xml:10:7: error: A Global Location Number has 13 digits. [INV-2]\n"));
}

TEST(SchematronOption, WorksOnEnvelopesAndAfterDecryption) {
  const SchematronFolder folder;
  folder.write("envelope.sch", sch_xml(sch_rule("/*", sch_assert("self::x:XHE"))));
  const Outcome made = folder.shell(
      "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=b -keyout b.key -out b.pem && "
      "xhe wrap bad.xml --to b -o plain.xml --schematron envelope.sch && "
      "xhe wrap bad.xml --to b --encrypt-to b.pem -o secret.xml");
  ASSERT_EQ(made.status, 0) << made;
  for (const std::string call : {"wrap bad.xml --to b -o out", "validate plain.xml", "values check plain.xml",
                                 "unwrap plain.xml -o out", "unwrap secret.xml --decrypt-key b.key -o out"}) {
    const Outcome outcome = folder.shell("xhe " + call + " --schematron rules.sch");
    EXPECT_EQ(outcome.status, 1) << call << outcome;
    EXPECT_TRUE(contains(outcome.out + outcome.err, "[INV-2]"));
    EXPECT_FALSE(folder.has("out")) << call;
  }
  EXPECT_EQ(folder.shell("xhe unwrap secret.xml --decrypt-key b.key -o out --schematron envelope.sch").status, 0);
  folder.write("never.sch", sch_xml(sch_rule("x:XHE", sch_assert("false()"))));
  EXPECT_EQ(folder.shell("xhe wrap good.xml --to b -o never.xml --schematron never.sch").status, 1);
  folder.write("root.sch", sch_xml(sch_rule("/*", sch_assert("local-name() = 'Invoice'"))));
  EXPECT_EQ(folder.shell("xhe validate secret.xml --schematron root.sch").status, 0);
}

TEST(SchematronOption, RulesThatNeverSawAPayloadSaySo) {
  const SchematronFolder folder;
  const auto notes_after = [&](const std::string& wrapping, const std::string& rules) {
    const Outcome outcome =
        folder.shell("xhe wrap " + wrapping + " --to b | xhe validate - --strict --schematron " + rules);
    EXPECT_EQ(outcome.status, 0) << outcome;
    return outcome.err;
  };
  EXPECT_TRUE(contains(notes_after("bad.xml --content-type application/octet-stream", "rules.sch"),
                       "the rules of rules.sch for payloads checked nothing"));
  EXPECT_EQ(notes_after("good.xml", "rules.sch"), "");
  EXPECT_EQ(notes_after("good.xml --content base64", "rules.sch"), "");

  folder.write("both.sch", sch_xml(sch_rule("x:XHE", sch_assert("1")) + sch_rule("p:order", sch_assert("0"))));
  for (const std::string form : {"xml", "base64"}) {
    EXPECT_TRUE(contains(notes_after("good.xml --content " + form, "both.sch"), "matched anything in a payload"));
  }
}

TEST(SchematronOption, APhaseMustBeInAtLeastOneFile) {
  const SchematronFolder folder;
  folder.write("other.sch", sch_xml(sch_rule("/", sch_assert("0", "id='W' flag='warning'"))));
  const std::string call = "xhe values check bad.xml --schematron other.sch --schematron rules.sch --phase ";
  const Outcome draft = folder.shell(call + "draft");
  EXPECT_EQ(draft.status, 0) << draft;
  EXPECT_TRUE(contains(draft.out, "[W]"));
  EXPECT_EQ(folder.shell(call + "draft --strict").status, 1);
  const Outcome unknown = folder.shell(call + "final");
  EXPECT_EQ(unknown.status, 2);
  EXPECT_TRUE(contains(unknown.err, "choose draft or #ALL"));
  EXPECT_EQ(folder.shell("xhe values check bad.xml --phase draft").status, 2);
}

TEST(SchematronOption, ABrokenSchemaIsTheOperatorsFaultAndADynamicErrorTheSenders) {
  const SchematronFolder folder;
  folder.write("broken.sch", sch_xml(sch_rule("/", sch_assert("a b"))));
  const Outcome broken = folder.shell("xhe values check good.xml --schematron broken.sch");
  EXPECT_EQ(broken.status, 3);
  EXPECT_TRUE(contains(broken.err, "broken.sch:2:"));
  folder.write("one.sch", sch_xml(sch_rule("/*", sch_assert("string(*)"))));
  EXPECT_EQ(folder.shell("xhe values check good.xml --schematron one.sch").status, 1);
}

TEST(SchematronOption, ACatalogFindsAnIncludeAndIsThenNotTakenForACheckOfItsOwn) {
  const SchematronFolder folder;
  folder.write(
      "catalog.xml",
      "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><uri name='urn:part' uri='part.sch'/></catalog>");
  folder.write("part.sch",
               "<rule xmlns='http://purl.oclc.org/dsdl/schematron' context='/'><report id='P' test='1'/></rule>");
  folder.write("main.sch", sch_xml("<pattern><include href='urn:part'/></pattern>"));
  const Outcome both = folder.shell("xhe values check good.xml --catalog catalog.xml --schematron main.sch");
  EXPECT_TRUE(contains(both.out, "[P]"));
  EXPECT_EQ(both.err, "");
  EXPECT_TRUE(contains(folder.shell("xhe values check good.xml --catalog catalog.xml").err, "no item was checked"));
}

TEST(SchematronOption, SvrlSaysWhatRanAndWhatFailed) {
  const SchematronFolder folder;
  EXPECT_EQ(folder.shell("xhe values check bad.xml --schematron rules.sch --format svrl >svrl.xml").status, 1);
  EXPECT_EQ(folder.select("namespace-uri(/*)", "svrl.xml"), "http://purl.oclc.org/dsdl/svrl");
  EXPECT_EQ(folder.select("count(/*/*[local-name() = 'active-pattern'])", "svrl.xml"), "2");
  EXPECT_EQ(folder.select("count(/*/*[local-name() = 'fired-rule'])", "svrl.xml"), "4");
  EXPECT_EQ(folder.select("count(/*/*[@test])", "svrl.xml"), "1");
  EXPECT_EQ(folder.select("normalize-space(/*/*[local-name() = 'failed-assert'][@id = 'INV-2'])", "svrl.xml"),
            "A Global Location Number has 13 digits.");
  EXPECT_EQ(folder.shell("xhe values check good.xml --schematron rules.sch --format svrl").status, 0);
  EXPECT_EQ(folder.shell("xhe values check good.xml bad.xml --schematron rules.sch --format svrl").status, 2);
}

TEST(SchematronOption, EachLocationInSvrlSelectsItsNode) {
  const SchematronFolder folder;
  folder.write("nodes.xml",
               "<!--0--><r xmlns='urn:p' xmlns:q='urn:q' a='1' q:a='2'><e>3</e>4<!--5-->6<?i 7?><q:e>8</q:e></r>");
  folder.write("nodes.sch",
               sch_xml(sch_rule("@* | node()[not(*)]", "<report test='1'><value-of select='.'/></report>")));
  folder.write("svrl.xml", folder.shell("xhe values check nodes.xml --schematron nodes.sch --format svrl").out);
  ASSERT_EQ(folder.select("count(/*/*[@location])", "svrl.xml"), "11");
  for (int i = 1; i <= 11; ++i) {
    const std::string report = "/*/*[@location][" + std::to_string(i) + "]";
    EXPECT_EQ(folder.select(folder.select(report + "/@location", "svrl.xml"), "nodes.xml"),
              folder.select(report + "/*", "svrl.xml"));
  }
}

TEST(SchematronOption, SvrlHasDiagnosticsAndProperties) {
  const SchematronFolder folder;
  folder.write("more.sch",
               sch_xml(sch_rule("/*", sch_assert("0", "diagnostics='d' properties='p' role='r'", "a &lt; b")) +
                       "<diagnostics><diagnostic id='d' xml:lang='sv'>Fel</diagnostic></diagnostics>"
                       "<properties><property id='p'><xsl:copy-of select='*[1]'/></property></properties>"));
  folder.write("svrl.xml", folder.shell("xhe values check good.xml --schematron more.sch --format svrl").out);
  EXPECT_EQ(folder.select("//*[@role = 'r']/*[@diagnostic = 'd']/*[lang('sv')]", "svrl.xml"), "Fel");
  EXPECT_EQ(folder.select("//*[@property = 'p']/*[contains(namespace-uri(), 'CommonBasic')]", "svrl.xml"), "2026-0042");
  EXPECT_EQ(folder.select("//*[@role = 'r']/*[last()]", "svrl.xml"), "a < b");
}

TEST(SchematronOption, SvrlNeverLooksCleanWhenAnotherCheckFailed) {
  const SchematronFolder folder;
  EXPECT_EQ(folder.shell("echo '<a>' | xhe values check - --schematron rules.sch --format svrl >svrl.xml").status, 1);
  EXPECT_EQ(folder.select("/*/*[local-name() = 'failed-assert']/@id", "svrl.xml"), "XML");
}

}  // namespace
}  // namespace xhe::test
