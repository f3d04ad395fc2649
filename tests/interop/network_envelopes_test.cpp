#include <fmt/format.h>

#include <string>

#include "tests/support/saxon.h"
#include "tests/support/swedish_message.h"

// Other people's tools as judges of the envelopes that we write for each network.

namespace xhe::test {
namespace {

/// Has sent.xml, a Swedish message; answer.xml, its receipt; and for DBNAlliance plain.xml and sealed.xml.
class NetworkOutbox : public SdkDesk {
 public:
  NetworkOutbox() {
    write("invoice.xml",
          replaced(read_file(source_path("val/invoice.xml")), "<cbc:ID>",
                   "<cbc:CustomizationID>urn:c</cbc:CustomizationID><cbc:ProfileID>urn:p</cbc:ProfileID><cbc:ID>"));
    const Outcome outcome = shell(fmt::format(
        "set -e; xhe wrap message.xml -o sent.xml {0}{1}{2}{3};"
        "xhe unwrap sent.xml --decrypt-key bob.key -d out --format json {0}{4} | xhe respond - -o answer.xml {0}{5};"
        "xhe wrap invoice.xml {6} -o plain.xml; xhe wrap invoice.xml {6}{2} -o sealed.xml",
        kNetwork, kFederation, kToBob, kByAlice, kTied, kByBob, "--network dbnalliance --from GLN::1 --to US:EIN::2"));
    EXPECT_EQ(outcome.status, 0) << outcome;
  }

  Outcome santuario(const std::string& program, const Strings& arguments, std::string_view input = {}) const {
    std::string jars;
    for (const char* jar : {"xmlsec", "slf4j-api", "slf4j-nop", "commons-codec"})
      jars += fmt::format("/usr/share/java/{}.jar:", jar);
    Strings command{"java", "-XX:TieredStopAtLevel=1", "-cp", jars, source_path("tests/interop/" + program)};
    command.insert(command.end(), arguments.begin(), arguments.end());
    return run(command, input);
  }

  /// The root element of a file, which is what gets encrypted.
  [[nodiscard]] std::string root_of(const std::string& file, const std::string& name) const {
    const std::string text = read(file);
    const std::size_t begin = text.find('<' + name);
    return text.substr(begin, text.rfind('>') + 1 - begin);
  }
};

TEST(NetworkEnvelopes, AreVerifiedAndDecryptedByXmlsec) {
  const NetworkOutbox outbox;
  for (const char* line : {"xmlsec1 --verify --trusted-pem ca.pem --enabled-key-data x509 sent.xml",
                           "xmlsec1 --verify --trusted-pem ca.pem --enabled-key-data x509 answer.xml",
                           "xmlsec1 --decrypt --privkey-pem bob.key,bob.pem --output open.xml sent.xml"}) {
    const Outcome outcome = outbox.shell(line);
    EXPECT_EQ(outcome.status, 0) << line << outcome;
  }
  EXPECT_TRUE(contains(outbox.read("open.xml"), outbox.root_of("message.xml", "messagePayload")));
}

TEST(NetworkEnvelopes, AreVerifiedBySantuario) {
  const NetworkOutbox outbox;
  outbox.write("forged.xml", replaced(outbox.read("sent.xml"), "inbox.bob", "inbox.eve"));
  const Outcome outcome = outbox.santuario(
      "SantuarioSignature.java", {"sent.xml", "alice.pem", "answer.xml", "bob.pem", "forged.xml", "alice.pem"});
  EXPECT_EQ(outcome.out, "good\ngood\nbad\n") << outcome;
}

TEST(NetworkEnvelopes, AreDecryptedBySantuario) {
  const NetworkOutbox outbox;
  const Outcome outcome = outbox.santuario(
      "Encryption.java", {}, "decrypt=sent.xml as=bob out=message.out\ndecrypt=sealed.xml as=bob out=invoice.out\n");
  ASSERT_EQ(outcome.out, "done\ndone\n") << outcome;
  EXPECT_EQ(outbox.read("message.out"), outbox.root_of("message.xml", "messagePayload"));
  EXPECT_TRUE(contains(outbox.read("invoice.out"), outbox.root_of("invoice.xml", "Invoice")));
}

TEST(NetworkEnvelopes, PassThePublishedSchemaAndTheirNetworksSchematron) {
  XHE_NEEDS_CORPUS();
  const NetworkOutbox outbox;
  const Outcome linted = outbox.run({"xmllint", "--nonet", "--noout", "--schema", corpus_path("xhe/xsd/os/XHE-1.0.xsd"),
                                     "sent.xml", "answer.xml", "plain.xml", "sealed.xml"});
  EXPECT_EQ(linted.status, 0) << linted;

  // The last document of each job shows that the judge can say no. DBNAlliance's file refuses any attachment that is
  // not UBL, which its text allows, so those envelopes have none.
  const auto verdicts = saxon_schematron(
      {{corpus_path("networks/sweden-sdk/envelope/DIGG-XHE-Business-Rules.scmt"),
        {outbox.read("sent.xml"), outbox.read("answer.xml"),
         replaced(outbox.read("sent.xml"), "FEDERATIONID", "OTHER")}},
       {corpus_path("networks/dbnalliance/DBNA_XHE.sch"),
        {outbox.read("plain.xml"), outbox.read("sealed.xml"), replaced(outbox.read("plain.xml"), ">1.0<", ">2.0<")}}});
  for (const auto& network : verdicts) {
    for (std::size_t i = 0; i < network.size(); ++i) {
      EXPECT_EQ(network[i].error, "");
      EXPECT_EQ(network[i].failures.size(), i == 2 ? 1U : 0U) << network[i];
    }
  }
}

}  // namespace
}  // namespace xhe::test
