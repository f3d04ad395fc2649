#include "tests/support/keys.h"
#include "tests/support/support.h"

namespace xhe::test {
namespace {

constexpr std::string_view kToSweden =
    " --network sweden-sdk --from 0203:a.example --to 0203:b.example --scope DOCUMENTID=urn:doc --scope "
    "FEDERATIONID=urn:fed";
constexpr std::string_view kToDbna = " --network dbnalliance --from GLN::1 --to DUNS::2";

/// A folder with invoice.xml and note.txt.
class NetworkDesk : public Scratch {
 public:
  NetworkDesk() {
    write("invoice.xml", replaced(read_file(source_path("val/invoice.xml")), "<cbc:ID>",
                                  "<cbc:CustomizationID> urn:custom </cbc:CustomizationID>"
                                  "<cbc:ProfileID schemeID=\"s\">urn:profile</cbc:ProfileID><cbc:ID>"));
    write("note.txt", "a < b\n");
  }
  Outcome wrap(const std::string& arguments, std::string_view network) const {
    return shell("xhe wrap -o e.xml --force " + arguments + std::string(network));
  }
};

TEST(WrapForNetwork, NamesEverythingThatIsMissingAtOnce) {
  const NetworkDesk desk;
  const Outcome sweden = desk.wrap("invoice.xml", " --network sweden-sdk");
  EXPECT_EQ(sweden.status, 2);
  for (const char* option : {"--from", "--to", "--scope DOCUMENTID=", "--scope FEDERATIONID="})
    EXPECT_TRUE(contains(sweden.err, option));
  EXPECT_FALSE(contains(sweden.err, "PROCESSID"));
  const Outcome dbna = desk.wrap("invoice.xml --to 2", " --network dbnalliance");
  EXPECT_EQ(dbna.status, 2);
  for (const char* option : {"--from SCHEME::ID", "--to SCHEME::2"}) EXPECT_TRUE(contains(dbna.err, option));
  EXPECT_FALSE(desk.has("e.xml"));
}

TEST(WrapForNetwork, FillsInWhatSwedenFixes) {
  const NetworkDesk desk;
  ASSERT_EQ(desk.wrap("invoice.xml --scope PROCESSID=urn:mine --strict", kToSweden).status, 0);
  for (const char* part :
       {">Q{urn:oasis:names:specification:ubl:schema:xsd:Invoice-2}Invoice<", ">urn:mine<", ">busdox-docid-qns<"}) {
    EXPECT_TRUE(contains(desk.read("e.xml"), part));
  }
  EXPECT_FALSE(contains(desk.read("e.xml"), "invoice.xml"));
  EXPECT_EQ(desk.shell("xhe validate e.xml --network sweden-sdk --strict").status, 0);
  EXPECT_TRUE(contains(desk.shell("xhe inspect e.xml").out, "sweden-sdk"));
}

TEST(WrapForNetwork, SwedishTextTravelsAsBase64AndIsDecodedWithoutTheOption) {
  const NetworkDesk desk;
  ASSERT_EQ(desk.wrap("note.txt --strict", kToSweden).status, 0);
  EXPECT_TRUE(contains(desk.read("e.xml"), "YSA8IGIK"));
  EXPECT_TRUE(contains(desk.read("e.xml"), "DocumentTypeCode>urn:doc<"));
  EXPECT_EQ(desk.shell("xhe unwrap e.xml -o -").out, "a < b\n");
}

TEST(WrapForNetwork, FillsInWhatDbnallianceFixes) {
  const NetworkDesk desk;
  const Outcome outcome =
      desk.wrap("invoice.xml note.txt --external 'https://example.com/a.pdf?v=1' --strict", kToDbna);
  ASSERT_EQ(outcome.status, 0) << outcome;
  for (const char* part : {"<xhb:ID>1<", "<xhb:ID>3<", "<xhb:CustomizationID>urn:custom<",
                           "<xhb:ProfileID schemeID=\"s\">urn:profile<", "a &lt; b", ">application/pdf<"}) {
    EXPECT_TRUE(contains(desk.read("e.xml"), part));
  }
  EXPECT_EQ(desk.shell("xhe validate e.xml --network dbnalliance --strict").status, 0);
}

TEST(WrapForNetwork, FindsTheIdentifiersOfADocumentWithADoctype) {
  const NetworkDesk desk;
  const std::string invoice = replaced(desk.read("invoice.xml"), "?>", "?><!DOCTYPE Invoice>");
  desk.write("invoice.xml", invoice);
  const Outcome outcome = desk.wrap("invoice.xml", kToDbna);
  ASSERT_EQ(outcome.status, 0) << outcome;
  EXPECT_TRUE(contains(outcome.err, "[DBNA-13]"));
  EXPECT_TRUE(contains(desk.read("e.xml"), "<xhb:CustomizationID>urn:custom<"));
  EXPECT_EQ(desk.shell("xhe unwrap e.xml --network dbnalliance -o -").out, invoice);
}

TEST(WrapForNetwork, SwedishXmlWithXsiTypeCanBeEncryptedAsAnElement) {
  const NetworkDesk desk;
  save_keys(desk, {"bob"});
  const std::string letter = "<a xmlns='urn:a' xmlns:s='http://www.w3.org/2001/XMLSchema-instance' s:type='T'>x</a>";
  desk.write("letter.xml", letter);
  const Outcome outcome = desk.wrap("letter.xml --encrypt-to bob.pem --strict", kToSweden);
  ASSERT_EQ(outcome.status, 0) << outcome;
  EXPECT_TRUE(contains(desk.shell("xhe unwrap e.xml --decrypt-key bob.key --allow-weak -o -").out, letter));
}

TEST(WrapForNetwork, WritesNothingThatBreaksTheProfile) {
  const NetworkDesk desk;
  save_keys(desk, {"sender", "bob"});
  const std::vector<std::pair<std::string, std::string>> cases{
      {"invoice.xml --hash", "R1-XHE"},
      {"invoice.xml note.txt", "R14-XHE"},
      {"invoice.xml --to GLN::1", "R11-XHE"},
      {"invoice.xml --sign-key sender.key --sign-cert sender.pem --non-final", "SDK-TRANSFORM"}};
  for (const auto& [arguments, rule] : cases) {
    const Outcome outcome = desk.wrap(arguments, kToSweden);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(contains(outcome.err, rule));
  }
  EXPECT_NE(desk.wrap("invoice.xml --encrypt-to bob.pem --cipher aes256-cbc", kToDbna).status, 0);
  EXPECT_FALSE(desk.has("e.xml"));
}

TEST(WrapForNetwork, EncryptsWithTheNetworksAlgorithms) {
  const NetworkDesk desk;
  save_keys(desk, {"bob"});
  const Outcome outcome = desk.wrap("invoice.xml note.txt --encrypt-to bob.pem --strict", kToDbna);
  ASSERT_EQ(outcome.status, 0) << outcome;
  EXPECT_TRUE(contains(desk.read("e.xml"), "xmlenc11#rsa-oaep\""));
  EXPECT_EQ(desk.shell("xhe unwrap e.xml --network dbnalliance --decrypt-key bob.key --payload 2 -o -").out, "a < b\n");
}

TEST(NetworkOption, IsEnforcedByValidateVerifyAndUnwrap) {
  const NetworkDesk desk;
  save_keys(desk, {"sender"});
  ASSERT_EQ(desk.shell("xhe wrap invoice.xml --to a --sign-key sender.key --sign-cert sender.pem -o e.xml").status, 0);
  for (const std::string command : {"validate", "verify --trust ca.pem", "unwrap --trust ca.pem -d out"}) {
    const Outcome outcome = desk.shell("xhe " + command + " e.xml --network sweden-sdk");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(contains(outcome.out + outcome.err, "[R11-XHE]"));
  }
  EXPECT_FALSE(desk.has("out/invoice.xml"));
}

TEST(NetworkOption, TakesAFolderOrABuiltInName) {
  const NetworkDesk desk;
  std::filesystem::copy(source_path("val/networks/dbnalliance"), desk.path("my net"));
  desk.write("my net/network.json",
             replaced(desk.read("my net/network.json"), "\"scheme_required\": true", "\"default_scheme\": \"LEI\""));
  ASSERT_EQ(desk.wrap("invoice.xml --from 1 --to 2", " --network 'my net'").status, 0);
  EXPECT_TRUE(contains(desk.read("e.xml"), "schemeID=\"LEI\">2<"));
  const Outcome unknown = desk.shell("xhe validate e.xml --network sweden");
  EXPECT_EQ(unknown.status, 2);
  EXPECT_TRUE(contains(unknown.err, "dbnalliance, sweden-sdk or sweden-sdk-message"));
  EXPECT_EQ(desk.shell("xhe validate e.xml --network ./gone").status, 3);
}

}  // namespace
}  // namespace xhe::test
