#include <algorithm>

#include "ndr/src/generate/artefacts.h"
#include "ndr/src/generate/json_file.h"

namespace xhe::ndr {
namespace {

/// QDT22: the dictionary entry name without periods and spaces, such as `Currency_CodeType`.
std::string json_type_name(const Entity& basic) {
  std::string name(basic[Field::data_type]);
  std::erase_if(name, [](char c) { return c == '.' || c == ' '; });
  return name;
}

class JsonSchemaSet {
 public:
  JsonSchemaSet(const Project& project, Artefacts& artefacts)
      : project_(project),
        configuration_(project.configuration),
        foundation_(project.foundation().configuration),
        declarations_(project.declarations),
        artefacts_(artefacts) {}

  void write() {
    for (const Aggregate& document : declarations_.documents) {
      fragment(
          *document.fragment, document.name, [&](JsonSchemaFile& file) { file.aggregate(document); }, &document);
    }
    write_library();
    write_basics();
    if (!project_.base || !declarations_.qualified_types.empty()) write_qualified_types();
    for (const Reference& type : declarations_.holder_types) {
      fragment(*type.fragment, type.name, [&](JsonSchemaFile& file) { file.holder(type.name); });
    }
    if (project_.base) return;
    write_extensions();
    write_unqualified_types();
    write_core_types();
  }

 private:
  template <typename Define>
  void fragment(const Fragment& fragment, std::string_view title, Define define, const Aggregate* document = nullptr) {
    const std::string& comment = configuration_.comment;
    JsonSchemaFile file(fragment, title, comment.empty() ? "Generated from a CCTS model." : comment, document);
    define(file);
    artefacts_.push_back({foundation_.json_folder + '/' + json_file_name(fragment), file.finish()});
  }

  [[nodiscard]] Reference unqualified(const DataType& type) const {
    return {&foundation_.unqualified_types, compact(type.term) + "Type"};
  }

  [[nodiscard]] Reference data_type_of(const BasicElement& element) const {
    const Reference& type = element.qualified_type;
    if (type.fragment == nullptr) return unqualified(*element.data_type);
    const Project& owner = type.fragment == &configuration_.qualified_types ? project_ : project_.foundation();
    return {type.fragment, json_type_name(*owner.declarations.qualified_types.at(type.name))};
  }

  /// FRG25 to FRG27, DCL25.
  void write_library() {
    fragment(configuration_.aggregates, "Aggregate components", [&](JsonSchemaFile& file) {
      for (const auto& [name, element] : declarations_.aggregate_elements) {
        if (element.first->kind == Entity::Kind::association) file.alias(name, element.type);
      }
      for (const Aggregate& aggregate : declarations_.library) file.aggregate(aggregate);
    });
  }

  /// FRG28, FRG29, DCL27.
  void write_basics() {
    fragment(configuration_.basics, "Basic components", [&](JsonSchemaFile& file) {
      for (const auto& [name, element] : declarations_.basic_elements) file.alias(name, data_type_of(element));
    });
  }

  /// QDT21 to QDT24, DCL28.
  void write_qualified_types() {
    fragment(configuration_.qualified_types, "Qualified data types", [&](JsonSchemaFile& file) {
      for (const auto& [name, basic] : declarations_.qualified_types) {
        file.alias(json_type_name(*basic), unqualified(*basic->data_type), (*basic)[Field::data_type]);
      }
    });
  }

  /// EXT21 to EXT27. Unlike XML Schema, each member refers straight to its data type.
  void write_extensions() {
    fragment(configuration_.extensions, "Extension components", [&](JsonSchemaFile& file) {
      for (Aggregate aggregate : declarations_.scaffolding) {
        for (Member& member : aggregate.members) member.items = scaffolding_type(member.element);
        file.aggregate(aggregate);
      }
    });
    fragment(configuration_.extension_content, "Extension content", [](JsonSchemaFile& file) {
      file.any_object("ExtensionContent", "Data that the model does not describe.");
    });
  }

  [[nodiscard]] Reference scaffolding_type(const Reference& element) const {
    if (element.name == "ExtensionContent") return {&configuration_.extension_content, element.name};
    const auto field = std::ranges::find(declarations_.extension_fields, element.name, &ExtensionField::name);
    return field == declarations_.extension_fields.end() ? element : unqualified(*field->type);
  }

  /// UDT21 to UDT25.
  void write_unqualified_types() {
    fragment(configuration_.unqualified_types, "Unqualified data types", [&](JsonSchemaFile& file) {
      for (const DataType& type : data_types()) {
        if (type.required.empty() && type.replacement.empty()) {
          file.alias(unqualified(type).name, {&configuration_.core_types, compact(type.core->term) + "Type"},
                     std::string(type.term) + ". Type", type.definition);
        } else {
          file.data_type(type, type.replacement.empty() ? type.core->content : type.replacement, type.supplements(),
                         type.required);
        }
      }
    });
  }

  /// CCT21, CCT22.
  void write_core_types() {
    fragment(configuration_.core_types, "Core component types", [](JsonSchemaFile& file) {
      for (const CoreType& type : core_types()) file.data_type(primary_type(type), type.content, type.supplements, {});
    });
  }

  const Project& project_;
  const Configuration& configuration_;
  const Configuration& foundation_;
  const Declarations& declarations_;
  Artefacts& artefacts_;
};

}  // namespace

void add_json_schemas(const Project& project, Artefacts& artefacts) { JsonSchemaSet(project, artefacts).write(); }

}  // namespace xhe::ndr
