#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "crypto/src/keys/internals.h"
#include "tests/crypto/vocabulary.h"
#include "xhe/crypto/trust.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

enum class Side { nobody, sender, receiver };

testing::AssertionResult blames(const crypto::TrustVerdict& verdict, Side side, std::string_view words = {}) {
  const Side blamed = verdict.trusted() ? Side::nobody : verdict.operators_fault ? Side::receiver : Side::sender;
  if (blamed != side) return testing::AssertionFailure() << "the verdict is: " << verdict.message;
  return contains(verdict.message, words);
}

std::vector<Source> sources_of(const Strings& files) {
  std::vector<Source> sources;
  sources.reserve(files.size());
  for (const std::string& file : files) sources.push_back(Source::bytes(file, "my.pem"));
  return sources;
}

/// On the first certificate of `chain`. Fails the test unless every order of the files gives the same one.
crypto::TrustVerdict verdict_of(const std::string& chain, Strings trusted, Strings lists = {},
                                std::optional<crypto::Time> at = {}) {
  auto brought = crypto::Certificate::load(Source::bytes(chain));
  const crypto::Certificate signer = brought.front();
  const auto check = [&] {
    return crypto::TrustStore::load({sources_of(trusted), sources_of(lists), at}).check(signer, brought);
  };
  crypto::TrustVerdict first = check();
  std::ranges::reverse(trusted);
  std::ranges::reverse(lists);
  std::ranges::reverse(brought);
  EXPECT_EQ(check().message, first.message);
  return first;
}

class TrustCauses : public testing::Test {
 protected:
  [[nodiscard]] std::string marked(const Identity& identity, const std::string& marks) const {
    scratch.write("plain.pem", identity.certificate_pem());
    return scratch.shell("openssl x509 -in plain.pem " + marks).out;
  }

  /// A certificate with the extensions of an OpenSSL configuration, saved with its key as `name`.
  std::string issue(const std::string& name, const std::string& parent, const std::string& extensions) const {
    scratch.write("extensions", extensions + "\n");
    const Outcome made = scratch.shell(fmt::format(
        "openssl ecparam -genkey -noout -name P-256 -out {0}.key && openssl x509 -new -subj /CN={0} -force_pubkey "
        "<(openssl pkey -pubout -in {0}.key) -CA {1}.pem -CAkey {1}.key -extfile extensions -out {0}.pem",
        name, parent));
    EXPECT_EQ(made.status, 0) << made;
    return scratch.read(name + ".pem");
  }

  Scratch scratch;
  Identity root = Identity::authority();
  Identity issuer = root.issue_authority("bob");
  Identity signer = issuer.issue("sender");
  std::string ca = root.certificate_pem();
  CertificateOptions lapsed{.from_day = -9, .to_day = -2};
};

TEST_F(TrustCauses, ACertificateThatAFileRejectsIsNotTrustedAnywhereInTheChain) {
  for (const Identity& one : {root, issuer, signer}) {
    for (const char* marks : {"-addreject anyExtendedKeyUsage", "-addreject emailProtection", "-addreject serverAuth",
                              "-addtrust emailProtection -addreject anyExtendedKeyUsage"}) {
      const std::string file = marked(one, marks);
      EXPECT_TRUE(blames(verdict_of(signer.chain_pem(), {file}), Side::sender, "marks it as rejected")) << marks;
      EXPECT_TRUE(blames(verdict_of(signer.chain_pem(), {ca, file}), Side::sender, "marks it as rejected")) << marks;
    }
  }
  for (const char* marks : {"-trustout", "-addtrust emailProtection -addreject serverAuth"}) {
    EXPECT_TRUE(blames(verdict_of(signer.chain_pem(), {marked(root, marks)}), Side::nobody)) << marks;
  }
}

TEST_F(TrustCauses, ARejectionHoldsForTheKeyUnlessItsNewCertificateIsTrusted) {
  const std::string rejected = marked(issuer.issue("sender"), "-addreject anyExtendedKeyUsage");
  EXPECT_TRUE(blames(verdict_of(signer.chain_pem(), {ca, rejected}), Side::sender, "rejected"));
  EXPECT_TRUE(blames(verdict_of(signer.chain_pem(), {signer.certificate_pem(), rejected}), Side::nobody));
  EXPECT_TRUE(contains(error_of([&] { crypto::Encryptor::load(sources_of({rejected})); }), "marks it as rejected"));
}

TEST_F(TrustCauses, TheFirstAndLastSecondsOfAValidityArePartOfIt) {
  const std::chrono::seconds second(1);
  const Identity brief = root.issue("sender", {.from_day = 1, .to_day = 2});
  const crypto::Certificate certificate = certificate_of(brief);
  for (const std::string& anchor : {ca, brief.certificate_pem()}) {
    const auto at = [&](crypto::Time time) { return verdict_of(brief.chain_pem(), {anchor}, {}, time); };
    EXPECT_TRUE(blames(at(certificate.not_before() - second), Side::sender, "not yet valid"));
    EXPECT_TRUE(blames(at(certificate.not_before()), Side::nobody));
    EXPECT_TRUE(blames(at(certificate.not_after()), Side::nobody));
    EXPECT_TRUE(blames(at(certificate.not_after() + second), Side::sender, "expired"));
  }
  const std::string list = issuer.crl({}, -1, 3);
  const std::string printed = scratch.run({"openssl", "crl", "-noout", "-nextupdate"}, list).out;
  const crypto::Time due(std::chrono::seconds(std::stoll(scratch.run({"date", "+%s", "-d", printed.substr(11)}).out)));
  EXPECT_TRUE(blames(verdict_of(signer.chain_pem(), {ca}, {list}, due), Side::nobody));
  EXPECT_TRUE(blames(verdict_of(signer.chain_pem(), {ca}, {list}, due + second), Side::receiver));
}

TEST_F(TrustCauses, ARenewedCaCountsWhereverTheOldOneStands) {
  const std::string old_root = Identity::authority("ca", lapsed).certificate_pem();
  const std::string old_issuer = root.issue_authority("bob", lapsed).certificate_pem();
  const std::string other_key = Identity::authority("ca", {.key = KeyType::p256}).certificate_pem();
  EXPECT_TRUE(blames(verdict_of(signer.chain_pem(), {old_root, other_key, ca}), Side::nobody));
  EXPECT_TRUE(blames(verdict_of(signer.chain_pem(), {old_issuer, ca}), Side::nobody));
  EXPECT_TRUE(blames(verdict_of(signer.chain_pem() + old_issuer, {ca}), Side::nobody));
  EXPECT_TRUE(blames(verdict_of(signer.certificate_pem(), {old_issuer, issuer.certificate_pem()}), Side::nobody));
  const Identity revoked = root.issue_authority("bob", {.to_day = 900});
  EXPECT_TRUE(
      blames(verdict_of(signer.chain_pem() + revoked.certificate_pem(), {ca}, {issuer.crl(), root.crl({revoked})}),
             Side::nobody));
}

TEST_F(TrustCauses, TheOperatorsOwnExpiredCaIsTheirsUnlessTheSenderIsAtFaultToo) {
  const std::string old_root = Identity::authority("ca", lapsed).certificate_pem();
  EXPECT_TRUE(blames(verdict_of(signer.chain_pem(), {old_root}), Side::receiver,
                     "give the CA's renewed certificate with --trust"));
  EXPECT_TRUE(blames(verdict_of(signer.chain_pem(), {Identity::authority("ca", {.from_day = 2}).certificate_pem()}),
                     Side::receiver, "not yet valid"));
  EXPECT_TRUE(blames(verdict_of(issuer.issue("sender", lapsed).chain_pem(), {old_root}), Side::sender, "expired"));
  EXPECT_TRUE(blames(verdict_of(root.issue_authority("bob", lapsed).issue("sender").chain_pem(), {ca}), Side::sender,
                     "the sender must supply the CA's renewed certificate"));
  const Identity forged = Identity::authority("ca", {.key = KeyType::p256}).issue("sender");
  EXPECT_TRUE(blames(verdict_of(forged.chain_pem(), {old_root}), Side::sender, "was not signed with that key"));
}

TEST_F(TrustCauses, AStaleListIsTheOperatorsUnlessAnotherIsCurrentOrItRevokes) {
  const std::string stale = issuer.crl({}, -9, -2);
  const std::string namesake = Identity::authority("bob", {.key = KeyType::p256}).crl({}, 0, 99);
  const auto under = [&](const Strings& lists) { return verdict_of(signer.chain_pem(), {ca}, lists); };
  EXPECT_TRUE(blames(under({stale, namesake}), Side::receiver, "my.pem was due to be replaced on"));
  EXPECT_TRUE(blames(under({stale, issuer.crl(), namesake}), Side::nobody));
  EXPECT_TRUE(blames(under({issuer.crl({signer}, -9, -2)}), Side::sender, "was revoked"));
  EXPECT_TRUE(blames(under({root.crl({}, -9, -2)}), Side::sender, "no revocation list is from its issuer"));
  EXPECT_TRUE(blames(under({namesake}), Side::sender, "another key signed it"));
}

TEST_F(TrustCauses, EachFaultOfAPathIsNamed) {
  root.save(scratch);
  const std::string is_ca = "basicConstraints=critical,CA:TRUE";
  const auto below = [&](const std::string& ca_extensions,
                         const std::string& extensions = "keyUsage=digitalSignature") {
    const std::string middle = issue("middle", "ca", ca_extensions);
    return issue("end", "middle", extensions) + middle;
  };
  const std::pair<std::string, const char*> cases[] = {
      {below("basicConstraints=CA:FALSE"), "its basic constraints do not say CA:TRUE"},
      {below(is_ca + "\nkeyUsage=cRLSign"), "its key usage lacks keyCertSign"},
      {below(is_ca, "1.2.3.4=critical,DER:0500"), "a critical extension that OpenSSL does not know"},
      {below(is_ca, "keyUsage=DER:0500"), "an extension that is malformed"},
      {below(is_ca + "\nnameConstraints=permitted;DNS:a.example", "subjectAltName=DNS:b.example"), "name constraints"},
      {below(is_ca, "authorityKeyIdentifier=DER:3003800101"), "an authority key identifier that does not name"}};
  for (const auto& [chain, words] : cases) EXPECT_TRUE(blames(verdict_of(chain, {ca}), Side::sender, words));

  const std::string upper = issue("upper", "ca", is_ca + ",pathlen:0");
  const std::string lower = issue("lower", "upper", is_ca);
  EXPECT_TRUE(blames(verdict_of(issue("end", "lower", "keyUsage=digitalSignature") + lower + upper, {ca}), Side::sender,
                     "allows 0 CAs below it"));
  const std::string under_odd_ca = below(is_ca + "\n1.2.3.4=critical,DER:0500");
  EXPECT_TRUE(blames(verdict_of(under_odd_ca, {scratch.read("middle.pem")}), Side::receiver, "which --trust gives"));
  const std::string under_no_list_signer = below(is_ca + "\nkeyUsage=keyCertSign");
  scratch.write("ca.cnf", "[ca]\ndefault_ca=d\n[d]\ndatabase=/dev/null\ndefault_md=sha256\n");
  const Outcome list =
      scratch.shell("openssl ca -config ca.cnf -gencrl -crldays 9 -cert middle.pem -keyfile middle.key");
  EXPECT_TRUE(blames(verdict_of(under_no_list_signer, {ca}, {list.out}), Side::receiver, "lacks cRLSign"));
}

TEST_F(TrustCauses, AMessageTellsARenewedCertificateFromTheOld) {
  const Identity old = issuer.issue("sender", lapsed);
  const auto verdict = verdict_of(signer.chain_pem(), {old.certificate_pem()});
  EXPECT_TRUE(blames(verdict, Side::sender, "if the sender has renewed it, give the new one with --trust"));
  for (const Identity& one : {old, signer}) {
    const std::string serial = scratch.run({"openssl", "x509", "-noout", "-serial"}, one.certificate_pem()).out;
    EXPECT_TRUE(contains(verdict.message, "serial 0x" + serial.substr(7, serial.size() - 8)));
    EXPECT_TRUE(contains(verdict.message, crypto::to_text(certificate_of(one).not_after()).substr(0, 10)));
    EXPECT_TRUE(contains(verdict.message, certificate_of(one).fingerprint().substr(0, 16)));
  }
}

TEST_F(TrustCauses, AFolderStandsForItsFilesButHidesNoFailedDownload) {
  const auto check = [&] {
    const Source folder = Source::file(scratch.path("pki"));
    return crypto::TrustStore::load({{folder}, {folder}}).check(certificate_of(signer));
  };
  scratch.write("pki/README", "Fetched each night");
  scratch.write("pki/own.der", signer.key_der());
  scratch.write("pki/issuer.crl", issuer.crl());
  for (const char* name : {"pki/.issuer.pem", "pki/issuer.pem~", "pki/old/issuer.pem"}) {
    scratch.write(name, issuer.certificate_pem());
  }
  EXPECT_TRUE(contains(error_of(check), "pki holds no certificate"));
  scratch.write("pki/1a2b3c4d.0", issuer.certificate_der());
  EXPECT_TRUE(blames(check(), Side::nobody));
  for (const std::string& damaged : {std::string(), std::string("<html>404</html>"), root.crl().substr(0, 99),
                                     root.certificate_der().substr(0, 99)}) {
    scratch.write("pki/root.crl", damaged);
    EXPECT_TRUE(contains(error_of(check), "root.crl"));
  }
  std::filesystem::remove(scratch.path("pki/root.crl"));
  std::filesystem::remove(scratch.path("pki/issuer.crl"));
  EXPECT_TRUE(contains(error_of(check), "pki holds no revocation list"));
}

TEST_F(TrustCauses, RecipientsAreCheckedIfThereIsAStore) {
  const Identity alice = issuer.issue("alice", {.key_usage = "keyEncipherment"});
  const auto refusal = [&](const std::vector<Identity>& recipients, const Strings& lists = {}) {
    const auto store = crypto::TrustStore::load({sources_of({ca}), sources_of(lists)});
    return error_of([&] { encrypted(encryptor_to(recipients, {.trust = store}), "secret"); });
  };
  EXPECT_EQ(refusal({alice}, {issuer.crl()}), "");
  EXPECT_TRUE(
      contains(refusal({alice, Identity::self_signed("carol")}), "carol.pem: the recipient's certificate has an"));
  EXPECT_TRUE(contains(refusal({alice}, {issuer.crl({alice})}), "was revoked on"));
  EXPECT_TRUE(contains(refusal({alice}, {issuer.crl({}, -9, -2)}), "out of date"));

  const Identity before_renewal = issuer.issue("alice", lapsed);
  EXPECT_EQ(encryptor_to({before_renewal, alice}).recipients(), 1U);
  EXPECT_EQ(encryptor_to({alice, before_renewal}).recipients(), 1U);
}

}  // namespace
}  // namespace xhe::test
