#include <algorithm>

#include "base/src/io/base64.h"
#include "tests/sign/signatures.h"
#include "xhe/error.h"

// Keys and certificates as operators keep them: several to a file, renewed on one key, in folders, and out of date.

namespace xhe::test {
namespace {

/// The sender's key under a certificate that has run out.
const Identity& lapsed_sender() {
  static const Identity identity = root_ca().issue("sender", {.from_day = -400, .to_day = -2});
  return identity;
}

std::string certificate_element(const Identity& identity) {
  return "<ds:X509Certificate>" + detail::to_base64(identity.certificate_der()) + "</ds:X509Certificate>";
}

std::string signed_with_files(const std::string& key_file, const std::string& certificate_file = {}) {
  const Scratch scratch;
  const auto signer = sign::Signer::from_files(
      scratch.write("key.pem", key_file), certificate_file.empty() ? "" : scratch.write("chain.pem", certificate_file));
  std::string text;
  EXPECT_TRUE(is_valid(add_signature(Source::bytes(invoice_envelope()), Sink::string(text), signer)));
  return text;
}

std::string key_info_of(const std::string& certificates) { return "<ds:X509Data>" + certificates + "</ds:X509Data>"; }
std::string key_and_certificate(const Identity& identity) { return identity.key_pem() + identity.certificate_pem(); }

TEST(Rotation, SignsWithTheKeyOfTheCertificateAndSendsOnlyItsChain) {
  const std::string store = key_and_certificate(alice()) + key_and_certificate(sender()) + root_ca().certificate_pem();
  for (const Identity* who : {&alice(), &sender()}) {
    const std::string text = signed_with_files(store, who->certificate_pem());
    EXPECT_TRUE(contains(text, key_info_of(certificate_element(*who) + certificate_element(root_ca()))));
    EXPECT_TRUE(is_valid(verified(text)));
  }
}

TEST(Rotation, SignsWithTheOnlyKeyThatIsFitToOrListsThem) {
  const std::string encrypting = key_and_certificate(root_ca().issue("bob", {.key_usage = "keyEncipherment"}));
  for (const std::string& store :
       {encrypting + key_and_certificate(sender()), key_and_certificate(sender()) + encrypting}) {
    EXPECT_TRUE(contains(signed_with_files(store), key_info_of(certificate_element(sender()))));
  }
  try {
    signed_with_files(key_and_certificate(alice()) + key_and_certificate(sender()));
    ADD_FAILURE() << "a key was picked";
  } catch (const UsageError& error) {
    for (const char* words : {"CN=alice", "CN=sender", "--sign-cert"}) EXPECT_TRUE(contains(error.what(), words));
  }
}

TEST(Rotation, SignsUnderTheCurrentCertificateInEitherOrder) {
  const std::string old_pem = lapsed_sender().certificate_pem();
  for (const std::string& both : {old_pem + sender().certificate_pem(), sender().certificate_pem() + old_pem}) {
    EXPECT_TRUE(contains(signed_with_files(sender().key_pem(), both), key_info_of(certificate_element(sender()))));
  }
}

TEST(Rotation, VerifiesUnderTheCertificateThatIsGoodInEitherOrder) {
  const std::string text = signed_copy(invoice_envelope());
  const std::string keyless = replaced(text, element_text(text, "ds:KeyInfo"), "");
  const Identity future = root_ca().issue("sender", {.from_day = 5});
  for (const Identity* other : {&lapsed_sender(), &future}) {
    for (const auto& [first, second] : {std::pair{other, &sender()}, std::pair{&sender(), other}}) {
      const Report brought = verified(
          replaced(text, certificate_element(sender()), certificate_element(*first) + certificate_element(*second)));
      ASSERT_TRUE(is_valid(brought));
      EXPECT_EQ(brought.signatures.at(0).fingerprint, signer_for(sender()).certificate().fingerprint());
      EXPECT_TRUE(is_valid(verified(keyless, {.trust = {.trusted = {Source::bytes(first->certificate_pem()),
                                                                    Source::bytes(second->certificate_pem())}}})));
    }
  }
}

TEST(Rotation, LetsTheSignersFileNameEitherOfTwoGoodCertificates) {
  const Identity older = root_ca().issue("sender", {.from_day = -30});
  const std::string text =
      replaced(signed_copy(invoice_envelope()), "<ds:X509Data>", "<ds:X509Data>" + certificate_element(older));
  for (const Identity* listed : {&older, &sender()}) {
    sign::VerifierOptions options = trusting();
    options.signers = Source::bytes("GLN::sender sha256 " + signer_for(*listed).certificate().fingerprint());
    EXPECT_TRUE(is_valid(verified(text, options)));
  }
}

TEST(Rotation, JudgesTheCertificateThatXadesNames) {
  const auto with_renewal = [](const std::string& text) {
    return verified(replaced(text, "<ds:X509Data>", "<ds:X509Data>" + certificate_element(sender())));
  };
  EXPECT_TRUE(is_valid(
      with_renewal(signed_copy(invoice_envelope(), {.xades = true}, root_ca().issue("sender", {.from_day = -30})))));
  EXPECT_TRUE(refuses(with_renewal(signed_copy(invoice_envelope(), {.xades = true}, lapsed_sender())), "SIG-EXPIRED",
                      "expired"));
}

TEST(Rotation, TakesFoldersOfCertificatesAndLists) {
  const Scratch scratch;
  scratch.write("cas/a.pem", Identity::authority("other", {.key = KeyType::p256}).certificate_pem());
  scratch.write("cas/b.pem", root_ca().certificate_pem());
  scratch.write("lists/a.crl", root_ca().crl({alice()}));
  const sign::VerifierOptions options{
      .trust = {.trusted = {Source::file(scratch.path("cas"))}, .crls = {Source::file(scratch.path("lists"))}}};
  EXPECT_TRUE(is_valid(verified(signed_copy(invoice_envelope()), options)));
  EXPECT_TRUE(refuses(verified(signed_copy(invoice_envelope(), {}, alice()), options), "SIG-REVOKED", "CN=alice"));
}

TEST(Blame, ForAStaleListOrAnExpiredCaIsTheOperators) {
  const std::string text = signed_copy(invoice_envelope());
  sign::VerifierOptions stale = trusting();
  stale.trust.crls = {Source::bytes(root_ca().crl({}, -9, -2))};
  const Report under_stale_list = verified(text, stale);
  EXPECT_EQ(rules(under_stale_list), Strings{"SIG-CRL"});
  EXPECT_TRUE(under_stale_list.failed());

  const Report under_expired_ca = verified(text, trusting(Identity::authority("ca", {.from_day = -400, .to_day = -2})));
  EXPECT_EQ(rules(under_expired_ca), Strings{"SIG-EXPIRED"});
  EXPECT_TRUE(under_expired_ca.failed());
}

TEST(Blame, ForAnExpiredSignerOrAForgeryIsTheSenders) {
  sign::VerifierOptions stale = trusting();
  stale.trust.crls = {Source::bytes(root_ca().crl({}, -9, -2))};
  const std::string forged = replaced(signed_copy(invoice_envelope()), "100<", "900<");
  for (const Report& report :
       {verified(signed_copy(invoice_envelope(), {}, lapsed_sender())), verified(forged, stale)}) {
    EXPECT_FALSE(report.valid());
    EXPECT_FALSE(report.failed()) << messages(report);
  }
}

TEST(Verifier, SaysWhatItChecks) {
  sign::VerifierOptions options = trusting();
  EXPECT_FALSE(sign::Verifier::load(options).ties_signer_to_sender());
  EXPECT_FALSE(sign::Verifier::load(options).checks_revocation());
  options.signers = Source::bytes("a subject CN=a");
  options.trust.crls = {Source::bytes(root_ca().crl())};
  EXPECT_TRUE(sign::Verifier::load(options).ties_signer_to_sender());
  EXPECT_TRUE(sign::Verifier::load(options).checks_revocation());
}

}  // namespace
}  // namespace xhe::test
