#include <map>

#include "base/src/json/value.h"
#include "tests/ndr/shop.h"

namespace xhe::test {
namespace {

/// One line, with no quotes.
std::string flattened(const detail::Json& value) {
  const bool object = value.kind == detail::Json::Kind::object;
  if (!object && value.kind != detail::Json::Kind::array) return value.text;
  std::string text;
  for (const detail::Json& item : value.items)
    text += (text.empty() ? "" : ", ") + (object ? item.key + ": " : "") + flattened(item);
  return object ? '{' + text + '}' : '[' + text + ']';
}

class JsonSchemas : public testing::Test {
 protected:
  /// The value that `path` leads to in a fragment.
  const detail::Json& at(const std::string& part, const Strings& path) {
    const std::string file = (part == "Order" ? "maindoc/Shop-" : "common/Shop-") + part + ".json";
    const detail::Json* value =
        files_.emplace_back(detail::parse_json(Source::file(made_.folder.path("out/json-schema/" + file)), {})).get();
    for (const std::string& key : path) {
      value = value->find(key);
      if (value == nullptr) throw std::logic_error(std::string(file).append(" has no ").append(key));
    }
    return *value;
  }
  Strings keys(const std::string& part, const Strings& path = {}) {
    Strings found;
    for (const detail::Json& member : at(part, path).items) found.push_back(member.key);
    return found;
  }
  std::string definition(const std::string& part, Strings path) {
    path.insert(path.begin(), "definitions");
    return flattened(at(part, path));
  }

 private:
  Generated made_;
  std::vector<std::unique_ptr<const detail::Json>> files_;
};

TEST_F(JsonSchemas, DescribeADocumentWithItsNamespacesAndOneDefinition) {
  EXPECT_EQ(at("Order", {"$schema"}).text, "http://json-schema.org/draft-04/schema#");
  EXPECT_EQ(flattened(at("Order", {"required"})), "[Order]");
  EXPECT_EQ(flattened(at("Order", {"properties"})),
            "{_D: {type: string}, _A: {type: string}, _B: {type: string}, _E: {type: string}, "
            "Order: {items: {$ref: #/definitions/Order}, maxItems: 1, minItems: 1, type: array}}");
  EXPECT_EQ(keys("Order", {"definitions"}), Strings{"Order"});
}

TEST_F(JsonSchemas, HaveOnlyDefinitionsInTheCommonFragments) {
  for (const char* part : {"AggregateComponents", "BasicComponents", "ExtensionComponents", "ExtensionContentDataType",
                           "QualifiedDataTypes", "UnqualifiedDataTypes", "CoreComponentTypes"}) {
    EXPECT_EQ(keys(part), (Strings{"title", "description", "definitions"})) << part;
  }
}

TEST_F(JsonSchemas, DeclareAnAggregateAsAClosedObjectInTheModelsOrder) {
  EXPECT_EQ(keys("Order", {"definitions", "Order", "properties"}),
            (Strings{"ShopExtensions", "ID", "UUID", "IssueDate", "IssueTime", "Note", "DocumentCurrencyCode",
                     "RushIndicator", "BuyerParty", "OrderLine"}));
  EXPECT_EQ(definition("Order", {"Order", "required"}), "[ID, IssueDate, BuyerParty, OrderLine]");
  EXPECT_EQ(definition("Order", {"Order", "properties", "IssueDate"}),
            "{title: Order. Issue Date. Date, description: The day of the order., items: {$ref: "
            "../common/Shop-BasicComponents.json#/definitions/IssueDate}, maxItems: 1, minItems: 1, type: array}");
  EXPECT_EQ(keys("AggregateComponents", {"definitions", "OrderLine", "properties"}),
            (Strings{"ShopExtensions", "Quantity", "PriceAmount", "Location_B", "Location", "Location_A"}));
  EXPECT_EQ(definition("AggregateComponents", {"Party"}),
            "{title: Party. Details, description: A buyer or seller., required: [Name], properties: {"
            "ShopExtensions: {description: Information that the model does not provide for., items: {$ref: "
            "Shop-ExtensionComponents.json#/definitions/ShopExtensions}, maxItems: 1, minItems: 1, type: array}, "
            "Name: {title: Party. Name, description: What the party is called., items: {$ref: "
            "Shop-BasicComponents.json#/definitions/Name}, minItems: 1, type: array}}, additionalProperties: false, "
            "type: object}");
}

TEST_F(JsonSchemas, ReachAnAssociatedAggregateThroughTheAssociationsName) {
  EXPECT_EQ(definition("Order", {"Order", "properties", "BuyerParty"}),
            "{title: Order. Buyer_ Party. Party, description: Who orders., items: {$ref: "
            "../common/Shop-AggregateComponents.json#/definitions/BuyerParty}, maxItems: 1, minItems: 1, type: array}");
  EXPECT_EQ(definition("AggregateComponents", {"BuyerParty"}), "{$ref: #/definitions/Party}");
  EXPECT_EQ(keys("AggregateComponents", {"definitions"}), (Strings{"BuyerParty", "Location", "OrderLine", "Party"}));
}

TEST_F(JsonSchemas, ReferEachBasicEntityToItsDataType) {
  EXPECT_EQ(definition("BasicComponents", {"PriceAmount"}),
            "{$ref: Shop-UnqualifiedDataTypes.json#/definitions/AmountType}");
  EXPECT_EQ(definition("BasicComponents", {"DocumentCurrencyCode"}),
            "{$ref: Shop-QualifiedDataTypes.json#/definitions/Currency_CodeType}");
  EXPECT_EQ(keys("BasicComponents", {"definitions"}).size(), 11U);
  EXPECT_EQ(
      definition("QualifiedDataTypes", {}),
      "{Currency_CodeType: {title: Currency_ Code. Type, $ref: Shop-UnqualifiedDataTypes.json#/definitions/CodeType}}");
}

TEST_F(JsonSchemas, DeclareTheExtensionPointApartFromItsContent) {
  EXPECT_EQ(definition("ExtensionComponents", {"ShopExtensions", "properties"}),
            "{ShopExtension: {items: {$ref: #/definitions/ShopExtension}, minItems: 1, type: array}}");
  EXPECT_EQ(definition("ExtensionComponents", {"ShopExtension", "required"}), "[ExtensionContent]");
  EXPECT_EQ(keys("ExtensionComponents", {"definitions", "ShopExtension", "properties"}).back(), "ExtensionContent");
  EXPECT_EQ(keys("ExtensionComponents", {"definitions"}), (Strings{"ShopExtensions", "ShopExtension"}));
  for (const char* name : {"ShopExtensions", "ShopExtension"})
    EXPECT_EQ(definition("ExtensionComponents", {name, "additionalProperties"}), "false");
  for (const detail::Json& member : at("ExtensionComponents", {"definitions", "ShopExtension", "properties"}).items)
    EXPECT_TRUE(flattened(member).ends_with("maxItems: 1, minItems: 1, type: array}")) << member.key;
  const auto items = [&](const char* name) {
    return definition("ExtensionComponents", {"ShopExtension", "properties", name, "items", "$ref"});
  };
  EXPECT_EQ(items("ID"), "Shop-BasicComponents.json#/definitions/ID");
  EXPECT_EQ(items("ExtensionReason"), "Shop-UnqualifiedDataTypes.json#/definitions/TextType");
  EXPECT_EQ(items("ExtensionContent"), "Shop-ExtensionContentDataType.json#/definitions/ExtensionContent");
  EXPECT_EQ(definition("ExtensionContentDataType", {}),
            "{ExtensionContent: {description: Data that the model does not describe., type: object}}");
}

TEST_F(JsonSchemas, BuildTwentyUnqualifiedTypesOnTenCoreTypes) {
  Strings expected;
  for (const std::string& term : representation_terms()) expected.push_back(term + "Type");
  EXPECT_EQ(keys("UnqualifiedDataTypes", {"definitions"}), expected);
  EXPECT_EQ(keys("CoreComponentTypes", {"definitions"}).size(), 10U);
  EXPECT_EQ(
      definition("CoreComponentTypes", {"MeasureType"}),
      "{title: Measure. Type, description: A measured number with its unit., required: [_], properties: {_: {type: "
      "number}, "
      "unitCode: {type: string}, unitCodeListVersionID: {type: string}}, additionalProperties: false, type: object}");
  EXPECT_EQ(definition("UnqualifiedDataTypes", {"MeasureType", "properties"}),
            definition("CoreComponentTypes", {"MeasureType", "properties"}));
  EXPECT_EQ(definition("UnqualifiedDataTypes", {"MeasureType", "required"}), "[_, unitCode]");
  EXPECT_EQ(definition("UnqualifiedDataTypes", {"IndicatorType", "properties"}), "{_: {type: boolean}}");
  EXPECT_EQ(definition("UnqualifiedDataTypes", {"RateType", "$ref"}),
            "Shop-CoreComponentTypes.json#/definitions/NumericType");
}

TEST_F(JsonSchemas, AddNothingToACoreTypeInAnUnqualifiedOne) {
  const auto properties = [&](const char* part, const std::string& term) {
    return definition(part, {term + "Type", "properties"});
  };
  const std::map<std::string, std::string> primary = {
      {"Graphic", "BinaryObject"}, {"Picture", "BinaryObject"}, {"Sound", "BinaryObject"}, {"Video", "BinaryObject"},
      {"Value", "Numeric"},        {"Percent", "Numeric"},      {"Rate", "Numeric"},       {"Name", "Text"}};
  for (const std::string& term : representation_terms()) {
    SCOPED_TRACE(term);
    const std::string core = primary.contains(term) ? primary.at(term) : term;
    if (const detail::Json* target = at("UnqualifiedDataTypes", {"definitions", term + "Type"}).find("$ref")) {
      EXPECT_EQ(target->text, "Shop-CoreComponentTypes.json#/definitions/" + core + "Type");
      continue;
    }
    EXPECT_EQ(definition("UnqualifiedDataTypes", {term + "Type", "additionalProperties"}), "false");
    if (term.starts_with("Date") || term == "Time" || term == "Indicator") {
      EXPECT_EQ(keys("UnqualifiedDataTypes", {"definitions", term + "Type", "properties"}), Strings{"_"});
    } else {
      EXPECT_EQ(properties("UnqualifiedDataTypes", term), properties("CoreComponentTypes", core));
    }
  }
}

}  // namespace
}  // namespace xhe::test
