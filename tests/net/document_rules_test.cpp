#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <string>
#include <thread>
#include <utility>
#include <vector>

#include "tests/support/swedish_message.h"
#include "xhe/cva/network_profile.h"
#include "xhe/error.h"
#include "xhe/unwrap.h"
#include "xhe/wrap.h"

namespace xhe::test {
namespace {

/// Wraps one document under a profile, with the plain transport model where that is Sweden's.
Report wrap_for(const Network& network, const std::string& document, std::string& envelope,
                ContentForm form = ContentForm::automatic) {
  const BusinessScope scope{{{{"DOCUMENTID"}, {std::string(kSdkPlainMessageType)}}, {{"FEDERATIONID"}, {"urn:f"}}}};
  Envelope value{.header = {.scope = scope},
                 .payloads = {Payload::from_source(Source::bytes(document, "a.xml"), form)}};
  if (!network.name().starts_with("sweden")) value.header = {.from = party("GLN::1"), .to = {party("GLN::2")}};
  return wrap(value, Sink::string(envelope), {.check = {.network = &network}});
}

Report wrap_sdk_message(const std::string& message) {
  static const auto kProfile = cva::NetworkProfile::built_in("sweden-sdk-message");
  std::string envelope;
  return wrap_for(kProfile, message, envelope);
}

/// A folder with settings that extend a profile.
class OwnProfile : public Scratch {
 public:
  cva::NetworkProfile load(const std::string& base, const std::string& settings) const {
    write("network.json", fmt::format(R"({{"format": 1, "name": "own", "extends": "{}"{}}})", base, settings));
    return cva::NetworkProfile::load(path());
  }
};

TEST(MessageSize, MayBeThirtyMillionBytesAndNoMore) {
  const std::string empty = sdk_message_with_file("");
  const std::size_t root_size = empty.rfind('>') + 1 - empty.find("<messagePayload");
  const std::size_t room = 30'000'000 - root_size;
  EXPECT_TRUE(is_valid(wrap_sdk_message(sdk_message_with_file(std::string(room, 'A')))));
  EXPECT_EQ(rules(wrap_sdk_message(sdk_message_with_file(std::string(room + 1, 'A')))), Strings{"SDK-SIZE"});
}

TEST(FreeText, IsStillHeldToItsPlaceInTheSchemaAndToTheRules) {
  EXPECT_TRUE(is_valid(wrap_sdk_message(sdk_message_with_file("QUJD"))));
  EXPECT_EQ(rules(wrap_sdk_message(sdk_message_with_file("QUJD<label/>"))).at(0), "XSD");
  EXPECT_EQ(rules(wrap_sdk_message(sdk_message_with_file("?QUJD"))), Strings{"SDK-MESSAGE-FILE"});
  const std::string as_language =
      " xmlns:s='http://www.w3.org/2001/XMLSchema' xmlns:i='http://www.w3.org/2001/XMLSchema-instance' "
      "i:type='s:language'";
  EXPECT_TRUE(is_valid(wrap_sdk_message(sdk_message_with_file("sv", as_language))));
  EXPECT_EQ(rules(wrap_sdk_message(sdk_message_with_file("QUJD/QUJD", as_language))), Strings{"XSD"});
}

TEST(FreeText, DoesNotMoveTheLineOfAFaultAfterIt) {
  const auto line_of_fault = [](const std::string& content) {
    const std::string message = replaced(sdk_message_with_file(content), "<ContentText>", "<ContentText><stray/>");
    return wrap_sdk_message(message).findings().at(0).position.line;
  };
  EXPECT_EQ(line_of_fault("QUJD\nQUJD\nQUJD\nQUJD"), line_of_fault("QUJD") + 3);
}

TEST(MessageRules, SeeAMessageThatInheritsItsNamespaceFromTheEnvelope) {
  const auto network = cva::NetworkProfile::built_in("sweden-sdk-message");
  std::string envelope;
  ASSERT_TRUE(is_valid(wrap_for(network, sdk_message(), envelope)));
  const std::string declaration = " xmlns=\"urn:riv:infrastructure:messaging:MessageWithAttachments:3\"";
  envelope = replaced(replaced(envelope, declaration, ""), "<xha:Payloads", "<xha:Payloads" + declaration);
  EXPECT_TRUE(is_valid(validate(Source::bytes(envelope), {.network = &network})));

  const Report report = validate(Source::bytes(replaced(envelope, ".000Z", "Z")), {.network = &network});
  ASSERT_EQ(rules(report), Strings{"SDK-MESSAGE-TIME"});
  const std::string before = envelope.substr(0, envelope.find(".000Z"));
  EXPECT_EQ(report.findings()[0].position.line, static_cast<std::uint64_t>(std::ranges::count(before, '\n')) + 1);
  EXPECT_EQ(report.findings()[0].path,
            "/XHE/Payloads/Payload/PayloadContent/messagePayload/message/messageHeader/creationDateTime");
}

TEST(MessageRules, CallAMalformedPayloadSoWhateverElseIsWrong) {
  const auto network = cva::NetworkProfile::built_in("sweden-sdk-message");
  std::string envelope;
  ASSERT_TRUE(is_valid(wrap_for(network, sdk_message(), envelope)));
  const std::size_t begin = envelope.find("<messagePayload");
  const std::string message = envelope.substr(begin, envelope.find("</xha:PayloadContent>") - begin);
  // "<a></b>" and "%PDF-1".
  for (const char* content : {"PGE+PC9iPg==", "JVBERi0x"}) {
    std::string payload;
    const Report report = unwrap(Source::bytes(replaced(envelope, message, content)), Sink::string(payload),
                                 {.check = {.network = &network}});
    EXPECT_EQ(rules(report), Strings{"XML"});
  }
}

TEST(MessageRules, AreCompiledOnceForManyThreads) {
  const auto network = cva::NetworkProfile::built_in("sweden-sdk-message");
  const std::string message = replaced(sdk_message(), ".000Z", "Z");
  std::vector<Strings> found(4);
  {
    std::vector<std::jthread> threads;
    threads.reserve(found.size());
    for (Strings& own : found) {
      threads.emplace_back([&] {
        std::string envelope;
        own = rules(wrap_for(network, message, envelope));
      });
    }
  }
  EXPECT_EQ(found, std::vector<Strings>(4, {"SDK-MESSAGE-TIME"}));
}

TEST(MessageRules, JudgeThePublishedSamples) {
  XHE_NEEDS_CORPUS();
  const auto sample = [](const std::string& name) {
    return wrap_sdk_message(read_file(corpus_path("networks/sweden-sdk/message/samples/" + name)));
  };
  EXPECT_TRUE(is_valid(sample("min.xml")));
  EXPECT_TRUE(is_valid(sample("messageWithAttachments3.xml")));
  EXPECT_EQ(rules(sample("TF2.4.1.xml")), Strings{"XSD"});
}

TEST(OwnProfiles, CanNameSchemasAndSchematronFilesForPayloads) {
  const OwnProfile folder;
  folder.write("rules/a.xsd", R"(<s:schema xmlns:s="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:a">
    <s:element name="a" type="s:integer"/></s:schema>)");
  folder.write("rules/a.sch", R"(<schema xmlns="http://purl.oclc.org/dsdl/schematron"><ns prefix="p" uri="urn:a"/>
    <pattern><rule context="p:a"><assert id="SMALL" test=". &lt; 10">too large</assert></rule></pattern></schema>)");
  const auto own =
      folder.load("dbnalliance", R"(, "payloads": {"schemas": ["rules/a.xsd"], "schematron": ["rules/a.sch"]})");
  const auto base = cva::NetworkProfile::built_in("dbnalliance");
  for (const auto& [document, expected] :
       std::vector<std::pair<std::string, Strings>>{{"<a xmlns='urn:a'>1</a>", {}},
                                                    {"<a xmlns='urn:a'>one</a>", {"XSD"}},
                                                    {"<a xmlns='urn:a'>11</a>", {"SMALL"}},
                                                    {"<b xmlns='urn:b'>11</b>", {"PAYLOAD-SCHEMA"}}}) {
    std::string envelope;
    EXPECT_EQ(rules(wrap_for(own, document, envelope)), expected) << document;
    ASSERT_TRUE(is_valid(wrap_for(base, document, envelope = "")));
    EXPECT_EQ(rules(validate(Source::bytes(envelope), {.network = &own})), expected) << document;
  }
  std::string encoded;
  ASSERT_TRUE(is_valid(wrap_for(base, "<a xmlns='urn:a'>11</a>", encoded, ContentForm::base64)));
  std::string payload;
  EXPECT_EQ(rules(unwrap(Source::bytes(encoded), Sink::string(payload), {.check = {.network = &own}})),
            (Strings{"DBNA-13", "SMALL"}));
}

TEST(OwnProfiles, KeepWhatTheyDoNotRestateOfTheProfileThatTheyExtend) {
  const OwnProfile folder;
  folder.write("middle/network.json",
               R"({"format": 1, "name": "middle", "extends": "dbnalliance", "payloads": {"id": "none"}})");
  const auto network = folder.load("middle", R"(, "encryption": {"state_method": false})");
  EXPECT_EQ(network.name(), "own");
  EXPECT_EQ(network.carriage().cipher, "aes256-gcm");
  EXPECT_FALSE(network.carriage().states_encryption_method);
  std::string envelope;
  EXPECT_EQ(rules(wrap_for(network, "<a xmlns='urn:a'>1</a>", envelope)), Strings{"DBNA-6"});
  EXPECT_TRUE(contains(envelope, ">dbnalliance-envelope-1.0<"));
}

TEST(OwnProfiles, AreRefusedByTheFieldOrFileThatIsWrong) {
  const OwnProfile folder;
  const std::string document = R"(, "documents": [{"name": "d", "root": "{urn:a}a", "types": [{"id": "t"}])";
  const std::vector<std::array<std::string, 3>> cases{
      {"nothing", "", "/extends is \"nothing\"; name dbnalliance"},
      {".", "", "in a circle"},
      {"dbnalliance", R"(, "payloads": {"schemas": ["gone.xsd"]})", "gone.xsd"},
      {"dbnalliance", R"(, "payloads": {"schematron": ["gone.sch"]})", "gone.sch"},
      {"dbnalliance", R"(, "payloads": {"schemas": "a.xsd"})", "/payloads/schemas must be an array"},
      {"dbnalliance", R"(, "see_also": "x")", "/see_also is"},
      {"dbnalliance", document + "}]", "/document_types/scope is missing"},
      {"sweden-sdk", R"(, "documents": [{"name": "d", "root": "a"}])", "{namespace}name"},
      {"sweden-sdk", R"(, "documents": [{"name": "d", "root": "{}a"}])", "/documents/0/types is missing"},
      {"sweden-sdk", document + R"(, "size": {"most": 3e7, "rule": "R"}}])", "/documents/0/size/most must be a whole"},
      {"sweden-sdk", document + R"(, "equal": [{"envelope": "id", "payload": "p:b", "rule": "R"}]}])", "step \"p:b\""},
      {"sweden-sdk", document + R"(, "equal": [{"payload": "b", "rule": "R"}]}])", "/equal/0/envelope is missing"}};
  for (const auto& [base, settings, says] : cases) {
    try {
      folder.load(base, settings);
      ADD_FAILURE() << settings;
    } catch (const Error& error) {
      EXPECT_TRUE(contains(error.what(), says));
    }
  }
}

}  // namespace
}  // namespace xhe::test
