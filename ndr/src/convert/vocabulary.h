#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>
#include <xercesc/util/XercesDefs.hpp>

#include "xhe/src/schema/schema_set.h"

namespace XERCES_CPP_NAMESPACE {
class XSTypeDefinition;
}

namespace xhe::ndr {

/// What an element holds, as far as JSON tells the kinds apart.
enum class Content {
  elements,
  /// A wildcard or mixed content: BDNDR leaves it open.
  foreign,
  /// Text in which every character counts.
  string,
  /// Text such as a date, around which white space does not count.
  token,
  number,
  boolean,
};

constexpr bool is_basic(Content content) { return content != Content::elements && content != Content::foreign; }

struct Declared {
  std::string ns;
  std::string name;
  Content content = Content::elements;
  xercesc::XSTypeDefinition* type = nullptr;

  /// Whether its type comes from the unqualified data type Text, and not from Name.
  [[nodiscard]] bool is_text() const;
  /// What follows its name in JSON beside a namesake (NAM21).
  [[nodiscard]] std::string_view suffix() const;
  [[nodiscard]] bool is_signature() const;
};

/// What a type allows.
struct Shape {
  /// In the order of the schema.
  std::vector<Declared> children;
  /// Indexes into `children`, by local name.
  std::multimap<std::string, std::size_t, std::less<>> by_name;
  std::vector<std::string> attributes;

  [[nodiscard]] const Declared* child(std::string_view ns, std::string_view name) const;
};

/// What compiled schemas say about elements. For one thread: it remembers the types that it was asked about.
class Vocabulary {
 public:
  explicit Vocabulary(const detail::SchemaSet& schemas) : schemas_(schemas) {}

  [[nodiscard]] std::optional<Declared> element(std::string_view ns, std::string_view name) const;
  /// The global elements of this name that are alone in their namespace, as a document's is (FRG02).
  [[nodiscard]] std::vector<Declared> documents_named(std::string_view name) const;
  const Shape& shape(const Declared& element);

 private:
  const detail::SchemaSet& schemas_;
  std::map<const xercesc::XSTypeDefinition*, Shape> shapes_;
};

}  // namespace xhe::ndr
