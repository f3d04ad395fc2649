#include <nlohmann/json.hpp>

#include "net/src/response/documents.h"
#include "tests/support/support.h"
#include "xhe/cva/network_profile.h"
#include "xhe/error.h"
#include "xhe/net/response.h"

// The interface in C++, on reports and responses that no ordinary conversation has.

namespace xhe::test {
namespace {

class OddReport : public testing::Test {
 protected:
  void add_error(const std::string& rule, const std::string& path) {
    report["valid"] = false;
    report["findings"].push_back(
        {{"rule", rule}, {"severity", "error"}, {"path", path}, {"line", 3}, {"file", "sent.xml#payload-1"}});
  }

  net::RespondResult respond(const Source& source) {
    envelope.clear();
    return net::respond(source, network, Sink::string(envelope), options);
  }
  std::vector<net::Reason> reasons() { return respond(Source::bytes(report.dump())).response.value().reasons; }

  nlohmann::json report = nlohmann::json::parse(read_file(source_path("tests/fuzz/seeds/report/accepted.json")));
  cva::NetworkProfile network = cva::NetworkProfile::built_in("sweden-sdk-message");
  net::RespondOptions options;
  std::string envelope;
};

TEST_F(OddReport, GetsAtMostAHundredReasonsWithTheCallersFirst) {
  options.reject = {net::reason("BV/forbidden:Malware")};
  for (int i = 0; i < 99; ++i) add_error("XSD", "/messagePayload");
  EXPECT_TRUE(contains(reasons().at(99).text, "schema"));
  for (int i = 0; i < 900; ++i) add_error("XSD", "/messagePayload");
  const std::vector<net::Reason> all = reasons();
  ASSERT_EQ(all.size(), 100U);
  EXPECT_EQ(all.front().text, "Malware");
  EXPECT_EQ(all.back(), (net::Reason{"SV", "structure", "There are 901 more faults, which are not listed", "NA"}));
}

TEST_F(OddReport, GetsTextsAndPathsOfBoundedLength) {
  std::string text;
  std::string path;
  for (int i = 0; i < 2000; ++i) {
    text += "\xC3\xA5";
    path += "/message";
  }
  options.reject = {{.code = "BV", .text = text}};
  add_error(std::string(1000, 'R'), path);
  const net::RespondResult result = respond(Source::bytes(report.dump()));
  const std::vector<net::Reason>& all = result.response.value().reasons;
  EXPECT_EQ(all.at(0).text, text.substr(0, 496) + "...");
  EXPECT_LE(all.at(1).text.size(), 200U);
  EXPECT_EQ(all.at(1).path, path.substr(0, 296));
  EXPECT_EQ(result.report.notes, Strings{"the text of a --reject is cut to 500 bytes"});
}

TEST_F(OddReport, GetsPathsOnlyAsFarAsTheirNamesAreTheNetworks) {
  for (const auto& [path, known] : {std::pair{"/messagePayload/message[2]/secret/label", "/messagePayload/message[2]"},
                                    {"/messagePayload/@secret", "/messagePayload"},
                                    {"/messagePayload/message[secret]", "/messagePayload"},
                                    {"/secret/message", "NA"},
                                    {"message", "NA"}}) {
    report["findings"].clear();
    add_error("XSD", path);
    EXPECT_EQ(reasons().at(0).path, known);
  }
}

TEST_F(OddReport, GetsNoReceiptIfItsIdIsTooLongToRepeat) {
  report["header"]["id"]["value"] = std::string(1025, 'a');
  const net::RespondResult result = respond(Source::bytes(report.dump()));
  EXPECT_TRUE(is_valid(result.report));
  EXPECT_FALSE(result.response.has_value());
  EXPECT_EQ(envelope, "");
}

TEST_F(OddReport, MayCarryPayloadsLargerThanTheMemoryAllowed) {
  options.limits.in_memory_size = 100'000;
  report["payloads"] = {{{"id", "content_base64"}, {"content_base64", std::string(400'000, 'A') + "\\\"\\"}}};
  report["received"]["payload"]["handling_service_id"] = "content_base64";
  EXPECT_TRUE(respond(Source::bytes(report.dump(1))).response.value().accepted);
  EXPECT_TRUE(contains(envelope, ">content_base64<"));
  report["notes"] = {std::string(400'000, 'A')};
  EXPECT_THROW(respond(Source::bytes(report.dump())), UsageError);
}

TEST_F(OddReport, MayHaveNullForWhatIsAbsent) {
  for (const char* member : {"error", "response", "notes"}) report[member] = nullptr;
  EXPECT_TRUE(respond(Source::bytes(report.dump())).response.value().accepted);
}

TEST_F(OddReport, IsAWrongCallIfItIsNotOneWholeReport) {
  const std::string good = report.dump();
  EXPECT_TRUE(respond(Source::bytes("\xEF\xBB\xBF" + good + "\r\n")).response.has_value());
  for (const std::string& text :
       {std::string(), std::string("[]"), std::string("{}"), std::string("<XHE/>"),
        std::string(good).append("\n").append(good), good.substr(0, good.size() - 1),
        replaced(good, "\"valid\":true", "\"valid\":false"), replaced(good, "\"findings\":[]", "\"findings\":[7]"),
        replaced(good, "\"findings\":[]", "\"findings\":{}")}) {
    EXPECT_THROW(respond(Source::bytes(text)), UsageError) << text;
    EXPECT_EQ(envelope, "");
  }
}

class OddResponse : public testing::Test {
 protected:
  static std::optional<net::Response> read(const std::string& document) {
    return net::read_response(Source::bytes(document));
  }

  Header header{.id = {"r"}, .created = {"2026-01-31T12:00:00Z"}, .from = party("S::b"), .to = {party("S::a")}};
  net::Response rejection{.refers_to = "e-1", .reasons = {{"BV", "invariant", "a < b", "/messagePayload"}}};
};

TEST_F(OddResponse, IsNoReceiptUnlessItHasOneKnownVerdict) {
  const std::string receipt = net::response::receipt_xml(rejection, header);
  EXPECT_EQ(read(receipt), rejection);
  EXPECT_EQ(read(replaced(receipt, "REJECTED", "\n <![CDATA[REJ]]><!-- -->ECTED ")), rejection);
  EXPECT_FALSE(read(replaced(receipt, "REJECTED", "accepted")).has_value());
  const std::string second = "<cac:Response><cbc:ResponseCode>ACCEPTED</cbc:ResponseCode></cac:Response>";
  EXPECT_FALSE(read(replaced(receipt, "<cac:DocumentReference>", second + "<cac:DocumentReference>")).has_value());
  EXPECT_FALSE(read(replaced(receipt, "response:1", "response:2")).has_value());
  EXPECT_FALSE(read(replaced(receipt, "ApplicationResponse-2", "Other-2")).has_value());
  EXPECT_FALSE(read(replaced(receipt, "</ApplicationResponse>", "")).has_value());
}

TEST_F(OddResponse, IsReadWhateverTheCaseOfAnMlrsCodes) {
  const net::Response mlr{.refers_to = "e-1", .reasons = {{"SV", "", "No", ""}}, .transport_id = "t-1"};
  const std::string written = net::response::mlr_xml(mlr, header, {.document_id = "invoice-1"});
  EXPECT_EQ(read(replaced(replaced(replaced(written, ">SV<", ">sv<"), ">XHE<", ">Xhe<"), ">AS4<", ">as4<")), mlr);
}

TEST_F(OddResponse, IsReadOnlyUpToABound) {
  rejection.reasons.resize(1001, rejection.reasons.front());
  rejection.reasons.front().text.assign(5000, 'a');
  const net::Response found = read(net::response::receipt_xml(rejection, header)).value();
  EXPECT_EQ(found.reasons.size(), 1000U);
  EXPECT_EQ(found.reasons.front().text.size(), 4096U);
}

}  // namespace
}  // namespace xhe::test
