#include "xhe/src/schema/usual_header.h"

#include <fmt/format.h>

#include "tests/support/envelope_mutator.h"
#include "tests/xhe/round_trip.h"
#include "xhe/rewrite.h"
#include "xhe/src/schema/schema_pass.h"

namespace xhe::test {
namespace {

/// Has every element that counts as usual.
std::string usual_envelope(Edition edition = Edition::os) {
  const Identifier id{"i", "scheme"};
  const DateTime time{"2026-01-31T12:00:00Z"};
  Payload payload = payload_of("text");
  payload.id = payload.customization_id = payload.profile_id = payload.profile_execution_id =
      payload.handling_service_id = id;
  payload.descriptions = {{"d"}};
  payload.document_type = Code{"t", "list"};
  payload.encryption_method = Text{"m"};
  const Payload external{.external = ExternalReference{id, time, time, Text{"l"}, Text{"p"}}};
  const Envelope envelope{edition,
                          {},
                          {"1.0"},
                          id,
                          id,
                          id,
                          {id, id, time, BusinessScope{{{{"c"}, {"v"}}}}, party("a"), {party("b")}},
                          {payload, external}};
  const std::string signature =
      R"(<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo><CanonicalizationMethod Algorithm="http://www.w3.org/c"/>)"
      R"(<SignatureMethod Algorithm="http://www.w3.org/2001/s#t"/><Reference URI=""><Transforms><Transform Algorithm="http://www.w3.org/t"/>)"
      R"(</Transforms><DigestMethod Algorithm="http://www.w3.org/d"/><DigestValue>QUI=</DigestValue></Reference></SignedInfo>)"
      R"(<SignatureValue>QUJD</SignatureValue><KeyInfo><X509Data><X509SubjectName>CN=a</X509SubjectName>)"
      "<X509Certificate>QUJD\nQQ==</X509Certificate></X509Data></KeyInfo></Signature>";
  return replaced(wrapped(envelope, {.hash = true}).bytes, "</x:XHE>", signature + "</x:XHE>");
}

/// Whether it counts as usual. If so, Xerces must accept it.
bool is_usual_and_valid(const std::string& text, const std::string& change) {
  const auto document = detail::Document::read(Source::bytes(text));
  if (!detail::is_usual_header(document.root(), document.ns())) return false;
  Report report;
  EXPECT_TRUE(detail::check_against_built_in(document.root(), document.edition(), report)) << change << '\n'
                                                                                           << messages(report);
  return true;
}

TEST(UsualHeader, IsWhatWrapAndSignWrite) {
  EXPECT_TRUE(is_usual_and_valid(usual_envelope(), "none"));
  EXPECT_TRUE(is_usual_and_valid(usual_envelope(Edition::cs02), "none"));
  EXPECT_TRUE(is_usual_and_valid(read_file(source_path("tests/compatibility/1.0/signed.xml")), "none"));
}

TEST(UsualHeader, IsNeverOneThatXercesRejects) {
  constexpr int kRounds = 2000;
  EnvelopeMutator mutator(usual_envelope(), 20261221);
  int usual = 0;
  for (int round = 0; round < kRounds; ++round) {
    const auto [text, change] = mutator.next();
    usual += is_usual_and_valid(text, change) ? 1 : 0;
  }
  EXPECT_GT(usual, kRounds / 10);
  EXPECT_LT(usual, kRounds / 2);
}

TEST(UsualHeader, HasOnlyValuesThatXercesTakes) {
  const std::string envelope = usual_envelope();
  const auto is_usual_with = [&](std::string_view old, const std::string& value) {
    return is_usual_and_valid(replaced(envelope, old, value), value);
  };
  for (const char* time : {"2024-02-29T23:59:59.123456789012-13:59", "0001-01-01T00:00:00", "9999-12-31T00:00:00.0Z"}) {
    EXPECT_TRUE(is_usual_with("2026-01-31T12:00:00Z", time)) << time;
  }
  for (const char* time : {"2100-02-29T00:00:00Z", "2026-00-01T00:00:00Z", "2026-01-00T00:00:00Z",
                           "2026-01-31T12:60:00Z", "2026-01-31T12:00:00+14:01", "2026-01-31T12:00:00+01:60",
                           "2026-01-31T12:00:00+01", "2026-01-31T12:00:00ZZ", "2026-01-31T12:00"}) {
    EXPECT_FALSE(is_usual_with("2026-01-31T12:00:00Z", time)) << time;
  }
  EXPECT_TRUE(is_usual_with("QUI=", " Q U&#13;\nI = "));
  for (const char* base64 : {"QUJ=", "QR==", "QUI", "QQ==QQ==", "Q===", "QU-="})
    EXPECT_FALSE(is_usual_with("QUI=", base64)) << base64;
  for (char c = ' '; c <= '~'; ++c) {
    if (c != '<' && c != '&' && c != '"') is_usual_with("org/2001/s#t", fmt::format("org/{0}{0}s#{0}", c));
  }
}

}  // namespace
}  // namespace xhe::test
