#include "base/src/io/base64.h"
#include "tests/net/smp_fixture.h"
#include "xhe/sign/verifier.h"

namespace xhe::test {
namespace {

using SmpRecord = SmpFixture;

TEST_F(SmpRecord, GivesOnlyTheCertificateOfTheTypeAskedFor) {
  const std::string extensions =
      extension_xml(kSwedishSigning, base64_of(carol_)) + extension_xml(kSwedishEncryption, base64_of(bob_));
  const auto records = load({Source::bytes(signed_record(publisher_, smp_1_xml(kBob, "type", extensions)))});
  const Identifier bob{kBob, "iso6523-actorid-upis"};
  EXPECT_EQ(answer(records), is_bob_);
  EXPECT_EQ(answer(records, bob, {"type"}, kSwedishSigning), is_carol_);
  EXPECT_EQ(answer(records, bob, {"type"}, "other"), "");
}

TEST_F(SmpRecord, IsReadWithOrWithoutArmour) {
  const std::string pem = bob_.certificate_pem();
  for (const std::string& content : {base64_of(bob_), "\n  " + pem, detail::to_base64(pem)}) {
    EXPECT_EQ(
        answer_from(signed_record(publisher_, smp_1_xml(kBob, "type", extension_xml(kSwedishEncryption, content)))),
        is_bob_);
  }
  const std::string damaged = smp_1_xml(kBob, "type", extension_xml(kSwedishEncryption, "AAAA"));
  EXPECT_TRUE(fails(answer_from(signed_record(publisher_, damaged)), 3, "certificate cannot be read"));
}

TEST_F(SmpRecord, ServesOnlyItsOwnParticipantAndDocumentTypeInAnyCase) {
  const auto records = load({Source::bytes(record_of(bob_), "bob.xml")});
  EXPECT_EQ(answer(records, {" 0203:BOB.Example ", "ISO6523-actorid-upis"}, {"TYPE", "Busdox-docid-qns"}), is_bob_);
  EXPECT_TRUE(fails(answer(records, {"0203:carol.example", "iso6523-actorid-upis"}), 2, "bob.xml is the record of"));
  EXPECT_TRUE(fails(answer(records, {kBob, "GLN"}), 2, "there is no SMP record"));
  EXPECT_TRUE(fails(answer(records, {kBob}), 2, "there is no SMP record"));
  EXPECT_TRUE(fails(answer(records, {kBob, "iso6523-actorid-upis"}, {"type", "other"}), 2, "there is no SMP record"));
  EXPECT_TRUE(
      fails(answer(records, {kBob, "iso6523-actorid-upis"}, {"a::b##c/d", "busdox-docid-qns"}), 2,
            " /iso6523-actorid-upis%3A%3A0203%3Abob.example/services/busdox-docid-qns%3A%3Aa%3A%3Ab%23%23c%2Fd "));
}

TEST_F(SmpRecord, IsRefusedIfForgedUnsignedOrUntrusted) {
  const std::string good = record_of(bob_);
  EXPECT_TRUE(fails(answer_from(replaced(good, base64_of(bob_), base64_of(carol_))), 3, "[SIG-DIGEST]"));
  EXPECT_TRUE(
      fails(answer_from(replaced(record_of(carol_, "0203:carol.example"), "0203:carol", "0203:bob")), 3, "r.xml:1:"));
  EXPECT_TRUE(fails(answer_from(replaced(good, "0203:bob", "0203:carol")), 3, "[SIG-DIGEST]"));
  EXPECT_TRUE(
      fails(answer_from(smp_1_xml(kBob, "type", extension_xml(kSwedishEncryption, base64_of(bob_)))), 3, "not signed"));
  EXPECT_TRUE(fails(answer_from(swedish_record(Identity::self_signed("dave"), kBob, "type", bob_)), 3, "--smp-trust"));
  const Identity expired = smp_ca_.issue("dave", {.from_day = -9, .to_day = -2});
  EXPECT_TRUE(fails(answer_from(swedish_record(expired, kBob, "type", bob_)), 3, "[SIG-EXPIRED]"));
}

TEST_F(SmpRecord, GetsTheChecksThatAnEnvelopeGets) {
  const std::string good = record_of(bob_);
  const std::string smuggled =
      "<Object>" + published_xml(kSwedishEncryption, base64_of(carol_)) + "</Object></Signature>";
  EXPECT_TRUE(fails(answer_from(replaced(good, "</Signature>", smuggled)), 3, "[SIG-UNSIGNED]"));
  EXPECT_TRUE(fails(answer_from(replaced(good, "URI=\"\"", "URI=\"#part\"")), 3, "[SIG-COVERAGE]"));
  EXPECT_TRUE(fails(answer_from(replaced(good, "2001/04/xmlenc#sha256", "2000/09/xmldsig#sha1")), 3, "[SIG-WEAK]"));
  EXPECT_TRUE(fails(answer_from("<?xml version='1.1'?>" + good), 3, "[SIG-XML-VERSION]"));
  EXPECT_TRUE(fails(answer_from("<!DOCTYPE a>" + good), 3, "[XML]"));
  EXPECT_TRUE(fails(answer_from(good + std::string(1 << 20, ' ')), 3, "[LIMIT]"));
}

TEST_F(SmpRecord, CannotBeMadeAnothersWithAComment) {
  const std::string longer = record_of(carol_, "0203:bob.example.org");
  EXPECT_TRUE(fails(answer_from(replaced(longer, "bob.example", "bob.example<!---->")), 2, "there is no SMP record"));
}

TEST_F(SmpRecord, MustNameOneParticipant) {
  const std::string twice = replaced(smp_1_xml(kBob, "type", ""), "<DocumentIdentifier",
                                     "<ParticipantIdentifier>b</ParticipantIdentifier><DocumentIdentifier");
  EXPECT_TRUE(fails(answer_from(signed_record(publisher_, twice)), 3, "repeats ParticipantIdentifier"));
}

TEST_F(SmpRecord, IsToldFromOtherFiles) {
  EXPECT_TRUE(fails(answer_from("<html><p>404</p></html>"), 3, "its root is \"html\""));
  EXPECT_TRUE(fails(answer_from("<ServiceGroup/>"), 3, "only lists"));
  EXPECT_TRUE(fails(answer_from(""), 3, "no SMP record that can be read"));
  EXPECT_THROW(net::SmpRecords::load({}), UsageError);
}

TEST_F(SmpRecord, FallsWithItsPublishersRevocationButNeedsNoList) {
  const auto under = [&](const std::string& list) {
    return answer(net::SmpRecords::load(
        {{Source::bytes(record_of(bob_))},
         {.trusted = {Source::bytes(smp_ca_.certificate_pem())}, .crls = {Source::bytes(list)}}}));
  };
  EXPECT_EQ(under(smp_ca_.crl()), is_bob_);
  EXPECT_EQ(under(Identity::authority().crl()), is_bob_);
  EXPECT_TRUE(fails(under(smp_ca_.crl({publisher_})), 3, "[SIG-REVOKED]"));
  EXPECT_TRUE(fails(under(smp_ca_.crl({}, -9, -2)), 3, "[SIG-CRL]"));
}

TEST_F(SmpRecord, OfEdition2CountsFromItsActivationDayUntilItsExpiryDay) {
  const Identity publisher = Identity::self_signed("dave", {.from_day = -20'000, .to_day = 20'000});
  const std::string dates =
      "<smb:ActivationDate>2030-01-10Z</smb:ActivationDate><smb:ExpirationDate>2030-01-20+02:00</smb:ExpirationDate>";
  const std::string access_point = published_xml("bdxr-as4-signing-encryption", base64_of(carol_));
  for (const std::string& endpoint :
       {endpoint_xml(access_point + published_xml(kDbnallianceEncryption, base64_of(bob_), dates)),
        endpoint_xml(published_xml(kDbnallianceEncryption, base64_of(bob_)), dates)}) {
    const auto at = [&](const char* time) {
      const auto records = net::SmpRecords::load(
          {{Source::bytes(signed_record(publisher, smp_2_xml("GLN::1", "type", endpoint)))},
           {.trusted = {Source::bytes(publisher.certificate_pem())}, .at_time = sign::parse_time(time)}});
      return answer(records, {"1", "gln"}, {"type"}, kDbnallianceEncryption);
    };
    EXPECT_EQ(at("2030-01-09T23:59:59Z"), "");
    EXPECT_EQ(at("2030-01-10T00:00:00Z"), is_bob_);
    EXPECT_EQ(at("2030-01-19T21:59:59Z"), is_bob_);
    EXPECT_EQ(at("2030-01-19T22:00:00Z"), "");
  }
}

TEST_F(SmpRecord, ThatRedirectsIsReportedWithItsTarget) {
  const auto redirect = [&](const std::string& target) {
    return signed_record(publisher_,
                         smp_1_around("<Redirect href='" + target + "'><CertificateUID>x</CertificateUID></Redirect>"));
  };
  const std::string target =
      "https://b.example/iso6523-actorid-upis%3A%3A0203%3Abob.example/services/busdox-docid-qns%3A%3Atype";
  EXPECT_TRUE(fails(answer_from(redirect(target)), 2, target));
  EXPECT_TRUE(fails(answer_from(replaced(redirect(target), "//b.", "//evil.")), 3, "[SIG-DIGEST]"));
  scratch_.write("smp/a", redirect("https://b.example/"));
  EXPECT_TRUE(fails(answer(folder()), 2, "redirects to \"https://b.example/\""));
  scratch_.write("smp/a", redirect(target));
  scratch_.write("smp/b", record_of(bob_));
  EXPECT_EQ(answer(folder()), is_bob_);

  const std::string second = smp_2_xml(
      "GLN::1", "type", "<sma:Redirect><smb:PublisherURI>https://c.example</smb:PublisherURI></sma:Redirect>");
  EXPECT_TRUE(
      fails(answer(load({Source::bytes(signed_record(publisher_, second))}), {"1", "GLN"}), 2, "https://c.example"));
}

TEST_F(SmpRecord, FromPeppolIsGoodAsPublishedAndBadWhenReformatted) {
  XHE_NEEDS_CORPUS();
  const std::string real = read_file(corpus_path("smp/peppol/signed-service-metadata2.xml"));
  const auto between = [&](const std::string& before) {
    const std::size_t begin = real.find(before) + before.size();
    return real.substr(begin, real.find('<', begin) - begin);
  };
  const Source signer = Source::bytes(detail::from_base64(between("<X509Certificate>")).value());
  const auto ask = [&](const std::string& record, bool allow_weak) {
    const crypto::TrustOptions trust{.trusted = {signer},
                                     .at_time = crypto::Certificate::load(signer).front().not_before(),
                                     .allow_weak = allow_weak};
    return answer(net::SmpRecords::load({{Source::bytes(record)}, trust}),
                  {"0088:5060482240009", "iso6523-actorid-upis"}, {between("\"busdox-docid-qns\">")});
  };
  EXPECT_EQ(ask(real, true), "");
  EXPECT_TRUE(fails(ask(real, false), 3, "SHA-1"));
  EXPECT_TRUE(fails(ask(replaced(real, "<ProcessList>", "\n<ProcessList>"), true), 3, "[SIG-DIGEST]"));
}

}  // namespace
}  // namespace xhe::test
