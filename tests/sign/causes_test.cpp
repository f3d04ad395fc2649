#include "base/src/io/base64.h"
#include "tests/sign/signatures.h"

// Each refusal names its true cause, and signing says what others will refuse.

namespace xhe::test {
namespace {

std::string with_content_of(const std::string& text, const std::string& name, const std::string& content) {
  return replaced(text, element_text(text, name), '<' + name + '>' + content + "</" + name + '>');
}

TEST(Causes, OfABadValueAreToldApart) {
  const std::string text = signed_copy(invoice_envelope());
  const auto under = [&](const Identity& other) {
    return verified(with_content_of(text, "ds:X509Certificate", detail::to_base64(other.certificate_der())));
  };
  EXPECT_TRUE(refuses(under(root_ca().issue("bob")), "SIG-VALUE", "another key made it, or the value is damaged"));
  EXPECT_TRUE(refuses(under(alice()), "SIG-VALUE", "the method is RSA, and the certificate's key is EC on P-256"));
  EXPECT_TRUE(
      refuses(verified(replaced(text, "<ds:SignedInfo>", "<ds:SignedInfo>\n")), "SIG-VALUE", "its key made the value"));
  EXPECT_TRUE(refuses(verified(with_content_of(text, "ds:SignatureValue", "")), "SIG-VALUE", "never signed"));

  const std::string number = "\x02\x20" + std::string(32, 'n');
  const std::string der = detail::to_base64(std::string{'\x30', '\x44'} + number + number);
  EXPECT_TRUE(refuses(verified(with_content_of(signed_copy(invoice_envelope(), {}, alice()), "ds:SignatureValue", der)),
                      "SIG-VALUE", "ECDSA in DER"));
}

TEST(Causes, OfAnUnreadableCertificateIncludePem) {
  const std::string text = signed_copy(invoice_envelope());
  const std::string pem = sender().certificate_pem();
  EXPECT_TRUE(refuses(verified(with_content_of(text, "ds:X509Certificate", detail::to_base64(pem))), "SIG-KEY",
                      "whole PEM file"));
  EXPECT_TRUE(refuses(verified_unvalidated(with_content_of(text, "ds:X509Certificate", pem)), "SIG-STRUCTURE",
                      "BEGIN and END"));
}

TEST(XmlVersion, OtherThan10IsNeitherVerifiedNorSigned) {
  for (const std::string version : {"version=\"1.1\"", "version=\"1.7\""}) {
    const std::string changed = replaced(signed_copy(invoice_envelope()), "version=\"1.0\"", version);
    EXPECT_TRUE(refuses(verified(changed), "SIG-XML-VERSION", "as it was signed"));
    EXPECT_TRUE(refuses(verified_unvalidated(changed), "SIG-XML-VERSION", "as it was signed"));
    EXPECT_TRUE(refuses(signing(replaced(invoice_envelope(), "version=\"1.0\"", version)), "SIG-XML-VERSION",
                        "change the declaration"));
  }
}

TEST(DotNet, GetsANoteWithTheWayRound) {
  const auto notes = [](const std::string& envelope) {
    const Report report = signing(envelope);
    EXPECT_EQ(rules(report), Strings{});
    return report.notes;
  };
  const auto second_payload = [](const std::string& content) {
    return envelope_xml(payload_xml("a") + payload_xml(content));
  };
  for (const char* content : {"a&#13;\nb", "<a xmlns='urn:a'><b/>&#xD;</a>", "<a xmlns='urn:a' b='&#9;'/>"}) {
    EXPECT_TRUE(contains(notes(second_payload(content)).at(0), "payload 2"));
    EXPECT_TRUE(contains(notes(second_payload(content)).at(0), "--content base64"));
  }
  EXPECT_TRUE(contains(notes(replaced(invoice_envelope(), "schemeID=\"GLN", "schemeID=\"G&#9;LN")).at(0),
                       "remove that character"));
  const std::string plain(200'000, 'a');
  for (const std::string& content : {"&#13;" + plain, plain + "&#13;"}) {
    EXPECT_TRUE(contains(notes(second_payload(content)).at(0), "payload 2"));
  }
  for (const char* beside :
       {"&#13;<xha:PayloadContent>a</xha:PayloadContent>", "<xha:PayloadContent>a</xha:PayloadContent>&#13;"}) {
    const std::string envelope =
        replaced(envelope_xml(payload_xml("a")), "<xha:PayloadContent>a</xha:PayloadContent>", beside);
    EXPECT_TRUE(contains(notes(envelope).at(0), "outside its payloads"));
  }
  EXPECT_EQ(notes(second_payload("<a xmlns='urn:a' b='\t&#10;&#13;'>\t\r\n</a>")), Strings{});
}

TEST(SchemaPass, ChecksWhatStandsUnderCanonicalizationMethod) {
  const std::string text = signed_copy(invoice_envelope());
  const auto under_method = [&](const std::string& element) {
    return rules(validate(
        Source::bytes(replaced(text, "20010315\"/>", "20010315\">" + element + "</ds:CanonicalizationMethod>"))));
  };
  const std::string list = "<InclusiveNamespaces xmlns='http://www.w3.org/2001/10/xml-exc-c14n#' ";
  EXPECT_EQ(under_method(list + "PrefixList='a #default'/>"), Strings{});
  EXPECT_NE(under_method(list + "Other='a'/>"), Strings{});
  EXPECT_NE(under_method("<InclusiveNamespaces xmlns='urn:other'/>"), Strings{});
}

}  // namespace
}  // namespace xhe::test
