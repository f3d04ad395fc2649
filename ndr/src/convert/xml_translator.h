#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ndr/src/convert/document_type.h"
#include "ndr/src/convert/xml_body.h"

namespace xhe::ndr {

/// Makes XML of JSON, and reports whatever in the JSON has no place in it. Cardinality and the lexical forms of
/// values are left to the validation of the result.
class XmlTranslator {
 public:
  XmlTranslator(DocumentType& type, const Limits& limits, Report& report)
      : type_(type), limits_(limits), report_(report) {}

  /// `member` is the one that is named after the document. `declare_extension` is whether `_E` was given.
  const XmlBody& translate(const Json& member, bool declare_extension);

 private:
  using Bindings = std::vector<detail::xml::Binding>;

  void fault(const Json& value, std::string_view message);
  bool expect(const Json& value, Json::Kind kind, std::string_view why = {});
  bool is_writable(const Json& value);
  bool is_array_of_objects(const Json& member);

  const Declared* resolve(const Json& member, const Shape& shape, const Declared& parent);
  std::string open_tag(const Declared& element, const Json& object, std::size_t depth, Bindings declarations);
  void write_element(const Declared& element, const Json& object, std::size_t depth);
  void write_aggregate(const Declared& element, const Json& object, std::size_t depth, Bindings declarations);
  void write_basic(const Declared& element, const Json& object, std::size_t depth);
  void write_value(const Declared& element, const Json& value);
  void write_text(const Json& value);
  void write_foreign(const Declared& element, const Json& object, std::size_t depth);
  std::optional<Bindings> markup_scope(const Json& markup, const Json* given);

  DocumentType& type_;
  const Limits& limits_;
  Report& report_;
  XmlBody body_;
  /// The declarations on the root element.
  Bindings shared_;
};

}  // namespace xhe::ndr
