#include "tests/support/keys.h"
#include "tests/support/support.h"

namespace xhe::test {
namespace {

/// Has xmlsec1 verify and decrypt what we send to Sweden, and gives the envelope that it makes of it.
std::string opened_by_xmlsec(const std::string& name, std::string_view payload) {
  const Scratch scratch;
  save_keys(scratch, {"sender", "bob"});
  scratch.write(name, payload);
  for (const std::string& line :
       Strings{"xhe wrap " + name +
                   " --network sweden-sdk --from 0203:a.example --to 0203:b.example --scope DOCUMENTID=urn:doc "
                   "--scope FEDERATIONID=urn:fed --encrypt-to bob.pem --sign-key sender.key --sign-cert sender.pem "
                   "--strict -o e.xml",
               "xhe verify e.xml --network sweden-sdk --trust ca.pem --strict",
               "xmlsec1 --verify --trusted-pem ca.pem --enabled-key-data x509 e.xml",
               "xmlsec1 --decrypt --privkey-pem bob.key,bob.pem --output open.xml e.xml"}) {
    const Outcome outcome = scratch.shell(line);
    EXPECT_EQ(outcome.status, 0) << line << outcome;
  }
  return scratch.read("open.xml");
}

TEST(SwedenWithXmlsec, VerifiesAndDecryptsXml) {
  const std::string letter = "<Letter xmlns=\"urn:example:letter\">Hej</Letter>";
  EXPECT_TRUE(contains(opened_by_xmlsec("letter.xml", "<!-- draft -->" + letter), "PayloadContent>" + letter + "</"));
}

TEST(SwedenWithXmlsec, VerifiesAndDecryptsTextAsBase64) {
  EXPECT_TRUE(contains(opened_by_xmlsec("note.txt", "a < b\n"), "PayloadContent>YSA8IGIK</"));
}

}  // namespace
}  // namespace xhe::test
