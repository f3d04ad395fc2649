#include "tests/sign/signatures.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

Report under_signers(const std::string& list, const std::string& envelope = signed_copy(invoice_envelope())) {
  const Scratch scratch;
  scratch.write("certs/the sender.pem", sender().certificate_pem() + root_ca().certificate_pem());
  sign::VerifierOptions options = trusting();
  options.signers = Source::file(scratch.write("signers.txt", list));
  return verified(envelope, options);
}

std::string error_in_signers(const std::string& list) {
  try {
    under_signers(list, "");
  } catch (const Error& error) {
    return error.what();
  }
  return "accepted";
}

TEST(SignersFile, NamesASignerByFileFingerprintOrSubject) {
  for (const std::string& signer : Strings{"certificate certs/the sender.pem", "subject CN=sender,O=Test",
                                           "sha256 " + signer_for(sender()).certificate().fingerprint()}) {
    const std::string list = "# Members\n\nGLN::other subject CN=alice,O=Test\nGLN::sender\t" + signer;
    EXPECT_TRUE(is_valid(under_signers(list))) << signer;
    EXPECT_TRUE(refuses(under_signers(list, signed_copy(invoice_envelope(), {}, alice())), "SIG-SIGNER",
                        "signed by \"CN=alice,O=Test\""));
  }
}

TEST(SignersFile, TakesWhatOpensslPrints) {
  const Scratch scratch;
  scratch.write("sender.pem", sender().certificate_pem());
  const std::string print = "openssl x509 -noout -in sender.pem ";
  for (const std::string& signer : Strings{"subject " + scratch.shell(print + "-subject").out,
                                           "sha256 " + scratch.shell(print + "-fingerprint -sha256").out}) {
    EXPECT_TRUE(is_valid(under_signers("GLN::sender " + signer))) << signer;
  }
  EXPECT_TRUE(refuses(under_signers("GLN::sender subject CN=sender,1.2.3.4=x"), "SIG-SIGNER", "does not list"));
}

/// Whether the line admits a certificate with that subject, which is as `openssl req -subj` takes it.
bool admits_subject(const std::string& value, const std::string& subject) {
  const Scratch scratch;
  scratch.write("key.pem", alice().key_pem());
  const std::string pem = scratch.run({"openssl", "req", "-x509", "-key", "key.pem", "-utf8", "-subj", subject}).out;
  const auto signer = sign::Signer::from_files(scratch.path("key.pem"), scratch.write("certificate.pem", pem));
  std::string text;
  EXPECT_TRUE(is_valid(add_signature(Source::bytes(invoice_envelope()), Sink::string(text), signer)));
  return verified(text, {.trust = {.trusted = {Source::bytes(pem)}},
                         .signers = Source::bytes("GLN::sender subject " + value)})
      .valid();
}

TEST(SignersFile, ReadsASubjectAsNewerOpensslPrintsIt) {
  EXPECT_TRUE(admits_subject("subject=C=SE, O=Acme, Inc., CN=Göta", "/C=SE/O=Acme, Inc./CN=Göta"));
  EXPECT_TRUE(admits_subject("O=A+B; C, CN=#1", "/O=A\\+B; C/CN=#1"));
  EXPECT_TRUE(admits_subject("O=UAB \"Acme\", CN=a + OU=b, c", "/O=UAB \"Acme\"/CN=a+OU=b, c"));
  EXPECT_TRUE(admits_subject("O=5\" Disks, Inc., CN=a # new", "/O=5\" Disks, Inc./CN=a"));
  EXPECT_TRUE(admits_subject("O = \"Acme, Inc.\", CN = a", "/O=Acme, Inc./CN=a"));
  EXPECT_TRUE(admits_subject("CN=a,O=Acme\\, Inc.", "/O=Acme, Inc./CN=a"));
}

TEST(SignersFile, AdmitsNoSubjectThatOnlyPrintsAlike) {
  EXPECT_FALSE(admits_subject("O=Acme, Inc., CN=a", "/O=Acme, Inc., CN=a"));
  EXPECT_FALSE(admits_subject("O=Acme, CN=a", "/O=Acme, CN=a"));
  EXPECT_FALSE(admits_subject("O=Acme, Inc., CN=a", "/O=Acme/CN=a"));
  EXPECT_FALSE(admits_subject("O=\"Acme, CN=a\"", "/O=\"Acme/CN=a\""));
}

TEST(SignersFile, TakesACommentAtTheEndOfALine) {
  const std::string fingerprint = signer_for(sender()).certificate().fingerprint();
  for (const std::string& signer :
       Strings{"certificate certs/the sender.pem", "certificate \"certs/the sender.pem\"", "subject CN=sender,O=Test",
               "subject \"CN=sender,O=Test\"", "sha256 " + fingerprint}) {
    for (const char* comment : {" # Acme, since May", "\t#5\" disk", "  # was CN=old,O=Test", " #"}) {
      EXPECT_TRUE(is_valid(under_signers("GLN::sender " + signer + comment))) << signer << comment;
    }
  }
  EXPECT_TRUE(admits_subject("CN=a, O=Acme, Inc. # until June", "/CN=a/O=Acme, Inc."));
}

TEST(SignersFile, SaysWhenACommentWasTakenForPartOfTheSubject) {
  EXPECT_TRUE(refuses(under_signers("GLN::sender subject CN=sender,O=Test #renewed"), "SIG-SIGNER", "two spaces"));
}

TEST(SignersFile, KeepsANumberSignThatIsPartOfAValue) {
  EXPECT_TRUE(admits_subject("CN=Shop #1", "/CN=Shop #1"));
  EXPECT_TRUE(admits_subject("CN=Shop # 1", "/CN=Shop # 1"));
  EXPECT_TRUE(admits_subject("CN=Shop #1 # the first", "/CN=Shop #1"));
  EXPECT_FALSE(admits_subject("CN=Shop #1", "/CN=Shop"));
  EXPECT_FALSE(admits_subject("CN=Shop # 1,O=Acme", "/CN=Shop"));

  const Scratch scratch;
  scratch.write("a", alice().certificate_pem());
  scratch.write("a #2", sender().certificate_pem());
  sign::VerifierOptions options = trusting();
  options.signers = Source::file(scratch.write("signers.txt", "GLN::sender certificate a #2 # renewed"));
  EXPECT_TRUE(is_valid(verified(signed_copy(invoice_envelope()), options)));
}

TEST(SignersFile, IsSatisfiedByAnyOneOfSeveralSignatures) {
  const std::string text = signed_copy(signed_copy(invoice_envelope(), {.final = false}, alice()));
  EXPECT_TRUE(is_valid(under_signers("GLN::sender subject CN=old,O=Test\nGLN::sender subject CN=sender,O=Test", text)));
}

TEST(SignersFile, RefusesASenderThatItDoesNotList) {
  for (const std::string party : {"sender", "DUNS::sender", "GLN::Sender"}) {
    EXPECT_TRUE(refuses(under_signers(party + " subject CN=sender,O=Test"), "SIG-SIGNER", "\"GLN::sender\" is not in"));
  }
}

TEST(SignersFile, RequiresASender) {
  const std::string anonymous = replaced(invoice_envelope(), element_text(invoice_envelope(), "xha:FromParty"), "");
  EXPECT_TRUE(
      refuses(under_signers("a subject CN=sender,O=Test", signed_copy(anonymous)), "SIG-SIGNER", "no FromParty"));
}

TEST(SignersFile, DoesNotLetOneTrueIdentificationExcuseAnother) {
  const std::string text = signed_copy(
      replaced(invoice_envelope(), "</xha:FromParty>",
               "<xha:PartyIdentification><xhb:ID> Big Bank </xhb:ID></xha:PartyIdentification></xha:FromParty>"));
  const std::string own = "GLN::sender subject CN=sender,O=Test\n";
  EXPECT_TRUE(refuses(under_signers(own, text), "SIG-SIGNER", "Big Bank"));
  EXPECT_TRUE(is_valid(under_signers(own + "\"Big Bank\" subject CN=sender,O=Test", text)));
}

TEST(SignersFile, GivesNoTrust) {
  const Identity stranger = Identity::self_signed("stranger", {.key = KeyType::p256});
  const std::string list = "GLN::sender sha256 " + signer_for(stranger).certificate().fingerprint();
  EXPECT_EQ(rules(under_signers(list, signed_copy(invoice_envelope(), {}, stranger))), Strings{"SIG-UNTRUSTED"});
}

TEST(SignersFile, IsReadAsEditorsSaveIt) {
  const std::string list = "GLN::sender  subject  \"O=Test, CN=sender\" \r\n# end\r\n";
  std::string utf16 = "\xFF\xFE";
  for (const char c : list) utf16 += {c, '\0'};
  for (const std::string& saved : {list, "\xEF\xBB\xBF" + list, utf16}) EXPECT_TRUE(is_valid(under_signers(saved)));
}

TEST(SignersFile, NamesTheLineAtFault) {
  for (const auto& [line, words] : {std::pair{"GLN::1", "PARTY certificate FILE"},
                                    {"Big Bank subject CN=a", "double quotes"},
                                    {"\"Big subject CN=a", "no closing one"},
                                    {"GLN::1 sha256 AB:CD", "64 hexadecimal digits"},
                                    {"GLN::1 subject Acme", "not a subject"},
                                    {"GLN::1 subject /O=Acme/CN=a", "not a subject"},
                                    {"GLN::1 subject CN=a,Org=Acme", "not a subject"},
                                    {"GLN::1 subject CN=a, O=Acme, Inc., Org=x", "not a subject"},
                                    {"GLN::1 subject # nobody", "not a subject"},
                                    {"GLN::1 subject CN=G\xF6ta", "UTF-8"},
                                    {"GLN::1 certificate missing.pem", "missing.pem"}}) {
    const std::string error = error_in_signers(std::string("# list\r\n") + line);
    EXPECT_TRUE(contains(error, "signers.txt:2: "));
    EXPECT_TRUE(contains(error, words));
  }
  EXPECT_TRUE(contains(error_in_signers("# nobody\n"), "lists no party"));
}

}  // namespace
}  // namespace xhe::test
