#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/src/json/value.h"
#include "ndr/src/model/naming.h"
#include "ndr/src/model/subset.h"

namespace xhe::ndr {

using detail::Json;

/// One schema file. `file` is relative to the folder of its set; the JSON schema has the same name with `.json`.
struct Fragment {
  std::string ns;
  std::string prefix;
  std::string file;
};

/// An element that CCTS does not model, at the end of an ABIE: a signature, or a holder of foreign content.
struct Addition {
  /// The name of the ABIE.
  std::string to;
  std::string name;
  Cardinality cardinality;
  std::string definition;
  /// The schema that declares the element. For a holder only `file` is set: the fragment that is written for its type.
  Fragment fragment;
  const Json* setting = nullptr;

  [[nodiscard]] bool holds_content() const { return fragment.ns.empty(); }
};

/// An element that describes an extension (EXT04).
struct ExtensionField {
  std::string name;
  const DataType* type = nullptr;
};

/// What the CVA file allows for a data type qualifier (DTQ02) or for an attribute of a data type (DTQ03).
struct Qualification {
  /// Empty for an attribute.
  std::string qualifier;
  const DataType* type = nullptr;
  std::string attribute;
  std::vector<std::string> lists;
  std::vector<std::string> tests;
  const Json* setting = nullptr;
};

/// The JSON file that docs/models.md describes, with the defaults filled in.
struct Configuration {
  struct Base {
    std::filesystem::path model;
    std::filesystem::path configuration;
    /// The model's documents are exchanged on their own, and are not the apexes of extensions.
    bool adds_documents = false;
  };
  struct Copy {
    std::filesystem::path from;
    std::string to;
  };

  std::string name;
  std::string schema_version;
  std::string comment;
  /// Rules 1.1 (DCL06); in 1.0 only a document has an extension point.
  bool extends_every_aggregate = true;
  std::string library;
  std::string subset_column;
  BlankInSubset subset_blank = BlankInSubset::unsaid;
  Terms terms;
  std::optional<Base> base;

  std::string annotated_folder;
  std::string runtime_folder;
  std::string json_folder;
  /// `%n` stands for the document's name.
  Fragment documents;
  Fragment aggregates;
  Fragment basics;
  Fragment qualified_types;
  Fragment unqualified_types;
  Fragment core_types;
  Fragment extensions;
  Fragment extension_content;
  /// UN/CEFACT's own module (CCT01); empty if there is none.
  std::filesystem::path published_core_types;
  std::vector<Fragment> extension_imports;
  std::vector<ExtensionField> extension_fields;
  std::vector<Addition> additions;
  std::string cva_file;
  std::vector<Qualification> qualifications;
  std::vector<Copy> copies;

  /// The name of the source, and what it held. Both are empty if no configuration was given.
  std::string file;
  std::shared_ptr<const Json> settings;

  /// An error in the configuration, at `setting` or else at its top.
  [[nodiscard]] Finding finding(std::string rule, std::string_view message, const Json* setting = nullptr) const;
};

/// Throws `Rejected`, with a finding that names the file.
Configuration read_configuration(const Source& source, const Limits& limits);

}  // namespace xhe::ndr
