#include <algorithm>
#include <regex>

#include "net/src/response/table.h"
#include "tests/support/rule_names.h"
#include "tests/support/support.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

/// Those of every library that `unwrap` runs. Only `wrap` reads manifests, and only `convert` older envelopes.
RuleNames rules_of_the_libraries() {
  RuleNames names = rules_of_sources({"base", "xhe", "crypto", "sign", "cva", "net"}, "migrate");
  // The first four are about the operator's own files, and end the run. The rest are for those who send.
  for (const char* rule : {"MANIFEST", "JSON", "CONFIG", "CATALOG", "PAYLOAD-KEY", "PAYLOAD-ORDER"}) names.erase(rule);
  return names;
}

net::response::Table table_of(const std::string& network) {
  return net::response::read_table(Source::file(source_path("val/networks/" + network + "/responses.json")));
}

/// The rules that lack a row for one of the parts of an envelope. `foreign` starts those of the other network.
Strings without_a_row(const net::response::Table& table, RuleNames rules, std::string_view foreign) {
  using net::response::Part;
  rules.merge(rules_of_the_libraries());
  Strings lacking;
  for (const std::string& rule : rules) {
    const auto lacks = [&](Part part) { return table.find(rule, part) == nullptr; };
    // What a profile says about a signature is found nowhere else.
    const bool has_rows = (!lacks(Part::envelope) && !lacks(Part::payload)) ||
                          (lacks(Part::envelope) && lacks(Part::payload) && !lacks(Part::signature));
    if (!has_rows && !rule.starts_with(foreign)) lacking.push_back(rule);
  }
  return lacking;
}

TEST(ResponseTables, AreHeldAgainstRulesOfEveryKindOfSource) {
  RuleNames found = rules_of_profiles({"sweden-sdk", "sweden-sdk-message", "dbnalliance"});
  found.merge(rules_of_the_libraries());
  for (const char* rule : {"XML", "XSD", "LIMIT", "XHE-3", "PAYLOAD-HASH", "SIG-DIGEST", "ENC-DECRYPT", "CVA-A2",
                           "R14-XHE", "SDK-BASE64", "SDK-SIZE", "SDK-SENDER", "SDK-MESSAGE-UUID", "R7-APP", "DBNA-1"}) {
    EXPECT_TRUE(found.contains(rule)) << rule;
  }
  EXPECT_EQ(std::ranges::count(without_a_row(table_of("dbnalliance"), {"DBNA-99"}, "SDK-"), "DBNA-99"), 1);
}

TEST(ResponseTables, SwedensHasEveryRuleThatCanBeReported) {
  EXPECT_EQ(
      without_a_row(table_of("sweden-sdk-message"), rules_of_profiles({"sweden-sdk", "sweden-sdk-message"}), "DBNA-"),
      Strings{})
      << "add them to val/networks/sweden-sdk-message/responses.json";
}

TEST(ResponseTables, DbnalliancesHasEveryRuleThatCanBeReported) {
  EXPECT_EQ(without_a_row(table_of("dbnalliance"), rules_of_profiles({"dbnalliance"}), "SDK-"), Strings{})
      << "add them to val/networks/dbnalliance/responses.json";
}

TEST(ResponseTables, LetAReceiptsPathNameEveryElementOfAMessage) {
  RuleNames elements;
  add_matches(read_file(source_path("val/networks/sweden-sdk-message/message.xsd")),
              std::regex(R"re(element name="(\w+)")re"), elements);
  ASSERT_GT(elements.size(), 30U);
  EXPECT_TRUE(std::ranges::includes(table_of("sweden-sdk-message").path_names, elements));
}

TEST(ResponseTables, AreRefusedWithThePlaceOfTheirFault) {
  const std::string good = read_file(source_path("val/networks/dbnalliance/responses.json"));
  for (const auto& [from, to, hint] : {std::tuple{"\"format\": 1", "\"format\": 2", "format 1"},
                                       {"\"code\": \"SV\"", "\"code\": \"XV\"", "/rules/0/code"},
                                       {"\"code\": \"SV\"", "\"code\": \"SV\", \"detail\": \"x\"", "/rules/0/detail"},
                                       {"\"in\": \"payload\"", "\"in\": \"body\"", "envelope, payload, signature"},
                                       {"\"other\"", "\"others\"", "the keys here are"},
                                       {"[\"XML\"]", "\"XML\"", "give an array"}}) {
    try {
      net::response::read_table(Source::bytes(replaced(good, from, to), "responses.json"));
      ADD_FAILURE() << to;
    } catch (const Error& failure) {
      EXPECT_TRUE(contains(failure.what(), "responses.json:"));
      EXPECT_TRUE(contains(failure.what(), hint));
    }
  }
}

}  // namespace
}  // namespace xhe::test
