#include <fmt/format.h>

#include <thread>

#include "tests/support/rules_support.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

/// Lists l (version 1) and m (version 2: Z), for the items e, whose version is @v and whose agency is @a.
std::string two_versions(const RuleFolder& folder, std::string_view l_attributes = {}, std::string_view l_content = {},
                         std::string_view values = "l m") {
  folder.write("m.gc", list_xml({"Z"}, "M", "2"));
  return fmt::format(
      "<ValueTests><ValueTest xml:id='short' test='string-length() = 1'/></ValueTests>"
      "<ValueLists><ValueList xml:id='l' uri='l.gc' {}>{}</ValueList><ValueList xml:id='m' uri='m.gc'/></ValueLists>"
      "<InstanceMetadataSets><InstanceMetadataSet xml:id='i'><InstanceMetadata address='@v' identification='Version'/>"
      "<InstanceMetadata address='@a' identification='Agency/Identifier'/></InstanceMetadataSet></InstanceMetadataSets>"
      "<Contexts><Context address='e' values='{}' metadata='i'/></Contexts>",
      l_attributes, l_content, values);
}

std::string only_message(const Report& report) {
  return report.findings().size() == 1 ? report.findings().front().message : "not one finding:\n" + messages(report);
}

Strings codes_of(const cva::AllowedValues& allowed) {
  Strings codes;
  for (const cva::AllowedValue& value : allowed.values) codes.push_back(value.code);
  return codes;
}

TEST(CvaPriority, TheIncludingFileComesFirstAndThenTheLastInclude) {
  const RuleFolder folder;
  folder.write("first.cva", cva_xml(listed("a | b | c | d", "mark='first'")));
  folder.write("nested.cva", cva_xml(listed("a | b | c", "mark='nested'")));
  folder.write("last.cva", cva_xml("<Include uri='nested.cva'/>" + listed("a | b", "mark='last'")));
  const Report report = folder.check("<Include uri='first.cva'/><Include uri='last.cva'/>" + listed("a", "mark='main'"),
                                     "<r><a/><b/><c/><d/></r>");
  Strings marks;
  for (const Finding& finding : report.findings()) marks.push_back(finding.mark);
  EXPECT_EQ(marks, (Strings{"main", "last", "nested", "first"}));
}

TEST(CvaPriority, TheFirstContextThatMatchesWinsHoweverGeneral) {
  const RuleFolder folder;
  Strings addresses{"r/*", "e", "r/e"};
  do {
    std::string body = "<ValueTests><ValueTest xml:id='t' test='false()'/></ValueTests><Contexts>";
    for (const std::string& address : addresses) {
      body += fmt::format("<Context address='{0}' values='t'><Message>{0}</Message></Context>", address);
    }
    EXPECT_EQ(only_message(folder.check(body + "</Contexts>", "<r><e/></r>")), addresses.front());
    std::rotate(addresses.begin(), addresses.begin() + 1, addresses.end());
  } while (addresses.front() != "r/*");
}

TEST(CvaMasquerade, TheIdentificationElementComesFirst) {
  const RuleFolder folder;
  const std::string body =
      two_versions(folder, "masqueradeUri='m.gc'", "<Identification><Version>9</Version></Identification>", "l");
  EXPECT_EQ(finding_paths(folder.check(body, "<r><e v='9' a='6'>A</e><e v='2'>A</e><e v='1'>A</e></r>")),
            (Strings{"/r/e[2]", "/r/e[3]"}));
}

TEST(CvaMasquerade, TheMasqueradingFileLendsItsMetadataButNotItsCodes) {
  const RuleFolder folder;
  const Report report = folder.check(two_versions(folder, "masqueradeUri='m.gc'", "", "l"),
                                     "<r><e v='2'>A</e><e v='1'>A</e><e>Z</e></r>");
  EXPECT_EQ(finding_paths(report), (Strings{"/r/e[2]", "/r/e[3]"}));
  EXPECT_TRUE(contains(messages(report), "is not in the list M (version 2)"));
}

TEST(CvaMasquerade, AnEmptyElementLeavesNoDefinition) {
  const RuleFolder folder;
  const std::string body = two_versions(folder, "", "<Identification><Version/><Agency/></Identification>", "l");
  EXPECT_EQ(finding_paths(folder.check(body, "<r><e>A</e><e v='1'>A</e><e v=''>A</e><e a='6'>A</e></r>")),
            (Strings{"/r/e[2]", "/r/e[3]", "/r/e[4]"}));
}

TEST(CvaConstraint, NeedsEveryTestAndAnyListThatQualifies) {
  const RuleFolder folder;
  const Report report = folder.check(two_versions(folder, "", "", "short l m"),
                                     "<r><e>A</e><e>Z</e><e v='2'>Z</e><e v='1'>Z</e><e>EUR</e><e>Q</e><e>QQ</e></r>");
  EXPECT_EQ(finding_paths(report), (Strings{"/r/e[4]", "/r/e[5]", "/r/e[6]", "/r/e[7]"}));
  EXPECT_EQ(rules(report), Strings(4, "CVA-A7"));
}

TEST(CvaConstraint, AListWithNoValuesImposesNothing) {
  const RuleFolder folder;
  folder.write("l.gc", list_xml({}));
  EXPECT_TRUE(is_valid(folder.check(listed("e"), "<e>anything</e>")));
}

TEST(CvaConstraint, AValueIsAllOfItsTextWhateverSplitsIt) {
  const RuleFolder folder;
  EXPECT_TRUE(is_valid(folder.check(listed("e"), "<e>E<!-- -->&#85;<i><![CDATA[R]]></i></e>")));
  EXPECT_FALSE(folder.check(listed("e"), "<e>EUR<!-- -->X</e>").valid());
}

TEST(CvaConstraint, TestsReadTheWholeDocument) {
  const RuleFolder folder;
  const std::string document = "<r xml:lang='sv'><c>EUR</c><k id='1'/><e c='EUR' k='1'>2</e><e c='USD' k='2'>3</e></r>";
  for (const char* test :
       {"@c = /r/c", "@c=//c and /r", "../k[@id = current()/@k]", "/r/k[@id = current()/@k]", ". * 2 < sum(/r/e)",
        "count(/r/e[/r/c = @c] | .) = 1", "not(preceding-sibling::e) and lang('sv')",
        "generate-id() = generate-id(../e)", "/r/c/text() = @c", "count(/ | /r) = . div 1"}) {
    EXPECT_EQ(finding_paths(folder.check(tested("e", test), document)), Strings{"/r/e[2]"}) << test;
  }
}

TEST(CvaConstraint, ATestThatCannotBeEvaluatedFailsTheRunAtItsOwnLine) {
  try {
    static_cast<void>(RuleFolder().check(tested("e", "not(@n) or count(string(@n))"), "<e n='1'/>"));
    ADD_FAILURE() << "no error";
  } catch (const Error& error) {
    EXPECT_TRUE(contains(error.what(), "rules.cva:2:13"));
    EXPECT_TRUE(contains(error.what(), "cannot be evaluated"));
  }
}

TEST(CvaMessage, TheDefaultGivesTheValueTheListAndTheCause) {
  const RuleFolder folder;
  const cva::ValueRules rules = folder.load(two_versions(folder));
  const std::string lists = " is not in the list L (version 1) or M (version 2)";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"<e>EUR&#10;</e>", R"(e "EUR\n")" + lists + R"(: whitespace counts, and the code is "EUR")"},
      {"<e>&#160;A</e>", R"(e "\u00a0A")" + lists + R"(: whitespace counts, and the code is "A")"},
      {"<e>eur</e>", R"(e "eur")" + lists + R"(: letter case counts, and the code is "EUR")"},
      {"<e>UDS</e>", R"(e "UDS")" + lists + R"(; did you mean "USD"?)"},
      {"<e>EURO</e>", R"(e "EURO")" + lists + R"(; did you mean "EUR"?)"},
      {"<e/>", R"(e "")" + lists + R"(; use "A", "B", "EUR", "USD" or "Z")"},
      {"<e v='1'>Z</e>",
       R"(e "Z" is not in the list L (version 1); it is in M (version 2), but @v "1" does not name that list)"},
      {"<e v='7'>A</e>",
       R"(e "A" has metadata that matches no list: @v "7" is given, but L (version 1) goes with @v "1" )"
       R"(and M (version 2) goes with @v "2")"}};
  for (const auto& [document, message] : cases) EXPECT_EQ(only_message(check_values(rules, document)), message);
  EXPECT_EQ(only_message(folder.check(tested("@n", ". < 5"), "<e n='7'/>")), R"(@n "7" fails the test t: . < 5)");
}

TEST(CvaMessage, TheFirstIsUsedWithItsValuesFilledIn) {
  const RuleFolder folder;
  const std::string message =
      "<Message>\n <sch:name/> of <p:b><sch:value-of select='../@who'/></p:b>\n is "
      "'<sch:value-of select='.'/>' </Message><Message>second</Message>";
  EXPECT_EQ(only_message(folder.check(tested("e", "false()", message), "<r who='Ann'><e>x&#10;</e></r>")),
            R"(e of Ann is 'x\n')");
  EXPECT_EQ(only_message(folder.check(tested("e", "false()", "<Message> </Message><Message>second</Message>"), "<e/>")),
            "e fails the test t: false()");
}

TEST(CvaMessage, ANumberHasNoExponent) {
  const std::string message =
      "<Message><sch:value-of select='sum(a)'/> <sch:value-of select='1 div 1000000'/></Message>";
  EXPECT_EQ(only_message(RuleFolder().check(tested("e", "false()", message), "<e><a>12345678901.5</a><a>1</a></e>")),
            "12345678902.5 0.000001");
}

TEST(CvaMessage, NoUseUriHasAMeaning) {
  const std::string both =
      "<Message useUri='http://docs.oasis-open.org/codelist/x'>first</Message><Message>second</Message>";
  EXPECT_EQ(only_message(RuleFolder().check(tested("e", "false()", both), "<e/>")), "first");
}

TEST(CvaMessage, TheMarkAppearsAndMayMakeAWarning) {
  const RuleFolder folder;
  EXPECT_TRUE(contains(messages(folder.check(listed("e", "mark='money'"), "<e/>")), "(mark: money)"));
  const Report report = folder.check(listed("e", "mark='warning'"), "<e/>");
  EXPECT_TRUE(report.valid());
  EXPECT_EQ(report.warnings(), 1U);
}

TEST(CvaMessage, ALabelledTestMakesAFindingOfItsOwn) {
  const Report report = RuleFolder().check(
      "<ValueTests><ValueTest xml:id='a' test='@a'><Annotation><AppInfo><r:finding rule='MY-1' severity='warning'>"
      "no a</r:finding></AppInfo></Annotation></ValueTest><ValueTest xml:id='b' test='@b'/>"
      "<ValueTest xml:id='c' test='@c'/></ValueTests><Contexts><Context address='e' values='a b c'/></Contexts>",
      "<e/>");
  ASSERT_EQ(rules(report), (Strings{"MY-1", "CVA-A7"}));
  EXPECT_EQ(report.warnings(), 1U);
  EXPECT_EQ(report.findings()[0].message, "no a");
  EXPECT_EQ(report.findings()[1].message, "e fails the test b: @b; it also fails the test c: @c");
}

TEST(CvaRules, ServeManyThreads) {
  const RuleFolder folder;
  const cva::ValueRules rules = folder.load(tested("e[last()]", "normalize-space() = /r/@is"));
  std::vector<std::size_t> errors(4);
  std::vector<std::thread> threads;
  threads.reserve(errors.size());
  for (std::size_t& count : errors) {
    threads.emplace_back([&] {
      for (int i = 0; i < 50; ++i) count += check_values(rules, "<r is='a'><e>b</e><e>b</e></r>").errors();
    });
  }
  for (std::thread& thread : threads) thread.join();
  EXPECT_EQ(errors, std::vector<std::size_t>(4, 50));
}

TEST(AllowedValues, AreTheCodesOfTheListsThatQualifyAndPassTheTests) {
  const RuleFolder folder;
  const Source document = Source::bytes("<r><e/><e v='2'/><e v='7'/></r>");
  const cva::ValueRules rules = folder.load(two_versions(folder, "", "", "l m l short"));
  const cva::AllowedValues allowed = rules.allowed_values(document, "//e");
  ASSERT_EQ(codes_of(allowed), (Strings{"A", "B", "Z"}));
  EXPECT_EQ(allowed.values[2].name + "/" + allowed.values[2].list + "/" + allowed.values[2].list_version,
            "name of Z/M/2");
  EXPECT_EQ(allowed.path, "/r/e[1]");
  EXPECT_EQ(allowed.tests, Strings{"string-length() = 1"});
  EXPECT_EQ(codes_of(rules.allowed_values(document, "/r/e[2]")), Strings{"Z"});
  EXPECT_EQ(codes_of(rules.allowed_values(document, "/r/e[3]")), Strings{});
  EXPECT_TRUE(rules.allowed_values(document, "/r/e[3]").listed);
  EXPECT_FALSE(rules.allowed_values(document, "/r").listed);
}

TEST(AllowedValues, AreTriedInTheirPlace) {
  const RuleFolder folder;
  const std::string body =
      replaced(two_versions(folder, "", "", "l short"), "string-length() = 1", "count(//text()[. = /r/e]) = 1");
  EXPECT_EQ(codes_of(folder.load(body).allowed_values(Source::bytes("<r><f>B</f><e/></r>"), "//e")),
            (Strings{"A", "EUR", "USD"}));
}

TEST(AllowedValues, ReachIntoAPayloadWithTheDocumentsPrefixes) {
  const Source envelope = Source::bytes(envelope_xml(payload_xml("<mine:r xmlns:mine='urn:p' c=''/>")));
  EXPECT_EQ(RuleFolder().load(listed("/p:r/@c")).allowed_values(envelope, "//mine:r/@c").values.size(), 4U);
}

TEST(AllowedValues, TakeTheAddressOfAContextForTheItem) {
  const cva::ValueRules rules = RuleFolder().load(listed("e | @c"));
  const Source document = Source::bytes("<r><g><e c=''/></g></r>");
  EXPECT_EQ(rules.allowed_values(document, "g/e").path, "/r/g/e");
  EXPECT_EQ(rules.allowed_values(document, "@c").path, "/r/g/e/@c");
  EXPECT_EQ(rules.allowed_values(document, "*").path, "/r");
}

TEST(AllowedValues, NeedAnItemAndAReadableDocument) {
  const cva::ValueRules rules = RuleFolder().load(listed("e"));
  for (const char* xpath : {"/gone", "/e[", "1", "q:e", "/"}) {
    EXPECT_THROW(static_cast<void>(rules.allowed_values(Source::bytes("<e/>"), xpath)), UsageError) << xpath;
  }
  EXPECT_EQ(test::rules(rules.allowed_values(Source::bytes("<e>"), "/e").report), Strings{"XML"});
}

}  // namespace
}  // namespace xhe::test
