#include "base/src/json/value.h"
#include "base/src/rejected.h"
#include "base/src/xml/locate.h"
#include "base/src/xml/path.h"
#include "base/src/xml/tree.h"
#include "tests/support/support.h"

namespace xhe::test {
namespace {

using detail::xml::kLongestPath;

TEST(ReportBound, EndsWithOneLimitErrorOnceTheBytesArePassed) {
  Report report(false, {.report_size = 1024});
  for (std::uint64_t line = 20; line != 0; --line) report.warning("R", std::string(99, 'm'), {line, 1});
  report.finish();
  EXPECT_TRUE(report.full());
  EXPECT_FALSE(report.valid());
  EXPECT_EQ(report.warnings(), 10U);
  EXPECT_EQ(report.findings().back().rule, "LIMIT");
  EXPECT_TRUE(contains(report.findings().back().message, "more than 1 KiB of findings"));
}

TEST(ReportBound, CountsEveryTextOfAFinding) {
  for (const auto member : {&Finding::rule, &Finding::message, &Finding::path, &Finding::file, &Finding::mark}) {
    Finding finding;
    finding.*member = std::string(100, 'x');
    Report report(false, {.report_size = 100});
    report.add(finding);
    EXPECT_FALSE(report.full());
    report.add(finding);
    EXPECT_TRUE(report.full());
  }
}

TEST(ReportBound, CountsTheNotesThatItDrops) {
  Report report(false, {.report_size = 3200});
  report.notes.assign(1000, std::string(30, 'n'));
  report.finish();
  report.finish();
  EXPECT_TRUE(report.valid());
  EXPECT_EQ(report.notes.size(), 5U);
  EXPECT_EQ(report.notes.back(), "996 more notes are not shown");
}

TEST(ReportBound, LeavesOutTheMiddleOfAVeryLongPathWhoeverMakesIt) {
  const std::string name(500, 'n');
  std::string text = "<last/><last/>";
  std::string whole = "/last[2]";
  for (int level = 0; level < 100; ++level) {
    text.insert(0, '<' + name + '>').append("</").append(name).append(">");
    whole.insert(0, '/' + name);
  }
  const Source source = Source::bytes("<root>" + text + "</root>");
  Report report;
  report.error("R", "m", {}, "/root" + whole);
  const std::string& path = report.findings()[0].path;
  EXPECT_LE(path.size(), kLongestPath);
  EXPECT_TRUE(path.starts_with("/root/" + name));
  EXPECT_TRUE(contains(path, name + "//" + name));
  EXPECT_TRUE(path.ends_with(name + "/last[2]"));
  EXPECT_EQ(detail::xml::parse_tree(source)->nodes().back().path(), path);
  const auto replay = [&](detail::xml::Handler& handler) { detail::xml::parse(source, handler); };
  EXPECT_EQ(detail::xml::locate({102}, replay).at(0).path, path);
}

TEST(ReportBlame, OnlyAnErrorOfTheOperatorsFailsTheRun) {
  const auto report_of = [](bool strict, Severity severity, bool operators_fault) {
    return detail::collect(Report(strict), [&](Report& report) {
      report.add({.rule = "R", .message = "stale", .severity = severity, .operators_fault = operators_fault});
    });
  };
  EXPECT_FALSE(report_of(false, Severity::error, false).failed());
  EXPECT_FALSE(report_of(false, Severity::warning, true).failed());
  EXPECT_TRUE(report_of(true, Severity::warning, true).failed());
  const Report failed = report_of(false, Severity::error, true);
  EXPECT_TRUE(failed.failed());
  EXPECT_FALSE(failed.valid());
  EXPECT_TRUE(to_json(failed, "f").ends_with(R"("operators_fault":true}],"error":"stale"})")) << to_json(failed, "f");
}

TEST(JsonMemory, AFileThatGrowsFarMoreThanRealOnesIsStoppedBeforeTheLimit) {
  const auto fits = [](const std::string& item) {
    std::string group = '[' + item;
    for (int i = 1; i < 100; ++i) group.append(",").append(item);
    std::string text = "[[]";
    for (int i = 0; i < 75; ++i) text.append(",").append(group).append("]");
    const auto parse = [&](Report&) { detail::parse_json(Source::bytes(text + ']'), {.in_memory_size = 1U << 20}); };
    return detail::collect(Report(), parse).valid();
  };
  EXPECT_FALSE(fits("0"));
  EXPECT_TRUE(fits("12345678"));
}

}  // namespace
}  // namespace xhe::test
