#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "cva/src/niem/editions.h"
#include "xhe/cva/catalog.h"
#include "xhe/report.h"

namespace xhe::cva::lists {

/// `{namespace}local`.
inline std::string expanded_name(std::string_view ns, std::string_view local) {
  return std::string("{").append(ns).append("}").append(local);
}

/// RFC 3986, 4.3: a scheme, and no fragment.
bool is_list_identifier(std::string_view uri);

/// A `SimpleCodeListBinding` or `ComplexCodeListBinding` (NIEM 4.5).
struct SchemaBinding {
  struct Part {
    /// The expanded name of a child; empty in a simple binding, which has one part.
    std::string element;
    std::string column;
  };
  std::string list_uri;
  bool constraining = true;
  std::vector<Part> parts{};
  /// Its schema, if that lacks the conformance target (rule 3-1).
  std::string unclaimed_schema{};
  const NiemEdition* edition = &kNiem1;

  [[nodiscard]] bool is_simple() const { return parts.front().element.empty(); }
};

/// The bindings on global components, by expanded name.
struct Annotations {
  using ByName = std::multimap<std::string, SchemaBinding>;
  ByName elements;
  ByName attributes;
  ByName types;
  /// Of annotations in a namespace that is not read. Each has its place in a schema.
  std::vector<Finding> warnings;
};

/// Reads the files again, because Xerces keeps no annotation that is in the wrong place. Throws `Error` for a binding
/// that breaks one of rules 4-6 to 4-10.
Annotations read_annotations(const std::vector<std::filesystem::path>& schemas, const Catalog& catalog,
                             const Limits& limits);

}  // namespace xhe::cva::lists
