#include <fmt/format.h>

#include <string>

#include "tests/support/keys.h"
#include "tests/support/support.h"

// What a script needs of verify and unwrap: a layout that it can predict, and the header.

namespace xhe::test {
namespace {

std::string typed_payload(std::string_view id, std::string_view type, std::string_view content) {
  return payload_xml(content,
                     fmt::format("<xhb:ID>{}</xhb:ID><xhb:ContentTypeCode>{}</xhb:ContentTypeCode>", id, type));
}

TEST(Subfolders, AreMadeEvenForOneEnvelope) {
  const Scratch scratch;
  scratch.write("inbox/0042.xml", envelope_xml(typed_payload("note.txt", "text/plain", "a")));
  EXPECT_EQ(scratch.shell("xhe unwrap inbox/*.xml -d out --subfolders").out, "out/0042/note.txt\n");
  EXPECT_EQ(scratch.shell("xhe unwrap - -d out --subfolders < inbox/0042.xml").out, "out/envelope/note.txt\n");
  EXPECT_EQ(scratch.shell("xhe unwrap inbox/*.xml -d flat").out, "flat/note.txt\n");
  EXPECT_EQ(scratch.shell("xhe unwrap inbox/*.xml -o one --subfolders").status, 2);
}

TEST(AddExtension, GivesANameWithoutOneThatOfItsMediaType) {
  const Scratch scratch;
  scratch.write("e.xml", envelope_xml(typed_payload("1", "application/xml", "<a xmlns='urn:a'>1</a>") +
                                      typed_payload("2", "application/pdf", "JVBERi0x") +
                                      typed_payload("scan.jpeg", "image/png", "QUJD") +
                                      typed_payload("4", "application/x-unheard-of", "QUJD")));
  EXPECT_EQ(scratch.shell("xhe unwrap e.xml -d out --add-extension").out,
            "out/1.xml\nout/2.pdf\nout/scan.jpeg\nout/4.bin\n");
  EXPECT_EQ(scratch.shell("xhe unwrap e.xml -d bare").out, "bare/1\nbare/2\nbare/scan.jpeg\nbare/4\n");
}

TEST(AddExtension, NeverGivesTwoPayloadsOneName) {
  const Scratch scratch;
  scratch.write(
      "e.xml", envelope_xml(typed_payload("a", "text/plain", "first") + typed_payload("A.txt", "text/plain", "second") +
                            typed_payload("payload-1", "text/plain", "third")));
  EXPECT_EQ(scratch.shell("xhe unwrap e.xml -d out --add-extension --force | xargs cat").out, "firstsecondthird");
  EXPECT_EQ(scratch.files("out").size(), 3U);
}

TEST(HeaderInReport, IsAsInspectPrintsItWithoutPasswordsWhateverTheStatus) {
  const Scratch scratch;
  save_keys(scratch, {"sender", "bob"});
  scratch.write("manifest.json", R"({"header": {"from": "GLN::1", "to": ["GLN::2"], "scope": {"references":
                                     [{"id": "https://example.com/", "login": "me", "password": "hunter2"}]}}})");
  ASSERT_EQ(scratch
                .shell("echo text | xhe wrap - --manifest manifest.json --encrypt-to bob.pem --sign-key sender.key "
                       "--sign-cert sender.pem -o e.xml")
                .status,
            0);
  scratch.write("forged.xml", replaced(scratch.read("e.xml"), "text/plain", "text/html"));
  scratch.write("invalid.xml", replaced(scratch.read("e.xml"), ">true<", ">maybe<"));
  const std::string expected =
      scratch.shell("xhe inspect e.xml --format json | jq -c '.header | del(.scope.references[].password)'").out;
  ASSERT_TRUE(contains(expected, R"("login":{"value":"me"})"));

  const std::string open = "unwrap e.xml --decrypt-key bob.key -d out";
  for (const auto& [call, status] :
       std::initializer_list<std::pair<std::string, int>>{{"verify e.xml", 0},
                                                          {"verify forged.xml", 1},
                                                          {"verify invalid.xml", 1},
                                                          {open, 0},
                                                          {"unwrap forged.xml -d other", 1},
                                                          {"unwrap e.xml -d other", 2},
                                                          {open, 3}}) {
    const Outcome outcome = scratch.shell(fmt::format("xhe {} --trust ca.pem --format json", call));
    EXPECT_EQ(outcome.status, status) << call;
    EXPECT_EQ(scratch.run({"jq", "-c", ".header"}, outcome.out).out, expected) << call;
  }
}

TEST(HeaderInReport, IsAbsentIfNoneCouldBeRead) {
  EXPECT_EQ(Scratch().shell("echo '<a' | xhe unwrap - -d out --format json | jq 'has(\"header\")'").out, "false\n");
}

TEST(EscapedXml, IsCheckedAsTheCharactersThatItsSenderWrote) {
  const Scratch scratch;
  scratch.write("e.xml", envelope_xml(typed_payload(
                             "a", "application/xml",
                             "&lt;?xml version='1.0' encoding='ISO-8859-1'?>&lt;a xmlns='urn:a'>ö&lt;/a>")));
  scratch.write("a.xsd", R"(<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:a">
                              <element name="a" type="string" fixed="ö"/></schema>)");
  EXPECT_EQ(scratch.shell("xhe validate e.xml --xsd a.xsd").status, 0);
}

TEST(EncryptedPayloads, AreSaidToBeUncheckedWhereChecksWereAskedFor) {
  const Scratch scratch;
  save_keys(scratch, {"bob"});
  const std::string rules = " --cva " + source_path("val/invoice.cva");
  const Outcome sent =
      scratch.shell("xhe wrap " + source_path("val/invoice.xml") + " --to 1 --encrypt-to bob.pem -o e.xml" + rules);
  EXPECT_FALSE(contains(sent.err, "encrypted payload"));
  EXPECT_TRUE(contains(scratch.shell("xhe validate e.xml" + rules).err, "1 encrypted payload was not checked"));
  EXPECT_EQ(scratch.shell("xhe validate e.xml").err, "");
}

}  // namespace
}  // namespace xhe::test
