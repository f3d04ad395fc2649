#include "tests/support/keys.h"
#include "tests/support/support.h"

namespace xhe::test {
namespace {

class Mistakes : public testing::Test, protected Scratch {
 protected:
  Mistakes() {
    write("a.txt", "some text");
    write("e.xml", envelope_xml(payload_xml("some text", "<xhb:ID>p.txt</xhb:ID>")));
  }

  void expect_hint(const std::string& call, std::string_view hint) const {
    const Strings before = files();
    const Outcome outcome = shell("xhe " + call);
    EXPECT_EQ(outcome.status, 2) << call << outcome;
    EXPECT_TRUE(contains(outcome.err, hint)) << call;
    EXPECT_EQ(outcome.out, "") << call;
    EXPECT_EQ(files(), before) << call;
  }
};

TEST_F(Mistakes, ALongOptionOrAnOpensslHabitWithOneDashIsRefused) {
  for (const char* word : {"-out", "-output", "-outp", "-outfile", "-qout"}) {
    expect_hint(std::string("wrap e.xml --to b ") + word + " a.txt", "did you mean -o, --output FILE?");
  }
  expect_hint("wrap a.txt --to b -output=x.xml", "--output FILE");
  expect_hint("wrap --to b -in a.txt", "name the input without an option");
  expect_hint("wrap a.txt --to b -force", "did you mean --force?");
  expect_hint("wrap a.txt --to b -hash", "did you mean --hash?");
  expect_hint("wrap a.txt --to b -header", "there is no option -header");
  expect_hint("wrap a.txt --to b -outform PEM", "there is no option -outform");
  expect_hint("wrap a.txt --to b -o=x.xml", "write -o x.xml");
  expect_hint("unwrap e.xml -dir out", "--directory DIR");
  expect_hint("unwrap e.xml -decrypt-key k", "did you mean --decrypt-key");
  expect_hint("verify e.xml -CAfile ca.pem", "did you mean --trust");
  expect_hint("validate e.xml -jobs 2", "--jobs N");
  expect_hint("validate e.xml -quiet", "--quiet");
}

TEST_F(Mistakes, AShortOptionStillHoldsItsValue) {
  const Outcome outcome = shell(
      "set -e; for o in -oout.xml -oout -qoq.xml -output.xml; do xhe wrap a.txt --to b $o; done;"
      "xhe unwrap e.xml -ddir; xhe unwrap e.xml -qdout.d; xhe validate -qj2 e.xml;"
      "cp a.txt ./-out; xhe wrap --to b --id -out -o dash.xml -- -out");
  EXPECT_EQ(outcome.status, 0) << outcome;
  EXPECT_EQ(files(), (Strings{"-out", "a.txt", "dash.xml", "dir/p.txt", "e.xml", "out", "out.d/p.txt", "out.xml",
                              "q.xml", "utput.xml"}));
}

TEST_F(Mistakes, EachGetsAHint) {
  expect_hint("validate e.xml --json", "did you mean --format json?");
  expect_hint("sign e.xml --key k.pem", "did you mean --sign-key FILE?");
  expect_hint("unwrap e.xml --key k.pem", "did you mean --decrypt-key");
  expect_hint("verify e.xml --key k.pem", "did you mean --trust FILE?");
  expect_hint("encrypt e.xml --key k.pem", "did you mean --encrypt-to FILE?");
  expect_hint("serve --port 8000", "did you mean --listen ADDRESS?");
  expect_hint("convert e.xml --to json", "did you mean --as json?");
  expect_hint("convert e.xml --from xml --as json", "xml is a form, and no party");
  expect_hint("wrap a.txt --recipient b", "--to PARTY or --encrypt-to");
  expect_hint("wrap a.txt --to b --from a --from c", "--from is given more than once");
  expect_hint("wrap a.txt --to", "--to needs a value: PARTY");
  expect_hint("wrap a.txt --from --to b", "--from needs a value: PARTY");
  expect_hint("wrap a.txt --to b -qo --force", "-o needs a value: FILE");
  expect_hint("wrap --to b --output= a.txt", "--output needs a value");
  expect_hint("wrap a.txt --to b --force=no", "--force takes no value");
  expect_hint("validate e.xml --xsd a.txt,e.xml", "give --xsd once for each");
  expect_hint("validate", "ENVELOPE... is required");
}

TEST_F(Mistakes, AnOptionOfAnotherCommandIsTracedToIt) {
  expect_hint("wrap a.txt --to b -d out", "no option -d in this command; it belongs to unwrap and model generate");
  expect_hint("validate e.xml --trust ca.pem", "it belongs to wrap, unwrap, verify");
  expect_hint("respond a.txt --smp=records", "no option --smp in this command");
  expect_hint("validate e.xml --colour", "there is no option --colour (see");
}

TEST_F(Mistakes, APartyWithACommaIsOnePartyAndGetsANote) {
  const Outcome outcome = xhe({"wrap", "a.txt", "--to", "A,B"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_TRUE(contains(outcome.out, ">A,B<"));
  EXPECT_TRUE(contains(outcome.err, "give --to once for each"));
  EXPECT_EQ(xhe({"wrap", "a.txt", "--to", "A,B", "-q"}).err, "");
}

TEST_F(Mistakes, ASchemeWithOneColonIsPartOfTheIdAndGetsANote) {
  const Outcome outcome = xhe({"wrap", "a.txt", "--to", "GLN:2", "--from", "US:EIN:1"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_TRUE(contains(outcome.out, "<xhb:ID>GLN:2<"));
  EXPECT_TRUE(contains(outcome.err, "two colons, as in GLN::2\n"));
  EXPECT_TRUE(contains(outcome.err, "two colons, as in US:EIN::1\n"));
  expect_hint("wrap a.txt --network dbnalliance --from GLN::1 --to GLN:2", "as in GLN::2");
  for (const char* meant : {"GLN::2", "US:EIN::1", "0203:bob.example", "urn:example:bob", "https://bob.example/"}) {
    EXPECT_EQ(xhe({"wrap", "a.txt", "--to", meant}).err, "") << meant;
  }
}

TEST_F(Mistakes, AnEmptyKeyFileIsCalledEmpty) {
  write("none.pem", "");
  for (const char* call : {"sign e.xml --sign-key", "unwrap e.xml -d out --decrypt-key", "encrypt e.xml --encrypt-to",
                           "verify e.xml --trust"}) {
    const Outcome outcome = shell(std::string("xhe ") + call + " none.pem");
    EXPECT_EQ(outcome.status, 3) << call << outcome;
    EXPECT_TRUE(contains(outcome.err, "it is empty; give")) << call;
  }
}

TEST_F(Mistakes, AStaleListOfTheOperatorsIsStatusThreeInEveryForm) {
  const Identity authority = save_keys(*this, {"alice"});
  write("old.crl", authority.crl({}, -20, -10));
  ASSERT_EQ(shell("xhe sign e.xml --sign-key alice.key --sign-cert alice.pem -o s.xml").status, 0);
  const std::string trust = " --trust ca.pem --crl old.crl";
  const Outcome batch = shell("xhe verify s.xml a.txt" + trust);
  EXPECT_EQ(batch.status, 3) << batch;
  EXPECT_TRUE(contains(batch.out, "s.xml: not processed (1 error); the cause is in your own set-up"));
  EXPECT_TRUE(contains(batch.err, "2 files: 0 valid, 1 not valid, 1 not processed"));
  const Outcome json = shell("xhe verify s.xml --format json" + trust);
  EXPECT_EQ(json.status, 3);
  EXPECT_TRUE(contains(json.out, R"("operators_fault":true}],"error":")"));
  for (const char* call : {"xhe unwrap s.xml -d out", "xhe unwrap s.xml -q -o -"}) {
    const Outcome outcome = shell(call + trust);
    EXPECT_EQ(outcome.status, 3) << outcome;
    EXPECT_TRUE(contains(outcome.err, "try this document again"));
  }
  EXPECT_FALSE(has("out"));
}

}  // namespace
}  // namespace xhe::test
