#include "tests/support/keys.h"

namespace xhe::test {
namespace {

class SigningKeys : public testing::Test {
 protected:
  SigningKeys() {
    scratch_.write("cas/ca.pem", ca_.certificate_pem());
    scratch_.write("e.xml", envelope_xml(payload_xml("text")));
    scratch_.write("sender.p12", ca_.issue("sender").pkcs12("new"));
    scratch_.write("old.txt", "old\n");
    scratch_.write("new.txt", "new\n");
  }

  Scratch scratch_;
  const Identity ca_ = Identity::authority();
};

TEST_F(SigningKeys, OpenWithWhicheverPasswordFileFits) {
  for (const std::string files : {"old.txt --password-file new.txt", "new.txt --password-file old.txt"}) {
    const Outcome outcome =
        scratch_.shell("xhe sign e.xml --sign-key sender.p12 --password-file " + files + " | xhe verify - --trust cas");
    EXPECT_EQ(outcome.status, 0) << outcome;
  }
}

TEST_F(SigningKeys, UnderAStaleListGiveStatus3WithTheFindingAndNoPayload) {
  ASSERT_EQ(scratch_.shell("xhe sign e.xml --sign-key sender.p12 --password-file new.txt -o signed.xml").status, 0);
  scratch_.write("lists/ca.crl", ca_.crl({}, -9, -2));
  for (const std::string command : {"verify", "unwrap -d out"}) {
    const Outcome outcome = scratch_.shell("xhe " + command + " signed.xml --trust cas --crl lists --format json");
    EXPECT_EQ(outcome.status, 3) << outcome;
    EXPECT_TRUE(contains(outcome.out, R"("rule":"SIG-CRL")"));
  }
  EXPECT_FALSE(scratch_.has("out"));
}

}  // namespace
}  // namespace xhe::test
