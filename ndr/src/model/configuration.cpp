#include "ndr/src/model/configuration.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/json/fields.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/ncname.h"

namespace xhe::ndr {

using detail::Fields;
using detail::reject_setting;
using detail::setting_text;

namespace {

constexpr std::string_view kConfigurationVersion = "1";

const std::string& setting_name(const Json& value) {
  if (detail::xml::is_ncname(setting_text(value))) return value.text;
  reject_setting(value, detail::quote(value.text) + " is not an XML name; use letters and digits, with a letter first");
}

const std::string& setting_prefix(const Json& value) {
  if (setting_name(value) != "xsd" && value.text != "ccts" && value.text != "cva" &&
      !detail::to_lower(value.text).starts_with("xml")) {
    return value.text;
  }
  reject_setting(value, detail::quote(value.text) + " is a reserved prefix; choose another");
}

/// XML takes any string for a namespace, but schema processors want a URI.
const std::string& setting_namespace(const Json& value) {
  const std::size_t bad = setting_text(value).find_first_of(" \t\r\n<>\"{}|\\^`");
  if (bad == std::string::npos) return value.text;
  reject_setting(value, "a namespace is a URI, and cannot hold " + detail::quote(value.text.substr(bad, 1)));
}

std::string optional_namespace(const Fields& fields, const std::string& fallback = {}) {
  const Json* value = fields.find("namespace");
  return value == nullptr ? fallback : setting_namespace(*value);
}

const DataType& setting_type(const Json& value) {
  if (const DataType* type = find_data_type(setting_text(value))) return *type;
  reject_setting(value, detail::quote(value.text) + " is not a representation term, such as Code or Identifier");
}

/// A path that is written, and so must stay inside the output folder.
std::string output_path(const Fields& fields, std::string_view key, std::string fallback) {
  const Json* value = fields.find(key);
  if (value == nullptr) return fallback;
  const std::filesystem::path path = std::filesystem::path(setting_text(*value)).lexically_normal();
  if (path.is_absolute() || *path.begin() == ".." || path == ".") {
    reject_setting(*value,
                   detail::quote(value->text) + " is not below the output folder; give a relative path without \"..\"");
  }
  return path.has_filename() ? path.generic_string() : path.parent_path().generic_string();
}

std::vector<std::string> setting_texts(std::span<const Json> items) {
  std::vector<std::string> texts;
  for (const Json& item : items) texts.push_back(setting_text(item));
  return texts;
}

void check_version(const Json& root) {
  if (root.kind != Json::Kind::object) reject_setting(root, "a configuration is a JSON object");
  const Json* version = root.find("version");
  if (version == nullptr) reject_setting(root, "the key \"version\" is missing; start with \"version\": 1");
  if (version->kind != Json::Kind::number || version->text != kConfigurationVersion) {
    reject_setting(*version, "this release reads only configurations whose version is the number 1");
  }
}

class ConfigurationReader {
 public:
  ConfigurationReader(const Json& root, std::filesystem::path folder, Configuration& result)
      : top_(&root, {"version",
                     "rules",
                     "name",
                     "namespace",
                     "schema_version",
                     "comment",
                     "library",
                     "subset_column",
                     "subset_blank",
                     "abbreviations",
                     "entry_abbreviations",
                     "equivalents",
                     "base",
                     "folders",
                     "documents",
                     "aggregates",
                     "basics",
                     "qualified_types",
                     "unqualified_types",
                     "core_types",
                     "extensions",
                     "additions",
                     "values",
                     "copy"}),
        folder_(std::move(folder)),
        result_(result) {}

  void read() {
    read_identity();
    read_subset();
    read_terms();
    read_base();
    read_folders();
    read_fragments();
    read_extensions();
    for (const Json& item : top_.items("additions")) result_.additions.push_back(read_addition(item));
    read_values();
    for (const Json& item : top_.items("copy")) {
      const Fields copy(&item, {"from", "to"});
      result_.copies.push_back({input_path(copy.required("from")), output_path(copy, copy.required("to").key, {})});
    }
  }

 private:
  [[nodiscard]] std::filesystem::path input_path(const Json& value) const { return folder_ / setting_text(value); }

  /// `NAME-part-VERSION`.
  [[nodiscard]] std::string file_stem(std::string_view part) const {
    std::string stem = result_.name.empty() ? std::string(part) : fmt::format("{}-{}", result_.name, part);
    if (!result_.schema_version.empty()) stem.append("-").append(result_.schema_version);
    std::ranges::replace(stem, '/', '-');
    return stem;
  }
  [[nodiscard]] std::string common_file(std::string_view part) const { return "common/" + file_stem(part) + ".xsd"; }

  void read_identity() {
    if (const Json* name = top_.find("name")) result_.name = setting_name(*name);
    result_.schema_version = top_.text("schema_version");
    result_.library = top_.text("library");
    result_.comment = top_.text("comment");
    if (result_.comment.find("--") != std::string::npos) {
      reject_setting(top_.required("comment"), "an XML comment cannot hold \"--\"");
    }
    const std::string rules = top_.text("rules", "1.1");
    if (rules != "1.0" && rules != "1.1") reject_setting(top_.required("rules"), R"(the rules are "1.0" or "1.1")");
    result_.extends_every_aggregate = rules == "1.1";
  }

  void read_subset() {
    result_.subset_column = top_.text("subset_column");
    const Json* blank = top_.find("subset_blank");
    if (blank == nullptr) return;
    if (setting_text(*blank) != "keep" && blank->text != "omit") reject_setting(*blank, R"(give "keep" or "omit")");
    if (result_.subset_column.empty()) reject_setting(*blank, R"(it needs "subset_column" beside it)");
    result_.subset_blank = blank->text == "omit" ? BlankInSubset::omit : BlankInSubset::keep;
  }

  void read_terms() {
    Terms& terms = result_.terms;
    if (top_.find("abbreviations") != nullptr) {
      terms.abbreviation_of.clear();
      for (const Json& entry : top_.members("abbreviations")) terms.abbreviation_of[setting_text(entry)] = entry.key;
    }
    const std::string_view list = top_.find("entry_abbreviations") != nullptr ? "entry_abbreviations" : "abbreviations";
    terms.controlled = top_.find(list) != nullptr;
    if (terms.controlled) terms.entry_abbreviations.clear();
    for (const Json& entry : top_.members(list)) {
      setting_text(entry);
      terms.entry_abbreviations.insert(entry.key);
    }
    if (top_.find("equivalents") != nullptr) terms.equivalents.clear();
    for (const Json& entry : top_.members("equivalents")) terms.equivalents[entry.key] = setting_type(entry).term;
  }

  void read_base() {
    if (top_.find("base") == nullptr) return;
    const Fields base(top_.find("base"), {"model", "configuration", "adds"});
    const std::string adds = base.text("adds", "extension");
    if (adds != "extension" && adds != "documents")
      reject_setting(base.required("adds"), R"(give "extension" or "documents")");
    result_.base = {input_path(base.required("model")), input_path(base.required("configuration")),
                    adds == "documents"};
    for (const std::string_view key : {"rules", "folders", "unqualified_types", "core_types", "extensions"}) {
      if (const Json* value = top_.find(key))
        reject_setting(*value, "an extension takes this from its base; leave it out");
    }
  }

  void read_folders() {
    const Fields folders(top_.find("folders"), {"annotated", "runtime", "json"});
    result_.annotated_folder = output_path(folders, "annotated", "xsd");
    result_.runtime_folder = output_path(folders, "runtime", "xsdrt");
    result_.json_folder = output_path(folders, "json", "json-schema");
  }

  /// With no namespace of its own and no stem, the fragment gets none; generation then says so.
  [[nodiscard]] Fragment fragment(const Fields& fields, std::string_view part, std::string prefix,
                                  std::string file) const {
    const std::string stem = optional_namespace(top_);
    if (const Json* given = fields.find("prefix")) prefix = setting_prefix(*given);
    return {optional_namespace(fields, stem.empty() ? "" : stem + std::string(part)), std::move(prefix),
            output_path(fields, "file", std::move(file))};
  }

  [[nodiscard]] Fragment common_fragment(std::string_view key, std::string_view part, const std::string& prefix) const {
    return fragment(Fields(top_.find(key), {"namespace", "prefix", "file"}), part,
                    result_.base ? "my" + prefix : prefix, common_file(part));
  }

  void read_fragments() {
    const bool apex = result_.base && !result_.base->adds_documents;
    result_.documents = fragment(Fields(top_.find("documents"), {"namespace", "file"}), "%n", "",
                                 apex ? common_file("%n") : "maindoc/" + file_stem("%n") + ".xsd");
    result_.aggregates = common_fragment("aggregates", "AggregateComponents", "cac");
    result_.basics = common_fragment("basics", "BasicComponents", "cbc");
    result_.qualified_types = common_fragment("qualified_types", "QualifiedDataTypes", "qdt");
    result_.unqualified_types = common_fragment("unqualified_types", "UnqualifiedDataTypes", "udt");
    const Fields core(top_.find("core_types"), {"file", "published"});
    result_.core_types = {std::string(kCoreTypesNamespace), "ccts-cct",
                          output_path(core, "file", common_file("CoreComponentTypes"))};
    if (const Json* published = core.find("published")) result_.published_core_types = input_path(*published);
  }

  void read_extensions() {
    const Fields fields(top_.find("extensions"),
                        {"namespace", "prefix", "file", "content_file", "imports", "metadata"});
    result_.extensions = fragment(fields, "ExtensionComponents", "ext", common_file("ExtensionComponents"));
    result_.extension_content = result_.extensions;
    result_.extension_content.file = output_path(fields, "content_file", common_file("ExtensionContentDataType"));
    for (const Json& item : fields.items("imports")) {
      const Fields schema(&item, {"namespace", "location"});
      result_.extension_imports.push_back(
          {setting_namespace(schema.required("namespace")), "", setting_text(schema.required("location"))});
    }
    for (const Json& item : fields.items("metadata")) {
      const Fields field(&item, {"name", "type"});
      const std::string& name = setting_name(field.required("name"));
      if (name == "ExtensionContent" || name == result_.name + "Extension" || name == result_.name + "Extensions" ||
          std::ranges::count(result_.extension_fields, name, &ExtensionField::name) > 0) {
        reject_setting(item, "the extension point already has an element of this name");
      }
      result_.extension_fields.push_back({name, &setting_type(field.required("type"))});
    }
    if (fields.find("metadata") == nullptr) result_.extension_fields = usual_extension_fields();
  }

  /// Those of UBL and XHE.
  static std::vector<ExtensionField> usual_extension_fields() {
    const DataType* identifier = find_data_type("Identifier");
    const DataType* name = find_data_type("Name");
    return {{"ID", identifier},
            {"Name", name},
            {"ExtensionAgencyID", identifier},
            {"ExtensionAgencyName", name},
            {"ExtensionVersionID", identifier},
            {"ExtensionAgencyURI", identifier},
            {"ExtensionURI", identifier},
            {"ExtensionReasonCode", find_data_type("Code")},
            {"ExtensionReason", find_data_type("Text")}};
  }

  [[nodiscard]] Addition read_addition(const Json& item) const {
    const bool holder = item.find("content") != nullptr;
    const Fields fields =
        holder ? Fields(&item, {"to", "content", "file", "cardinality", "definition"})
               : Fields(&item, {"to", "element", "namespace", "prefix", "location", "cardinality", "definition"});
    const auto cardinality = Cardinality::parse(fields.text("cardinality", "0..1"));
    if (!cardinality) reject_setting(fields.required("cardinality"), "use 1, 0..1, 0..n or 1..n");
    Addition addition{.to = setting_text(fields.required("to")),
                      .name = setting_name(fields.required(holder ? "content" : "element")),
                      .cardinality = *cardinality,
                      .definition = fields.text("definition"),
                      .setting = &item};
    if (holder) {
      addition.fragment.file = output_path(fields, "file", common_file(addition.name + "DataType"));
    } else {
      addition.fragment = {setting_namespace(fields.required("namespace")), setting_prefix(fields.required("prefix")),
                           setting_text(fields.required("location"))};
    }
    return addition;
  }

  void read_values() {
    const Fields values(top_.find("values"), {"file", "qualifiers", "attributes"});
    result_.cva_file = output_path(values, "file", "cva/" + file_stem("DataTypeQualifications") + ".cva");
    for (const Json& item : values.members("qualifiers")) {
      if (item.key.empty()) reject_setting(item, "the key is empty; give a DataTypeQualifier of the model");
      add_qualification(item, Fields(&item, {"lists", "tests"})).qualifier = item.key;
    }
    for (const Json& item : values.items("attributes")) {
      const Fields fields(&item, {"type", "attribute", "lists", "tests"});
      Qualification& qualification = add_qualification(item, fields);
      qualification.type = &setting_type(fields.required("type"));
      qualification.attribute = setting_text(fields.required("attribute"));
      if (std::ranges::count(qualification.type->supplements(), qualification.attribute, &Supplement::name) == 0) {
        reject_setting(fields.required("attribute"),
                       fmt::format("the type {} has no such attribute", qualification.type->term));
      }
      const auto same = [&](const Qualification& other) {
        return other.type == qualification.type && other.attribute == qualification.attribute;
      };
      if (std::ranges::count_if(result_.qualifications, same) > 1)
        reject_setting(item, "this attribute is listed twice; keep one");
    }
  }

  Qualification& add_qualification(const Json& item, const Fields& fields) {
    if (fields.items("lists").empty() && fields.items("tests").empty())
      reject_setting(item, R"(give "lists" or "tests")");
    return result_.qualifications.emplace_back(Qualification{.lists = setting_texts(fields.items("lists")),
                                                             .tests = setting_texts(fields.items("tests")),
                                                             .setting = &item});
  }

  Fields top_;
  std::filesystem::path folder_;
  Configuration& result_;
};

}  // namespace

Finding Configuration::finding(std::string rule, std::string_view message, const Json* setting) const {
  Finding result = (setting == nullptr ? *settings : *setting).finding(std::move(rule), message);
  result.file = file;
  return result;
}

Configuration read_configuration(const Source& source, const Limits& limits) {
  try {
    // Not an initialiser list: if one throws there, GCC 12 destroys the members of a nested aggregate twice.
    Configuration configuration;
    configuration.file = source.name();
    configuration.settings = detail::parse_json(source, limits);
    check_version(*configuration.settings);
    ConfigurationReader(*configuration.settings, source.path().parent_path(), configuration).read();
    return configuration;
  } catch (detail::Rejected& rejected) {
    rejected.finding.file = source.name();
    throw;
  }
}

}  // namespace xhe::ndr
