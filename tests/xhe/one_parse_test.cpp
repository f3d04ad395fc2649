#include <fmt/format.h>

#include <random>

#include "tests/support/random_xml.h"
#include "tests/xhe/round_trip.h"

// wrap parses an XML payload once, and reads back only the header.

namespace xhe::test {
namespace {

/// Finds nothing, but makes `wrap` read all of its envelope again.
class IdleChecker final : public ValueChecker {
 public:
  void check_envelope(const detail::Document& /*document*/, Report& /*report*/) const override {}
  void check_document(const detail::XmlInput& /*input*/, Report& /*report*/) const override {}
};

/// Returns whether `wrap` wrote anything.
bool agrees_with_reading_back(Envelope envelope, const Limits& limits) {
  envelope.header.id = {"id"};
  envelope.header.created = {"2026-01-31T12:00:00Z"};
  const IdleChecker idle;
  const Made once = wrapped(envelope, {.check = {.limits = limits}, .hash = true});
  const Made twice = wrapped(envelope, {.check = {.values = {&idle}, .limits = limits}, .hash = true});
  EXPECT_TRUE(once.bytes == twice.bytes) << once.bytes.substr(0, 2000);
  EXPECT_EQ(rules(once.report), rules(twice.report));
  if (!once.report.valid()) return false;
  const Report verdict = validated(once.bytes, {.limits = limits});
  EXPECT_TRUE(is_valid(verdict));
  EXPECT_EQ(rules(verdict), rules(once.report));
  return true;
}

TEST(OneParse, GivesWhatReadingAllAgainWouldUnderAnyLimits) {
  constexpr int kRounds = 300;
  RandomElements elements(20261221);
  std::mt19937 random(20261221);
  int written = 0;
  for (int round = 0; round < kRounds; ++round) {
    std::vector<Payload> payloads;
    do {
      const std::string element = elements.next();
      payloads.push_back(payload_of(random() % 4 == 0 ? element : "<!--c--><r xmlns='urn:r'>" + element + "</r>\n"));
    } while (random() % 2 == 0);
    Limits limits;
    if (random() % 3 == 0) limits.size = 900 + random() % 2000;
    if (random() % 3 == 0) limits.depth = 5 + random() % 5;
    if (random() % 3 == 0) limits.namespaces = 3 + random() % 12;
    if (random() % 3 == 0) limits.header_size = 800 + random() % 1500;
    if (random() % 3 == 0) limits.markup_size = 200 + random() % 100;
    written += agrees_with_reading_back(envelope_of(payloads), limits) ? 1 : 0;
  }
  EXPECT_GT(written, kRounds / 4);
  EXPECT_LT(written, kRounds * 9 / 10);
}

TEST(OneParse, NamesThatFitOneByOneAndNotTogetherAreRefused) {
  const auto many_names = [](char first) {
    std::string document = "<r xmlns='urn:r'>";
    for (int i = 0; i < 4000; ++i) document += fmt::format("<{}{:01500}/>", first, i);
    return payload_of(document + "</r>");
  };
  const Limits limits{.markup_size = 4096};
  EXPECT_TRUE(is_valid(wrapped(many_names('a'), {.check = {.limits = limits}}).report));
  const Made all =
      wrapped(envelope_of({many_names('a'), many_names('b'), many_names('c')}), {.check = {.limits = limits}});
  EXPECT_EQ(rules(all.report), Strings{"LIMIT"});
  EXPECT_EQ(all.bytes, "");
}

}  // namespace
}  // namespace xhe::test
