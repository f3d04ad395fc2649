#include "tests/support/conversation.h"

namespace xhe::test {
namespace {

using ReceiptSignature = SwedishConversation;

TEST_F(ReceiptSignature, IsVerifiedByXmlsecAndSantuario) {
  send({});
  ASSERT_EQ(receive(), 0);
  ASSERT_EQ(answer("--reject 'BV/duplicate:Redan mottaget, p\xC3\xA5 <m\xC3\xA5ndag>'").status, 0);
  scratch.write("forged.xml", replaced(scratch.read("response.xml"), "REJECTED", "ACCEPTED"));

  const std::string xmlsec = "xmlsec1 --verify --trusted-pem ca.pem --enabled-key-data x509 ";
  must(xmlsec + "response.xml");
  EXPECT_NE(scratch.shell(xmlsec + "forged.xml").status, 0);
  EXPECT_EQ(
      must("java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp $(printf '/usr/share/java/%s.jar:' xmlsec slf4j-api "
           "slf4j-nop commons-codec) " +
           source_path("tests/interop/ReceiptSignature.java") + " bob.pem response.xml forged.xml"),
      "good\nbad\n");
}

}  // namespace
}  // namespace xhe::test
