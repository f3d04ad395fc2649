#include <fmt/format.h>

#include <map>

#include "tests/support/support.h"

namespace xhe::test {
namespace {

/// The samples that are refused, and what the message says.
const std::map<std::string, std::string>& refused_old_samples() {
  static const std::map<std::string, std::string> reasons{
      {"simpleExampleFailModel.xml", "lacks the element CreationDateTime"},
      {"simpleExampleFailSyntax.xml", "[XML]"},
      {"simpleExampleSignedDetached.xml", "whose root is <ds:Signature>"},
  };
  return reasons;
}

/// Converts one sample, and has xmllint say what was in it.
class OldSample {
 public:
  explicit OldSample(const std::filesystem::path& path) : path_(path), name_(path.filename()) {}

  void check(const std::string& edition) const {
    SCOPED_TRACE(name_);
    if (refused_old_samples().contains(name_)) {
      const Outcome refusal = scratch_.xhe({"convert", path_, "--as", "os", "--drop-signatures"});
      EXPECT_EQ(refusal.status, 1);
      EXPECT_TRUE(contains(refusal.err, refused_old_samples().at(name_)));
      return;
    }
    const bool is_signed = name_.starts_with("simpleExampleSigned");
    if (is_signed) {
      EXPECT_EQ(scratch_.xhe({"convert", path_, "--as", "os"}).status, 2);
    }
    const Outcome outcome = scratch_.shell(fmt::format(
        "xhe convert '{}' --as {} --strict {} -o new.xml && xmllint --nonet --noout --schema '{}' new.xml", path_,
        edition, is_signed ? "--drop-signatures" : "", corpus_path("xhe/xsd/" + edition + "/XHE-1.0.xsd")));
    ASSERT_EQ(outcome.status, 0) << outcome;
    const int count = std::stoi(select(fmt::format("count({})", kHolders)));
    EXPECT_EQ(count == 0, name_ == "sample1.xml");
    for (int i = 1; i <= count; ++i) check_payload(i);
  }

 private:
  /// BDE's `PayloadContent` elements, or the payload of an SBDH.
  static constexpr std::string_view kHolders =
      "(/*/*/*[local-name()='PayloadContent'] | /*[local-name()='StandardBusinessDocument']/*[2])";

  /// Without the line end that xmllint adds.
  [[nodiscard]] std::string select(const std::string& xpath, const std::string& file = {}) const {
    const Outcome outcome = scratch_.run({"xmllint", "--nonet", "--xpath", xpath, file.empty() ? path_ : file});
    EXPECT_EQ(outcome.status, 0) << outcome;
    return outcome.out.substr(0, outcome.out.size() - 1);
  }

  /// An element's content as xmllint writes it, with its name, and the namespace of it and of its last descendant.
  [[nodiscard]] std::string describe(const std::string& element, const std::string& file = {}) const {
    return select(element + "/node()", file) +
           select(
               fmt::format("concat(name({0}), ' ', namespace-uri({0}), ' ', namespace-uri(({0}//*)[last()]))", element),
               file);
  }

  void check_payload(int position) const {
    const Outcome out =
        scratch_.xhe({"unwrap", "new.xml", "--no-decrypt", "--payload", std::to_string(position), "-o", "-"});
    ASSERT_EQ(out.status, 0) << out;
    const std::string holder = fmt::format("{}[{}]", kHolders, position);
    const std::string kind = select(fmt::format("concat(local-name({0}), count({0}/*))", holder));
    if (kind == "BinaryContent0") {
      EXPECT_TRUE(out.out == scratch_.run({"base64", "-di"}, select("string(" + holder + ")")).out);
    } else if (kind == "PayloadContent0") {
      EXPECT_EQ(out.out, select("string(" + holder + ")"));
    } else {
      EXPECT_EQ(describe("/*", scratch_.write("payload.xml", out.out)),
                describe(kind == "PayloadContent1" ? holder + "/*" : holder));
    }
  }

  std::string path_;
  std::string name_;
  Scratch scratch_;
};

std::size_t check_old_samples(std::string_view folder) {
  std::size_t count = 0;
  for (const auto& entry : std::filesystem::directory_iterator(corpus_path(folder))) {
    OldSample(entry.path()).check("os");
    ++count;
  }
  return count;
}

TEST(MigrationCorpus, EverySbdhConvertsWithItsPayloadUnchanged) {
  XHE_NEEDS_CORPUS();
  EXPECT_GE(check_old_samples("sbdh/samples"), 9);
}

TEST(MigrationCorpus, EveryBdeConvertsWithItsPayloadsUnchangedOrIsRefusedForANamedReason) {
  XHE_NEEDS_CORPUS();
  EXPECT_GE(check_old_samples("bde/samples"), 12);
}

TEST(MigrationCorpus, SamplesConvertToTheOtherEditionToo) {
  XHE_NEEDS_CORPUS();
  OldSample(corpus_path("sbdh/samples/good-v11.xml")).check("cs02");
  OldSample(corpus_path("bde/samples/simpleExampleExtension.xml")).check("cs02");
}

}  // namespace
}  // namespace xhe::test
