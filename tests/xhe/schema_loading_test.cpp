#include "base/src/uri.h"
#include "tests/xhe/round_trip.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

class SchemaFiles : public testing::Test {
 protected:
  void write(const std::string& name, const std::string& body, const std::string& attributes = "") const {
    scratch.write(name,
                  "<s:schema xmlns:s='http://www.w3.org/2001/XMLSchema' " + attributes + '>' + body + "</s:schema>");
  }

  [[nodiscard]] Schemas load(const Strings& names) const {
    std::vector<std::filesystem::path> files;
    files.reserve(names.size());
    for (const std::string& name : names) files.emplace_back(scratch.path(name));
    return Schemas::load(files);
  }

  static Report checked(const std::string& document, const Schemas& schemas) {
    return check_document(Source::bytes(document), {&schemas});
  }

  /// Our verdict, which must be xmllint's.
  void expect_verdict(const std::string& schema, const std::string& document, bool valid) const {
    const Report report = checked(document, load({schema}));
    EXPECT_EQ(report.valid(), valid) << document << messages(report);
    EXPECT_EQ(scratch.run({"xmllint", "--nonet", "--noout", "--schema", schema, "-"}, document).status == 0, valid)
        << document;
  }

  static std::string parent_of(const std::string& name, const std::string& children) {
    return "<s:element name='" + name + "'><s:complexType><s:sequence>" + children +
           "</s:sequence></s:complexType></s:element>";
  }

  const Scratch scratch;
  const std::string total = "<s:element name='total' type='s:decimal'/>";
};

TEST_F(SchemaFiles, WithoutATargetNamespaceJudgeAsXmllintDoes) {
  write("total.xsd", total +
                         "<s:simpleType name='Short'><s:restriction base='s:string'><s:maxLength value='2'/>"
                         "</s:restriction></s:simpleType>");
  write("order.xsd", "<s:include schemaLocation='total.xsd'/>" +
                         parent_of("order", "<s:element name='line' type='s:string'/><s:element ref='total'/>"));
  const std::string xsi = " xmlns:i='http://www.w3.org/2001/XMLSchema-instance' ";
  expect_verdict("order.xsd", "<order><line/><total>1</total></order>", true);
  expect_verdict("order.xsd", "<total>1</total>", true);
  expect_verdict("order.xsd", "<total" + xsi + "i:noNamespaceSchemaLocation='order.xsd'>1</total>", true);
  expect_verdict("order.xsd", "<order" + xsi + "><line i:type='Short'>ab</line><total>1</total></order>", true);
  expect_verdict("order.xsd", "<order" + xsi + "><line i:type='Short'>abc</line><total>1</total></order>", false);
  expect_verdict("order.xsd", "<order><line/><total>x</total></order>", false);
  expect_verdict("order.xsd", "<total xmlns='urn:other'>1</total>", false);
  const Schemas schemas = load({"order.xsd"});
  EXPECT_TRUE(contains(messages(checked("<order><total>1</total></order>", schemas)), "found <total> where <line>"));
  EXPECT_TRUE(contains(messages(checked("<line/>", schemas)), "no element <line> without a namespace"));
}

TEST_F(SchemaFiles, WithAndWithoutANamespaceMayImportEachOther) {
  write("total.xsd", total);
  write("a.xsd", "<s:import schemaLocation='total.xsd'/>" + parent_of("a", "<s:element ref='total'/>"),
        "targetNamespace='urn:a'");
  write("top.xsd", "<s:import namespace='urn:a' schemaLocation='a.xsd'/>" + parent_of("top", "<s:element ref='a:a'/>"),
        "xmlns:a='urn:a'");
  expect_verdict("a.xsd", "<a:a xmlns:a='urn:a'><total>1</total></a:a>", true);
  expect_verdict("a.xsd", "<a:a xmlns:a='urn:a'><total>x</total></a:a>", false);
  // xmllint cannot import into a schema's own lack of a namespace.
  const std::string document = "<top><a:a xmlns:a='urn:a'><total>1</total></a:a></top>";
  EXPECT_TRUE(is_valid(checked(document, load({"top.xsd"}))));
  EXPECT_FALSE(checked(replaced(document, "1", "x"), load({"top.xsd"})).valid());
}

TEST_F(SchemaFiles, SeveralWithoutANamespaceAllApplyInAnyOrder) {
  write("total.xsd", total);
  const std::string include = "<s:include schemaLocation='total.xsd'/>";
  write("order.xsd", include + parent_of("order", "<s:element ref='total'/>"));
  write("bill.xsd", include + parent_of("bill", "<s:element ref='total'/>"));
  for (const Strings& files :
       {Strings{"order.xsd", "bill.xsd", "total.xsd"}, Strings{"total.xsd", "bill.xsd", "order.xsd"}}) {
    const Schemas schemas = load(files);
    for (const char* document :
         {"<order><total>1</total></order>", "<bill><total>1</total></bill>", "<total>1</total>"}) {
      EXPECT_TRUE(is_valid(checked(document, schemas)));
      EXPECT_EQ(rules(checked(replaced(document, "1", "x"), schemas)), Strings{"XSD"});
    }
  }
}

TEST_F(SchemaFiles, OneThatIsIncludedInANamespaceAlsoAppliesWithoutIfItIsNamed) {
  write("total.xsd", total);
  write("part.xsd", "<s:element name='part' type='OnlyInA'/>");
  write("a.xsd",
        "<s:include schemaLocation='total.xsd'/><s:include schemaLocation='part.xsd'/><s:complexType name='OnlyInA'/>",
        "targetNamespace='urn:a'");
  for (const Strings& files : {Strings{"a.xsd", "total.xsd", "part.xsd"}, Strings{"total.xsd", "a.xsd"}}) {
    const Schemas schemas = load(files);
    EXPECT_TRUE(is_valid(checked("<total>1</total>", schemas)));
    EXPECT_TRUE(is_valid(checked("<total xmlns='urn:a'>1</total>", schemas)));
    EXPECT_FALSE(checked("<part/>", schemas).valid());
  }
  EXPECT_FALSE(checked("<total>1</total>", load({"a.xsd"})).valid());
}

TEST_F(SchemaFiles, WithoutANamespaceApplyToPayloadsInWrapValidateAndUnwrap) {
  write("total.xsd", total);
  const Schemas schemas = load({"total.xsd"});
  for (const std::string value : {"1", "x"}) {
    const std::string document = "<total>" + value + "</total>";
    const std::string envelope = wrapped(payload_of(document, "t.xml")).bytes;
    EXPECT_EQ(wrapped(payload_of(document, "t.xml"), {.check = {&schemas}}).report.valid(), value == "1");
    EXPECT_EQ(validated(envelope, {&schemas}).valid(), value == "1");
    EXPECT_EQ(unwrapped(envelope, {.check = {&schemas}}).bytes, value == "1" ? document : "");
  }
}

TEST_F(SchemaFiles, ALocationTakesTheFileUrisThatCatalogsTake) {
  write("a b/total.xsd", total);
  const std::string path = scratch.path("a%20b/total.xsd");
  const auto loads = [&](const std::string& uri) {
    write("main.xsd", "<s:include schemaLocation='" + uri + "'/>");
    try {
      return checked("<total>1</total>", load({"main.xsd"})).valid();
    } catch (const Error&) {
      return false;
    }
  };
  for (const char* start : {"file://", "file:", "file://localhost", "FILE://", "file://LOCALHOST"}) {
    EXPECT_TRUE(detail::local_path(start + path)) << start;
    EXPECT_TRUE(loads(start + path)) << start;
  }
  for (const char* start : {"file://other.example", "other://"}) {
    EXPECT_FALSE(detail::local_path(start + path)) << start;
    EXPECT_FALSE(loads(start + path)) << start;
  }
}

}  // namespace
}  // namespace xhe::test
