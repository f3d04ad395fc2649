#include <fmt/format.h>

#include <algorithm>

#include "tests/corpus/published_schemas.h"
#include "tests/support/envelope_mutator.h"
#include "tests/support/full_envelope.h"
#include "xhe/rewrite.h"

namespace xhe::test {
namespace {

void expect_same_verdicts(const std::string& envelope, const std::string& edition, int rounds) {
  const Scratch scratch;
  EnvelopeMutator mutator(envelope, 20260131);
  Strings files;
  Strings changes;
  for (int i = 0; i < rounds; ++i) {
    auto [text, change] = mutator.next();
    files.push_back(scratch.write(std::to_string(i) + ".xml", text));
    changes.push_back(std::move(change));
  }
  const std::string verdicts = judged_by_xmllint(scratch, edition, files).err;
  int accepted = 0;
  for (int i = 0; i < rounds; ++i) {
    const Report report = validate(Source::file(files[i]));
    const bool ours =
        std::ranges::none_of(rules(report), [](const auto& rule) { return rule == "XSD" || rule == "XML"; });
    EXPECT_EQ(ours, verdicts.find(files[i] + " validates") != std::string::npos) << changes[i] << '\n'
                                                                                 << messages(report);
    accepted += ours ? 1 : 0;
  }
  EXPECT_GT(accepted, rounds / 10);
  EXPECT_LT(accepted, rounds * 9 / 10);
}

TEST(SchemaDifferential, OnEveryFieldOfTheStandard) {
  XHE_NEEDS_CORPUS();
  expect_same_verdicts(full_envelope_xml(), "os", 1000);
}

TEST(SchemaDifferential, OnEveryFieldOfCs02) {
  XHE_NEEDS_CORPUS();
  std::string cs02;
  ASSERT_TRUE(is_valid(convert(Source::bytes(full_envelope_xml()), Sink::string(cs02), Edition::cs02)));
  expect_same_verdicts(cs02, "cs02", 300);
}

TEST(SchemaDifferential, OnSignedEnvelopes) {
  XHE_NEEDS_CORPUS();
  for (const char* file : {"xhe/os/sf-example-signed.xml", "xhe/sweden/XHE-tm-base-ext-sigenc.xml"}) {
    expect_same_verdicts(read_file(corpus_path(file)), "os", 500);
  }
}

}  // namespace
}  // namespace xhe::test
