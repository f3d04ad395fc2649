#include <string>

#include "tests/support/support.h"

namespace xhe::test {
namespace {

/// What `validate` and `unwrap` note under a schema for `urn:n`, which must be the same, of an envelope wrapped so.
std::string notes_under_a_schema(const std::string& wrap_arguments) {
  const Scratch scratch;
  scratch.write("n.xsd", R"(<s:schema xmlns:s="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:n">
      <s:element name="n" type="s:integer"/></s:schema>)");
  scratch.write("n.xml", "<n xmlns='urn:n'>1</n>");
  scratch.write("other.xml", "<n xmlns='urn:other'>one</n>");
  scratch.write("note.txt", "a note");
  const Outcome validated =
      scratch.shell("xhe wrap --to a -o e.xml " + wrap_arguments + " && xhe validate e.xml --xsd n.xsd --strict");
  EXPECT_EQ(validated.status, 0) << validated;
  EXPECT_EQ(scratch.shell("xhe unwrap e.xml --xsd n.xsd --strict -d out").err, validated.err);
  return validated.err;
}

TEST(UnusedSchemas, AreNotedForEncodedXmlOfAnotherNamespace) {
  EXPECT_TRUE(contains(notes_under_a_schema("other.xml --content base64"), "none is for its namespace"));
}

TEST(UnusedSchemas, AreNotedWhereNoPayloadIsXml) {
  EXPECT_TRUE(contains(notes_under_a_schema("note.txt"), "the schemas given checked nothing"));
}

TEST(UnusedSchemas, AreNotNotedWhereAPayloadWasChecked) {
  EXPECT_EQ(notes_under_a_schema("n.xml note.txt"), "");
  EXPECT_EQ(notes_under_a_schema("n.xml --content base64"), "");
}

}  // namespace
}  // namespace xhe::test
