#include <random>
#include <sstream>

#include "base/src/xml/tree.h"
#include "tests/support/conversation.h"
#include "xhe/cva/network_profile.h"
#include "xhe/net/response.h"

// A response is not encrypted. These tests plant a marker all over payloads, and look for it in what is answered.

namespace xhe::test {
namespace {

constexpr std::string_view kPlantedMarker = "zqmarker";

/// `document` with markers in a few places: as values, and in the names of elements, attributes and namespaces.
std::string with_markers(std::string document, std::mt19937& random) {
  for (auto count = 1 + random() % 3; count > 0; --count) {
    const auto tree = detail::xml::parse_tree(Source::bytes(document));
    const detail::xml::Node& node = tree->nodes()[random() % tree->nodes().size()];
    // A business document's own ID is the one value that may come back.
    if (node.path() == "/Invoice/ID") continue;
    const std::string marker = std::string(kPlantedMarker) + std::to_string(random() % 1000);
    const std::string content = document.substr(node.content_begin, node.content_end - node.content_begin);
    const auto element = [&](std::string_view attributes, std::string_view inside) {
      return std::string("<").append(marker).append(attributes).append(">").append(inside).append("</" + marker + ">");
    };
    switch (random() % 6) {
      case 0:
        document.replace(node.begin, node.end - node.begin,
                         element(node.parent == nullptr ? " xmlns='urn:a' "
                                                          "xmlns:cac='urn:b' xmlns:cbc='urn:c'"
                                                        : "",
                                 content));
        break;
      case 1:
        document.insert(node.content_end, element(" xmlns='urn:" + marker + "'", "<label> </label>"));
        break;
      case 2:
        document.insert(node.content_begin - 1, std::string(" ").append(marker).append("='").append(marker) + "'");
        break;
      case 3:
        document.insert(node.content_begin, element("", " "));
        break;
      default:
        document.insert(node.content_begin, "!" + marker);
    }
  }
  return document;
}

/// Answers each line of `reports`, and counts the rejections whose report did hold a marker.
std::size_t rejections_that_kept_the_secret(const std::string& reports, const std::string& network,
                                            const net::RespondOptions& options) {
  const auto profile = cva::NetworkProfile::built_in(network);
  std::size_t count = 0;
  std::istringstream lines(reports);
  for (std::string report; std::getline(lines, report);) {
    std::string envelope;
    const net::RespondResult result = net::respond(Source::bytes(report), profile, Sink::string(envelope), options);
    EXPECT_FALSE(contains(envelope + to_json(result.report, ""), kPlantedMarker)) << report << '\n' << envelope;
    if (result.response && !result.response->accepted && contains(report, kPlantedMarker)) ++count;
  }
  return count;
}

/// Rules of an operator's that complain about every planted thing, and quote it.
constexpr std::string_view kTalkativeRules = R"x(<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern>
  <rule context="*"><report id="OWN-1" test="contains(concat(name(), text(), @*), 'zq')">
    <name/> has <value-of select="concat(text(), @*)"/></report></rule></pattern></schema>)x";

constexpr std::size_t kMarkedDocuments = 80;

using SwedishSecrecy = SwedishConversation;
using AmericanSecrecy = AmericanConversation;

/// Writes marked copies of sent.xml, whose payload is `payload`, as marked/N.xml.
void write_marked(const Scratch& scratch, const std::string& payload) {
  std::mt19937 random(20260131);
  const std::string envelope = scratch.read("sent.xml");
  for (std::size_t i = 0; i < kMarkedDocuments; ++i) {
    scratch.write("marked/" + std::to_string(i) + ".xml", replaced(envelope, payload, with_markers(payload, random)));
  }
  scratch.write("own.sch", kTalkativeRules);
}

TEST_F(SwedishSecrecy, NoValueOrNameOfAMessageIsInItsReceipt) {
  send({.type = replaced(std::string(kSwedishMessageType), "-ext-sigenc", ""), .encryption = "", .signing = ""});
  write_marked(scratch, message_to_bob());
  const Outcome received =
      scratch.shell("xhe unwrap marked/* -d inbox --network sweden-sdk-message --schematron own.sch --format json");
  EXPECT_GT(rejections_that_kept_the_secret(received.out, "sweden-sdk-message", {}), kMarkedDocuments * 3 / 4);
}

TEST_F(SwedishSecrecy, NorOfOneThatWasEncrypted) {
  std::mt19937 random(17);
  for (int i = 0; i < 6; ++i) {
    send({.message = with_markers(message_to_bob(), random)});
    scratch.write("own.sch", kTalkativeRules);
    ASSERT_EQ(receive("--schematron own.sch"), 1);
    const Outcome answered = answer();
    EXPECT_TRUE(contains(scratch.read("response.xml"), "REJECTED")) << answered;
    EXPECT_FALSE(contains(scratch.read("response.xml") + answered.out + answered.err, kPlantedMarker));
  }
}

TEST_F(AmericanSecrecy, NoValueOrNameOfAnInvoiceIsInItsResponse) {
  send();
  std::string invoice = read_file(source_path("val/invoice.xml"));
  invoice = invoice.substr(invoice.find("<Invoice"));
  invoice.pop_back();
  write_marked(scratch, invoice);
  const Outcome received =
      scratch.shell("xhe unwrap marked/* -d inbox --network dbnalliance --schematron own.sch --cva " +
                    source_path("val/invoice.cva") + " --format json");
  const net::RespondOptions options{.from = party("DUNS::2"), .to = party("DUNS::1"), .transport_id = "as4"};
  EXPECT_GT(rejections_that_kept_the_secret(received.out, "dbnalliance", options), kMarkedDocuments * 3 / 4);
}

}  // namespace
}  // namespace xhe::test
