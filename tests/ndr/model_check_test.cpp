#include <fmt/format.h>

#include <set>

#include "tests/ndr/shop.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

const std::string kAgreed =
    settings(R"("abbreviations": {"ID": "Identifier", "UUID": "Universally Unique Identifier"})");

/// The shop with one more BBIE at the end, in Party.
std::string with_basic(const std::string& name, const std::string& entry, const std::string& terms) {
  return shop() + "Library,BBIE," + name + ",Party. " + entry + ",0..1,Party," + terms + ",,A fact.\n";
}

TEST(ModelCheck, AcceptsTheSampleAndOurOwnModel) {
  EXPECT_EQ(messages(checked(shop(), kAgreed)), "");
  const Report own = ndr::check_model(Source::file(source_path("xsd/XHE-Entities-1.0.gc")),
                                      {.configuration = Source::file(source_path("xsd/os.json")), .strict = true});
  EXPECT_TRUE(is_valid(own));
}

TEST(ModelCheck, NamesTheRowAndWhatWouldBeRight) {
  EXPECT_EQ(to_text(checked(shop_with(",IssueDate,", ",DateOfIssue,")).findings().at(0), "m.csv"),
            R"(m.csv:5:1: error: row 4, "Order. Issue Date. Date": ComponentName is "DateOfIssue", but the row's )"
            R"(terms give "IssueDate" [COM08])");
}

TEST(ModelCheck, ReadsTheTableAsPeopleSaveIt) {
  std::string crlf;
  for (const char c : shop()) crlf += c == '\n' ? "\r\n" : std::string(1, c);
  for (const std::string& model : {shop_with("ComponentName", "UBLName"), shop_with("ComponentName", "Component Name"),
                                   "\xEF\xBB\xBF" + crlf, shop() + ",,,,,,,,,,,,,,\n,END,,,,,,,,,,,,,\n"}) {
    EXPECT_EQ(messages(checked(model)), "");
  }
}

TEST(ModelCheck, RefusesWhatIsNoModel) {
  EXPECT_EQ(rules(checked("Code,Name\nEUR,Euro\n")), Strings{"COM06"});
  EXPECT_FALSE(checked("<broken").valid());
  EXPECT_THROW(ndr::check_model(Source::file("no such file")), Error);
}

TEST(ModelCheck, NamesAMissingColumnOnce) {
  for (const std::string column : {"Definition", "PropertyTerm", "DataType"}) {
    const char after = column == "Definition" ? '\n' : ',';
    const Report report = checked(shop_with(column + after, std::string("Other") + after));
    EXPECT_EQ(report.errors(), 1U) << column;
    EXPECT_TRUE(contains(messages(report), "no column " + column));
  }
}

TEST(ModelCheck, NeedsOneDocumentForEachModelName) {
  std::string library_only = shop();
  while (library_only.find("\nOrder,") != std::string::npos)
    library_only = replaced(library_only, "\nOrder,", "\nLibrary,");
  EXPECT_EQ(rules(checked(library_only)), (Strings{"MOD01", "MOD03"}));
  EXPECT_EQ(rules(checked(shop() + "Order,ABIE,Bill,Bill. Details,,Bill,,,,,,,,,A bill.\n"
                                   "Order,BBIE,Code,Bill. Code,1,Bill,,,Code,Code,Code,,Code. Type,,Its code.\n")),
            Strings{"MOD01"});
}

TEST(ModelCheck, FindsTheDocumentsWithoutModelNames) {
  const Generated made(shop_with("ModelName", "Sheet"));
  EXPECT_EQ(made.folder.files("out/xsdrt/maindoc"), Strings{"Shop-Order.xsd"});
}

TEST(ModelCheck, TakesTheLibraryThatTheConfigurationNames) {
  EXPECT_TRUE(is_valid(checked(shop(), settings(R"("library": "Library")"))));
  EXPECT_TRUE(contains(messages(checked(shop(), settings(R"("library": "Order")"))), "[MOD01]"));
  EXPECT_EQ(rules(checked(shop(), settings(R"("library": "Common")"))), Strings{"CONFIG"});
}

TEST(ModelCheck, RefusesAnAssociationToADocument) {
  EXPECT_EQ(rules(checked(shop() + "Library,ASBIE,Order,Party. Order,0..1,Party,,,,Order,Order,,,Order,An order.\n")),
            Strings{"MOD02"});
}

TEST(ModelCheck, KeepsTheLibraryInEitherOrder) {
  const auto with_classes = [](const Strings& classes) {
    std::string model = shop();
    for (const std::string& name : classes) {
      std::string compact = name;
      std::erase(compact, ' ');
      model += fmt::format(
          "Library,ABIE,{0},{1}. Details,,{1},,,,,,,,,A thing.\n"
          "Library,BBIE,Code,{1}. Code,1,{1},,,Code,Code,Code,,Code. Type,,Its code.\n",
          compact, name);
    }
    return rules(checked(model));
  };
  EXPECT_EQ(with_classes({"Unit", "Unit Size", "URI"}), Strings{});
  EXPECT_EQ(with_classes({"URI", "Unit Size", "Unit"}), Strings{});
  EXPECT_EQ(with_classes({"Unit", "Tax"}), Strings{"MOD03"});
}

TEST(ModelCheck, RefusesStructureInAValue) {
  const std::string model =
      replaced(read_file(source_path("xsd/XHE-Entities-1.0.gc")), "<SimpleValue>Who sends the envelope.</SimpleValue>",
               "<ComplexValue><p xmlns='urn:p'>Who</p></ComplexValue>");
  EXPECT_TRUE(contains(messages(checked(model)), "[COM01]"));
  EXPECT_EQ(rules(checked(shop_with("Who orders.", "Who\x01 orders."))), Strings{"COM01"});
}

TEST(ModelCheck, RefusesProhibitedCharacters) {
  for (const char* definition : {"a < b", "a > b", "a & b", "a -- b", "a\tb", "\"a\nb\""}) {
    const Report report = checked(shop_with("Who orders.", definition));
    EXPECT_EQ(rules(report), Strings{"COM02"}) << definition;
    EXPECT_FALSE(report.valid()) << definition;
  }
}

TEST(ModelCheck, OnlyWarnsAboutTheOddSpacesThatPublishedDefinitionsHave) {
  for (const char* definition : {"\"Who orders.\n\"", "\xC2\xA0Who orders."}) {
    const Report report = checked(shop_with("Who orders.", definition));
    EXPECT_EQ(rules(report), Strings{"COM02"});
    EXPECT_TRUE(is_valid(report));
  }
}

TEST(ModelCheck, AllowsOnlyAgreedAbbreviationsInNames) {
  const std::string model = with_basic("VATCode", "Value Added Tax Code. Code",
                                       ",Value Added Tax,Code,Value Added Tax Code,Code,,Code. Type");
  EXPECT_EQ(rules(checked(model)), (Strings{"COM08", "COM03"}));
  EXPECT_EQ(rules(checked(model,
                          settings(R"("abbreviations": {"ID": "Identifier", "UUID": "U", "VAT": "Value Added Tax"})"))),
            Strings{});
}

TEST(ModelCheck, AllowsOnlyAgreedAbbreviationsInEntryNames) {
  const std::string model = with_basic("VATCode", "VAT Code. Code", ",VAT,Code,VAT Code,Code,,Code. Type");
  EXPECT_EQ(rules(checked(model, kAgreed)), (Strings{"COM04", "COM12"}));
  EXPECT_EQ(rules(checked(model, settings(R"("entry_abbreviations": {"UUID": "U", "VAT": "Value Added Tax"})"))),
            Strings{});
  const Report without_a_list = checked(model);
  EXPECT_EQ(rules(without_a_list), Strings{"COM04"});
  EXPECT_TRUE(is_valid(without_a_list));
}

TEST(ModelCheck, AllowsOnlyAgreedEquivalentTerms) {
  const std::string model = with_basic("Number", "Number. Identifier", ",,Number,Number,Identifier,,Identifier. Type");
  EXPECT_EQ(rules(checked(model)), (Strings{"COM08", "COM05"}));
  EXPECT_EQ(rules(checked(model, settings(R"("equivalents": {"Number": "Identifier", "UUID": "Identifier"})"))),
            Strings{});
}

TEST(ModelCheck, KnowsThreeComponentTypes) {
  EXPECT_EQ(rules(checked(shop_with("BBIE,Note", "BCC,Note"))), Strings{"COM06"});
}

TEST(ModelCheck, DerivesTheValuesOfAnAggregate) {
  EXPECT_EQ(rules(checked(shop_with("ABIE,Party,", "ABIE,Partner,"))), Strings{"COM07"});
  EXPECT_EQ(rules(checked(shop_with("Party. Details", "Party.Details"))), Strings{"COM07"});
  EXPECT_EQ(rules(checked(shop_with("A buyer or seller.", ""))), Strings{"COM07"});
}

TEST(ModelCheck, DerivesTheValuesOfABasicEntity) {
  const std::pair<const char*, const char*> faults[] = {
      {"Order. Note. Text", "Order. Note"},   {"Note. Text,0..n", "Note. Text,0..2"},
      {"Note,Note,Text", "Note,Remark,Text"}, {"Note,Note,Text", ",Note,Text"},
      {"Note,Note,Text", "Note,Note,Prose"},  {"Note. Text,0..n,Order", "Note. Text,0..n,"},
      {"Currency_ Code. Type", "Code. Type"}, {"A remark in one language.", ""}};
  for (const auto& [from, to] : faults) {
    const Strings found = rules(checked(shop_with(from, to)));
    EXPECT_EQ(std::set(found.begin(), found.end()), std::set<std::string>{"COM08"}) << to;
  }
}

TEST(ModelCheck, DerivesEachFormOfABasicName) {
  const Strings models = {
      with_basic("Text", "Text", ",,Text,Text,Text,,Text. Type"),
      with_basic("Free", "Free_ Text. Text", "Free,,Text,Text,Text,,Text. Type"),
      with_basic("OldStreetName", "Old_ Street Name. Name", "Old,Street,Name,Street Name,Name,,Name. Type"),
      with_basic("LogoBinaryObject", "Logo. Binary Object", ",,Logo,Logo,Binary Object,,Binary Object. Type"),
      with_basic("SiteURI", "Site URI. Identifier", ",Site,URI,Site URI,Identifier,,Identifier. Type"),
      with_basic("URI", "URI", ",,URI,URI,Identifier,,Identifier. Type")};
  for (const std::string& model : models) EXPECT_EQ(messages(checked(model)), "");
}

TEST(ModelCheck, DerivesNamesFromQualifiedClasses) {
  EXPECT_EQ(
      messages(checked(
          "ComponentType,ComponentName,DictionaryEntryName,Cardinality,ObjectClassQualifier,ObjectClass,"
          "PropertyTermPrimaryNoun,"
          "PropertyTerm,RepresentationTerm,DataType,AssociatedObjectClassQualifier,AssociatedObjectClass,Definition\n"
          "ABIE,RushOrder,Rush_ Order. Details,,Rush,Order,,,,,,,An order.\n"
          "ASBIE,LegalParty,Rush_ Order. Legal_ Party,1,Rush,Order,,Legal_ Party,Legal_ Party,,Legal,Party,A party.\n"
          "ABIE,LegalParty,Legal_ Party. Details,,Legal,Party,,,,,,,A party.\n"
          "BBIE,Name,Legal_ Party. Name,1,Legal,Party,Name,Name,Name,Name. Type,,,A name.\n")),
      "");
}

TEST(ModelCheck, DerivesTheValuesOfAnAssociation) {
  const std::pair<const char*, const char*> faults[] = {{"BuyerParty", "Buyer"},
                                                        {"Buyer_ Party. Party", "Buyer_ Party"},
                                                        {"Party. Party,1,", "Party. Party,,"},
                                                        {",Party,Party,,,Party,Who", ",Party,Buyer,,,Party,Who"}};
  for (const auto& [from, to] : faults) EXPECT_EQ(rules(checked(shop_with(from, to))), Strings{"COM09"}) << to;
  EXPECT_EQ(rules(checked(without_row(without_row(shop(), "Party. Details"), "Party. Name"))), Strings{"COM09"});
}

TEST(ModelCheck, RefusesARepeatedEntryName) {
  EXPECT_EQ(rules(checked(shop() + row(shop(), "Party. Name"))), Strings{"COM10"});
}

TEST(ModelCheck, RefusesMarkupInATerm) {
  for (const char* term : {" Issue", "Issue ", "Is.sue", "Is_sue", "First  Issue"}) {
    EXPECT_TRUE(
        contains(messages(checked(shop_with(",Issue,Date,", ",\"" + std::string(term) + "\",Date,"))), "[COM11]"))
        << term;
  }
}

TEST(ModelCheck, WantsOneLeadingCapitalInEachWord) {
  EXPECT_EQ(rules(checked(with_basic("motto", "motto. Text", ",,motto,motto,Text,,Text. Type"))), Strings{"COM12"});
  EXPECT_EQ(rules(checked(with_basic("WebSite", "WebSite. Text", ",,WebSite,WebSite,Text,,Text. Type"))),
            Strings{"COM12"});
}

TEST(ModelCheck, RefusesAnEmptyAggregate) {
  EXPECT_EQ(rules(checked(without_row(shop(), "Party. Name"))), Strings{"COM13"});
}

TEST(ModelCheck, WantsBasicEntitiesBeforeAssociations) {
  EXPECT_EQ(rules(checked(moved_row(shop(), "RushIndicator", "BuyerParty"))), Strings{"COM14"});
}

TEST(ModelCheck, RefusesNamesThatCannotBeDeclared) {
  EXPECT_EQ(rules(checked(with_basic("In/out", "In/out. Text", ",,In/out,In/out,Text,,Text. Type"))), Strings{"COM08"});
  EXPECT_EQ(rules(checked(with_basic("IssueDate", "Issue Date. Text", ",Issue,Date,Issue Date,Text,,Text. Type"))),
            Strings{"DCL10"});
  EXPECT_EQ(rules(checked(with_basic("Name", "Name. Text", ",,Name,Name,Text,,Text. Type"))),
            (Strings{"DCL02", "DCL10"}));
  EXPECT_EQ(
      rules(checked(shop() + "Library,ABIE,PartyLocation,Party Location. Details,,Party Location,,,,,,,,,A site.\n"
                             "Library,ASBIE,PartyLocation,Party Location. Party_ Location. Location,1,Party "
                             "Location,Party,,,Location,Location,,,Location,A site.\n")),
      Strings{"DCL09"});
}

}  // namespace
}  // namespace xhe::test
