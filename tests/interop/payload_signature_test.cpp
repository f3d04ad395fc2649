#include "tests/support/support.h"

namespace xhe::test {
namespace {

constexpr std::string_view kEnvelopedTemplate =
    R"(<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#" Id="own"><ds:SignedInfo>
<ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/>
<ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"/>
<ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/></ds:Transforms>
<ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue/></ds:Reference></ds:SignedInfo>
<ds:SignatureValue/></ds:Signature></Invoice>)";

TEST(PayloadSignature, StillVerifiesInXmlsec1AfterWrapAndUnwrap) {
  const Scratch scratch;
  // The instruction before the root is signed too, and the text mentions one of the envelope's prefixes.
  std::string invoice =
      replaced(read_file(source_path("val/invoice.xml")), "<Invoice", "<?xml-stylesheet href='a.xsl'?><Invoice");
  scratch.write("template.xml", replaced(replaced(invoice, "Padded", "xhb:ID&#13;"), "</Invoice>", kEnvelopedTemplate));
  const Outcome outcome = scratch.shell("sh '" + source_path("val/make-keys.sh") + R"(' &&
    xmlsec1 --sign --privkey-pem sender.key --output invoice.xml template.xml &&
    xhe wrap invoice.xml invoice.xml --to b -o e.xml && xhe unwrap e.xml -d out &&
    xmlsec1 --verify --pubkey-cert-pem sender.pem out/invoice.xml &&
    xmlsec1 --verify --pubkey-cert-pem sender.pem out/invoice-2.xml)");
  EXPECT_EQ(outcome.status, 0) << outcome;
  EXPECT_TRUE(contains(scratch.read("e.xml"), "<ds:Signature"));
}

}  // namespace
}  // namespace xhe::test
