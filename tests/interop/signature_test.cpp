#include <fmt/format.h>

#include "tests/support/keys.h"

// xmlsec1 and the JDK verify what we sign, and sign what we must verify or must refuse.

namespace xhe::test {
namespace {

constexpr std::string_view kInclusive = "http://www.w3.org/TR/2001/REC-xml-c14n-20010315";
constexpr std::string_view kExclusive = "http://www.w3.org/2001/10/xml-exc-c14n#";
constexpr std::string_view kTypedPayload =
    "<i:A xmlns:i='urn:i' xmlns:s='http://www.w3.org/2001/XMLSchema-instance' s:type='q:T'>100</i:A>";
constexpr std::string_view kSignedPayload =
    "<i:A xmlns:i='urn:i'>100<Signature xmlns='http://www.w3.org/2000/09/xmldsig#'>inner</Signature></i:A>";

std::string transform(std::string_view algorithm, std::string_view parameter = {}) {
  return fmt::format("<d:Transform Algorithm='{}'>{}</d:Transform>", algorithm, parameter);
}
std::string enveloped() { return transform("http://www.w3.org/2000/09/xmldsig#enveloped-signature"); }
std::string keeping(std::string_view xpath) {
  return transform("http://www.w3.org/TR/1999/REC-xpath-19991116", fmt::format("<d:XPath>{}</d:XPath>", xpath));
}
std::string filter(std::string_view operation, std::string_view xpath) {
  constexpr std::string_view kFilter = "http://www.w3.org/2002/06/xmldsig-filter2";
  return transform(kFilter, fmt::format("<XPath xmlns='{}' Filter='{}'>{}</XPath>", kFilter, operation, xpath));
}
std::string reference(std::string_view transforms, std::string_view uri = {},
                      std::string_view digest = "2001/04/xmlenc#sha256") {
  return fmt::format(
      "<d:Reference URI=\"{}\">{}<d:DigestMethod Algorithm='http://www.w3.org/{}'/><d:DigestValue/></d:Reference>\n",
      uri, transforms.empty() ? "" : fmt::format("<d:Transforms>{}</d:Transforms>", transforms), digest);
}

/// A signature for xmlsec1 to fill in.
struct Template {
  std::string references = reference(enveloped());
  std::string signer = "sender";
  std::string_view method = "2001/04/xmldsig-more#rsa-sha256";
  std::string_view form = kInclusive;
  std::string_view key_info = "<d:X509Data/>";
  std::string objects{};
  std::string form_parameter{};
};

/// An envelope with much that canonicalisation has to get right.
std::string awkward_envelope(
    std::string_view payload =
        "<A xmlns='urn:a' z='&#9;&quot;' b:y='1' xmlns:b='urn:b' xml:lang='sv' Id='part'>100<b "
        "xmlns=''>å&#13;&gt;<![CDATA[<]]></b><!-- c --><?p d?></A>") {
  return replaced(envelope_xml(payload_xml(payload) + payload_xml("a &amp; b")), "<x:XHE ",
                  "<?first?><!-- top --><x:XHE xmlns:q='urn:q' ");
}

class Judges : public testing::Test {
 protected:
  Judges() {
    for (const auto& [name, key] :
         {std::pair{"p256", KeyType::p256}, {"p384", KeyType::p384}, {"p521", KeyType::p521}}) {
      ca_.issue(name, {.key = key}).save(scratch_);
    }
  }

  /// A file that we signed, and who signed it.
  struct Ours {
    std::string file;
    Strings signers{};
  };

  /// Each step is a signer and options.
  Ours we_sign(const std::string& file, const std::string& text, const std::vector<Strings>& steps) const {
    Ours ours{file};
    scratch_.write(file, text);
    for (const Strings& step : steps) {
      Strings command{"sign", "-", "--sign-key", step[0] + ".key", "--sign-cert", step[0] + ".pem"};
      command.insert(command.end(), step.begin() + 1, step.end());
      const Outcome outcome = scratch_.xhe(command, scratch_.read(file));
      EXPECT_EQ(outcome.status, 0) << outcome;
      scratch_.write(file, outcome.out);
      ours.signers.push_back(step[0]);
    }
    return ours;
  }

  std::vector<Ours> we_sign_every_way() const {
    const std::string envelope = awkward_envelope();
    const std::string plain = envelope_xml("");
    const std::string host =
        "<O xmlns='urn:o' xml:lang='sv'><H xml:lang='en'>" + plain.substr(plain.find("<x:")) + "</H><T>100</T></O>";
    const std::string latin1 = replaced(replaced(envelope, "UTF-8", "ISO-8859-1"), "å", "\xE5");
    return {we_sign("final.xml", envelope, {{"sender"}}), we_sign("latin1.xml", latin1, {{"p256", "--xades"}}),
            we_sign("listed.xml", awkward_envelope(kTypedPayload), {{"sender", "--canonicalization", "exclusive"}}),
            we_sign("several.xml", envelope,
                    {{"sender", "--non-final", "--xades", "--digest", "sha512"},
                     {"p384", "--non-final", "--xades", "--canonicalization", "exclusive"},
                     {"p521", "--canonicalization", "inclusive-1.1"}}),
            we_sign("host.xml", host, {{"p256", "--non-final", "--xades"}, {"sender", "--non-final"}, {"p384"}})};
  }

  std::string xmlsec_signs(const Template& signature, const std::string& envelope = awkward_envelope()) const {
    const std::string element = fmt::format(
        "<d:Signature xmlns:d='http://www.w3.org/2000/09/xmldsig#'>\n<d:SignedInfo><!-- s --><d:CanonicalizationMethod "
        "Algorithm='{}'>{}</d:CanonicalizationMethod>\n<d:SignatureMethod "
        "Algorithm='http://www.w3.org/{}'/>{}</d:SignedInfo><d:SignatureValue/>"
        "<d:KeyInfo Id='key'>{}</d:KeyInfo>{}</d:Signature>",
        signature.form, signature.form_parameter, signature.method, signature.references, signature.key_info,
        signature.objects);
    scratch_.write("template.xml", replaced(envelope, "</x:XHE>", element + "</x:XHE>"));
    const Outcome outcome =
        scratch_.run({"xmlsec1", "--sign", "--privkey-pem", fmt::format("{0}.key,{0}.pem", signature.signer),
                      "--id-attr:Id", "A", "--node-xpath", "/*/*[last()]", "template.xml"});
    EXPECT_EQ(outcome.status, 0) << outcome;
    return outcome.out;
  }

  Outcome we_verify(const std::string& text, const Strings& options = {}) const {
    Strings command{"verify", "-", "--trust", "ca.pem", "--format", "json"};
    command.insert(command.end(), options.begin(), options.end());
    return scratch_.xhe(command, text);
  }

  testing::AssertionResult we_accept(const std::string& text, const Strings& options = {}) const {
    const Outcome outcome = we_verify(text, options);
    return outcome.status == 0 ? testing::AssertionSuccess() : testing::AssertionFailure() << outcome;
  }

  testing::AssertionResult we_refuse(const std::string& text, std::string_view rule) const {
    const Outcome outcome = we_verify(text);
    if (outcome.status != 1) return testing::AssertionFailure() << outcome;
    return contains(outcome.out, fmt::format(R"("rule":"{}","severity":"error")", rule));
  }

  Scratch scratch_;
  Identity ca_ = save_keys(scratch_, {"sender"});
};

TEST_F(Judges, XmlsecVerifiesWhatWeSign) {
  for (const auto& [file, signers] : we_sign_every_way()) {
    scratch_.write("changed.xml", replaced(scratch_.read(file), ">100<", ">900<"));
    for (std::size_t i = 1; i <= signers.size(); ++i) {
      const std::string node = fmt::format("//*[local-name()='XHE']/*[local-name()='Signature'][{}]", i);
      const auto judge = [&](const std::string& name) {
        return scratch_.run({"xmlsec1", "--verify", "--trusted-pem", "ca.pem", "--id-attr:Id", "SignedProperties",
                             "--node-xpath", node, name});
      };
      const Outcome outcome = judge(file);
      EXPECT_EQ(outcome.status, 0) << file << ' ' << i << outcome;
      if (i == 1) {
        EXPECT_NE(judge("changed.xml").status, 0) << file;
      }
    }
  }
}

TEST_F(Judges, TheJdkVerifiesWhatWeSignAndWeWhatItSigns) {
  std::string commands;
  std::string verdicts;
  for (const auto& [file, signers] : we_sign_every_way()) {
    scratch_.write("changed-" + file, replaced(scratch_.read(file), ">100<", ">900<"));
    std::string certificates;
    for (const std::string& signer : signers) certificates += fmt::format(" {}.pem", signer);
    commands += fmt::format("verify {0}{1}\nverify changed-{0}{1}\n", file, certificates);
    verdicts += fmt::format("{0} good\nchanged-{0} bad\n", file);
  }
  scratch_.write("plain.xml", awkward_envelope());
  commands +=
      "sign plain.xml 1.xml sender.key sender.pem final inclusive\n"
      "sign plain.xml 2.xml p521.key p521.pem final exclusive\n"
      "sign plain.xml 3.xml p256.key p256.pem non-final inclusive\n"
      "sign 3.xml 4.xml sender.key sender.pem non-final exclusive\n"
      "sign 4.xml 5.xml p384.key p384.pem final inclusive\n";
  const Outcome outcome = scratch_.run(
      {"java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", source_path("tests/interop/Signatures.java")}, commands);
  ASSERT_EQ(outcome.status, 0) << outcome;
  EXPECT_EQ(outcome.out, verdicts);
  for (const char* file : {"1.xml", "2.xml", "3.xml", "4.xml", "5.xml"}) {
    EXPECT_TRUE(we_accept(scratch_.read(file))) << file;
    EXPECT_TRUE(we_refuse(replaced(scratch_.read(file), ">100<", ">900<"), "SIG-DIGEST")) << file;
  }
  EXPECT_TRUE(we_accept(scratch_.read(we_sign("mixed.xml", scratch_.read("4.xml"), {{"p521"}}).file)));
}

TEST_F(Judges, WeVerifyWhatXmlsecSigns) {
  const std::string comments = std::string(kInclusive) + "#WithComments";
  const std::string listed = fmt::format("<InclusiveNamespaces xmlns='{}' PrefixList=' q  #default'/>", kExclusive);
  for (const Template& signature : std::vector<Template>{
           {},
           {reference(enveloped() + transform(kExclusive)), "p256", "2001/04/xmldsig-more#ecdsa-sha256", kExclusive},
           {reference(enveloped() + transform(kExclusive, listed)), "p521", "2001/04/xmldsig-more#ecdsa-sha512"},
           {reference(enveloped(), "", "2001/04/xmldsig-more#sha384"), "p384", "2001/04/xmldsig-more#ecdsa-sha384"},
           {.references = reference(enveloped() + transform(comments)), .form = comments},
           {.references = reference(enveloped() + transform(comments), "#xpointer(/)")},
           {.form = "http://www.w3.org/2006/12/xml-c14n11", .key_info = "<d:KeyValue/><d:X509Data/>"},
           {.references = reference(enveloped()) + reference("", "#key") + reference("", "#xpointer(id('note'))"),
           .objects = "<d:Object Id='note'><n:Note xmlns:n='urn:n'>signed</n:Note></d:Object>"},
       }) {
    const std::string text = xmlsec_signs(signature);
    EXPECT_TRUE(we_accept(text)) << text;
    EXPECT_TRUE(we_refuse(replaced(text, ">100<", ">900<"), "SIG-DIGEST"));
  }
}

TEST_F(Judges, WeVerifyInclusiveNamespacesUnderCanonicalizationMethod) {
  const std::string text =
      xmlsec_signs({.form = kExclusive,
                    .form_parameter = fmt::format(
                        "<e:InclusiveNamespaces xmlns:e='{}' PrefixList='xha q #default none'/>", kExclusive)});
  EXPECT_TRUE(we_accept(text));
  EXPECT_TRUE(we_refuse(replaced(text, "xha q", "xha"), "SIG-VALUE"));
}

TEST_F(Judges, WeBoundWhatASignatureSignsOfItself) {
  const std::string object = "<d:Object Id='big'>" + std::string(900'000, 'a') + "</d:Object>";
  std::string references = reference(enveloped());
  for (int i = 0; i < 4; ++i) references += reference("", "#big");
  EXPECT_TRUE(we_accept(xmlsec_signs({.references = references, .objects = object})));
  EXPECT_TRUE(we_refuse(xmlsec_signs({.references = references + reference("", "#big"), .objects = object}), "LIMIT"));
}

TEST_F(Judges, WeKnowWhichXPathFormsAreFinal) {
  std::string text = awkward_envelope();
  for (const std::string& open :
       {filter("subtract", "/*/d:Signature"), filter("subtract", " /x:XHE/d:Signature"),
        filter("subtract", "here()/ancestor::d:Signature[1]/../d:Signature"), filter("subtract", "//d:Signature"),
        keeping("\n count(ancestor-or-self::d:Signature) = 0\n"),
        enveloped() + keeping("not(ancestor-or-self::d:Signature)")}) {
    text = replaced(xmlsec_signs({reference(open)}, text), " Id=\"key\"", "");
  }
  const Outcome open = we_verify(text);
  EXPECT_EQ(open.status, 0) << open;
  EXPECT_FALSE(contains(open.out, "\"final\":true"));
  for (const std::string& closing :
       {filter("subtract", "here()/ancestor::d:Signature[1]"),
        keeping("count(ancestor-or-self::d:Signature |\n here()/ancestor::d:Signature[1]) &gt;\n"
                "count(ancestor-or-self::d:Signature)")}) {
    const Outcome closed = we_verify(xmlsec_signs({reference(closing)}, text));
    EXPECT_EQ(closed.status, 0) << closed;
    EXPECT_TRUE(contains(closed.out, "\"final\":true"));
  }
}

TEST_F(Judges, WeRefuseSoundSignaturesThatDoNotProtectTheEnvelope) {
  scratch_.write("outside.txt", "outside");
  const std::string whole = reference(enveloped());
  const std::string xslt = transform("http://www.w3.org/TR/1999/REC-xslt-19991116",
                                     "<t:stylesheet version='1.0' xmlns:t='http://www.w3.org/1999/XSL/Transform'>"
                                     "<t:template match='/'><same/></t:template></t:stylesheet>");
  for (const auto& [signature, rule] : std::vector<std::pair<Template, std::string_view>>{
           {{reference("", "#part")}, "SIG-COVERAGE"},
           {{reference("", "#key")}, "SIG-COVERAGE"},
           {{reference("", "#xpointer(/*/*[2])")}, "SIG-COVERAGE"},
           {{whole + reference("", "outside.txt")}, "SIG-REFERENCE"},
           {{.objects = "<d:Object><d:Manifest>" + reference("", "outside.txt") + "</d:Manifest></d:Object>"},
            "SIG-REFERENCE"},
           {{reference(enveloped() + xslt)}, "SIG-TRANSFORM"},
           {{reference(enveloped() + keeping("not(ancestor-or-self::xha:Payloads)"))}, "SIG-TRANSFORM"},
           {{reference(enveloped() + keeping("not(ancestor-or-self::q:Signature)"))}, "SIG-TRANSFORM"},
           {{reference(filter("intersect", "/*/xha:Header"))}, "SIG-TRANSFORM"},
           {{reference(filter("subtract", "/*/d:Signature | //xha:Payload"))}, "SIG-TRANSFORM"},
           {{.key_info = "<d:KeyValue/>"}, "SIG-KEY"},
       }) {
    EXPECT_TRUE(we_refuse(xmlsec_signs(signature), rule)) << signature.references;
  }
}

TEST_F(Judges, WeRefuseAFilterThatLeavesPartOfAPayloadUncovered) {
  const std::string envelope = awkward_envelope(kSignedPayload);
  EXPECT_TRUE(we_accept(xmlsec_signs({reference(filter("subtract", "/*/d:Signature"))}, envelope)));
  const Template every_signature{reference(keeping("count(ancestor-or-self::d:Signature)=0"))};
  EXPECT_TRUE(we_refuse(xmlsec_signs(every_signature, envelope), "SIG-COVERAGE"));
  const std::string planted = "<Signature xmlns='http://www.w3.org/2000/09/xmldsig#'>0</Signature>";
  EXPECT_TRUE(we_refuse(replaced(xmlsec_signs(every_signature), ">100<", ">100" + planted + "<"), "SIG-COVERAGE"));
}

TEST_F(Judges, WeRefuseAnIdThatAPayloadAlsoHas) {
  const Template signature{reference(enveloped()) + reference("", "#key")};
  EXPECT_TRUE(we_refuse(xmlsec_signs(signature, awkward_envelope("<b:B xmlns:b='urn:b' ID='key'/>")), "SIG-ID"));
}

TEST_F(Judges, WeRefuseWeakSignaturesUnlessTheyAreAllowed) {
  ca_.issue("carol", {.key = KeyType::rsa_1024}).save(scratch_);
  for (const Template& signature : std::vector<Template>{{.method = "2000/09/xmldsig#rsa-sha1"},
                                                         {reference(enveloped(), "", "2000/09/xmldsig#sha1")},
                                                         {.signer = "carol"}}) {
    const std::string text = xmlsec_signs(signature);
    EXPECT_TRUE(we_refuse(text, "SIG-WEAK"));
    EXPECT_TRUE(we_accept(text, {"--allow-weak"}));
  }
}

TEST_F(Judges, WeReleaseNoPayloadThatReliesOnAnUnsignedDeclaration) {
  const auto unwrapped = [&](std::string_view payload, std::string_view prefixes) {
    const std::string list = fmt::format("<InclusiveNamespaces xmlns='{}' PrefixList='{}'/>", kExclusive, prefixes);
    const Template signature{reference(enveloped() + transform(kExclusive, list))};
    return scratch_.xhe({"unwrap", "-", "--trust", "ca.pem", "--payload", "1", "-o", "-"},
                        xmlsec_signs(signature, awkward_envelope(payload)));
  };
  for (const std::string& payload : Strings{std::string(kTypedPayload), "<i:A xmlns:i='urn:i'>q:T</i:A>",
                                            replaced(std::string(kTypedPayload), "<i:A ", "<i:A xmlns:q='urn:q' ")}) {
    const Outcome refused = unwrapped(payload, "other");
    EXPECT_EQ(refused.status, 1) << refused;
    EXPECT_TRUE(contains(refused.err, "[SIG-DECLARATION]"));
    EXPECT_EQ(refused.out, "");
    EXPECT_TRUE(contains(unwrapped(payload, "q").out, "xmlns:q=\"urn:q\""));
  }
  EXPECT_EQ(unwrapped(replaced(std::string(kTypedPayload), "100", "<q:B/>"), "other").status, 0);
  const std::string built_in = "xmlns:q='http://www.w3.org/2001/XMLSchema' s:type='q:int'";
  EXPECT_EQ(unwrapped(replaced(std::string(kTypedPayload), "s:type='q:T'", built_in), "other").status, 0);
}

}  // namespace
}  // namespace xhe::test
