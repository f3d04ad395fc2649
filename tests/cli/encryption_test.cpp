#include "tests/support/gpg.h"
#include "tests/support/keys.h"

namespace xhe::test {
namespace {

testing::AssertionResult ends_with_status(const Outcome& outcome, int status, std::string_view words = {}) {
  if (outcome.status != status) return testing::AssertionFailure() << outcome;
  return contains(outcome.err + outcome.out, words);
}

class Encrypting : public testing::Test {
 protected:
  Encrypting() {
    scratch.write("order.xml", "<?xml version='1.0'?>\n<o:Order xmlns:o='urn:order' n = '1'>secret</o:Order>\n");
    scratch.write("note.txt", "secret < note\r\n");
  }

  /// Runs xhe with the words of `line`.
  Outcome xhe(const std::string& line) const { return scratch.shell("xhe " + line); }
  void prepare(const std::string& line) const { ASSERT_TRUE(ends_with_status(xhe(line), 0)) << line; }

  Scratch scratch;
  Identity root = save_keys(scratch, {"sender", "alice", "bob"});
};

/// The parameter is the value of `--encryption`. alice.pem and alice.key, and bob's, are of that technology.
class EachTechnology : public Encrypting, public testing::WithParamInterface<const char*> {
 protected:
  void SetUp() override {
    if (GetParam() != std::string("openpgp")) return;
    if (!program_has_openpgp()) GTEST_SKIP() << "built without OpenPGP";
    const Gpg gpg(scratch);
    for (const std::string name : {"alice", "bob"}) {
      gpg.make_key(name);
      scratch.write(name + ".pem", scratch.read(name + ".pub.asc"));
      scratch.write(name + ".key", scratch.read(name + ".sec.asc"));
    }
  }

  /// Payloads of every form.
  std::string write_payloads() const {
    scratch.write("noted.xml", "<!-- secret --><?style a?>\n<Order xmlns='urn:order'>secret</Order><!-- end -->");
    scratch.write("bare.xml", "<?xml version='1.0' encoding='ISO-8859-1'?><Order>secret \xE5</Order>");
    scratch.write("scan.pdf", std::string("%PDF-\0\xFF secret", 14));
    return "order.xml noted.xml bare.xml note.txt scan.pdf";
  }

  void expect_same_payloads(const std::string& folder) const {
    prepare("unwrap plain.xml -d expected --force");
    ASSERT_EQ(scratch.files(folder), scratch.files("expected"));
    for (const std::string& name : scratch.files(folder)) {
      EXPECT_EQ(scratch.read((std::filesystem::path(folder) / name).string()), scratch.read("expected/" + name))
          << name;
    }
  }

  std::string to_alice = std::string(" --encrypt-to alice.pem --encryption ") + GetParam();
};
INSTANTIATE_TEST_SUITE_P(Encryption, EachTechnology, testing::Values("xmlenc", "cms", "openpgp"),
                         [](const auto& test) { return test.param; });

TEST_F(Encrypting, ALargePayloadGoesThroughTheSecondThreadWhole) {
  std::string order = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<Order xmlns='urn:order'>";
  for (int line = 0; line < 2000; ++line) order += "<l>" + std::to_string(line) + std::string(1000, 'a') + "</l>";
  scratch.write("large.xml", order += "</Order>\n");
  for (const std::string cipher : {"aes256-gcm", "aes256-cbc"}) {
    prepare(
        "wrap large.xml --to b --sign-key sender.key --sign-cert sender.pem --encrypt-to alice.pem --force -o e.xml "
        "--cipher " +
        cipher);
    EXPECT_TRUE(xhe("unwrap e.xml --trust ca.pem --decrypt-key alice.key -o -").out == order) << cipher;
  }
  prepare("wrap large.xml --to b --encrypt-to alice.pem --force -o e.xml");
  std::string changed = scratch.read("e.xml");
  char& letter = changed[changed.find('\n', changed.size() * 3 / 4) + 1];
  letter = letter == 'A' ? 'B' : 'A';
  scratch.write("e.xml", changed);
  EXPECT_TRUE(ends_with_status(xhe("unwrap e.xml --decrypt-key alice.key -o out.xml"), 1, "ENC-DECRYPT"));
  EXPECT_FALSE(scratch.has("out.xml"));
}

TEST_F(Encrypting, ALargePayloadInAnExistingEnvelopeGoesThroughTheSecondThreadWhole) {
  std::string bytes;
  while (bytes.size() < 2'000'000) bytes.append(std::to_string(bytes.size())).append(1000, '\0');
  scratch.write("large.bin", bytes);
  prepare("wrap large.bin --to b -o plain.xml");
  prepare("encrypt plain.xml --encrypt-to alice.pem -o sealed.xml");
  prepare("decrypt sealed.xml --decrypt-key alice.key -o opened.xml");
  EXPECT_TRUE(xhe("unwrap opened.xml -o -").out == bytes);
}

TEST_P(EachTechnology, WrapsAndUnwrapsPayloadsOfEveryForm) {
  const std::string wrap = "wrap --to alice --hash " + write_payloads();
  prepare(wrap + " -o plain.xml");
  prepare(wrap + to_alice + " -o sealed.xml");
  const std::string sealed = scratch.read("sealed.xml");
  EXPECT_FALSE(contains(sealed, "secret"));
  EXPECT_FALSE(contains(sealed, ">false<"));
  for (const char* text : {">application/xml<", ">application/pdf<", "InstanceEncryptionMethod>"}) {
    EXPECT_TRUE(contains(sealed, text));
  }
  prepare("validate --strict sealed.xml");
  prepare("unwrap sealed.xml --decrypt-key alice.key -d got");
  if (GetParam() == std::string("xmlenc")) return expect_same_payloads("got");
  // The others encrypt the file's own bytes, so even an XML declaration comes back as it was.
  ASSERT_EQ(scratch.files("got").size(), 5U);
  for (const std::string& name : scratch.files("got")) EXPECT_EQ(scratch.read("got/" + name), scratch.read(name));
}

TEST_P(EachTechnology, EncryptsAndDecryptsAnExistingEnvelope) {
  prepare("wrap --to alice --hash -o plain.xml " + write_payloads());
  prepare("encrypt plain.xml -o sealed.xml" + to_alice);
  EXPECT_FALSE(contains(scratch.read("sealed.xml"), "secret"));
  prepare("unwrap sealed.xml --decrypt-key alice.key -d direct");
  expect_same_payloads("direct");

  prepare("decrypt sealed.xml --decrypt-key alice.key -o opened.xml");
  EXPECT_FALSE(contains(scratch.read("opened.xml"), "InstanceEncryptionMethod"));
  prepare("unwrap --strict opened.xml -d indirect");
  expect_same_payloads("indirect");
}

TEST_P(EachTechnology, ReleasesNothingForAWrongKeyOrChangedCiphertext) {
  scratch.write("large.txt", std::string(200'000, 's'));
  prepare("wrap note.txt large.txt --to alice -o sealed.xml" + to_alice);
  EXPECT_TRUE(ends_with_status(xhe("unwrap sealed.xml --decrypt-key bob.key -d got"), 1, "was encrypted to"));

  const std::string sealed = scratch.read("sealed.xml");
  const std::size_t line = sealed.find('\n', sealed.size() - 5000) + 1;
  std::string changed = sealed;
  changed[line] = changed[line] == 'A' ? 'B' : 'A';
  for (const std::string& wrong : {changed, std::string(sealed).erase(line, sealed.find('\n', line) - line)}) {
    scratch.write("wrong.xml", wrong);
    for (const std::string command :
         {"unwrap wrong.xml -d got", "unwrap wrong.xml --payload 2 -o -", "decrypt wrong.xml"}) {
      const Outcome outcome = xhe(command + " --decrypt-key alice.key");
      EXPECT_TRUE(ends_with_status(outcome, 1, "[ENC-DECRYPT]"));
      EXPECT_FALSE(contains(outcome.out, "sss"));
    }
  }
  EXPECT_FALSE(scratch.has("got"));
}

TEST_P(EachTechnology, StopsWithoutAKeyOrGivesTheCiphertext) {
  prepare("wrap note.txt --to alice -o sealed.xml" + to_alice);
  const Outcome stopped = xhe("unwrap sealed.xml -d got");
  EXPECT_TRUE(ends_with_status(stopped, 2, "--decrypt-key"));
  EXPECT_TRUE(contains(stopped.err, "--no-decrypt"));

  prepare("unwrap sealed.xml --no-decrypt -o ciphertext");
  const std::string technology = GetParam();
  if (technology == "cms") {
    EXPECT_EQ(scratch.shell("openssl cms -decrypt -binary -inform DER -in ciphertext -inkey alice.key").out,
              scratch.read("note.txt"));
  } else {
    EXPECT_TRUE(
        contains(scratch.read("ciphertext"), technology == "xmlenc" ? "<xenc:EncryptedData " : "-----BEGIN PGP"));
  }
}

TEST_F(Encrypting, ComesBeforeSigningAndDecryptingAfterVerifying) {
  prepare(
      "wrap order.xml --to alice --encrypt-to alice.pem --cipher aes256-cbc --sign-key sender.key "
      "--sign-cert sender.pem -o signed.xml");
  const std::string unwrap = "unwrap -o - --decrypt-key alice.key ";
  EXPECT_TRUE(ends_with_status(xhe(unwrap + "signed.xml --trust ca.pem"), 0, ">secret<"));
  EXPECT_TRUE(ends_with_status(xhe(unwrap + "signed.xml --no-verify"), 1, "[ENC-WEAK]"));
  EXPECT_TRUE(ends_with_status(xhe(unwrap + "signed.xml --no-verify --allow-weak"), 0, ">secret<"));

  scratch.write("changed.xml", replaced(scratch.read("signed.xml"), "aes256-cbc\"/>", "aes128-cbc\"/>"));
  const Outcome changed = xhe(unwrap + "changed.xml --trust ca.pem");
  EXPECT_TRUE(ends_with_status(changed, 1, "[SIG-"));
  EXPECT_FALSE(contains(changed.err, "[ENC-"));
}

TEST_F(Encrypting, RefusesASignedEnvelopeAndDecryptingDropsTheSignature) {
  const std::string wrap = "wrap order.xml --to alice --sign-key sender.key --sign-cert sender.pem ";
  prepare(wrap + "-o signed.xml");
  EXPECT_TRUE(ends_with_status(xhe("encrypt signed.xml --encrypt-to alice.pem -o out.xml"), 1, "[ENC-SIGNED]"));
  EXPECT_FALSE(scratch.has("out.xml"));

  prepare(wrap + "--encrypt-to alice.pem -o sealed.xml");
  EXPECT_TRUE(ends_with_status(xhe("decrypt sealed.xml --decrypt-key alice.key"), 2, "--trust"));
  EXPECT_TRUE(
      ends_with_status(xhe("decrypt sealed.xml --decrypt-key alice.key --trust ca.pem -o out.xml"), 0, "signature"));
  EXPECT_FALSE(contains(scratch.read("out.xml"), "Signature"));
  prepare("validate --strict out.xml");
}

TEST_F(Encrypting, TakesOnlyTheChosenPayloadAndNeverTheSameOneTwice) {
  prepare("wrap order.xml note.txt --to alice -o plain.xml");
  prepare("encrypt plain.xml --payload 2 --encrypt-to bob.pem -o half.xml");
  EXPECT_TRUE(ends_with_status(xhe("unwrap half.xml --payload 1 -o -"), 0, ">secret<"));
  prepare("encrypt half.xml --encrypt-to alice.pem --encryption cms -o whole.xml");
  EXPECT_TRUE(ends_with_status(xhe("unwrap whole.xml --decrypt-key alice.key -d got"), 1, "CN=bob"));
  prepare("unwrap whole.xml --decrypt-key alice.key --decrypt-key bob.key -d got");
  EXPECT_EQ(scratch.read("got/note.txt"), scratch.read("note.txt"));
}

TEST_F(Encrypting, WarnsOfPartiesWithoutAKey) {
  const std::string wrap = "wrap note.txt --to alice --to bob --force -o out.xml --encrypt-to alice.pem";
  EXPECT_TRUE(ends_with_status(xhe(wrap), 0, "[ENC-PARTIES]"));
  EXPECT_EQ(xhe(wrap + " --encrypt-to bob.pem").err, "");
}

TEST_F(Encrypting, RefusesAnUnfitRecipientOrAWrongCallBeforeWriting) {
  root.issue("bob", {.from_day = -9, .to_day = -2}).save(scratch, "old");
  const std::string wrap = "wrap note.txt --to bob -o out.xml ";
  EXPECT_TRUE(ends_with_status(xhe(wrap + "--encrypt-to old.pem"), 3, ") in old.pem: it expired on"));
  EXPECT_TRUE(ends_with_status(xhe(wrap + "--encrypt-to bob.key"), 3, "holds no certificate"));
  EXPECT_TRUE(ends_with_status(xhe(wrap + "--cipher aes256-cbc"), 2, "--cipher needs --encrypt-to"));
  EXPECT_TRUE(ends_with_status(xhe(wrap + "--encrypt-to bob.pem --network dbnalliance --cipher aes256-cbc"), 2,
                               "requires --cipher aes256-gcm"));
  EXPECT_FALSE(scratch.has("out.xml"));
}

TEST_F(Encrypting, GivesPlaintextThatDoesNotParseTheMessageOfChangedCiphertext) {
  const std::string deep = [] {
    std::string text;
    for (int i = 0; i < 300; ++i) text.insert(0, "<a xmlns='urn:a'>").append("</a>");
    return text;
  }();
  // Raw bytes go in as they are, and the sender then calls them an element. With no certificate in the envelope, the
  // message lists the recipients, and must still be the same.
  const auto failure_of = [&](const std::string& plaintext, bool named, bool changed) {
    scratch.write("bytes.bin", plaintext);
    std::string sealed =
        xhe("wrap bytes.bin --to a --content base64 --content-type application/zip --encrypt-to alice.pem").out;
    sealed = replaced(sealed, "<xenc:EncryptedData ",
                      "<xenc:EncryptedData Type='http://www.w3.org/2001/04/xmlenc#Element' ");
    if (!named) sealed = replaced(replaced(sealed, "<ds:X509Data>", "<!--"), "</ds:X509Data>", "-->");
    if (changed) sealed.insert(sealed.rfind("<xenc:CipherValue>") + 18, "AAAA");
    const Outcome outcome = scratch.xhe({"unwrap", "-", "-o", "-", "--decrypt-key", "alice.key"}, sealed);
    EXPECT_TRUE(ends_with_status(outcome, 1, "[ENC-DECRYPT]"));
    return outcome.err;
  };
  for (const bool named : {true, false}) {
    const std::string expected = failure_of("<a xmlns='urn:a'/>", named, true);
    for (const std::string& plaintext :
         Strings{"<a xmlns='urn:a'>", "<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>", deep}) {
      EXPECT_EQ(failure_of(plaintext, named, false), expected);
    }
  }
}

class Passwords : public Encrypting {
 protected:
  Passwords() {
    scratch.write("alice.p12", root.issue("alice").pkcs12("l\xC3\xB6sen ord"));
    prepare("wrap note.txt --to alice --encrypt-to alice.pem -o sealed.xml");
  }

  std::string unwrap = "unwrap sealed.xml -o - --decrypt-key alice.p12";
};

TEST_F(Passwords, ComeFromTheFirstLineOfAFileHoweverItWasSaved) {
  using namespace std::string_literals;
  for (const std::string& file : {"l\xC3\xB6sen ord"s, "\xEF\xBB\xBFl\xC3\xB6sen ord\r\nmore\r\n"s,
                                  "\xFF\xFEl\0\xF6\0s\0e\0n\0 \0o\0r\0d\0\r\0\n\0"s}) {
    scratch.write("password.txt", file);
    EXPECT_TRUE(ends_with_status(
        scratch.shell("XHE_KEY_PASSWORD=other xhe " + unwrap + " --password-file password.txt"), 0, "secret"));
  }
  EXPECT_TRUE(
      ends_with_status(xhe(unwrap + " --decrypt-key alice.p12 --password-file <(cat password.txt)"), 0, "secret"));
}

TEST_F(Passwords, ComeFromTheEnvironmentAndAreNeverPrinted) {
  EXPECT_TRUE(ends_with_status(scratch.shell("XHE_KEY_PASSWORD='l\xC3\xB6sen ord' xhe " + unwrap), 0, "secret"));
  const Outcome wrong = scratch.shell("XHE_KEY_PASSWORD=guessed xhe " + unwrap);
  EXPECT_TRUE(ends_with_status(wrong, 3, "the password for alice.p12 is wrong"));
  EXPECT_FALSE(contains(wrong.err, "guessed"));
  EXPECT_TRUE(ends_with_status(xhe(unwrap), 3, "--password-file or XHE_KEY_PASSWORD"));
}

TEST_F(Passwords, AreAskedForOnATerminalWithoutEcho) {
  // script(1) gives the program a terminal. The keys are typed once the prompt has appeared.
  const auto typing = [&](const std::string& keys) {
    return scratch.shell(
        "rm -f screen; (for _ in $(seq 600); do grep -qs 'Password for' screen && break; sleep 0.05; done; printf '" +
        keys + "') | script -qefc 'xhe " + unwrap + "' screen");
  };
  const Outcome typed = typing("l\xC3\xB6sen ord\\n");
  EXPECT_TRUE(ends_with_status(typed, 0, "Password for alice.p12: \r\nsecret < note"));
  EXPECT_NE(typing("l\\003").status, 0);
}

}  // namespace
}  // namespace xhe::test
