#include <nlohmann/json.hpp>

#include "tests/support/conversation.h"

namespace xhe::test {
namespace {

class Inspecting : public AmericanConversation {
 protected:
  /// Success if what `inspect` prints for a file makes, as a manifest, an envelope with the same header.
  [[nodiscard]] testing::AssertionResult is_a_manifest(const std::string& file) const {
    const std::string printed = must("xhe inspect --format json " + file);
    scratch.write("manifest.json", printed);
    const Outcome again = scratch.shell("xhe wrap --manifest manifest.json " + source_path("val/invoice.xml"));
    return contains(again.out, nlohmann::json::parse(printed)["header"]["id"]["value"].get<std::string>()) << again;
  }
};

TEST_F(Inspecting, ShowsWhitespaceAroundAPartysId) {
  send();
  EXPECT_TRUE(contains(must("xhe inspect sent.xml"), "To                    GLN::7300010000001\n"));
  change_sent(">7300010000001<", ">7300010000001 <");
  change_sent("\"GLN\">5790000435951<", "\" GLN\">\n5790000435951<");
  const Outcome shown = scratch.xhe({"inspect", "sent.xml"});
  EXPECT_EQ(shown.status, 0);
  EXPECT_TRUE(contains(shown.out, "To                    GLN::\"7300010000001 \"\n"));
  EXPECT_TRUE(contains(shown.out, "From                  \" GLN\"::\"\\n5790000435951\"\n"));
  EXPECT_TRUE(contains(shown.err, "xhe: note: "));
  EXPECT_TRUE(is_a_manifest("sent.xml"));
}

TEST_F(Inspecting, SaysToWhomEachPayloadIsEncrypted) {
  save_keys(scratch, {"alice", "bob"});
  send("--external https://example.com/a.pdf --encrypt-to alice.pem --encrypt-to bob.pem " +
       source_path("val/invoice.xml"));
  const std::string text = must("xhe inspect sent.xml");
  EXPECT_TRUE(contains(text, "  Encrypted to        "));
  const std::string printed = must("xhe inspect sent.xml --format json");
  const auto payloads = nlohmann::json::parse(printed).at("encrypted_to");
  ASSERT_EQ(payloads.size(), 1U);
  EXPECT_EQ(payloads[0].at("position"), 1);
  const Strings names{"CN=alice", "CN=bob"};
  for (std::size_t i = 0; i < names.size(); ++i) {
    EXPECT_TRUE(contains(text, names[i]));
    EXPECT_TRUE(contains(payloads[0].at("recipients").at(i).dump(), names[i]));
  }
  scratch.write("manifest.json", printed);
  EXPECT_FALSE(contains(scratch.shell("xhe wrap --manifest manifest.json").err, "MANIFEST"));
}

TEST_F(Inspecting, ReadsAResponseHoweverItTravelsAndWithoutANetwork) {
  scratch.write("sent.xml", "");
  ASSERT_EQ(receive(), 1);
  ASSERT_EQ(answer().status, 0);
  EXPECT_TRUE(is_a_manifest("response.xml"));
  must("xhe unwrap response.xml -o mlr.xml");
  for (const std::string form : {"xml", "text", "base64"}) {
    must("xhe wrap mlr.xml --to a --force -o again.xml --content " + form);
    for (const std::string command : {"inspect", "unwrap --force -o out.xml"}) {
      const auto report = nlohmann::json::parse(must("xhe " + command + " again.xml --format json"));
      EXPECT_EQ(report.at("response").at("reasons").at(0).at("code"), "SV") << form << ' ' << command;
    }
  }
  // As an attachment it answers nothing.
  send(source_path("val/invoice.xml") + " mlr.xml");
  EXPECT_FALSE(contains(must("xhe inspect sent.xml --format json"), "\"response\""));
  ASSERT_EQ(receive(), 0);
  EXPECT_FALSE(contains(scratch.read("report.json"), "\"response\""));
}

}  // namespace
}  // namespace xhe::test
