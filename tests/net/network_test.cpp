#include <fmt/format.h>

#include "tests/support/rules_support.h"
#include "xhe/cva/network_profile.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

/// An envelope as text, and ways to spoil it.
struct Spoilt {
  std::string text;

  [[nodiscard]] Spoilt with(std::string_view from, std::string_view to) const { return {replaced(text, from, to)}; }
  [[nodiscard]] Spoilt before(std::string_view place, std::string_view added) const {
    return with(place, std::string(added).append(place));
  }
  [[nodiscard]] Spoilt after(std::string_view place, std::string_view added) const {
    return with(place, std::string(place).append(added));
  }
  /// The first element of this name that holds `holding`.
  [[nodiscard]] std::string element(const std::string& name, std::string_view holding = {}) const {
    const std::size_t inside = holding.empty() ? text.find("</" + name + ">") : text.find(holding);
    const std::size_t begin = text.rfind("<" + name + ">", inside) != std::string::npos
                                  ? text.rfind("<" + name + ">", inside)
                                  : text.rfind("<" + name + " ", inside);
    return text.substr(begin, text.find("</" + name + ">", inside) + name.size() + 3 - begin);
  }
  [[nodiscard]] Spoilt without(const std::string& name, std::string_view holding = {}) const {
    return with(element(name, holding), "");
  }
  [[nodiscard]] Spoilt doubled(const std::string& name) const { return after(element(name), element(name)); }
  [[nodiscard]] Spoilt holding(std::string_view content) const {
    return with(element("xha:PayloadContent"), fmt::format("<xha:PayloadContent>{}</xha:PayloadContent>", content));
  }
  [[nodiscard]] Spoilt in_cs02() const {
    Spoilt result = *this;
    for (int i = 0; i < 4; ++i)
      result = result.with("=\"http://docs.oasis-open.org/bdxr/ns/XHE/1/", "=\"oasis-cefact-xhe-1.0-");
    return result;
  }
};

Spoilt network_sample(std::string_view name) {
  return {read_file(source_path(fmt::format("tests/net/networks/{}.xml", name)))};
}

Spoilt signed_sample(const Spoilt& envelope) { return envelope.before("</x:XHE>", network_sample("signature").text); }

Spoilt swedish_encrypted() {
  return network_sample("sweden-sdk").with(">false<", ">true<").holding(network_sample("encrypted-data").text);
}

Spoilt dbna_encrypted() {
  return network_sample("dbnalliance")
      .with(">false<", ">true<")
      .after("</xhb:InstanceEncryptionIndicator>",
             "<xhb:InstanceEncryptionMethod>http://www.w3.org/2009/xmlenc11#aes256-gcm</xhb:InstanceEncryptionMethod>")
      .holding(network_sample("encrypted-data")
                   .with("2001/04/xmlenc#aes256-cbc", "2009/xmlenc11#aes256-gcm")
                   .with("2001/04/xmlenc#rsa-oaep-mgf1p", "2009/xmlenc11#rsa-oaep")
                   .text);
}

std::string basic_element(std::string_view name, std::string_view value = "x") {
  return fmt::format("<xhb:{0}>{1}</xhb:{0}>", name, value);
}

std::string reference_element(std::string_view name, std::string_view id = "https://example.com/a") {
  return fmt::format("<xha:{0}>{1}</xha:{0}>", name, basic_element("ID", id));
}

struct Breach {
  /// The rules of the findings, in order, each followed by `?` if it is a warning.
  std::string expected;
  Spoilt envelope;
};

void expect_breaches(const Network& network, const std::vector<Breach>& breaches) {
  for (const auto& [expected, envelope] : breaches) {
    const Report report = validate(Source::bytes(envelope.text), {.network = &network});
    std::string found;
    for (const Finding& finding : report.findings()) {
      // An envelope that is not in UTF-8 also gets a warning of XHE's own.
      if (finding.rule.starts_with("IND")) continue;
      found += (found.empty() ? "" : " ") + finding.rule + (finding.severity == Severity::warning ? "?" : "");
    }
    EXPECT_EQ(found, expected) << messages(report) << envelope.text;
  }
}

void expect_swedish(const std::vector<Breach>& breaches) {
  expect_breaches(cva::NetworkProfile::built_in("sweden-sdk"), breaches);
}
void expect_dbna(const std::vector<Breach>& breaches) {
  expect_breaches(cva::NetworkProfile::built_in("dbnalliance"), breaches);
}

TEST(SwedenSdk, AcceptsPlainEncryptedAndSignedEnvelopes) {
  const Spoilt good = network_sample("sweden-sdk");
  expect_swedish(
      {{"", good},
       {"", signed_sample(swedish_encrypted())},
       {"", good.with(">1.0<", ">\n 1.0\n<").with(">DOCUMENTID<", "> DOCUMENTID <").with("upis\"", "upis \"")},
       {"", good.with("00Z", "00.5-05:00").with("8f14e45f", "8F14E45F")},
       {"", good.with("application/xml", "text/plain").holding("aGVq\n")},
       {"", swedish_encrypted()
                .with(">true<", ">1<")
                .with("application/xml", "application/pdf")
                .with("#Element", "#Content")}});
}

TEST(SwedenSdk, RefusesWhatTheProfileLeavesOut) {
  const Spoilt good = network_sample("sweden-sdk");
  std::vector<Breach> breaches{
      {"R1-XHE", good.before("<xhb:XHEVersionID>",
                             "<ext:XHEExtensions><ext:XHEExtension><ext:ExtensionContent><e xmlns='urn:e'>e</e>"
                             "</ext:ExtensionContent></ext:XHEExtension></ext:XHEExtensions>")},
      {"R1-XHE", good.before("</xha:BusinessScope>", reference_element("ExternalReference"))},
      {"R1-XHE", good.after("<xha:Payload>", basic_element("Description"))},
      {"R1-XHE", swedish_encrypted().before("<xha:PayloadContent>", basic_element("InstanceEncryptionMethod"))},
      {"R1-XHE", good.before("<xha:PayloadContent>", basic_element("InstanceHashValue"))}};
  for (const char* name : {"ProfileID", "ProfileExecutionID"})
    breaches.push_back({"R1-XHE", good.before("<xha:Header>", basic_element(name))});
  for (const char* name : {"CustomizationID", "ProfileID", "ProfileExecutionID", "ValidationTypeCode"}) {
    breaches.push_back({"R1-XHE", good.after("</xhb:ContentTypeCode>", basic_element(name))});
  }
  for (const char* name : {"InstanceDecryptionInformationExternalReference", "InstanceDecryptionKeyExternalReference",
                           "RelevantExternalReference"}) {
    breaches.push_back({"R1-XHE", good.before("<xha:PayloadContent>", reference_element(name))});
  }
  expect_swedish(breaches);
}

TEST(SwedenSdk, EachNumberedRuleCanBeBrokenAlone) {
  const Spoilt good = network_sample("sweden-sdk");
  const std::string criterion = "xha:BusinessScopeCriterion";
  expect_swedish(
      {{"XHE-1", good.after("</xhb:ContentTypeCode>", "<xhb:HandlingServiceID/>")},
       {"R3-XHE", good.with("xhe:1<", "xhe:2<")},
       {"R4-XHE", good.without(criterion, ">DOCUMENTID<")},
       {"R5-XHE", good.without(criterion, ">DOCUMENTID_SCHEME<")},
       {"R6-XHE", good.without(criterion, ">PROCESSID<")},
       {"R7-XHE", good.without(criterion, ">PROCESSID_SCHEME<")},
       {"R8-XHE", good.with(">FEDERATIONID<", ">FEDERATION<")},
       {"R9-XHE", good.with(">1.0<", ">1.1<")},
       {"R10-XHE", good.with(" schemeID=\"iso6523-actorid-upis\">0203:a", ">0203:a")},
       {"R11-XHE", good.with("iso6523-actorid-upis\">0203:b", "GLN\">0203:b")},
       {"R12-XHE", good.with(">false<", ">true<")},
       {"PAYLOAD-INDICATOR? R13-XHE", swedish_encrypted().with(">true<", ">false<")},
       {"R14-XHE", good.without("xhb:CustomizationID")},
       {"R14-XHE", good.without("xha:FromParty")},
       {"R14-XHE", good.doubled("xha:PartyIdentification")},
       {"R14-XHE", good.doubled("xha:ToParty")},
       {"R14-XHE", good.doubled("xha:Payload")},
       {"R14-XHE", good.without("xha:Payloads")},
       {"R14-XHE", good.without("xhb:DocumentTypeCode")},
       {"R14-XHE", good.without("xhb:ContentTypeCode")},
       {"R14-XHE", good.with(good.element("xha:PayloadContent"), reference_element("PayloadExternalReference"))},
       {"R14-XHE R4-XHE R5-XHE R6-XHE R7-XHE R8-XHE", good.without("xha:BusinessScope")},
       {"SDK-EDITION", good.in_cs02()},
       {"SDK-BASE64", good.with("application/xml", "text/plain").holding("Hej, världen")}});
}

TEST(SwedenSdk, WarnsOfWhatOnlyTheTextAsks) {
  const Spoilt good = network_sample("sweden-sdk");
  expect_swedish({{"SDK-UUID?", good.with("8f14e45f", "8f14e45x")},
                  {"SDK-TIME-ZONE?", good.with("00Z", "00.25")},
                  {"SDK-SCOPE?", good.doubled("xha:BusinessScopeCriterion")},
                  {"SDK-DOCUMENT-TYPE?", good.with("}Letter", "}Note")},
                  {"SDK-CONTENT-TYPE?", good.with("application/xml", "text/xml")},
                  {"SDK-CONTENT-TYPE?", swedish_encrypted().with("application/xml", "text/xml")}});
}

TEST(SwedenSdk, FixesHowPayloadsAreEncrypted) {
  const Spoilt good = swedish_encrypted();
  expect_swedish({{"SDK-ENCRYPTION-TYPE", good.with("#Element", "#Content")},
                  {"SDK-ENCRYPTION-TYPE", good.with("application/xml", "application/pdf")},
                  {"SDK-CIPHER", good.with("aes256-cbc", "aes128-cbc")},
                  {"SDK-KEY-TRANSPORT", good.with("rsa-oaep-mgf1p", "rsa-1_5")},
                  {"SDK-KEY-TRANSPORT", good.with(good.element("xenc:EncryptedKey"), "<ds:KeyName>k</ds:KeyName>")},
                  {"SDK-CERTIFICATE", good.with(good.element("ds:X509Data"), "<ds:KeyName>k</ds:KeyName>")}});
}

TEST(SwedenSdk, FixesHowEnvelopesAreSigned) {
  const Spoilt good = signed_sample(network_sample("sweden-sdk"));
  const std::string exclusive = "<ds:Transform Algorithm='http://www.w3.org/2001/10/xml-exc-c14n#'/>";
  const std::string filter = "http://www.w3.org/2002/06/xmldsig-filter2";
  expect_swedish({{"", good.before("</ds:Transforms>", exclusive)},
                  {"SDK-REFERENCE", good.doubled("ds:Reference")},
                  {"SDK-REFERENCE", good.with("URI=\"\"", "URI=\"#a\"")},
                  {"SDK-TRANSFORM", good.with("http://www.w3.org/2000/09/xmldsig#enveloped-signature", filter)},
                  {"SDK-TRANSFORM", good.before("</ds:Transforms>", "<ds:Transform Algorithm='" + filter + "'/>")},
                  {"SDK-TRANSFORM", good.before("</ds:Transforms>", exclusive + exclusive)},
                  {"SDK-SIGNATURE-METHOD", good.with("rsa-sha256", "ecdsa-sha256")},
                  {"SDK-DIGEST", good.with("xmlenc#sha256", "xmlenc#sha512")},
                  {"SDK-CERTIFICATE", good.without("ds:KeyInfo")},
                  {"SDK-CANONICALIZATION?", good.with("TR/2001/REC-xml-c14n-20010315", "2001/10/xml-exc-c14n#")}});
}

TEST(Dbnalliance, EachRuleCanBeBrokenAlone) {
  const Spoilt good = network_sample("dbnalliance");
  expect_dbna({{"", good},
               {"", good.doubled("xha:ToParty")},
               {"DBNA-1", good.with(">1.0<", ">1.1<")},
               {"DBNA-1", good.with("UTF-8", "ISO-8859-1")},
               {"DBNA-2", good.with("##dbnalliance", "##other")},
               {"DBNA-2", good.with(" schemeID=\"bdx-docid-qns\"", "")},
               {"DBNA-2", good.without("xhb:CustomizationID")},
               {"DBNA-3", good.with(">dbnalliance-envelope-1.0", ">other")},
               {"DBNA-3", good.without("xhb:ProfileID")},
               {"DBNA-4", good.without("xha:FromParty")},
               {"DBNA-4", good.doubled("xha:PartyIdentification")},
               {"DBNA-4", good.with(" schemeID=\"DUNS\"", "")},
               {"DBNA-5", good.with(good.element("xha:PayloadContent"), reference_element("PayloadExternalReference"))},
               {"DBNA-5", good.without("xha:Payloads")},
               {"DBNA-6?", good.with("<xhb:ID>1</xhb:ID>", "")},
               {"DBNA-6", good.with("<xhb:ID>2<", "<xhb:ID>3<")},
               {"DBNA-6", good.with("<xhb:ID>2<", "<xhb:ID>2.0<")},
               {"DBNA-7", good.without("xhb:ContentTypeCode")},
               {"DBNA-7", good.with("application/xml", "text/xml")},
               {"DBNA-7", good.with("application/xml", "Text/XML; charset=UTF-8").holding("PGEvPg==")},
               {"DBNA-13?", good.with("application/xml", "image/svg+xml").holding("PGEvPg==")},
               {"DBNA-7", good.with("\"MIME\"", "\"IANA\"")},
               {"DBNA-8", good.before("<xha:PayloadContent>", basic_element("InstanceHashValue"))},
               {"DBNA-9", good.with("https://example.com/", "")},
               {"DBNA-9", good.with("https://example.com/", "a/b?c=https://")},
               {"DBNA-11?", signed_sample(good)},
               {"DBNA-EDITION", good.in_cs02()}});
}

TEST(Dbnalliance, FixesHowPayloadsAreEncrypted) {
  const Spoilt good = dbna_encrypted();
  expect_dbna(
      {{"", good},
       {"DBNA-7", good.with("application/xml", "text/xml").with("#Element", "#Content")},
       {"DBNA-10", good.without("xhb:InstanceEncryptionMethod")},
       {"DBNA-10", good.with("aes256-gcm<", "aes128-gcm<")},
       {"DBNA-10", good.with("aes256-gcm\"", "aes128-gcm\"")},
       {"DBNA-10", good.with("2009/xmlenc11#rsa-oaep", "2001/04/xmlenc#rsa-oaep-mgf1p")},
       {"DBNA-10", good.with("<xenc:EncryptionMethod Algorithm=\"http://www.w3.org/2009/xmlenc11#rsa-oaep\"/>", "")},
       {"DBNA-10", good.with(good.element("xenc:EncryptedKey"), "<ds:KeyName>k</ds:KeyName>")},
       {"DBNA-10", good.holding("AP8A")}});
}

TEST(NetworkProfile, LoadsNoPayloadIntoMemory) {
  std::string elements;
  for (int i = 0; i < 20'000; ++i) elements += "<a>text</a>";
  const auto network = cva::NetworkProfile::built_in("sweden-sdk");
  for (const Spoilt& envelope : {network_sample("sweden-sdk").before("</Letter>", elements),
                                 swedish_encrypted().with("Q0lQSEVS", std::string(400'000, 'A'))}) {
    EXPECT_TRUE(is_valid(
        validate(Source::bytes(envelope.text), {.network = &network, .limits = {.in_memory_size = 128 << 10}})));
  }
}

TEST(NetworkProfile, IsRecognisedByCustomizationId) {
  for (const std::string name : {"dbnalliance", "sweden-sdk"}) {
    const Envelope envelope = read(Source::bytes(network_sample(name).text)).envelope.value();
    EXPECT_EQ(recognise_network(envelope).value().name, name);
    EXPECT_EQ(recognise_network(envelope).value().carriage.text_as_base64, name == "sweden-sdk");
  }
  EXPECT_FALSE(recognise_network({.customization_id = Identifier{"urn:other"}}));
  EXPECT_THROW(cva::NetworkProfile::built_in("other"), UsageError);
}

TEST(NetworkProfile, OfTheUsersOwnMayExtendABuiltInOne) {
  const RuleFolder folder;
  folder.write("network.json", "\xEF\xBB\xBF{\"format\": 1, \"name\": \"mine\", \"rules\": \"mine.cva\"}");
  folder.write("mine.cva",
               cva_xml("<Include uri='xhe:/networks/dbnalliance/rules.cva'/>" + listed("xha:ToParty//@schemeID")));
  const Spoilt good = network_sample("dbnalliance").with("DUNS", "A");
  expect_breaches(cva::NetworkProfile::load(folder.path()),
                  {{"", good}, {"CVA-A7", network_sample("dbnalliance")}, {"DBNA-1", good.with(">1.0<", ">2<")}});
}

TEST(NetworkProfile, BrokenSettingsAreRefusedByName) {
  const Scratch folder;
  const std::string start = R"({"format": 1, "name": "n", "rules": "r.cva")";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"{\n\"format\" 1}", "network.json:2:"},
      {start + ",\n\"parties\": {},\n \"parties\": {}}", "network.json:3:2: error: /parties: this name appears twice"},
      {"[]", "must be an object"},
      {R"({"format": 2, "new": 1})", "/format must be 1"},
      {R"({"format": 1})", "/name is missing"},
      {start + R"(, "rule": 1})", "/rule is not a setting"},
      {start + R"(, "scope": [{"code": 1}]})", "/scope/0/code must be a string"},
      {start + R"(, "parties": {"sender_required": "true"}})", "without quotes"},
      {start + R"(, "encryption": {"cipher": "des"}})", "aes256-gcm, aes256-cbc"},
      {start + "}", "r.cva"}};
  for (const auto& [settings, says] : cases) {
    folder.write("network.json", settings);
    try {
      cva::NetworkProfile::load(folder.path());
      ADD_FAILURE() << settings;
    } catch (const Error& error) {
      EXPECT_TRUE(contains(error.what(), says));
    }
  }
}

}  // namespace
}  // namespace xhe::test
