#include <algorithm>

#include "ndr/src/generate/artefacts.h"
#include "ndr/src/generate/xsd_file.h"

namespace xhe::ndr {
namespace {

class XmlSchemaSet {
 public:
  XmlSchemaSet(const Project& project, Annotations annotations, Artefacts& artefacts)
      : project_(project),
        configuration_(project.configuration),
        foundation_(project.foundation().configuration),
        declarations_(project.declarations),
        annotations_(annotations),
        artefacts_(artefacts) {}

  void write() {
    for (const Aggregate& document : declarations_.documents) write_document(document);
    write_library();
    write_basics();
    if (!project_.base || !declarations_.qualified_types.empty()) write_qualified_types();
    for (const Reference& type : declarations_.holder_types) write_content_type(type, true, {});
    if (project_.base) return;
    write_extensions();
    write_content_type({&configuration_.extension_content, "ExtensionContent"}, false,
                       configuration_.extension_imports);
    write_unqualified_types();
    if (configuration_.published_core_types.empty()) write_core_types();
  }

 private:
  template <typename Declare>
  void fragment(const Fragment& fragment, std::string_view about, Declare declare) {
    XsdFile file(fragment, annotations_);
    declare(file);
    const std::string& folder =
        annotations_ == Annotations::with ? foundation_.annotated_folder : foundation_.runtime_folder;
    artefacts_.push_back({folder + '/' + fragment.file, file.finish(about, configuration_)});
  }

  [[nodiscard]] Reference unqualified(const DataType& type) const {
    return {&foundation_.unqualified_types, compact(type.term)};
  }

  /// FRG01 to FRG03, DCL04.
  void write_document(const Aggregate& document) {
    fragment(*document.fragment, "A document ABIE. Generated from a CCTS model.", [&](XsdFile& file) {
      file.element(document.name, {document.fragment, document.name});
      file.aggregate_type(document);
    });
  }

  /// FRG04 to FRG06, DCL09.
  void write_library() {
    fragment(configuration_.aggregates, "The library ABIEs and all ASBIEs. Generated from a CCTS model.",
             [&](XsdFile& file) {
               for (const auto& [name, element] : declarations_.aggregate_elements) file.element(name, element.type);
               for (const Aggregate& aggregate : declarations_.library) file.aggregate_type(aggregate);
             });
  }

  /// FRG07 to FRG09, DCL10 to DCL12.
  void write_basics() {
    fragment(configuration_.basics, "The BBIEs. Generated from a CCTS model.", [&](XsdFile& file) {
      file.depend_on(foundation_.qualified_types);
      for (const auto& [name, element] : declarations_.basic_elements)
        file.element(name, {&configuration_.basics, name});
      for (const auto& [name, element] : declarations_.basic_elements) {
        const bool is_qualified = element.qualified_type.fragment != nullptr;
        file.simple_type(name, "restriction",
                         file.type_name(is_qualified ? element.qualified_type : unqualified(*element.data_type)));
      }
    });
  }

  /// QDT01 to QDT04, DCL13.
  void write_qualified_types() {
    fragment(configuration_.qualified_types, "The qualified data types. Generated from a CCTS model.",
             [&](XsdFile& file) {
               file.depend_on(foundation_.unqualified_types);
               for (const auto& [name, basic] : declarations_.qualified_types) {
                 file.simple_type(name, "restriction", file.type_name(unqualified(*basic->data_type)),
                                  (*basic)[Field::data_type]);
               }
             });
  }

  /// EXT01 to EXT04.
  void write_extensions() {
    const Fragment* self = &configuration_.extensions;
    fragment(*self, "The extension point. Generated with the schemas of a CCTS model.", [&](XsdFile& file) {
      for (const Aggregate& aggregate : declarations_.scaffolding) {
        file.element(aggregate.name, {self, aggregate.name});
        file.aggregate_type(aggregate);
      }
      file.element("ExtensionContent", {&configuration_.extension_content, "ExtensionContent"});
      for (const ExtensionField& field : declarations_.extension_fields) {
        file.element(field.name, {self, field.name});
        file.simple_type(field.name, "extension", file.type_name(unqualified(*field.type)));
      }
    });
  }

  /// EXT05 to EXT07.
  void write_content_type(const Reference& type, bool or_text, const std::vector<Fragment>& imports) {
    fragment(*type.fragment, "Foreign content. To have it validated, import its schemas here.", [&](XsdFile& file) {
      for (const Fragment& schema : imports) file.depend_on(schema);
      file.content_type(type.name, or_text);
    });
  }

  /// UDT01 to UDT05. A type that changes nothing is an extension by nothing, as in the published fragments.
  void write_unqualified_types() {
    fragment(configuration_.unqualified_types, "The unqualified data types of CCTS 2.01.", [&](XsdFile& file) {
      for (const DataType& type : data_types()) {
        const std::string name = compact(type.term);
        const std::string core = file.type_name({&configuration_.core_types, compact(type.core->term)});
        if (!type.replacement.empty()) {
          file.simple_type(name, "extension", "xsd:" + std::string(type.replacement), type.definition);
        } else if (type.required.empty()) {
          file.simple_type(name, "extension", core, type.definition);
        } else {
          const auto attribute = std::ranges::find(type.core->supplements, type.required, &Supplement::name);
          file.simple_type(name, "restriction", core, type.definition, {attribute, 1}, "required");
        }
      }
    });
  }

  void write_core_types() {
    fragment(configuration_.core_types,
             "The core component types of CCTS 2.01. This is an equivalent of UN/CEFACT's schema module, not a copy.",
             [&](XsdFile& file) {
               for (const CoreType& type : core_types()) {
                 file.simple_type(compact(type.term), "extension", "xsd:" + std::string(type.content),
                                  primary_type(type).definition, type.supplements, "optional");
               }
             });
  }

  const Project& project_;
  const Configuration& configuration_;
  const Configuration& foundation_;
  const Declarations& declarations_;
  Annotations annotations_;
  Artefacts& artefacts_;
};

}  // namespace

void add_xml_schemas(const Project& project, Annotations annotations, Artefacts& artefacts) {
  XmlSchemaSet(project, annotations, artefacts).write();
}

}  // namespace xhe::ndr
