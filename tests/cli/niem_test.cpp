#include <algorithm>

#include "tests/support/support.h"

namespace xhe::test {

class NiemOption : public testing::Test {
 protected:
  Outcome with_lists(Strings arguments) const {
    arguments.insert(arguments.end(), {"--catalog", source_path("val/lists/catalog.xml"), "--xsd",
                                       source_path("val/lists/shipment.xsd")});
    return scratch.xhe(arguments);
  }

  const Scratch scratch;
  const std::string good = read_file(source_path("val/lists/shipment.xml"));
  const std::string bad = replaced(good, ">road<", ">sea<");
};

TEST_F(NiemOption, ACatalogSwitchesOnBothKindsOfBinding) {
  EXPECT_EQ(with_lists({"values", "check", "--strict", scratch.write("good.xml", good)}).status, 0);
  EXPECT_TRUE(
      contains(with_lists({"values", "check", scratch.write("bad.xml", bad)}).out, "bad.xml:2:1: error: no row"));
  scratch.write("heavy.xml", replaced(good, "12.5", "1000.5"));
  const Outcome heavy =
      scratch.xhe({"values", "check", "heavy.xml", "--catalog", source_path("val/lists/catalog.xml")});
  EXPECT_EQ(heavy.status, 1);
  EXPECT_TRUE(contains(heavy.out, "heavy.xml:6:3: error: no row"));
}

TEST_F(NiemOption, APayloadIsCheckedAtTheLinesOfItsEnvelope) {
  scratch.write("bad.xml", bad);
  ASSERT_EQ(scratch.xhe({"wrap", "bad.xml", "--to", "receiver", "-o", "envelope.xml"}).status, 0);
  const std::string envelope = scratch.read("envelope.xml");
  const auto line = 1 + std::ranges::count(envelope.substr(0, envelope.find("<Shipment")), '\n');
  const Outcome outcome = with_lists({"validate", "envelope.xml"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(contains(outcome.out, "envelope.xml:" + std::to_string(line) + ":"));
  EXPECT_TRUE(contains(outcome.out, "[NIEM-4-16]"));
}

TEST_F(NiemOption, ABadValueIsNeitherWrappedNorUnwrapped) {
  scratch.write("bad.xml", bad);
  for (const std::string form : {"xml", "base64"}) {
    const Strings wrap = {"wrap", "bad.xml", "--to", "receiver", "--content", form, "-o", form};
    EXPECT_EQ(with_lists(wrap).status, 1) << form;
    ASSERT_EQ(scratch.xhe(wrap).status, 0);
    const Outcome outcome = with_lists({"unwrap", form, "-o", "out.xml"});
    EXPECT_EQ(outcome.status, 1) << form;
    EXPECT_TRUE(contains(outcome.out + outcome.err, "[NIEM-4-16]"));
    EXPECT_FALSE(scratch.has("out.xml"));
  }
}

}  // namespace xhe::test
