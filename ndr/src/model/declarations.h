#pragma once

#include <deque>
#include <map>
#include <string>
#include <vector>

#include "ndr/src/model/configuration.h"
#include "ndr/src/model/model.h"

// What a model declares, in terms that XML Schema and JSON Schema share.

namespace xhe::ndr {

/// A global element or type. A type's name lacks the suffix `Type`.
struct Reference {
  const Fragment* fragment = nullptr;
  std::string name;
};

/// One child of an aggregate.
struct Member {
  enum class Kind {
    basic,
    aggregate,
    /// Declared in a schema that is not ours.
    foreign,
    /// Declared in place; `element.fragment` has its type.
    holder,
  };

  Kind kind = Kind::basic;
  Reference element;
  Cardinality cardinality;
  std::string definition;
  /// Null for what CCTS does not model.
  const Entity* entity = nullptr;
  /// The JSON definition of its items, where that is not named after the element.
  Reference items{};
};

/// An ABIE, or a part of the extension scaffolding.
struct Aggregate {
  const Fragment* fragment = nullptr;
  std::string name;
  std::string definition;
  std::vector<Member> members;
  const Entity* entity = nullptr;
};

/// The global element for the ABIE or the ASBIEs of one name.
struct AggregateElement {
  Reference type;
  const Entity* first = nullptr;
};

/// The global element, and the type, for the BBIEs of one name.
struct BasicElement {
  const DataType* data_type = nullptr;
  /// Empty if the type is unqualified.
  Reference qualified_type;
  const Entity* first = nullptr;
};

/// It points into the model and the configuration from which it was made.
struct Declarations {
  std::vector<Aggregate> documents;
  std::vector<Aggregate> library;
  std::map<std::string, AggregateElement> aggregate_elements;
  std::map<std::string, BasicElement> basic_elements;
  /// Each with the first BBIE of that type.
  std::map<std::string, const Entity*> qualified_types;
  /// The extension collection and the extension (EXT01). An extension model has neither.
  std::vector<Aggregate> scaffolding;
  /// The metadata of an extension that no BBIE serves for.
  std::vector<ExtensionField> extension_fields;
  /// The fragments for the types of holders, with the name of each type.
  std::vector<Reference> holder_types;
  /// Those fragments, and the documents'.
  std::deque<Fragment> fragments;
};

struct Project;

/// Fills in the declarations of a project whose model has passed its checks, and reports the names that clash.
void declare(Project& project, Report& report);

/// The qualifier followed by the representation term (QDT02).
std::string qualified_type_name(const Entity& basic);

}  // namespace xhe::ndr
