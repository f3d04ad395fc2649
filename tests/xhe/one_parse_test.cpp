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
bool agrees_with_reading_back(Envelope envelope, const Limits& limits, bool hash = true) {
  envelope.header.id = {"id"};
  envelope.header.created = {"2026-01-31T12:00:00Z"};
  const IdleChecker idle;
  const Made once = wrapped(envelope, {.check = {.limits = limits}, .hash = hash});
  const Made twice = wrapped(envelope, {.check = {.values = {&idle}, .limits = limits}, .hash = hash});
  EXPECT_TRUE(once.bytes == twice.bytes) << once.bytes.substr(0, 2000);
  EXPECT_EQ(rules(once.report), rules(twice.report));
  EXPECT_EQ(once.report.notes, twice.report.notes);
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

/// Large enough for a head start, with something that its two ends do not show.
std::string large_with(std::string_view inside, std::string_view after = "\n") {
  return fmt::format("<r xmlns='urn:r' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>{}{}<z/></r>{}",
                     std::string(std::size_t{1} << 20, 'a'), inside, after);
}

TEST(HeadStartThread, ChangesNothingThatWrapGives) {
  const std::string signature = "<Signature xmlns='http://www.w3.org/2000/09/xmldsig#'/>";
  for (const auto& [document, written] : std::vector<std::pair<std::string, bool>>{
           {large_with(""), true},
           {"\xEF\xBB\xBF<?xml version='1.0'?>\n<!--c-->" + large_with("", ""), true},
           {"<!DOCTYPE r>" + large_with(""), true},
           {large_with("", "<!--c-->"), true},
           {"<?p?>" + large_with("", "<?p?>"), true},
           {large_with("", std::string(1000, ' ')), true},
           {large_with("<a xsi:type='T'/>"), true},
           {large_with("<a xmlns='relative'/>"), true},
           {large_with("<a xml:id='i'/><a xml:id='i'/>"), true},
           {large_with(signature), true},
           {large_with("<a><a><a><a><a><a/></a></a></a></a></a>"), true},
           {large_with("<a><a><a><a><a><a><a><a><a/></a></a></a></a></a></a></a></a>"), false},
           {large_with("<a>"), false},
           {large_with("<p:a/>"), false},
           {large_with("", "text"), false},
           {large_with("", "<r/>"), false}}) {
    SCOPED_TRACE(document.substr(0, 40) + "..." + document.substr(document.size() - 90));
    EXPECT_EQ(agrees_with_reading_back(envelope_of({payload_of(document, "a.xml")}), {.depth = 9}, false), written);
  }
  // With no name to say that it is XML, what turns out not to be travels as text.
  EXPECT_TRUE(agrees_with_reading_back(envelope_of({payload_of(large_with("<a>"))}), {}, false));
}

TEST(HeadStartThread, ReadsTheSourceOnceAndReleasesOnlyTheSecondAttempt) {
  const Scratch scratch;
  for (const auto& [document, valid] : {std::pair{large_with("<a>"), false}, {large_with("<a xsi:type='T'/>"), true}}) {
    int opened = 0;
    const Source source("a.xml", [&, bytes = Source::bytes(document)] {
      ++opened;
      return bytes.open();
    });
    const Report report = wrap(envelope_of({Payload::from_source(source)}), Sink::file(scratch.path("e.xml")));
    EXPECT_EQ(opened, 1);
    EXPECT_EQ(report.valid(), valid);
    EXPECT_EQ(scratch.files().size(), valid ? 1U : 0U);
  }
  EXPECT_TRUE(contains(scratch.read("e.xml"), "PHIgeG1sbnM9")) << "as base64";
}

}  // namespace
}  // namespace xhe::test
