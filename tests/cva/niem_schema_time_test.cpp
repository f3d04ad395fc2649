#include "tests/cva/niem_support.h"

namespace xhe::test::lists {

class NiemSchemaTime : public NiemTest {
 protected:
  static std::string appinfo(std::string_view content) {
    return fmt::format("<xs:annotation><xs:appinfo>{}</xs:appinfo></xs:annotation>", content);
  }
  static std::string simple(std::string_view attributes = "") {
    return appinfo(fmt::format("<b:SimpleCodeListBinding codeListURI='urn:l' {}/>", attributes));
  }
  static std::string complex() {
    return appinfo(R"(<b:ComplexCodeListBinding codeListURI="urn:l"><b:ElementCodeListBinding elementName="t:code"/>)"
                   R"(<b:ElementCodeListBinding elementName="t:name" columnName="name"/></b:ComplexCodeListBinding>)");
  }
  static std::string element(std::string_view name, std::string_view attributes, std::string_view content = "") {
    return fmt::format("<xs:element name='{}' {}>{}</xs:element>", name, attributes, content);
  }
  static std::string token_type(std::string_view name, std::string_view base, std::string_view annotation = "") {
    return fmt::format("<xs:simpleType name='{}'>{}<xs:restriction base='{}'/></xs:simpleType>", name, annotation,
                       base);
  }
  /// The type `Colour`, which holds `code`, or `short` in its place, and `name`.
  static std::string colour_type(std::string_view annotation = "") {
    return element("code", "type='xs:token'") + element("short", "substitutionGroup='t:code'") +
           element("name", "type='xs:token'") +
           fmt::format(
               "<xs:complexType name='Colour'>{}<xs:sequence><xs:element ref='t:code' maxOccurs='2'/>"
               "<xs:element ref='t:name' minOccurs='0'/></xs:sequence></xs:complexType>",
               annotation);
  }
  std::string refusal(const std::string& body) {
    use_schema(body);
    return error_from([&] { return bindings(); });
  }
};

TEST_F(NiemSchemaTime, ABindingOnAnAttributeHoldsWhereverThatIsUsed) {
  use_schema("<xs:attribute name='a' type='xs:token'>" + simple() + "</xs:attribute>" +
             element("by-ref", "", "<xs:complexType><xs:attribute ref='t:a' default='X'/></xs:complexType>") +
             element("local", "", "<xs:complexType><xs:attribute name='a' form='qualified'/></xs:complexType>"));
  EXPECT_EQ(breaks("<by-ref t:a=' R '/><local t:a='X'/><unknown a='X'/>"), none);
  EXPECT_EQ(breaks("<unknown t:a='X'/>"), no_match);
  EXPECT_EQ(breaks("<by-ref/>"), no_match);
  EXPECT_EQ(match("<by-ref t:a='X'/>").report.findings().at(0).path, "/doc/by-ref/@a");
}

TEST_F(NiemSchemaTime, ABindingOnAnElementHoldsForItsSubstitutionGroup) {
  use_schema(element("head", "type='xs:token'", simple("columnName='name'")) +
             element("member", "substitutionGroup='t:head'") +
             element("junior", "substitutionGroup='t:member' default='red'") +
             element("loose", "type='xs:token'", simple("constrainingIndicator='false'")) +
             element("parent", "",
                     "<xs:complexType><xs:sequence>" + element("head", "type='xs:token'") +
                         "</xs:sequence></xs:complexType>"));
  EXPECT_EQ(breaks("<head>red</head><junior>green</junior><junior/><loose>X</loose><parent><head>X</head></parent>"),
            none);
  EXPECT_EQ(breaks("<head>R</head>"), no_match);
  EXPECT_EQ(breaks("<junior>X</junior>"), no_match);
}

TEST_F(NiemSchemaTime, ABindingOnATypeHoldsForWhatDerivesFromIt) {
  use_schema(
      token_type("Code", "xs:token", simple()) + token_type("Narrow", "t:Code") + token_type("Member", "xs:token") +
      "<xs:simpleType name='Either'>" + simple() + "<xs:union memberTypes='t:Member'/></xs:simpleType>" +
      "<xs:complexType name='Wide'><xs:simpleContent><xs:extension base='t:Narrow'>"
      "<xs:attribute name='a' type='t:Narrow'/></xs:extension></xs:simpleContent></xs:complexType>" +
      element("wide", "type='t:Wide'") + element("free", "type='xs:token'") + element("member", "type='t:Member'") +
      element("parent", "",
              "<xs:complexType><xs:choice>" + element("local", "type='t:Code'") + "</xs:choice></xs:complexType>"));
  EXPECT_EQ(breaks("<wide a='G'>R</wide><free>X</free><local>X</local>"), none);
  for (const char* content : {"<wide>X</wide>", "<wide a='X'>R</wide>", "<free xsi:type='t:Narrow'>X</free>",
                              "<parent><local>X</local></parent>", "<member>X</member>"}) {
    EXPECT_EQ(breaks(content), no_match) << content;
  }
}

TEST_F(NiemSchemaTime, AComplexBindingOnAnElementNeedsOneRowForAllItsChildren) {
  use_schema(colour_type() + element("colour", "type='t:Colour'", complex()) +
             element("tint", "substitutionGroup='t:colour'") + element("free", "type='t:Colour'"));
  EXPECT_EQ(breaks("<colour><short>R</short><code>X</code><name>red</name></colour><free><code>X</code></free>"), none);
  EXPECT_EQ(breaks("<colour><code>B</code></colour>"), none);
  EXPECT_EQ(breaks("<colour><code>R</code></colour>"), no_match);
  EXPECT_TRUE(contains(said("<tint><code>R</code><name>green</name></tint>"), "no row has them together [NIEM-4-16]"));
}

TEST_F(NiemSchemaTime, AComplexBindingOnATypeHoldsForWhatDerivesFromIt) {
  use_schema(
      colour_type(complex()) +
      element(
          "paint", "",
          "<xs:complexType><xs:complexContent><xs:extension base='t:Colour'/></xs:complexContent></xs:complexType>"));
  EXPECT_EQ(match("<paint><code>G</code><name>green</name></paint>").matches.at(0).rows.at(0).value(2), "2");
  EXPECT_EQ(breaks("<paint><code>R</code><name>green</name></paint>"), no_match);
}

TEST_F(NiemSchemaTime, TheSchemaGivesValuesTheirTypes) {
  use_schema(token_type("Weight", "xs:decimal") + element("number", "type='t:Weight'", simple("columnName='weight'")) +
             element("word", "type='xs:token'", simple("columnName='weight'")) +
             element("exact", "type='xs:string'", simple()));
  EXPECT_EQ(breaks("<number>02.0</number><exact>R</exact>"), none);
  EXPECT_EQ(breaks("<word>02.0</word>"), no_match);
  EXPECT_EQ(breaks("<exact>R </exact>"), no_match);
}

TEST_F(NiemSchemaTime, WhatAWildcardSkipsIsNotBound) {
  const auto holder = [](const std::string& mode) {
    return element(
        mode, "",
        "<xs:complexType><xs:sequence><xs:any processContents='" + mode + "'/></xs:sequence></xs:complexType>");
  };
  use_schema(element("c", "type='xs:token'", simple()) + holder("skip") + holder("lax"));
  EXPECT_EQ(breaks("<skip><lax><c>X</c></lax></skip>"), none);
  EXPECT_EQ(breaks("<lax><c>X</c></lax>"), no_match);
}

TEST_F(NiemSchemaTime, AnIncludedSchemaWithNoNamespaceTakesTheIncluders) {
  scratch.write("part.xsd",
                replaced(schema_xml(element("c", "type='xs:token'", simple())), "targetNamespace='urn:t'", ""));
  use_schema("<xs:include schemaLocation='part.xsd'/>");
  EXPECT_EQ(breaks("<c>X</c>"), no_match);
}

TEST_F(NiemSchemaTime, ASchemaThatOnlyTheCatalogNamesGetsANote) {
  EXPECT_EQ(match("<c>X</c>").report.notes, Strings{});
  more_entries = "<uri name='urn:t' uri='t.xsd'/>";
  EXPECT_EQ(match("<c xmlns='urn:t'>X</c>").report.notes,
            Strings{"bindings in schemas are checked only with --xsd; the catalog has " + scratch.path("t.xsd") +
                    " for doc"});
  use_schema(element("c", "type='xs:token'", simple()));
  EXPECT_EQ(match("<c>X</c>").report.notes, Strings{});
}

TEST_F(NiemSchemaTime, ABindingFollowsItsOwnSchema) {
  const std::pair<std::string, std::string> faults[] = {{"codeListURI=\"urn:l\"", ""},
                                                        {"columnName", "column"},
                                                        {"t:code", "u:code"},
                                                        {"\"urn:l\"", "'urn:l' constrainingIndicator='no'"},
                                                        {"<b:ElementCodeListBinding", "<b:Other"},
                                                        {"/></b:", "/>text</b:"}};
  for (const auto& [from, to] : faults) {
    EXPECT_TRUE(contains(refusal(element("c", "", replaced(complex(), from, to))), "[NIEM-4-6]")) << to;
  }
  EXPECT_TRUE(
      contains(refusal(element("c", "", appinfo("<b:ComplexCodeListBinding codeListURI='urn:l'/>"))), "[NIEM-4-6]"));
  EXPECT_TRUE(contains(refusal(element("c", "", appinfo("<b:Binding/>"))), "t.xsd:2:"));
}

TEST_F(NiemSchemaTime, ABindingStandsDirectlyInAppinfo) {
  EXPECT_TRUE(contains(refusal(element("c", "", appinfo("<t:x><b:SimpleCodeListBinding codeListURI='urn:l'/></t:x>"))),
                       "[NIEM-4-7]"));
}

TEST_F(NiemSchemaTime, TheUriIsAbsolute) {
  EXPECT_TRUE(contains(refusal(element("c", "", replaced(simple(), "urn:l", "l.gc"))), "[NIEM-4-8]"));
}

TEST_F(NiemSchemaTime, ABindingAnnotatesAGlobalComponentOfTheRightKind) {
  const auto on_local = [](const std::string& binding) {
    return "<xs:complexType name='T'><xs:sequence>" + element("c", "", binding) + "</xs:sequence></xs:complexType>";
  };
  EXPECT_TRUE(contains(refusal(on_local(simple())), "[NIEM-4-9]"));
  EXPECT_TRUE(contains(refusal(simple()), "[NIEM-4-9]"));
  EXPECT_TRUE(contains(refusal(on_local(complex())), "[NIEM-4-10]"));
  EXPECT_TRUE(contains(refusal(token_type("T", "xs:token", complex())), "[NIEM-4-10]"));
}

TEST_F(NiemSchemaTime, ASchemaWithBindingsClaimsItsOwnTarget) {
  const auto claim = [&](std::string_view target) {
    const std::string text = replaced(schema_xml(element("c", "type='xs:token'", simple())), "SchemaDocument", target);
    options.schemas = Schemas::load({scratch.write("t.xsd", text)});
  };
  claim("Other");
  EXPECT_EQ(breaks("<c>R</c><c>G</c>"), Strings{"NIEM-3-1"});
  EXPECT_TRUE(is_valid(match("<c>R</c>").report));
  claim("GenericodeCodeListDocument");
  EXPECT_TRUE(contains(error_from([&] { return bindings(); }), "[NIEM-6-3]"));
}

}  // namespace xhe::test::lists
