#include "base/src/words.h"
#include "tests/support/keys.h"
#include "tests/support/mono.h"

// .NET's SignedXml, as Mono has it, verifies what we sign and signs what we verify.

namespace xhe::test {
namespace {

class DotNetSignatures : public testing::Test {
 protected:
  DotNetSignatures() {
    save_keys(scratch_, {"sender"});
    scratch_.write("invoice.xml", read_file(source_path("val/invoice.xml")));
    scratch_.write("lines.txt", "one\r\ntwo\r\n");
    scratch_.write("tab.xml", "<a xmlns='urn:a' b='1&#9;2'/>");
    scratch_.write("breaks.xml", "<a xmlns='urn:a' b='1&#10;2&#13;3'>\tå</a>");
  }

  /// Returns what the judge printed.
  [[nodiscard]] std::string dotnet_does(const std::string& jobs) const {
    const std::vector<std::string_view> words = detail::words_of(jobs);
    const Outcome outcome = run_dotnet(scratch_, "tests/interop/Signatures.cs", Strings(words.begin(), words.end()));
    EXPECT_EQ(outcome.status, 0) << outcome;
    return outcome.out;
  }

  Scratch scratch_;
};

TEST_F(DotNetSignatures, VerifyOursExceptWhereWeSayThatTheyWillNot) {
  std::string jobs;
  std::string expected;
  int number = 0;
  for (const auto& [arguments, good] : {std::pair{"invoice.xml", true},
                                        {"invoice.xml --xades --digest sha512", true},
                                        {"invoice.xml --canonicalization exclusive", true},
                                        {"breaks.xml", true},
                                        {"lines.txt", false},
                                        {"lines.txt --content base64", true},
                                        {"tab.xml", false},
                                        {"tab.xml --content base64", true}}) {
    const std::string file = std::to_string(++number) + ".xml";
    const Outcome outcome =
        scratch_.shell("xhe wrap --to a --sign-key sender.key --sign-cert sender.pem -o " + file + " " + arguments);
    ASSERT_EQ(outcome.status, 0) << outcome;
    EXPECT_EQ(outcome.err.find(".NET") == std::string::npos, good) << arguments << outcome;
    jobs += " verify " + file + " sender.pem";
    expected += file + (good ? " good\n" : " bad\n");
  }
  scratch_.write("changed.xml", replaced(scratch_.read("1.xml"), "120.00", "920.00"));
  EXPECT_EQ(dotnet_does(jobs + " verify changed.xml sender.pem"), expected + "changed.xml bad\n");
}

TEST_F(DotNetSignatures, AreVerifiedByUsOrRefusedWithTheTrueCause) {
  const Outcome prepared = scratch_.shell(
      "xhe wrap invoice.xml --to a -o e && xhe wrap lines.txt --to a -o lines && openssl pkcs12 -export -inkey "
      "sender.key -in sender.pem -passout pass:secret -keypbe PBE-SHA1-3DES -certpbe PBE-SHA1-3DES -macalg sha1 -out "
      "sender.p12");
  ASSERT_EQ(prepared.status, 0) << prepared;
  EXPECT_EQ(dotnet_does("sign e plain sign e exclusive sign e sha1 sign e bare sign lines plain"), "");
  const auto verdict = [&](const std::string& file) {
    const Outcome outcome = scratch_.xhe({"verify", file, "--trust", "ca.pem"});
    return outcome.status == 0 ? "good" : outcome.out + outcome.err;
  };
  EXPECT_EQ(verdict("e.plain"), "good");
  EXPECT_EQ(verdict("e.exclusive"), "good");
  EXPECT_TRUE(contains(verdict("e.sha1"), "[SIG-WEAK]"));
  EXPECT_TRUE(contains(verdict("e.bare"), "only a KeyValue"));
  EXPECT_TRUE(contains(verdict("lines.plain"), "If the signer uses .NET"));
}

}  // namespace
}  // namespace xhe::test
