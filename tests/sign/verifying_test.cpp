#include <chrono>

#include "base/src/io/base64.h"
#include "tests/sign/signatures.h"

// Signatures that are sound by XML Signature's rules and are refused all the same are in tests/interop, where xmlsec1
// makes them.

namespace xhe::test {
namespace {

std::string final_envelope() { return signed_copy(invoice_envelope()); }

std::string xades_envelope(const std::string& envelope = invoice_envelope()) {
  return signed_copy(envelope, {.xades = true, .signing_time = sign::parse_time("2026-03-04T06:07:08+01:00")});
}

std::string properties_id(const std::string& text) { return text.substr(text.find("\"#properties-") + 2, 47); }

/// Another certificate for the sender's key.
std::string with_renewed_certificate(const std::string& text) {
  return replaced(text, detail::to_base64(sender().certificate_der()),
                  detail::to_base64(root_ca().issue("sender", {.to_day = 99}).certificate_der()));
}

TEST(Verifying, RefusesAnUnsignedEnvelope) {
  EXPECT_TRUE(refuses(verified(invoice_envelope()), "SIG-MISSING", "not signed"));
  EXPECT_TRUE(refuses(verified_unvalidated(invoice_envelope()), "SIG-MISSING", "not signed"));
}

TEST(Verifying, CountsNoSignatureInsideAPayload) {
  const std::string outer =
      envelope_xml(payload_xml("<w:W xmlns:w='urn:w'>" + element_text(final_envelope(), "x:XHE") + "</w:W>"));
  EXPECT_TRUE(refuses(verified(outer), "SIG-MISSING", "child of XHE"));
  const std::string text = signed_copy(outer, {.final = false}, alice());
  EXPECT_TRUE(is_valid(verified(text)));
  EXPECT_EQ(verified(text).signatures.size(), 1U);
  EXPECT_TRUE(refuses(verified(replaced(text, "<ds:SignedInfo>", "<ds:SignedInfo> ")), "SIG-DIGEST", "changed"));
}

TEST(Verifying, SaysThatContentChangedAndHintsAtReformatting) {
  const std::string text = final_envelope();
  for (const auto& [from, to] : {std::pair{">100<", ">900<"},
                                 {">receiver<", ">thief<"},
                                 {"<ds:Signature ", "\n<ds:Signature "},
                                 {"</ds:Signature>", "</ds:Signature>\n"},
                                 {"</x:XHE>", "</x:XHE><?later?>"}}) {
    const Report report = verified(replaced(text, from, to));
    EXPECT_TRUE(refuses(report, "SIG-DIGEST", "changed after signing; reformatting")) << to;
    EXPECT_FALSE(report.signatures.at(0).valid);
  }
  EXPECT_TRUE(refuses(verified(replaced(text, "<ds:SignedInfo>", "<ds:SignedInfo>\n")), "SIG-VALUE", "reformatting"));
}

TEST(Verifying, ToleratesWhatCanonicalisationHides) {
  std::string text = replaced(final_envelope(), ">100<", " ><![CDATA[1]]><!-- c -->&#48;0<");
  text = replaced(text, "schemeID=\"GLN\"", "schemeID = 'GLN'");
  EXPECT_TRUE(is_valid(verified(replaced(text, "<ds:DigestValue>", "<ds:DigestValue><!--AAAA-->"))));
}

TEST(Verifying, NeedsEverySignatureToBeGood) {
  const Identity stranger = Identity::self_signed("stranger", {.key = KeyType::p256});
  const Report report = verified(signed_copy(signed_copy(invoice_envelope(), {.final = false}), {}, stranger));
  EXPECT_TRUE(refuses(report, "SIG-UNTRUSTED", "stranger"));
  EXPECT_TRUE(report.signatures.at(0).valid);
  EXPECT_FALSE(report.signatures.at(1).valid);
}

TEST(Verifying, NoticesASignatureAddedOrRemovedUnderAFinalOne) {
  const std::string first = signed_copy(invoice_envelope(), {.final = false}, alice());
  const std::string open_signature = element_text(first, "ds:Signature");
  EXPECT_TRUE(refuses(verified(replaced(final_envelope(), "</x:XHE>", open_signature + "</x:XHE>")), "SIG-FINAL",
                      "added after it"));
  const std::string both = signed_copy(first);
  EXPECT_TRUE(refuses(verified(replaced(both, open_signature, "")), "SIG-DIGEST", "changed"));
  // The final signature covers the same nodes wherever it stands among them.
  EXPECT_TRUE(
      is_valid(verified(replaced(replaced(both, open_signature, ""), "</x:XHE>", open_signature + "</x:XHE>"))));
}

TEST(Trust, ComesFromACaOrAPinnedCertificateAlone) {
  EXPECT_TRUE(is_valid(verified(final_envelope(), trusting(sender()))));
  EXPECT_TRUE(refuses(verified(final_envelope(), trusting(alice())), "SIG-UNTRUSTED", "--trust"));
  const Identity rogue = Identity::authority("ca", {.key = KeyType::p256});
  const std::string forged = signed_copy(invoice_envelope(), {}, rogue.issue("sender"));
  const std::string root =
      "<ds:X509Certificate>" + detail::to_base64(rogue.certificate_der()) + "</ds:X509Certificate>";
  EXPECT_TRUE(refuses(verified(replaced(forged, "<ds:X509Data>", "<ds:X509Data>" + root)), "SIG-UNTRUSTED", "sender"));
}

TEST(Trust, IsNotBorrowedFromAnotherCertificateInKeyInfo) {
  const std::string forged =
      signed_copy(invoice_envelope(), {}, Identity::self_signed("stranger", {.key = KeyType::p256}));
  const std::string good =
      "<ds:X509Certificate>" + detail::to_base64(alice().certificate_der()) + "</ds:X509Certificate>";
  const Report report = verified(replaced(forged, "<ds:X509Data>", "<ds:X509Data>" + good));
  EXPECT_TRUE(refuses(report, "SIG-UNTRUSTED", "stranger"));
  EXPECT_EQ(report.signatures.at(0).signer, "CN=stranger,O=Test");
  EXPECT_TRUE(
      refuses(verified(replaced(forged, element_text(forged, "ds:X509Certificate"), good)), "SIG-VALUE", "alice"));
}

TEST(Trust, FindsAPinnedCertificateThatTheSignatureDoesNotBring) {
  const std::string text = final_envelope();
  const std::string bare = replaced(text, element_text(text, "ds:KeyInfo"), "");
  EXPECT_TRUE(is_valid(verified(bare, trusting(sender()))));
  EXPECT_TRUE(refuses(verified(bare), "SIG-KEY", "no X509Certificate"));
}

TEST(Trust, SaysWhichFaultTheCertificateHas) {
  const auto by = [](const CertificateOptions& options) {
    return verified(signed_copy(invoice_envelope(), {}, root_ca().issue("sender", options)));
  };
  EXPECT_TRUE(refuses(by({.from_day = -9, .to_day = -2}), "SIG-EXPIRED", "expired"));
  EXPECT_TRUE(refuses(by({.from_day = 2}), "SIG-NOT-YET-VALID", "not yet valid"));
  EXPECT_TRUE(refuses(by({.key_usage = "keyEncipherment"}), "SIG-KEY-USAGE", "sender"));
  EXPECT_TRUE(refuses(by({.digest = "SHA1"}), "SIG-WEAK", "--allow-weak"));

  sign::VerifierOptions options = trusting();
  options.trust.crls = {Source::bytes(root_ca().crl({alice()}))};
  EXPECT_TRUE(is_valid(verified(final_envelope(), options)));
  EXPECT_TRUE(refuses(verified(signed_copy(invoice_envelope(), {}, alice()), options), "SIG-REVOKED", "revoked"));
  options.trust.crls = {Source::bytes(root_ca().crl({}, -9, -2))};
  EXPECT_TRUE(refuses(verified(final_envelope(), options), "SIG-CRL", "--crl"));
}

TEST(Xades, StatesTheSigningTimeAndTheFormat) {
  const std::string text = xades_envelope();
  EXPECT_TRUE(contains(text, "<xades:MimeType>application/xml<"));
  const Report report = verified(text);
  ASSERT_TRUE(is_valid(report));
  EXPECT_TRUE(report.signatures.at(0).xades);
  EXPECT_EQ(report.signatures.at(0).signing_time, "2026-03-04T05:07:08Z");
  EXPECT_TRUE(refuses(verified(replaced(text, "T05:07", "T04:07")), "SIG-DIGEST", "SignedProperties"));
}

TEST(Xades, BindsTheCertificateAndNotOnlyItsKey) {
  EXPECT_TRUE(is_valid(verified(with_renewed_certificate(final_envelope()))));
  EXPECT_TRUE(refuses(verified(with_renewed_certificate(xades_envelope())), "SIG-XADES", "certificate digest"));
}

TEST(Xades, RefusesPropertiesThatWereMovedOrForged) {
  const std::string text = xades_envelope();
  const std::string real = element_text(text, "xades:SignedProperties");
  const std::string object = element_text(text, "ds:Object");
  const std::string hidden = "<ds:Object xmlns:xades='http://uri.etsi.org/01903/v1.3.2#'>" + real + "</ds:Object>";
  const std::string forged = replaced(replaced(object, "T05:07", "T04:07"), "properties-", "other-");
  EXPECT_TRUE(refuses(verified(replaced(text, object, hidden)), "SIG-XADES", "must stand in"));
  EXPECT_TRUE(refuses(verified(replaced(text, object, forged + hidden)), "SIG-XADES", "no reference signs"));
  EXPECT_TRUE(refuses(verified(replaced(text, object, forged + object)), "SIG-XADES", "only once"));
  EXPECT_TRUE(refuses(verified(replaced(text, "Target=\"#", "Target=\"#x")), "SIG-XADES", "Target"));
  EXPECT_TRUE(refuses(verified(replaced(final_envelope(), "</ds:KeyInfo>", "</ds:KeyInfo>" + object)), "SIG-XADES",
                      "no reference signs"));
}

TEST(Xades, AcceptsUnsignedPropertiesOfHigherLevels) {
  const std::string stamp =
      "<xades:UnsignedProperties><xades:UnsignedSignatureProperties><xades:SignatureTimeStamp>"
      "<xades:EncapsulatedTimeStamp>AAAA</xades:EncapsulatedTimeStamp></xades:SignatureTimeStamp>"
      "</xades:UnsignedSignatureProperties></xades:UnsignedProperties>";
  EXPECT_TRUE(is_valid(verified(replaced(xades_envelope(), "</xades:Qual", stamp + "</xades:Qual"))));
}

TEST(Wrapping, ADuplicatedIdIsRefusedHoweverManyIdsComeBefore) {
  for (const int ids : {0, 17'000}) {
    std::string many;
    for (int i = 0; i < ids; ++i) many += "<b id='i" + std::to_string(i) + "'/>";
    const std::string text = xades_envelope(envelope_xml(payload_xml("<a xmlns='urn:a'>" + many + "</a>")));
    EXPECT_TRUE(is_valid(verified(text)));
    const std::string twin = "<ds:Object Id='" + properties_id(text) + "'/></ds:Signature>";
    EXPECT_TRUE(refuses(verified_unvalidated(replaced(text, "</ds:Signature>", twin)), "SIG-ID", "duplicated")) << ids;
  }
}

TEST(Wrapping, NothingForeignCanBeAddedToASignature) {
  const std::string text = final_envelope();
  const std::string invoice = "<i:Invoice xmlns:i='urn:invoice'><i:Total>900</i:Total></i:Invoice>";
  for (const auto& [before, added] : {std::pair{"</ds:Signature>", "<ds:Object>" + invoice + "</ds:Object>"},
                                      {"</ds:Signature>", "<ds:Object>" + payload_xml("900") + "</ds:Object>"},
                                      {"</ds:Signature>", "<ds:Object>pay to another account</ds:Object>"},
                                      {"</ds:KeyInfo>", invoice},
                                      {"</ds:X509Data>", invoice}}) {
    EXPECT_TRUE(refuses(verified(replaced(text, before, added + before)), "SIG-UNSIGNED", "does not cover")) << added;
  }
}

TEST(Wrapping, TheOriginalCannotBeHiddenInsideTheSignature) {
  const std::string original =
      "<ds:Object>" + element_text(invoice_envelope(), "x:XHE") + "</ds:Object></ds:Signature>";
  EXPECT_FALSE(verified(replaced(replaced(final_envelope(), ">100<", ">900<"), "</ds:Signature>", original)).valid());
}

TEST(Wrapping, ASignedEnvelopeCannotBeMadeTheHeaderOfAnotherDocument) {
  const std::string text = signed_copy(envelope_xml(""), {.canonicalization = sign::Canonicalization::exclusive});
  EXPECT_TRUE(refuses(verified("<Order>" + element_text(text, "x:XHE") + "</Order>"), "SIG-DIGEST", "changed"));
}

TEST(Wrapping, TheStructureIsCheckedEvenWithoutTheSchema) {
  const std::string text = final_envelope();
  for (const char* name : {"ds:SignedInfo", "ds:SignatureValue", "ds:KeyInfo", "ds:Transforms", "ds:DigestValue"}) {
    const std::string part = element_text(text, name);
    EXPECT_EQ(rules(verified_unvalidated(replaced(text, part, part + part))), Strings{"SIG-STRUCTURE"}) << name;
  }
  for (const char* name : {"ds:SignedInfo", "ds:SignatureValue", "ds:Reference", "ds:DigestValue"}) {
    EXPECT_TRUE(refuses(verified_unvalidated(replaced(text, element_text(text, name), "")), "SIG-STRUCTURE", "lacks"));
  }
  EXPECT_TRUE(refuses(verified_unvalidated(replaced(text, "<ds:DigestValue>", "<ds:DigestValue>!")), "SIG-STRUCTURE",
                      "base64"));
}

TEST(Verifying, RefusesWhatItDoesNotKnow) {
  const std::string text = final_envelope();
  struct Case {
    std::string from, to, rule, words;
  };
  for (const auto& [from, to, rule, words] : std::vector<Case>{
           {"#rsa-sha256", "#hmac-sha256", "SIG-ALGORITHM", "hmac"},
           {"xmlenc#sha256", "xmldsig-more#md5", "SIG-ALGORITHM", "md5"},
           {"REC-xml-c14n-20010315", "other", "SIG-ALGORITHM", "canonicalisation"},
           {"#rsa-sha256", "#ecdsa-sha256", "SIG-VALUE", "the method is ECDSA"},
           {element_text(text, "ds:SignatureValue"), "<ds:SignatureValue/>", "SIG-VALUE", "never signed"},
           {" URI=\"\"", "", "SIG-REFERENCE", "no URI"},
           {"URI=\"\"", "URI=\"#\"", "SIG-COVERAGE", "whole"},
           {"#enveloped-signature", "#base64", "SIG-TRANSFORM", "base64"},
           {element_text(text, "ds:Transforms"), "", "SIG-TRANSFORM", "its own signature"},
           {"<ds:X509Certificate>", "<ds:X509Certificate>AAAA", "SIG-KEY", "can be read"},
       }) {
    EXPECT_TRUE(refuses(verified(replaced(text, from, to)), rule, words)) << to;
  }
}

TEST(Verifying, RefusesCanonicalXml11WhereBasesWouldHaveToBeJoined) {
  const std::string text = signed_copy(replaced(replaced(host_document(), "<Head ", "<Head xml:base='b/' "), "<Order ",
                                                "<Order xml:base='http://example.org/' "));
  EXPECT_TRUE(is_valid(verified(text)));
  EXPECT_TRUE(
      refuses(verified(replaced(text, "2001/10/xml-exc-c14n#", "2006/12/xml-c14n11")), "SIG-ALGORITHM", "xml:base"));
}

TEST(Verifying, BoundsWhatASignatureMayCost) {
  const std::string text = final_envelope();
  const auto repeated = [&](const std::string& part, int times) {
    std::string parts;
    for (int i = 0; i < times; ++i) parts += part;
    return verified(replaced(text, part, parts));
  };
  EXPECT_TRUE(refuses(repeated(element_text(text, "ds:Reference"), 33), "LIMIT", "32 references"));
  EXPECT_TRUE(refuses(repeated(element_text(text, "ds:X509Certificate"), 17), "LIMIT", "16 certificates"));
  EXPECT_TRUE(contains(messages(repeated(element_text(text, "ds:Signature"), 18)), "16 different ways"));
  EXPECT_TRUE(refuses(verified(replaced(text, "<ds:SignedInfo>", "<ds:SignedInfo>" + std::string(1 << 20, ' '))),
                      "LIMIT", "SignedInfo"));

  std::string growing = "<i:Total xmlns:n='urn:" + std::string(2000, 'n') + "'>";
  for (int i = 0; i < 12'000; ++i) growing += "<n:a/>";
  const std::string exclusive =
      signed_copy(invoice_envelope(), {.canonicalization = sign::Canonicalization::exclusive});
  EXPECT_TRUE(refuses(verified(replaced(exclusive, "<i:Total>", growing)), "LIMIT", "grows"));
}

TEST(Times, AreReadInAnyZone) {
  const auto noon = std::chrono::sys_days(std::chrono::year(2026) / 1 / 31) + std::chrono::hours(12);
  for (const char* text : {"2026-01-31T12:00:00Z", "2026-01-31T12:00:00", " 2026-01-31T13:30:00.250+01:30\n",
                           "2026-01-30T23:00:00-13:00"}) {
    EXPECT_EQ(sign::parse_time(text), noon) << text;
  }
  EXPECT_EQ(sign::parse_time("2026-01-30T24:00:00-12:00"), noon);
  EXPECT_EQ(sign::parse_time("2026-02-01T02:00:00.999+14:00"), noon);
  EXPECT_EQ(sign::parse_time("2028-02-29"), std::chrono::sys_days(std::chrono::year(2028) / 2 / 29));
  EXPECT_EQ(sign::parse_time("2026-01-31"), noon - std::chrono::hours(12));
  for (const char* text :
       {"", "31/01/2026", "2026-02-30", "2026-01-31T12:60:00Z", "2026-01-31T12:00:00.Z", "2026-01-31T12:00:00+15:00",
        "2026-01-31T12:00:00Zx", "2026-01-31T", "2026-02-29", "2026-13-01", "2026-01-31T12:00:60Z",
        "2026-01-31T24:00:01Z", "2026-01-31T12:00Z", "2026-01-31Z", "+026-01-31", "2026-01-31T12:00:00+14:01",
        "2026-01-31T12:00:00+01:60", "2026-01-31T12:00:00+0100"}) {
    EXPECT_EQ(sign::parse_time(text), std::nullopt) << text;
  }
}

}  // namespace
}  // namespace xhe::test
