#include "xhe/crypto/trust.h"

#include <atomic>
#include <thread>

#include "crypto/src/keys/internals.h"
#include "tests/crypto/vocabulary.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

using crypto::TrustFault;
using crypto::TrustOptions;
using crypto::TrustStore;
using crypto::TrustVerdict;

TrustStore trusting(const Identity& anchor, TrustOptions options = {}) {
  options.trusted.push_back(Source::bytes(anchor.certificate_pem()));
  return TrustStore::load(options);
}

TrustOptions with_list(const std::string& crl) { return {.crls = {Source::bytes(crl, "my.crl")}}; }
crypto::Time in_days(int days) { return crypto::now() + std::chrono::days(days); }

/// The signer brings its chain, as a signature does.
TrustVerdict verdict_on(const Identity& signer, const TrustStore& store) {
  return store.check(certificate_of(signer), crypto::Certificate::load(Source::bytes(signer.chain_pem())));
}

testing::AssertionResult has_fault(const TrustVerdict& verdict, TrustFault fault, std::string_view words = {}) {
  if (verdict.fault != fault) return testing::AssertionFailure() << "the verdict is: " << verdict.message;
  return contains(verdict.message, words);
}

class Trust : public testing::Test {
 protected:
  Identity root = Identity::authority();
  Identity issuer = root.issue_authority("issuer", {.key = KeyType::p256});
  Identity signer = issuer.issue("sender");
};

TEST_F(Trust, ComesFromARootAnIntermediateOrTheSignerItself) {
  for (const Identity& anchor : {root, issuer, signer}) {
    EXPECT_TRUE(has_fault(verdict_on(signer, trusting(anchor)), TrustFault::none)) << anchor.name();
  }
  EXPECT_THROW(TrustStore::load({}), UsageError);
}

TEST_F(Trust, NeverComesFromWhatTheSignerBrings) {
  const Identity rogue = Identity::authority("rogue", {.key = KeyType::p256});
  EXPECT_TRUE(has_fault(trusting(root).check(certificate_of(rogue.issue("sender")), std::vector{certificate_of(rogue)}),
                        TrustFault::untrusted_issuer, "untrusted issuer: its chain leads to \"CN=rogue,O=Test\""));
  EXPECT_TRUE(has_fault(verdict_on(Identity::self_signed("sender"), trusting(root)), TrustFault::untrusted_issuer));
}

TEST_F(Trust, IsNotLentByACasNameAlone) {
  const Identity namesake = Identity::authority("ca", {.key = KeyType::p256});
  EXPECT_TRUE(has_fault(verdict_on(namesake.issue("sender"), trusting(root)), TrustFault::untrusted_issuer));
  std::string forged = root.issue("sender").certificate_der();
  forged.back() ^= 1;
  EXPECT_TRUE(has_fault(trusting(root).check(crypto::Certificate::load(Source::bytes(forged)).front()),
                        TrustFault::untrusted_issuer, "signature failure"));
}

TEST_F(Trust, DoesNotPassThroughACertificateThatIsNoCa) {
  for (const Identity& anchor : {root, signer}) {
    EXPECT_TRUE(has_fault(verdict_on(signer.issue("alice"), trusting(anchor)), TrustFault::untrusted_issuer));
  }
  EXPECT_TRUE(has_fault(verdict_on(issuer.issue("sender"), trusting(signer)), TrustFault::untrusted_issuer));
}

TEST_F(Trust, NeedsTheWholeChainEvenAfterSeeingIt) {
  const TrustStore store = trusting(root);
  EXPECT_TRUE(verdict_on(signer, store).trusted());
  EXPECT_TRUE(has_fault(store.check(certificate_of(signer)), TrustFault::untrusted_issuer, "CN=issuer"));
}

TEST_F(Trust, HoldsOnlyBetweenTheDates) {
  const Identity old = root.issue("sender", {.from_day = -1, .to_day = 10});
  for (const Identity& anchor : {root, old}) {
    EXPECT_TRUE(verdict_on(old, trusting(anchor, {.at_time = in_days(9)})).trusted());
    EXPECT_TRUE(has_fault(verdict_on(old, trusting(anchor, {.at_time = in_days(11)})), TrustFault::expired,
                          "the signer's certificate " + crypto::describe(certificate_of(old)) + " expired on"));
  }
  EXPECT_TRUE(has_fault(verdict_on(root.issue("sender", {.from_day = 2}), trusting(root)), TrustFault::not_yet_valid));
  const Identity lapsed = root.issue_authority("lapsed", {.key = KeyType::p256, .from_day = -9, .to_day = -2});
  EXPECT_TRUE(has_fault(verdict_on(lapsed.issue("sender"), trusting(root)), TrustFault::expired,
                        "the CA certificate \"CN=lapsed,O=Test\""));
}

TEST_F(Trust, NeedsAKeyUsageThatAllowsSigning) {
  for (const char* usage : {"", "digitalSignature", "nonRepudiation"}) {
    const Identity fit = root.issue("sender", {.key_usage = usage, .extended_key_usage = "clientAuth"});
    EXPECT_TRUE(verdict_on(fit, trusting(root)).trusted()) << usage;
  }
  const Identity unfit = root.issue("sender", {.key_usage = "keyEncipherment"});
  for (const Identity& anchor : {root, unfit}) {
    EXPECT_TRUE(has_fault(verdict_on(unfit, trusting(anchor)), TrustFault::key_usage, "not for signing"));
  }
}

TEST_F(Trust, RefusesWeakKeysAndDigestsUnlessAllowed) {
  const std::pair<Identity, const char*> cases[] = {
      {root.issue("sender", {.key = KeyType::rsa_1024}), "RSA of 1024 bits"},
      {root.issue("sender", {.digest = "SHA1"}), "signed with SHA-1"},
      {root.issue_authority("ca", {.key = KeyType::rsa_1024}).issue("sender"), "the CA certificate"}};
  for (const auto& [weak, words] : cases) {
    EXPECT_TRUE(has_fault(verdict_on(weak, trusting(root)), TrustFault::weak, words));
    EXPECT_TRUE(verdict_on(weak, trusting(root, {.allow_weak = true})).trusted());
  }
  EXPECT_TRUE(has_fault(verdict_on(root.issue("sender", {.digest = "MD5"}), trusting(root, {.allow_weak = true})),
                        TrustFault::weak, "MD5"));
  const Identity old_root = Identity::authority("ca", {.digest = "SHA1"});
  EXPECT_TRUE(verdict_on(old_root.issue("sender"), trusting(old_root)).trusted());
}

TEST_F(Trust, EndsWithRevocation) {
  for (const Identity& anchor : {root, issuer, signer}) {
    EXPECT_TRUE(has_fault(verdict_on(signer, trusting(anchor, with_list(issuer.crl({issuer.issue("bob")})))),
                          TrustFault::none));
    EXPECT_TRUE(has_fault(verdict_on(signer, trusting(anchor, with_list(issuer.crl({signer})))), TrustFault::revoked,
                          crypto::describe(certificate_of(signer)) + " was revoked on"));
  }
  EXPECT_TRUE(has_fault(verdict_on(signer, trusting(root, with_list(issuer.crl() + root.crl({issuer})))),
                        TrustFault::revoked, "the CA certificate \"CN=issuer,O=Test\""));
  EXPECT_TRUE(has_fault(verdict_on(signer, trusting(root, with_list(issuer.crl() + issuer.crl({signer}, -9, -5)))),
                        TrustFault::revoked));
}

TEST_F(Trust, NeedsACurrentListFromTheIssuerOnceListsAreGiven) {
  const Identity namesake = Identity::authority("issuer", {.key = KeyType::p256});
  const std::pair<std::string, const char*> cases[] = {{root.crl(), "no revocation list is from its issuer"},
                                                       {issuer.crl({}, -9, -2), "out of date"},
                                                       {namesake.crl(), "signature failure"}};
  for (const auto& [list, words] : cases) {
    EXPECT_TRUE(has_fault(verdict_on(signer, trusting(root, with_list(list))), TrustFault::revocation_unknown, words));
  }
  EXPECT_TRUE(verdict_on(signer, trusting(root, with_list(issuer.crl({}, 5, 9)))).trusted());
}

TEST_F(Trust, ReadsListsInDerAndRefusesOtherFiles) {
  const std::string der = Scratch().run({"openssl", "crl", "-outform", "DER"}, issuer.crl({signer})).out;
  EXPECT_TRUE(has_fault(verdict_on(signer, trusting(root, with_list(der))), TrustFault::revoked));
  EXPECT_TRUE(contains(error_of([&] { trusting(root, with_list(root.certificate_pem())); }),
                       "my.crl holds no revocation list"));
  EXPECT_TRUE(contains(error_of([&] { trusting(root, with_list(der + der.substr(0, 40))); }), "damaged"));
}

TEST_F(Trust, GivesEveryThreadTheSameVerdicts) {
  const Identity revoked = issuer.issue("bob");
  const TrustStore store = trusting(root, with_list(issuer.crl({revoked})));
  const auto good = crypto::Certificate::load(Source::bytes(signer.chain_pem()));
  const auto bad = crypto::Certificate::load(Source::bytes(revoked.chain_pem()));
  std::atomic<int> right = 0;
  std::vector<std::jthread> threads(4);
  for (std::jthread& thread : threads) {
    thread = std::jthread([&] {
      for (int i = 0; i < 10; ++i) {
        if (store.check(good[0], good).trusted() && store.check(bad[0], bad).fault == TrustFault::revoked) ++right;
      }
    });
  }
  threads.clear();
  EXPECT_EQ(right, 40);
}

}  // namespace
}  // namespace xhe::test
