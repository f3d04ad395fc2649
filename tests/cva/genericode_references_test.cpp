#include "tests/cva/list_support.h"

namespace xhe::test::lists {

class GenericodeReferences : public testing::Test {
 protected:
  GenericodeReferences() {
    const std::string code =
        column("code", "required", "<Data Type='token' Lang='en'>" + facet("maxLength", "3") + "</Data>");
    scratch.write("sets/columns.gc", genericode("ColumnSet", code + column("name", "optional") + key("k", {"code"})));
  }

  /// A reference to urn:c:1 at each of the locations.
  static std::string reference(std::string_view name, std::string_view attributes,
                               const Strings& locations = {"sets/columns.gc"}, std::string_view data = "") {
    std::string xml = fmt::format("<{} {}>{}<CanonicalVersionUri>urn:c:1</CanonicalVersionUri>", name, attributes,
                                  name.starts_with("CodeList") ? "<CanonicalUri>urn:c</CanonicalUri>" : "");
    for (const std::string& location : locations) xml += fmt::format("<LocationUri>{}</LocationUri>", location);
    return fmt::format("{}{}</{}>", xml, data, name);
  }
  static std::string list_with(const std::string& column_set_ref) {
    return genericode("CodeList", column_set_ref + "<SimpleCodeList>" + row({"R", "red"}) + "</SimpleCodeList>");
  }
  void map(std::string_view uri, std::string_view file) {
    options.catalog = cva::Catalog::load(
        {scratch.write("catalog.xml", catalog_xml(fmt::format("<uri name='{}' uri='{}'/>", uri, file)))});
  }
  cva::CodeList load(const std::string& text) {
    return cva::CodeList::load(Source::file(scratch.write("list.gc", text)), options);
  }
  Report check(const std::string& text) {
    return cva::check_code_list(Source::file(scratch.write("list.gc", text)), options);
  }
  Strings set_breaks(const std::string& members) { return rules(check(genericode("CodeListSet", members))); }

  Scratch scratch;
  cva::ListOptions options;
};

TEST_F(GenericodeReferences, AColumnSetIsTakenFromTheFirstLocationThatHasOne) {
  scratch.write("set.gc", genericode("CodeListSet", ""));
  const std::string text =
      list_with(reference("ColumnSetRef", "", {"urn:elsewhere", "absent.gc", "set.gc", "sets/columns.gc"}));
  EXPECT_EQ(grid(load(text)), "code,name|R,red");
  EXPECT_EQ(load(text).keys().size(), 1);
  EXPECT_EQ(messages(check(text)), "");
}

TEST_F(GenericodeReferences, TheCatalogFindsACopyByCanonicalUriOrByLocation) {
  for (const char* uri : {"urn:c:1", "urn:elsewhere"}) {
    map(uri, "sets/columns.gc");
    EXPECT_EQ(grid(load(list_with(reference("ColumnSetRef", "", {"urn:elsewhere"})))), "code,name|R,red") << uri;
  }
}

TEST_F(GenericodeReferences, XmlBaseAppliesToLocations) {
  EXPECT_EQ(load(list_with(reference("ColumnSetRef", "xml:base='sets/'", {"columns.gc"}))).columns().size(), 2);
  const std::string list =
      code_list(reference("ColumnRef", "Id='c' ExternalRef='code' xml:base='../sets/'", {"columns.gc"}), "");
  EXPECT_EQ(load(replaced(list, "xmlns:gc", "xml:base='sets/' xmlns:gc")).columns().at(0).type, "token");
}

TEST_F(GenericodeReferences, ACanonicalUriIsNeverALocation) {
  for (const std::string& uri : {"file://" + scratch.path("sets/columns.gc"), std::string("columns.gc")}) {
    const auto unlocated = [&](std::string_view name, const std::string& attributes) {
      return replaced(reference(name, "xml:base='sets/' " + attributes, {}), "urn:c:1", uri);
    };
    EXPECT_TRUE(contains(error_from([&] { return load(list_with(unlocated("ColumnSetRef", ""))); }), "[GC-R17]"));
    EXPECT_TRUE(
        contains(error_from([&] { return load(code_list(unlocated("ColumnRef", "Id='c' ExternalRef='code'"), "")); }),
                 "[GC-R12]"));
    EXPECT_TRUE(contains(
        error_from([&] { return load(code_list(column("code") + unlocated("KeyRef", "Id='k' ExternalRef='k'"), "")); }),
        "[GC-R35]"));
    const std::string members = unlocated("CodeListRef", "") + unlocated("CodeListSetRef", "") +
                                fmt::format(
                                    "<CodeListRef><CanonicalUri>{0}</CanonicalUri></CodeListRef>"
                                    "<CodeListSetRef><CanonicalUri>{0}</CanonicalUri></CodeListSetRef>",
                                    uri);
    EXPECT_EQ(check(genericode("CodeListSet", members)).notes,
              Strings{scratch.path("list.gc") + ": 4 references not followed, for want of a local copy"});
  }
}

TEST_F(GenericodeReferences, XmlBaseOnNoAncestorReachesACanonicalUri) {
  map("file://" + scratch.path("sets/c"), "sets/columns.gc");
  const auto relative = [](std::string_view name, std::string_view attributes) {
    return replaced(reference(name, attributes, {}), "urn:c:1", "c");
  };
  const std::string column_ref = relative("ColumnRef", "Id='c' ExternalRef='code'");
  const auto said = [&](const std::string& text, const std::string& before) {
    const Report report = check(replaced(text, before, " xml:base='sets/'" + before));
    return messages(report) + (report.notes.empty() ? "" : report.notes[0]);
  };
  EXPECT_TRUE(contains(said(code_list(column_ref, ""), " xmlns:gc"), "[GC-R12]"));
  EXPECT_TRUE(contains(said(code_list(column_ref, ""), "><ColumnRef"), "[GC-R12]"));
  EXPECT_TRUE(contains(said(genericode("ColumnSet", column_ref), " xmlns:gc"), "[GC-R12]"));
  EXPECT_TRUE(contains(said(genericode("CodeListSet", relative("CodeListRef", "")), " xmlns:gc"), "not followed"));
}

TEST_F(GenericodeReferences, XmlBaseOnAReferenceDoesNotReachItsCanonicalUri) {
  map("file://" + scratch.path("sets/c"), "sets/columns.gc");
  const auto based = [](std::string_view name, const std::string& attributes = "") {
    return replaced(reference(name, "xml:base='sets/' " + attributes, {}), "urn:c:1", "c");
  };
  const auto said = [&](const std::string& text) { return messages(check(text)); };
  EXPECT_TRUE(contains(said(list_with(based("ColumnSetRef"))), "[GC-R17]"));
  EXPECT_TRUE(contains(said(code_list(based("ColumnRef", "Id='c' ExternalRef='code'"), "")), "[GC-R12]"));
  EXPECT_TRUE(contains(said(code_list(column("code") + based("KeyRef", "Id='k' ExternalRef='k'"), "")), "[GC-R35]"));
  EXPECT_EQ(check(genericode("CodeListSet", based("CodeListRef") + based("CodeListSetRef"))).notes,
            Strings{scratch.path("list.gc") + ": 2 references not followed, for want of a local copy"});
}

TEST_F(GenericodeReferences, WhatAListSaysOfItselfIsNotOpened) {
  const std::string uri = "file://" + scratch.write("other.xml", "<other/>");
  const std::string uris =
      fmt::format("<CanonicalUri>{0}</CanonicalUri><CanonicalVersionUri>{0}</CanonicalVersionUri>", uri);
  const std::string own = replaced(identification(uri), ":1</CanonicalVersionUri>",
                                   "</CanonicalVersionUri><LocationUri>other.xml</LocationUri>");
  const std::string text = replaced(colours(), identification(), own);
  EXPECT_EQ(
      messages(check(replaced(replaced(text, "<Data", uris + "<Data"), "<ColumnRef Ref", uris + "<ColumnRef Ref"))),
      "");
}

TEST_F(GenericodeReferences, TextThatIsNotAFileOpensNoLocation) {
  EXPECT_TRUE(
      contains(load_error(list_with(reference("ColumnSetRef", "", {scratch.path("sets/columns.gc")}))), "[GC-R17]"));
}

TEST_F(GenericodeReferences, AKeyRefFindsItsColumnsUnderTheirLocalIds) {
  const std::string columns =
      reference("ColumnRef", "Id='code' ExternalRef='name'") + reference("ColumnRef", "Id='short' ExternalRef='code'");
  const std::string key_ref = reference("KeyRef", "Id='mine' ExternalRef='k'");
  const auto list = load(code_list(columns + key_ref, ""));
  EXPECT_EQ(list.keys().at(0).id, "mine");
  EXPECT_EQ(list.keys().at(0).columns, std::vector<std::size_t>{1});
  EXPECT_EQ(rules(check(code_list(column("other") + key_ref, ""))), Strings{"GC-R35"});
}

TEST_F(GenericodeReferences, AColumnRefOverridesUseAndAddsFacets) {
  const std::string columns = reference("ColumnRef", "Id='c' ExternalRef='code'", {"sets/columns.gc"},
                                        "<Data>" + facet("minLength", "2") + "</Data>") +
                              reference("ColumnRef", "Id='n' ExternalRef='name' Use='required'") + key("k", {"c"});
  EXPECT_EQ(rules(check(code_list(columns, row({"AB", "x"}) + row({"A", "x"}) + row({"ABCD", "x"}) + row({"CD"})))),
            (Strings{"GC-R41", "GC-R41", "GC-R37"}));
  EXPECT_EQ(load(code_list(columns, "")).columns()[0].facets.size(), 2);
}

TEST_F(GenericodeReferences, ALanguageIsSetOnlyOnce) {
  const auto with_language = [&](const std::string& id) {
    return rules(check(genericode("ColumnSet", reference("ColumnRef", "Id='c' ExternalRef='" + id + "'",
                                                         {"sets/columns.gc"}, "<Data Lang='sv'/>"))));
  };
  EXPECT_EQ(with_language("code"), Strings{"GC-R23"});
  EXPECT_EQ(with_language("name"), Strings{});
}

TEST_F(GenericodeReferences, AnExternalRefHasNoHash) {
  const std::string text = code_list(reference("ColumnRef", "Id='c' ExternalRef='#code'") + key("k", {"c"}), "");
  EXPECT_EQ(rules(check(text)), Strings{"GC-R24"});
  EXPECT_EQ(load(text).columns()[0].short_name, "code");
}

TEST_F(GenericodeReferences, WhatCannotBeFollowedIsReportedByItsRule) {
  scratch.write("other.xml", "<other/>");
  EXPECT_EQ(rules(check(list_with(reference("ColumnSetRef", "", {"absent.gc"})))), Strings{"GC-R17"});
  EXPECT_EQ(rules(check(list_with(reference("ColumnSetRef", "", {"other.xml", "sets/columns.gc"})))),
            Strings{"GC-R29"});
  const Report report = check(code_list(
      reference("ColumnRef", "Id='c' ExternalRef='k'") + reference("KeyRef", "Id='k' ExternalRef='code'"), row({"R"})));
  EXPECT_EQ(rules(report), (Strings{"GC-R12", "GC-R35"}));
  EXPECT_TRUE(contains(messages(report), "columns.gc has no column \"k\""));
}

TEST_F(GenericodeReferences, ACircleIsRefusedButTwoFilesMayUseEachOther) {
  scratch.write("back.gc", list_with(reference("ColumnSetRef", "", {"./list.gc"})));
  EXPECT_TRUE(
      contains(error_from([&] { return load(list_with(reference("ColumnSetRef", "", {"back.gc"}))); }), "circle"));

  scratch.write("back.gc", genericode("ColumnSet", reference("ColumnRef", "Id='b' ExternalRef='a'", {"list.gc"})));
  const auto to_back = [](const std::string& id) {
    return reference("ColumnRef", "Id='" + id + "' ExternalRef='b'", {"back.gc"});
  };
  EXPECT_TRUE(contains(error_from([&] { return load(code_list(to_back("a"), "")); }), "circle"));
  EXPECT_EQ(grid(load(code_list(column("a") + to_back("c"), ""))), "a,c");
}

TEST_F(GenericodeReferences, TheNumberOfFilesIsLimited) {
  scratch.write("via.gc", list_with(reference("ColumnSetRef", "")));
  const std::string text = list_with(reference("ColumnSetRef", "", {"via.gc"}));
  options.limits.includes = 2;
  EXPECT_TRUE(is_valid(check(text)));
  options.limits.includes = 1;
  EXPECT_EQ(rules(check(text)), Strings{"LIMIT"});
}

TEST_F(GenericodeReferences, TheMembersOfASetAreOfTheKindThatItSays) {
  scratch.write("colours.gc", colours());
  scratch.write("metadata.gc", genericode("CodeList", "<ColumnSet/>"));
  scratch.write("set.gc", genericode("CodeListSet", reference("CodeListRef", "", {"colours.gc"})));
  scratch.write("other.xml", "<other/>");
  const struct {
    std::string name, location;
    bool versioned;
    Strings broken;
  } cases[] = {{"CodeListRef", "colours.gc", true, {}},
               {"CodeListRef", "metadata.gc", false, {}},
               {"CodeListRef", "urn:elsewhere", true, {}},
               {"CodeListRef", "absent.gc", true, {"GC-R3"}},
               {"CodeListRef", "set.gc", true, {"GC-R8"}},
               {"CodeListRef", "colours.gc", false, {"GC-R8"}},
               {"CodeListRef", "other.xml", true, {"GC-R9"}},
               {"CodeListSetRef", "set.gc", true, {}},
               {"CodeListSetRef", "absent.gc", true, {"GC-R47"}},
               {"CodeListSetRef", "list.gc", true, {"GC-R47"}},
               {"CodeListSetRef", "colours.gc", true, {"GC-R52"}},
               {"CodeListSetRef", "set.gc", false, {"GC-R52"}},
               {"CodeListSetRef", "other.xml", true, {"GC-R53"}}};
  for (const auto& [name, location, versioned, broken] : cases) {
    std::string member = reference(name, "", {location});
    if (!versioned) member = replaced(member, "<CanonicalVersionUri>urn:c:1</CanonicalVersionUri>", "");
    EXPECT_EQ(set_breaks("<CodeListSet>" + identification() + member + "</CodeListSet>"), broken) << member;
  }
  map("urn:c", "colours.gc");
  EXPECT_EQ(set_breaks("<CodeListRef><CanonicalUri>urn:c</CanonicalUri></CodeListRef>"), Strings{});
}

}  // namespace xhe::test::lists
