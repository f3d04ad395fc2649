#include "base/src/io/base64.h"
#include "tests/sign/signatures.h"

// What a signed document may cost, and that signing writes nothing which verifying finds too costly.

namespace xhe::test {
namespace {

std::string times(const std::string& text, int count) {
  std::string all;
  for (int i = 0; i < count; ++i) all += text;
  return all;
}

/// A payload with that many prefixes of its own, each used in an `xsi:type`.
std::string typed_items(const std::string& stem, int count) {
  std::string items;
  for (int i = 0; i < count; ++i) {
    const std::string prefix = stem + std::to_string(i);
    items.append("<b xmlns:").append(prefix).append("='urn:t' s:type='").append(prefix).append(":T'/>");
  }
  return "<a xmlns='urn:a' xmlns:s='http://www.w3.org/2001/XMLSchema-instance'>" + items + "</a>";
}

/// Each short element repeats 2,000 bytes under exclusive canonicalisation.
std::string swelling_envelope(int elements) {
  return replaced(invoice_envelope(), "<i:Total>",
                  "<i:Total xmlns:n='urn:" + std::string(2000, 'n') + "'>" + times("<n:a/>", elements));
}

TEST(Cost, OfASwellingCanonicalFormStopsSigningToo) {
  const sign::SignerOptions exclusive{.canonicalization = sign::Canonicalization::exclusive};
  EXPECT_TRUE(refuses(signing(swelling_envelope(12'000), exclusive), "LIMIT", "inclusive"));
  EXPECT_TRUE(is_valid(verified(signed_copy(swelling_envelope(12'000)))));
  EXPECT_TRUE(is_valid(verified(signed_copy(swelling_envelope(8'000), exclusive))));
}

TEST(Cost, IsSharedByAllSignaturesWhenSigningAndVerifying) {
  sign::SignerOptions options{.final = false, .canonicalization = sign::Canonicalization::exclusive};
  const std::string once = signed_copy(swelling_envelope(6'000), options);
  EXPECT_TRUE(is_valid(verified(signed_copy(once, options))));
  options.digest = sign::Digest::sha512;
  EXPECT_TRUE(refuses(signing(once, options), "LIMIT", "grows"));
  const std::string other = element_text(signed_copy(swelling_envelope(6'000), options), "ds:Signature");
  EXPECT_TRUE(refuses(verified(replaced(once, "</x:XHE>", other + "</x:XHE>")), "LIMIT", "grows"));
}

TEST(Cost, OfTooManyPrefixesToListStopsSigning) {
  std::string declarations;
  std::string uses;
  for (int i = 0; i < 100; ++i) {
    declarations.append(" xmlns:v").append(std::to_string(i)).append("='urn:v'");
    uses.append(" v").append(std::to_string(i)).append(":x");
  }
  const std::string payload = replaced(typed_items("t", 1000), "</a>", uses + "</a>");
  const std::string envelope = replaced(envelope_xml(payload_xml(payload)), "<x:XHE", "<x:XHE" + declarations);
  EXPECT_TRUE(contains(messages(signing(envelope, {.canonicalization = sign::Canonicalization::exclusive})),
                       "too many prefixes"));
}

TEST(Cost, OfItsOwnReferencesStopsSigning) {
  std::string text;
  const Report report = add_signature(Source::bytes(invoice_envelope()), Sink::string(text),
                                      signer_for(sender(), {.xades = true}), {.limits = {.references = 1}});
  EXPECT_TRUE(refuses(report, "LIMIT", "1 reference"));
}

TEST(Cost, OfAnEarlierSignatureStopsSigning) {
  const std::string text = signed_copy(invoice_envelope(), {.final = false});
  const std::string certificate = element_text(text, "ds:X509Certificate");
  EXPECT_TRUE(refuses(signing(replaced(text, certificate, times(certificate, 17))), "LIMIT", "16 certificates"));
  EXPECT_TRUE(refuses(signing(replaced(text, "<ds:SignedInfo>", "<ds:SignedInfo>" + std::string(1 << 20, ' '))),
                      "LIMIT", "SignedInfo"));
}

TEST(Cost, OfKeysTriedInVainIsBounded) {
  const std::string text = signed_copy(invoice_envelope(), {.final = false});
  const std::string signature = element_text(text, "ds:Signature");
  EXPECT_TRUE(is_valid(verified(replaced(text, signature, times(signature, 100)))));
  const std::string wrong =
      "<ds:X509Certificate>" + detail::to_base64(alice().certificate_der()) + "</ds:X509Certificate>";
  const std::string padded = replaced(signature, "<ds:X509Data>", "<ds:X509Data>" + times(wrong, 15));
  EXPECT_TRUE(is_valid(verified(replaced(text, signature, padded))));
  EXPECT_TRUE(contains(messages(verified(replaced(text, signature, times(padded, 6)))), "tried in vain"));
}

TEST(Cost, OfOneCertificateIsBounded) {
  const std::string text = signed_copy(invoice_envelope());
  EXPECT_TRUE(
      refuses(verified(replaced(text, "<ds:X509Certificate>", "<ds:X509Certificate>" + std::string(400'000, 'A'))),
              "LIMIT", "256 KiB"));
}

}  // namespace
}  // namespace xhe::test
