#include <fmt/format.h>

#include "tests/support/encodings.h"
#include "tests/support/keys.h"
#include "tests/support/support.h"

namespace xhe::test {
namespace {

/// An encoding, and text in it that does not come back as the same bytes once it has been decoded.
struct Spelling {
  std::string_view encoding;
  std::string_view bytes;
};

class Rewriting : public testing::Test, protected Scratch {
 protected:
  Rewriting() { save_keys(*this, {"alice"}); }

  Outcome sign(const std::string& options = "") const {
    return shell("xhe sign e.xml --sign-key alice.key --sign-cert alice.pem " + options);
  }

  static std::string without(std::string text, std::string_view start, std::string_view end) {
    const std::size_t begin = text.find(start);
    return text.erase(begin, text.rfind(end) + end.size() - begin);
  }

  void expect_sign_refused(const std::string& envelope, std::string_view limit, const std::string& options = "") const {
    write("e.xml", envelope);
    ASSERT_EQ(shell("xhe validate e.xml " + options).status, 0);
    const Outcome outcome = sign(options);
    EXPECT_EQ(outcome.status, 1) << outcome.err;
    EXPECT_EQ(outcome.out, "");
    EXPECT_TRUE(contains(outcome.err, limit));
    EXPECT_TRUE(contains(outcome.err, "[LIMIT]"));
  }
};

class RewritingALegacyEncoding : public Rewriting, public testing::WithParamInterface<Spelling> {
 protected:
  const std::string odd{GetParam().bytes};
  const std::string declared = fmt::format("encoding=\"{}\"", GetParam().encoding);
  const std::string field = "<xhb:Description>" + odd + "</xhb:Description>";
  const std::string envelope = replaced(replaced(envelope_xml(payload_xml(odd, field)), "encoding=\"UTF-8\"", declared),
                                        "</x:XHE>", "<!--" + odd + "--></x:XHE>");
};

TEST_P(RewritingALegacyEncoding, SignAddsItsSignatureAndChangesNoOtherByte) {
  write("e.xml", envelope);
  const Outcome outcome = sign();
  ASSERT_EQ(outcome.status, 0) << outcome;
  EXPECT_EQ(without(outcome.out, "<ds:Signature ", "</ds:Signature>"), envelope);
  EXPECT_EQ(xhe({"verify", "-", "--trust", "ca.pem"}, outcome.out).status, 0);
}

TEST_P(RewritingALegacyEncoding, EncryptDecryptAndConvertKeepWhatTheyDoNotEdit) {
  write("e.xml", replaced(envelope, "<xha:Payload>", payload_xml("plain text") + "<xha:Payload>"));
  const Outcome outcome = shell(
      "xhe encrypt e.xml --encrypt-to alice.pem --payload 1 | xhe decrypt - --decrypt-key alice.key | xhe convert - "
      "--as cs02");
  ASSERT_EQ(outcome.status, 0) << outcome;
  EXPECT_TRUE(contains(outcome.out, declared));
  EXPECT_TRUE(outcome.out.ends_with(envelope.substr(envelope.find("<xha:Payload>"))));
}

TEST_P(RewritingALegacyEncoding, TextRightBesideAnEditKeepsItsBytes) {
  const std::string host = fmt::format("<?xml version=\"1.0\" {0}?><h xmlns='urn:h'>{1}<i/>{1}</h>", declared, odd);
  write("h.xml", host);
  const Outcome outcome =
      shell("xhe wrap --embed-in h.xml --at '/*' --to b --sign-key alice.key --sign-cert alice.pem");
  ASSERT_EQ(outcome.status, 0) << outcome;
  EXPECT_TRUE(outcome.out.starts_with(host.substr(0, host.rfind('<')) + '<')) << outcome.out;
  EXPECT_EQ(xhe({"verify", "-", "--trust", "ca.pem"}, outcome.out).status, 0);
  write("e.xml", envelope);
  EXPECT_EQ(shell("xhe encrypt e.xml --encrypt-to alice.pem | xhe unwrap - --decrypt-key alice.key -o -").out,
            shell("xhe unwrap e.xml -o -").out);
}

INSTANTIATE_TEST_SUITE_P(Each, RewritingALegacyEncoding,
                         testing::Values(Spelling{"Big5", "\xA2\xCC\xA4\x51"},
                                         Spelling{"windows-31j", "\x87\x90\xED\x40"},
                                         Spelling{"windows-1258", "a\xEC e\xCC a"},
                                         Spelling{"ISO-2022-JP", "\x1B$@F|\x1B(J\x1B(Bx\x1B$BK\\\x1B(B"}));

TEST_F(Rewriting, UnmarkedUtf16ThatStartsWithALineFeedIsRefusedByAll) {
  const std::string envelope = envelope_xml(payload_xml("<a xmlns='urn:a'/>"));
  write("e.xml", encoded(envelope.substr(envelope.find('\n')), "UTF-16LE"));
  for (const Outcome& outcome : {sign(), shell("xhe unwrap e.xml -o -"), shell("xhe wrap e.xml --to b")}) {
    EXPECT_EQ(outcome.status, 1) << outcome;
    EXPECT_EQ(outcome.out, "");
    EXPECT_TRUE(contains(outcome.err, "byte-order mark"));
  }
}

TEST_F(Rewriting, SignRefusesWhatWouldThenBeTooLarge) {
  const std::string envelope = envelope_xml(payload_xml(std::string(4000, 'x')));
  expect_sign_refused(envelope, "6 KiB", "--max-size 6k");
  expect_sign_refused(encoded(replaced(envelope, "UTF-8", "UTF-16"), "UTF-16"), "12 KiB", "--max-size 12k");
  EXPECT_EQ(sign("--max-size 20k").status, 0);
}

TEST_F(Rewriting, SignRefusesWhatWouldThenHaveTooManyDeclarations) {
  std::string declarations = "<x:XHE";
  for (int i = 0; i < 508; ++i) declarations += fmt::format(" xmlns:p{}='urn:p'", i);
  expect_sign_refused(replaced(envelope_xml(payload_xml("x")), "<x:XHE", declarations), "512 namespaces");
}

TEST_F(Rewriting, SignRefusesWhatWouldThenBeTooDeep) {
  std::string host = "<last/>";
  for (int level = 0; level < 250; ++level) host.insert(0, "<h>").append("</h>");
  write("h.xml", host);
  expect_sign_refused(shell("xhe wrap --embed-in h.xml --at //last --to b").out, "256 levels");
}

}  // namespace
}  // namespace xhe::test
