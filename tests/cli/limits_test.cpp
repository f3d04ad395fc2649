#include <fmt/format.h>

#include "tests/support/keys.h"
#include "tests/support/support.h"

namespace xhe::test {
namespace {

#ifdef XHE_SANITIZED
/// The sanitizers reserve more address space than any cap would allow.
constexpr std::string_view kMemoryCap;
constexpr std::string_view kHalfMemoryCap;
#else
constexpr std::string_view kMemoryCap = "ulimit -d 262144; ";
constexpr std::string_view kHalfMemoryCap = "ulimit -d 131072; ";
#endif

/// `pattern` so many times, with `{0}` as the count.
std::string repeated(std::size_t times, std::string_view pattern) {
  std::string text;
  for (std::size_t i = 0; i < times; ++i) text += fmt::format(fmt::runtime(pattern), i);
  return text;
}

std::string envelope_around(const std::string& content) {
  return envelope_xml(payload_xml("<r xmlns='urn:r'>" + content + "</r>"));
}

class PastALimit : public testing::Test, protected Scratch {
 protected:
  /// `feed` is a shell command that writes the input, which may be endless.
  void expect_refused(const std::string& feed, std::string_view limit, std::string_view options = "") const {
    const Outcome outcome = shell(fmt::format("({}) 2> /dev/null | ({}xhe unwrap - -d out {}); exit ${{PIPESTATUS[1]}}",
                                              feed, kMemoryCap, options));
    EXPECT_EQ(outcome.status, 1) << outcome;
    EXPECT_TRUE(contains(outcome.err, "[LIMIT]"));
    EXPECT_TRUE(contains(outcome.err, limit));
    EXPECT_FALSE(has("out"));
  }

  void expect_file_refused(const std::string& envelope, std::string_view limit, std::string_view options = "") const {
    write("e.xml", envelope);
    expect_refused("cat e.xml", limit, options);
  }

  /// What `wrap` writes with these options, but with the first element so named there so many times.
  std::string multiplied(const std::string& options, const std::string& name, std::size_t times) const {
    save_keys(*this, {"alice"});
    std::string envelope = shell("echo text | xhe wrap - --to b " + options).out;
    const std::size_t begin = std::min(envelope.find('<' + name + '>'), envelope.find('<' + name + ' '));
    const std::size_t tag_end = envelope.find('>', begin);
    const std::size_t end =
        envelope.at(tag_end - 1) == '/' ? tag_end : envelope.find('>', envelope.find("</" + name, begin));
    return envelope.insert(begin, repeated(times - 1, envelope.substr(begin, end + 1 - begin)));
  }

  /// The envelope as far as `marker`, and then what `rest` writes.
  std::string cut_at(std::string_view marker, const std::string& rest) const {
    const std::string whole = envelope_around("MARK");
    write("start", whole.substr(0, whole.find(marker)));
    return "cat start; " + rest;
  }
};

TEST_F(PastALimit, OnSize) {
  expect_refused(cut_at("MARK", "yes"), "limit of 2 MiB", "--max-size 2M");
  write("a.txt", std::string(1025, 'a'));
  EXPECT_TRUE(contains(xhe({"wrap", "a.txt", "--to", "b", "--max-size", "1k"}).err, "[LIMIT]"));
}

TEST_F(PastALimit, OnDepth) { expect_refused(cut_at("MARK", "yes '<a>'"), "256 levels"); }

TEST_F(PastALimit, OnAttributes) {
  expect_file_refused(envelope_around("<a" + repeated(1025, " a{}=''") + "/>"), "1024 attributes");
}

TEST_F(PastALimit, OnNamespaces) {
  expect_file_refused(envelope_around("<a" + repeated(600, " xmlns:a{}='urn:a'") + "/>"), "512 namespaces");
}

TEST_F(PastALimit, OnOnePieceOfMarkup) {
  for (const char* start : {"<!--", "<a b=\"", "<?p "})
    expect_refused(cut_at("MARK", fmt::format("printf '{}'; yes", start)), "8 MiB");
  expect_file_refused(envelope_around('<' + std::string(3000, 'a') + "/>"), "2048 bytes");
}

TEST_F(PastALimit, OnDifferentNames) {
  expect_refused(cut_at("MARK", "seq -f '<a%0200.0f/>' 100000000"), "different names");
}

TEST_F(PastALimit, OnTheHeader) {
  expect_refused(cut_at("envelope-1", "yes"), "32 MiB");
  expect_refused(cut_at("envelope-1", "yes '<a b=\"\" c=\"\" d=\"\"/>'"), "500000 elements");
}

TEST_F(PastALimit, OnPayloads) { expect_refused(cut_at("<xha:Payload>", "yes '<xha:Payload/>'"), "50000 payloads"); }

TEST_F(PastALimit, OnSignatures) {
  expect_refused(cut_at("</x:XHE>", "yes '<Signature xmlns=\"http://www.w3.org/2000/09/xmldsig#\"/>'"),
                 "100 signatures");
}

TEST_F(PastALimit, OnReferencesAndTransforms) {
  const std::string signing = "--sign-key alice.key --sign-cert alice.pem";
  expect_file_refused(multiplied(signing, "ds:Reference", 33), "32 references", "--trust ca.pem");
  expect_file_refused(multiplied(signing, "ds:Transform", 9), "8 transforms", "--trust ca.pem");
}

TEST_F(PastALimit, OnRecipients) {
  expect_file_refused(multiplied("--encrypt-to alice.pem", "xenc:EncryptedKey", 10'001), "10000 recipients",
                      "--decrypt-key alice.key");
}

TEST_F(PastALimit, OnFindings) {
  const std::string empty = "<xhb:Description languageID='a' languageLocaleID=''/>";
  expect_file_refused(envelope_xml(payload_xml("a", repeated(34'000, empty))), "100000 findings");
}

TEST(WithinTheLimits, ManyFindingsAtVeryLongPathsAreTheSendersFault) {
  const Scratch scratch;
  const std::string name(2000, 'n');
  const std::string deep =
      repeated(240, '<' + name + '>') + repeated(9000, "<xhb:ID/>") + repeated(240, "</" + name + '>');
  scratch.write("e.xml", replaced(envelope_xml(""), "</xha:Header>", deep + "</xha:Header>"));
  for (const char* format : {"text", "json"}) {
    const Outcome outcome = scratch.shell(
        fmt::format("{}xhe validate e.xml --format {} | tail -c 200; exit ${{PIPESTATUS[0]}}", kHalfMemoryCap, format));
    EXPECT_EQ(outcome.status, 1) << outcome;
  }
}

TEST(WithinTheLimits, TenThousandPayloadsPass) {
  const Scratch scratch;
  scratch.write("e.xml", envelope_xml(repeated(10'000, payload_xml("text {0}", "<xhb:ID>{0}.txt</xhb:ID>"))));
  const Outcome outcome = scratch.shell(fmt::format(
      "{}ulimit -n 64; xhe unwrap -q e.xml -d out && xhe wrap out/* --to b | xhe unwrap - --payload-id 9999.txt -o -",
      kMemoryCap));
  EXPECT_EQ(outcome.out, "text 9999") << outcome;
  EXPECT_EQ(scratch.files("out").size(), 10'000U);
}

}  // namespace
}  // namespace xhe::test
