#include <atomic>
#include <thread>

#include "base/src/io/base64.h"
#include "base/src/io/streams.h"
#include "base/src/xml/encoding.h"
#include "tests/sign/signatures.h"
#include "xhe/error.h"
#include "xhe/wrap.h"

namespace xhe::test {
namespace {

using sign::Canonicalization;

std::string error_of_signer(const Identity& key, const std::string& certificates) {
  try {
    (void)sign::Signer::create(crypto::PrivateKey::load(Source::bytes(key.key_pem())),
                               crypto::Certificate::load(Source::bytes(certificates)));
  } catch (const Error& error) {
    return error.what();
  }
  return "accepted";
}

std::string in_encoding(const std::string& text, const std::string& from, const std::string& to) {
  std::string converted;
  detail::StringWriter writer(converted);
  detail::xml::Transcoder transcoder(from, to, writer);
  transcoder.write(text);
  transcoder.finish();
  return converted;
}

std::string cs02_envelope() {
  std::string text = invoice_envelope();
  for (int i = 0; i < 4; ++i)
    text = replaced(text, "http://docs.oasis-open.org/bdxr/ns/XHE/1/", "oasis-cefact-xhe-1.0-");
  return text;
}

TEST(Signing, IsFinalAndInclusiveByDefault) {
  const Report report = verified(signed_copy(invoice_envelope()));
  ASSERT_TRUE(is_valid(report));
  ASSERT_EQ(report.signatures.size(), 1U);
  const SignatureInfo& info = report.signatures[0];
  EXPECT_TRUE(info.valid && info.final && !info.xades);
  EXPECT_EQ(info.signer, "CN=sender,O=Test");
  EXPECT_EQ(info.issuer, "CN=ca,O=Test");
  EXPECT_EQ(sign::parse_time(info.not_before), signer_for(sender()).certificate().not_before());
  EXPECT_EQ(sign::parse_time(info.not_after), signer_for(sender()).certificate().not_after());
  EXPECT_EQ(info.signature_algorithm, "http://www.w3.org/2001/04/xmldsig-more#rsa-sha256");
  EXPECT_EQ(info.digest_algorithm, "http://www.w3.org/2001/04/xmlenc#sha256");
  EXPECT_EQ(info.canonicalization, "http://www.w3.org/TR/2001/REC-xml-c14n-20010315");
  EXPECT_EQ(info.position, (Position{13, 1}));
}

TEST(Signing, ChangesNoByteAroundTheNewSignature) {
  const std::string original = replaced(invoice_envelope(), "<xha:Header>\n", "<xha:Header  >\r\n<!-- note -->");
  const std::string result = signed_copy(original);
  EXPECT_EQ(result, replaced(original, "</x:XHE>", element_text(result, "ds:Signature") + "</x:XHE>"));
}

TEST(Signing, WorksInOneCallWithWrap) {
  const Scratch scratch;
  save_keys(scratch, {"sender"});
  const Envelope envelope{.header = {.from = party("GLN::1"), .to = {party("GLN::2")}},
                          .payloads = {Payload::from_file(scratch.write("note.txt", "a\r\nb & c"))}};
  const auto signer = sign::Signer::from_files(scratch.path("sender.key"), scratch.path("sender.pem"));
  ASSERT_TRUE(is_valid(wrap(envelope, Sink::file(scratch.path("e.xml")), {.signer = &signer})));
  const auto verifier = sign::Verifier::trusting(scratch.path("ca.pem"));
  std::string payload;
  EXPECT_TRUE(is_valid(unwrap(Source::file(scratch.path("e.xml")), Sink::string(payload), {.verifier = &verifier})));
  EXPECT_EQ(payload, "a\r\nb & c");
}

TEST(Signing, MatchesTheDigestToTheCurveUnlessToldOtherwise) {
  for (const auto& [key, method] : {std::pair{KeyType::p256, "#ecdsa-sha256"},
                                    {KeyType::p384, "#ecdsa-sha384"},
                                    {KeyType::p521, "#ecdsa-sha512"}}) {
    const Report report = verified(signed_copy(invoice_envelope(), {}, root_ca().issue("bob", {.key = key})));
    ASSERT_TRUE(is_valid(report));
    EXPECT_TRUE(contains(report.signatures.at(0).signature_algorithm, method));
  }
  const Report report = verified(signed_copy(invoice_envelope(), {.digest = sign::Digest::sha512}));
  ASSERT_TRUE(is_valid(report));
  EXPECT_TRUE(contains(report.signatures.at(0).signature_algorithm, "#rsa-sha512"));
}

TEST(Signing, LetsOthersFollowANonFinalSignature) {
  std::string text = signed_copy(invoice_envelope(), {.final = false});
  text = signed_copy(text, {.final = false, .xades = true, .canonicalization = Canonicalization::exclusive}, alice());
  text = signed_copy(text, {.final = false, .xades = true, .digest = sign::Digest::sha384});
  const Report report = verified(signed_copy(text, {}, alice()));
  ASSERT_TRUE(is_valid(report));
  ASSERT_EQ(report.signatures.size(), 4U);
  for (std::size_t i = 0; i < 4; ++i) EXPECT_EQ(report.signatures[i].final, i == 3);
}

TEST(Signing, RefusesToFollowAFinalSignature) {
  for (const bool is_final : {true, false}) {
    EXPECT_TRUE(refuses(signing(signed_copy(invoice_envelope()), {.final = is_final}), "SIG-FINAL", "--non-final"));
  }
}

TEST(Signing, RefusesToFollowASignatureThatItCannotJudge) {
  const std::string odd = replaced(signed_copy(invoice_envelope(), {.final = false}), "/*/ds:Signature", "/*/*[3]");
  EXPECT_TRUE(refuses(signing(odd), "SIG-TRANSFORM", "no signature can be added"));
}

TEST(Signing, StopsAtTheLimitOnSignatures) {
  std::string result;
  const Report report = add_signature(Source::bytes(signed_copy(invoice_envelope(), {.final = false})),
                                      Sink::string(result), signer_for(alice()), {.limits = {.signatures = 1}});
  EXPECT_TRUE(refuses(report, "LIMIT", "1 signature"));
}

TEST(Signing, CoversTheWholeHostOfAnEmbeddedHeader) {
  for (const auto method :
       {Canonicalization::inclusive, Canonicalization::inclusive_1_1, Canonicalization::exclusive}) {
    const std::string once = signed_copy(host_document(), {.final = false, .xades = true, .canonicalization = method});
    const std::string twice = signed_copy(once, {.canonicalization = method}, alice());
    EXPECT_TRUE(is_valid(verified(twice)));
    for (const auto& [from, to] : {std::pair{">100<", ">900<"}, {">later<", ">never<"}, {"page 1", "page 2"}}) {
      EXPECT_EQ(rules(verified(replaced(twice, from, to))), (Strings{"SIG-DIGEST", "SIG-DIGEST"})) << from;
    }
  }
}

TEST(Signing, WarnsThatItMayBreakASignatureOfTheHost) {
  const Report report = signing(host_document("<Signature xmlns='http://www.w3.org/2000/09/xmldsig#'/>"));
  EXPECT_TRUE(is_valid(report));
  EXPECT_EQ(rules(report), Strings{"SIG-HOST"});
}

TEST(Signing, KeepsTheEncodingOfTheEnvelope) {
  const std::string utf8 = replaced(invoice_envelope(), ">100<", ">100 öre<");
  const std::string digest = element_text(signed_copy(utf8), "ds:DigestValue");
  for (const auto& [declared, stored, mark] : {std::tuple{"UTF-16", "UTF-16LE", "\xFF\xFE"},
                                               {"UTF-16", "UTF-16BE", "\xFE\xFF"},
                                               {"ISO-8859-1", "ISO-8859-1", ""}}) {
    const std::string result = signed_copy(mark + in_encoding(replaced(utf8, "UTF-8", declared), "UTF-8", stored));
    EXPECT_TRUE(is_valid(verified(result))) << stored;
    EXPECT_TRUE(contains(in_encoding(result, stored, "UTF-8"), digest));
  }
}

TEST(Signing, ListsThePrefixesOfValuesUnderExclusiveCanonicalisation) {
  std::string text =
      envelope_xml(payload_xml("<i:A xmlns:i='urn:i' xmlns:é='urn:e' "
                               "xmlns:s='http://www.w3.org/2001/XMLSchema-instance' s:type='é:T'>q:B</i:A>"));
  text = signed_copy(replaced(text, "<x:XHE ", "<x:XHE xmlns:q='urn:q' "),
                     {.canonicalization = Canonicalization::exclusive});
  EXPECT_TRUE(contains(text, "PrefixList=\"q &#xE9;\""));
  EXPECT_TRUE(is_valid(verified_unvalidated(text)));
  EXPECT_TRUE(refuses(verified_unvalidated(replaced(text, "urn:q", "urn:r")), "SIG-DIGEST", "changed"));
}

TEST(Signing, PutsTheChainIntoKeyInfo) {
  const Identity middle = root_ca().issue_authority("middle", {.key = KeyType::p256});
  const std::string text = signed_copy(invoice_envelope(), {}, middle.issue("bob", {.key = KeyType::p256}));
  EXPECT_TRUE(contains(text, detail::to_base64(middle.certificate_der())));
  EXPECT_TRUE(is_valid(verified(text)));
}

TEST(Signing, RefusesKeysThatDoNotFit) {
  EXPECT_TRUE(contains(error_of_signer(sender(), alice().certificate_pem()), "does not match"));
  for (const KeyType type : {KeyType::rsa_1024, KeyType::ed25519}) {
    const Identity identity = root_ca().issue("carol", {.key = type});
    EXPECT_TRUE(contains(error_of_signer(identity, identity.certificate_pem()), "signing needs RSA of 2048 bits"));
  }
  Identity issuer = root_ca();
  for (int i = 0; i < 16; ++i) issuer = issuer.issue_authority("ca" + std::to_string(i), {.key = KeyType::p256});
  EXPECT_TRUE(contains(error_of_signer(sender(), issuer.issue("sender").chain_pem()), "more than 16 certificates"));
  EXPECT_THROW((void)sign::Signer::create(crypto::PrivateKey::load(Source::bytes(sender().key_pem()))), UsageError);
}

TEST(Signing, WarnsOfACertificateThatReceiversWillRefuse) {
  for (const CertificateOptions& options :
       {CertificateOptions{.from_day = -9, .to_day = -2}, {.key_usage = "keyEncipherment"}}) {
    EXPECT_EQ(rules(signing(invoice_envelope(), {}, root_ca().issue("sender", options))), Strings{"SIG-CERTIFICATE"});
  }
}

TEST(RelativeNamespaces, AreRefusedWithTheWayOut) {
  EXPECT_TRUE(refuses(signing(cs02_envelope()), "SIG-NAMESPACE", "xhe convert --as os"));
  const std::string two =
      envelope_xml(payload_xml("text") + payload_xml("<a xmlns='urn:a'><b xmlns='b'/></a>", "<xhb:ID>b.xml</xhb:ID>"));
  EXPECT_TRUE(refuses(signing(two), "SIG-NAMESPACE", "payload 2 (\"b.xml\")"));
  EXPECT_TRUE(refuses(signing(two), "SIG-NAMESPACE", "wrap that payload again"));
  EXPECT_TRUE(refuses(signing(host_document("<b xmlns='b'/>")), "SIG-NAMESPACE", "the host document"));
}

TEST(RelativeNamespaces, CanBeAllowedOnBothSidesWithAWarning) {
  EXPECT_TRUE(contains(messages(signing(cs02_envelope(), {.allow_relative_namespaces = true})), "standard verifiers"));
  const std::string text = signed_copy(cs02_envelope(), {.allow_relative_namespaces = true});
  EXPECT_TRUE(refuses(verified(text), "SIG-NAMESPACE", "--allow-relative-namespaces"));
  sign::VerifierOptions options = trusting();
  options.allow_relative_namespaces = true;
  EXPECT_TRUE(is_valid(verified(text, options)));
  EXPECT_EQ(rules(verified(text, options)), Strings{"SIG-NAMESPACE"});
  EXPECT_FALSE(verified(replaced(text, ">100<", ">900<"), options).valid());
}

TEST(Signing, WarnsOfANamespaceThatLibxml2Mishandles) {
  const Report report = signing(replaced(invoice_envelope(), "urn:invoice", "urn:a&amp;b"));
  EXPECT_TRUE(is_valid(report));
  EXPECT_EQ(rules(report), Strings{"SIG-NAMESPACE"});
}

TEST(Threads, ShareSignersAndAVerifier) {
  const std::vector<sign::Signer> signers{signer_for(sender()), signer_for(alice(), {.xades = true})};
  const auto verifier = sign::Verifier::load(trusting());
  std::atomic<int> right = 0;
  const auto work = [&] {
    for (std::size_t round = 0; round < 6; ++round) {
      std::string text;
      add_signature(Source::bytes(invoice_envelope()), Sink::string(text), signers[round % 2]);
      right += verify(Source::bytes(text), verifier).valid() ? 1 : 0;
      right += verify(Source::bytes(replaced(text, "<ds:SignedInfo>", "<ds:SignedInfo> ")), verifier).valid() ? 0 : 1;
    }
  };
  std::vector<std::jthread> threads(4);
  for (std::jthread& thread : threads) thread = std::jthread(work);
  threads.clear();
  EXPECT_EQ(right, 4 * 6 * 2);
}

}  // namespace
}  // namespace xhe::test
