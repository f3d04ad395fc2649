#include <fmt/format.h>

#include "base/src/io/base64.h"
#include "tests/support/gpg.h"
#include "tests/support/keys.h"

// Each judge opens what we encrypt to alice, bob and carol, and we open what it encrypts to them. Dave opens nothing.

namespace xhe::test {
namespace {

constexpr std::string_view kXenc = "http://www.w3.org/2001/04/xmlenc#";
constexpr std::string_view kXenc11 = "http://www.w3.org/2009/xmlenc11#";
constexpr const char* kRecipientNames[] = {"alice", "bob", "carol"};

struct Sample {
  std::string file;
  std::string media_type;
  std::string bytes;
};

std::vector<Sample> plaintext_samples() {
  std::string binary;
  for (int i = 0; i < 20'000; ++i) binary += static_cast<char>(i * 7 + i / 256);
  return {{"order.xml", "application/xml", R"(<o:Order xmlns:o="urn:order">å &amp; <o:Sum>100</o:Sum></o:Order>)"},
          {"note.txt", "text/plain", "a < b & c\r\nsecond line\nå"},
          {"scan.pdf", "application/pdf", binary}};
}

class EncryptionJudges : public testing::Test {
 protected:
  EncryptionJudges() {
    for (const Sample& sample : samples) scratch.write(sample.file, sample.bytes);
  }

  /// Wraps the sample as `<file>.xhe`, and returns what its PayloadContent holds.
  std::string wrap_for_three(const Sample& sample, Strings arguments, const std::string& suffix = ".pem") const {
    arguments.insert(arguments.begin(), {"wrap", sample.file, "--to", "all", "--force", "-o", sample.file + ".xhe"});
    for (const std::string name : kRecipientNames) arguments.insert(arguments.end(), {"--encrypt-to", name + suffix});
    const Outcome wrapped = scratch.xhe(arguments);
    EXPECT_EQ(wrapped.status, 0) << wrapped;
    const std::string envelope = scratch.read(sample.file + ".xhe");
    const std::size_t begin = envelope.find("PayloadContent>") + std::string_view("PayloadContent>").size();
    return envelope.substr(begin, envelope.rfind("</", envelope.rfind("PayloadContent>")) - begin);
  }

  static std::string envelope_around(const Sample& sample, std::string_view content) {
    const std::string type = "<xhb:ContentTypeCode>" + sample.media_type + "</xhb:ContentTypeCode>";
    return replaced(envelope_xml(payload_xml(content, type)), ">false<", ">true<");
  }

  [[nodiscard]] Outcome unwrap_as(const std::string& key, std::string_view envelope, Strings arguments = {}) const {
    arguments.insert(arguments.begin(), {"unwrap", "-", "-o", "-", "--decrypt-key", key});
    return scratch.xhe(arguments, envelope);
  }

  /// XML that was encrypted as an element comes back as a document, with a declaration.
  static testing::AssertionResult is_payload(const Outcome& outcome, const Sample& sample) {
    if (outcome.status != 0) return testing::AssertionFailure() << sample.file << ": " << outcome;
    if (sample.media_type == "application/xml") return contains(outcome.out, sample.bytes);
    if (outcome.out == sample.bytes) return testing::AssertionSuccess();
    return testing::AssertionFailure() << sample.file << " came back changed";
  }

  void expect_that_only_the_three_open(const Sample& sample, std::string_view envelope,
                                       const std::string& suffix = ".key", const Strings& arguments = {}) const {
    for (const std::string name : kRecipientNames) {
      EXPECT_TRUE(is_payload(unwrap_as(name + suffix, envelope, arguments), sample)) << name;
    }
    const Outcome refused = unwrap_as("dave" + suffix, envelope, arguments);
    EXPECT_EQ(refused.status, 1) << refused;
    EXPECT_EQ(refused.out, "");
    EXPECT_TRUE(contains(refused.err, "was encrypted to"));
  }

  Scratch scratch;
  std::vector<Sample> samples = plaintext_samples();
  Identity root = save_keys(scratch, {"alice", "bob", "carol", "dave"});
};

TEST_F(EncryptionJudges, Xmlsec1OpensWhatWeEncrypt) {
  const auto decrypt_as = [&](const std::string& name, const Sample& sample) {
    return scratch.run({"xmlsec1", "--decrypt", "--privkey-pem", name + ".key", sample.file + ".xhe"});
  };
  for (const char* cipher : {"aes256-gcm", "aes256-cbc"}) {
    for (const Sample& sample : samples) {
      wrap_for_three(sample, {"--key-transport", "rsa-oaep-mgf1p", "--cipher", cipher});
      for (const char* name : kRecipientNames) EXPECT_TRUE(is_payload(decrypt_as(name, sample), sample)) << name;
      EXPECT_NE(decrypt_as("dave", sample).status, 0);
    }
  }
}

class Xmlsec1Encrypts : public EncryptionJudges {
 protected:
  [[nodiscard]] std::string encrypt(std::string_view cipher, std::string_view type, Strings arguments) const {
    std::string keys;
    for (const std::string name : kRecipientNames) {
      keys += fmt::format(
          "<EncryptedKey xmlns='{0}'><EncryptionMethod Algorithm='{0}rsa-oaep-mgf1p'/><d:KeyInfo><d:KeyName>{1}"
          "</d:KeyName></d:KeyInfo><CipherData><CipherValue/></CipherData></EncryptedKey>",
          kXenc, name);
      arguments.insert(arguments.end(), {"--pubkey-cert-pem:" + name, name + ".pem"});
    }
    scratch.write(
        "template.xml",
        fmt::format("<EncryptedData xmlns='{}' xmlns:d='http://www.w3.org/2000/09/xmldsig#' {}><EncryptionMethod "
                    "Algorithm='{}'/><d:KeyInfo>{}</d:KeyInfo><CipherData><CipherValue/></CipherData></EncryptedData>",
                    kXenc, type.empty() ? "" : fmt::format("Type='{}{}'", kXenc, type), cipher, keys));
    const std::string bits(cipher.substr(cipher.find("#aes") + 4, 3));
    arguments.insert(arguments.begin(), {"xmlsec1", "--encrypt", "--session-key", "aes-" + bits});
    arguments.emplace_back("template.xml");
    const Outcome outcome = scratch.run(arguments);
    EXPECT_EQ(outcome.status, 0) << outcome;
    return outcome.out;
  }

  /// Encrypts what the envelope's PayloadContent holds.
  [[nodiscard]] std::string encrypt_in_place(std::string_view cipher, std::string_view type,
                                             std::string_view envelope) const {
    scratch.write("plain.xml", envelope);
    const std::string xpath = std::string("//*[local-name()='PayloadContent']") + (type == "Element" ? "/*" : "");
    return encrypt(cipher, type, {"--xml-data", "plain.xml", "--node-xpath", xpath});
  }
};

TEST_F(Xmlsec1Encrypts, RawBytesThatWeOpen) {
  for (const Sample& sample : samples) {
    const std::string document = encrypt(fmt::format("{}aes256-gcm", kXenc11), "", {"--binary-data", sample.file});
    expect_that_only_the_three_open(sample, envelope_around(sample, document.substr(document.find("<Encrypted"))));
  }
}

TEST_F(Xmlsec1Encrypts, ElementsAndContentThatWeOpen) {
  const Strings contents = {samples[0].bytes, "a &lt; b &amp; c&#13;\nsecond line\nå",
                            detail::to_base64(samples[2].bytes)};
  const Strings ciphers = {fmt::format("{}aes128-gcm", kXenc11), fmt::format("{}aes192-cbc", kXenc),
                           fmt::format("{}aes256-cbc", kXenc)};
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const std::string envelope =
        encrypt_in_place(ciphers[i], i == 0 ? "Element" : "Content", envelope_around(samples[i], contents[i]));
    expect_that_only_the_three_open(samples[i], envelope, ".key", {"--allow-weak"});
  }
}

TEST_F(Xmlsec1Encrypts, AnElementWithoutTheDeclarationThatItInherits) {
  const std::string plain = replaced(envelope_around(samples[0], "<q:A>1</q:A>"), "<x:XHE ", "<x:XHE xmlns:q='urn:q' ");
  const Outcome opened = unwrap_as("bob.key", encrypt_in_place(fmt::format("{}aes256-gcm", kXenc11), "Element", plain));
  EXPECT_TRUE(contains(opened.out, "<q:A xmlns:q=\"urn:q\">1</q:A>")) << opened;
}

/// Jobs for `Encryption.java`, beyond the defaults: its other ciphers, OAEP digests and masks, a label, and each way to
/// name a key.
Strings santuario_variants() {
  constexpr std::string_view kMore = "http://www.w3.org/2001/04/xmldsig-more#";
  Strings variants;
  for (const char* variant :
       {"cipher={1}aes128-gcm naming=serial", "cipher={1}aes192-gcm naming=ski", "cipher={0}aes128-cbc label=ours",
        "cipher={0}aes192-cbc digest={0}sha256", "cipher={0}aes256-cbc digest={0}sha512",
        "digest={2}sha384 mask={1}mgf1sha512 label=ours", "mask={1}mgf1sha384", "digest={0}sha256 mask={1}mgf1sha1",
        "transport={0}rsa-oaep-mgf1p", "transport={0}rsa-oaep-mgf1p digest={0}sha256 label=ours"}) {
    variants.push_back(fmt::format(fmt::runtime(variant), kXenc, kXenc11, kMore));
  }
  return variants;
}

TEST_F(EncryptionJudges, SantuarioOpensWhatWeEncryptAndWeOpenWhatItDoes) {
  const std::string defaults = fmt::format("cipher={0}aes256-gcm transport={0}rsa-oaep", kXenc11);
  const Strings variants = santuario_variants();
  std::string jobs;
  std::string answers;
  for (const Sample& sample : samples) {
    wrap_for_three(sample, {});
    for (const std::string name : {"alice", "bob", "carol", "dave"}) {
      jobs += fmt::format("decrypt={0}.xhe as={1} out={0}.{1}\n", sample.file, name);
      answers += name == "dave" ? "no key\n" : "done\n";
    }
    jobs += fmt::format("encrypt={0} out={0}.enc {1} digest={2}sha256 mask={3}mgf1sha256 naming=certificate {4}\n",
                        sample.file, defaults, kXenc, kXenc11,
                        sample.file.ends_with(".xml") ? fmt::format("type={}Element", kXenc) : "");
    answers += "done\n";
  }
  for (std::size_t i = 0; i < variants.size(); ++i) {
    jobs += fmt::format("encrypt=note.txt out={}.enc {} {}\n", i, defaults, variants[i]);
    answers += "done\n";
  }
  std::string jars;
  for (const char* jar : {"xmlsec", "slf4j-api", "slf4j-nop", "commons-codec"}) {
    jars += fmt::format("/usr/share/java/{}.jar:", jar);
  }
  const Outcome judged = scratch.run({"java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", jars,
                                      source_path("tests/interop/Encryption.java")},
                                     jobs);
  ASSERT_EQ(judged.out, answers) << judged;

  for (const Sample& sample : samples) {
    for (const char* name : kRecipientNames) EXPECT_EQ(scratch.read(sample.file + "." + name), sample.bytes) << name;
    expect_that_only_the_three_open(sample, envelope_around(sample, scratch.read(sample.file + ".enc")));
  }
  scratch.write("bob.both", scratch.read("bob.key") + scratch.read("bob.pem"));
  for (std::size_t i = 0; i < variants.size(); ++i) {
    const std::string envelope = envelope_around(samples[1], scratch.read(fmt::format("{}.enc", i)));
    EXPECT_TRUE(is_payload(unwrap_as("bob.both", envelope, {"--allow-weak"}), samples[1])) << variants[i];
  }
}

class OpensslCms : public EncryptionJudges {
 protected:
  OpensslCms() { root.issue("bob", {.key = KeyType::p256}).save(scratch); }

  [[nodiscard]] std::string envelope_from(const Sample& sample, const std::string& options) const {
    const Outcome made = scratch.shell("openssl cms -encrypt -binary -outform DER -in " + sample.file + " " + options);
    EXPECT_EQ(made.status, 0) << made;
    return envelope_around(sample, detail::to_base64(made.out));
  }
};

TEST_F(OpensslCms, OpensWhatWeEncrypt) {
  for (const Sample& sample : samples) {
    scratch.write("message.der", detail::from_base64(wrap_for_three(sample, {"--encryption", "cms"})).value_or(""));
    const auto decrypt_as = [&](const std::string& name) {
      return scratch.run({"openssl", "cms", "-decrypt", "-binary", "-inform", "DER", "-in", "message.der", "-inkey",
                          name + ".key", "-recip", name + ".pem"});
    };
    for (const char* name : kRecipientNames) EXPECT_TRUE(is_payload(decrypt_as(name), sample)) << name;
    EXPECT_NE(decrypt_as("dave").status, 0);
  }
  const std::string structure = scratch.shell("openssl asn1parse -inform DER -in message.der").out;
  for (const char* algorithm :
       {"authEnvelopedData", "aes-256-gcm", "rsaesOaep", "dhSinglePass-stdDH-sha256kdf-scheme"}) {
    EXPECT_TRUE(contains(structure, algorithm));
  }
}

TEST_F(OpensslCms, EncryptsWhatWeOpen) {
  const std::string oaep = " -keyopt rsa_padding_mode:oaep";
  const std::string to_three = "-aes-256-gcm -recip alice.pem" + oaep + " -recip bob.pem -recip carol.pem" + oaep;
  for (const Sample& sample : samples) expect_that_only_the_three_open(sample, envelope_from(sample, to_three));
}

TEST_F(OpensslCms, MakesEnvelopedDataThatWeOpenOnlyWithConsent) {
  for (const std::string options : {"-des3", "-aes128 -keyid -stream"}) {
    const std::string envelope = envelope_from(samples[2], options + " alice.pem bob.pem carol.pem");
    expect_that_only_the_three_open(samples[2], envelope, ".key", {"--allow-weak"});
    EXPECT_TRUE(contains(unwrap_as("alice.key", envelope).err, "[ENC-WEAK]"));
  }
}

TEST_F(EncryptionJudges, GpgOpensWhatWeEncryptAndWeOpenWhatItDoes) {
  if (!program_has_openpgp()) GTEST_SKIP() << "built without OpenPGP";
  // A home for each, so that gpg has only that recipient's secret key.
  const Gpg homes[] = {Gpg(scratch), Gpg(scratch), Gpg(scratch), Gpg(scratch)};
  homes[0].make_key("alice");
  homes[1].make_key("bob", {.algorithm = "rsa2048"});
  homes[2].make_key("carol", {.algorithm = "nistp256"});
  const Gpg& dave = homes[3];
  dave.make_key("dave");
  dave.output({"--import", "alice.pub.asc", "bob.pub.asc", "carol.pub.asc"});

  for (const Sample& sample : samples) {
    const std::string ours = wrap_for_three(sample, {"--encryption", "openpgp"}, ".pub.asc");
    for (int i = 0; i < 3; ++i) EXPECT_TRUE(is_payload(homes[i].run({"--decrypt"}, ours), sample)) << i;
    EXPECT_NE(dave.run({"--decrypt"}, ours).status, 0);

    const bool armoured = sample.media_type != "application/pdf";
    const std::string theirs = dave.output(
        {armoured ? "--armor" : "--no-armor", "--sign", "--encrypt", "-r", "alice", "-r", "bob", "-r", "carol"},
        sample.bytes);
    expect_that_only_the_three_open(sample, envelope_around(sample, armoured ? theirs : detail::to_base64(theirs)),
                                    ".sec.asc");
  }
}

}  // namespace
}  // namespace xhe::test
