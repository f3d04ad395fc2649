#include "tests/cva/list_support.h"

namespace xhe::test::lists {

class Catalogs : public testing::Test {
 protected:
  cva::Catalog load(std::string_view entries, const Limits& limits = {}) {
    return cva::Catalog::load({scratch.write("catalog.xml", catalog_xml(entries))}, limits);
  }
  /// Relative to the folder; "" if the URI is not resolved.
  std::string file_for(const cva::Catalog& catalog, std::string_view uri) {
    return catalog.resolve(uri).value_or("").lexically_relative(scratch.path()).string();
  }
  Scratch scratch;
};

TEST_F(Catalogs, EachKindOfEntryMapsItsIdentifiers) {
  const cva::Catalog catalog = load(R"(
    <rewriteURI uriStartString="urn:a:" rewritePrefix="short/"/>
    <rewriteURI uriStartString="urn:a:b:" rewritePrefix="long/"/>
    <uriSuffix uriSuffix="/x.gc" uri="suffix.gc"/>
    <uri name="urn:a:exact" uri="first.gc"/>
    <uri name="urn:a:exact" uri="second.gc"/>
    <system systemId="urn:system" uri="system.gc"/>
    <rewriteSystem systemIdStartString="urn:s:" rewritePrefix="s/"/>
    <systemSuffix systemIdSuffix=".xsd" uri="any.xsd"/>
    <public publicId="urn:public" uri="public.gc"/>
    <group xml:base="sub/"><uri xml:base="deeper/" name="urn:café" uri="caf%C3%A9 1.gc"/></group>
    <o:other xmlns:o="urn:o"><uri name="urn:hidden" uri="hidden.gc"/></o:other>)");
  const std::pair<const char*, const char*> cases[] = {
      {"urn:a:exact", "first.gc"}, {"urn:a:c", "short/c"},      {"urn:a:b:c", "long/c"},
      {"urn:z/x.gc", "suffix.gc"}, {"urn:system", "system.gc"}, {"urn:s:t", "s/t"},
      {"urn:t.xsd", "any.xsd"},    {"urn:public", "public.gc"}, {"urn:caf%C3%A9", "sub/deeper/café 1.gc"}};
  for (const auto& [uri, file] : cases) EXPECT_EQ(file_for(catalog, uri), file) << uri;
  EXPECT_FALSE(catalog.resolve("urn:hidden"));
  EXPECT_FALSE(cva::Catalog().resolve("urn:a:exact"));
}

TEST_F(Catalogs, NextCatalogsAreConsultedDepthFirstAfterTheOwnEntries) {
  scratch.write("a/one.xml", catalog_xml("<nextCatalog catalog='two.xml'/><uri name='urn:own' uri='no.gc'/>"));
  scratch.write("a/two.xml", catalog_xml("<uri name='urn:deep' uri='deep.gc'/>"));
  scratch.write("b.xml", catalog_xml("<uri name='urn:deep' uri='no.gc'/><uri name='urn:last' uri='last.gc'/>"));
  const cva::Catalog catalog =
      load("<nextCatalog catalog='a/one.xml'/><nextCatalog catalog='b.xml'/><uri name='urn:own' uri='own.gc'/>");
  EXPECT_EQ(file_for(catalog, "urn:own"), "own.gc");
  EXPECT_EQ(file_for(catalog, "urn:deep"), "a/deep.gc");
  EXPECT_EQ(file_for(catalog, "urn:last"), "last.gc");
}

TEST_F(Catalogs, DelegationIsFinal) {
  scratch.write("delegate.xml", catalog_xml("<uri name='urn:d:1' uri='1.gc'/>"));
  scratch.write("next.xml", catalog_xml("<uri name='urn:d:2' uri='2.gc'/>"));
  const cva::Catalog catalog =
      load("<delegateURI uriStartString='urn:d:' catalog='delegate.xml'/><nextCatalog catalog='next.xml'/>");
  EXPECT_EQ(file_for(catalog, "urn:d:1"), "1.gc");
  EXPECT_FALSE(catalog.resolve("urn:d:2"));
}

TEST_F(Catalogs, ACircleAndAnUnreadableCatalogArePassedOver) {
  scratch.write("back.xml", catalog_xml("<nextCatalog catalog='./catalog.xml'/>"));
  scratch.write("broken.xml", "<catalog");
  scratch.write("good.xml", catalog_xml("<uri name='urn:a' uri='a.gc'/>"));
  const cva::Catalog catalog = load(R"(<nextCatalog catalog="back.xml"/><nextCatalog catalog="absent.xml"/>
    <nextCatalog catalog="broken.xml"/><nextCatalog catalog="urn:elsewhere"/><nextCatalog catalog="good.xml"/>)");
  EXPECT_EQ(file_for(catalog, "urn:a"), "a.gc");
  EXPECT_FALSE(catalog.resolve("urn:b"));
}

TEST_F(Catalogs, TheNumberOfFilesIsLimited) {
  for (int i = 0; i < 3; ++i) {
    scratch.write(fmt::format("{}.xml", i),
                  catalog_xml(i < 2 ? fmt::format("<nextCatalog catalog='{}.xml'/>", i + 1) : ""));
  }
  EXPECT_EQ(error_from([&] { return load("<nextCatalog catalog='0.xml'/>", {.includes = 3}); }), "no error");
  EXPECT_TRUE(contains(error_from([&] { return load("<nextCatalog catalog='0.xml'/>", {.includes = 2}); }), "[LIMIT]"));
}

TEST_F(Catalogs, ARewriteNeverLeadsOutOfItsFolder) {
  const cva::Catalog catalog = load("<rewriteURI uriStartString='urn:l:' rewritePrefix='lists/'/>");
  for (const char* uri :
       {"urn:l:../secret", "urn:l:a/../../secret", "urn:l:%2e%2E%2fsecret", "urn:l:..", "urn:l:..?"}) {
    EXPECT_FALSE(catalog.resolve(uri)) << uri;
  }
  EXPECT_EQ(file_for(catalog, "urn:l:a..b/c.gc"), "lists/a..b/c.gc");
}

TEST_F(Catalogs, FaultsAreErrorsWithTheirPlace) {
  EXPECT_TRUE(contains(error_from([&] { return load("<uri name='urn:a'/>"); }),
                       "catalog.xml:2:1: error: the entry uri needs the attribute uri"));
  EXPECT_TRUE(
      contains(error_from([&] { return cva::Catalog::load({scratch.write("c.xml", "<catalog/>")}); }), "[CATALOG]"));
  EXPECT_TRUE(contains(error_from([&] { return cva::Catalog::load({scratch.path("absent.xml")}); }), "absent.xml"));
  EXPECT_TRUE(contains(error_from([&] { return load("<uri name='urn:a' uri='urn:elsewhere'/>").resolve("urn:a"); }),
                       "nothing is fetched"));
}

TEST_F(Catalogs, AnImportIsFoundByLocationThenByNamespace) {
  const Schemas::Resolver resolve =
      load("<uri name='urn:ns' uri='ns.xsd'/><system systemId='urn:place' uri='place.xsd'/>").resolver();
  EXPECT_EQ(resolve("urn:ns", ""), scratch.path("ns.xsd"));
  EXPECT_EQ(resolve("urn:ns", "urn:place"), scratch.path("place.xsd"));
  EXPECT_EQ(resolve("urn:ns", "urn:unknown"), scratch.path("ns.xsd"));
  EXPECT_FALSE(resolve("urn:ns", "beside.xsd"));
}

}  // namespace xhe::test::lists
