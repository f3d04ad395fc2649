#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "base/src/xml/parser.h"
#include "ndr/src/convert/vocabulary.h"
#include "xhe/validate.h"

namespace xhe::ndr {

/// A kind of document: its root element, and the schemas that describe it.
class DocumentType {
 public:
  /// Without `ns`, the name decides. Throws `UsageError` if there are no schemas for the document, and `Rejected`,
  /// with no place, if they do not declare it.
  DocumentType(std::optional<std::string_view> ns, std::string_view name, const CheckOptions& options);

  [[nodiscard]] const Declared& root() const { return root_; }
  [[nodiscard]] bool is_envelope() const { return envelope_; }
  const Shape& shape(const Declared& element) { return vocabulary_.shape(element); }

  /// One for each of `kNamespaceKeys`, with the prefix that we write. The URI is empty where the schemas have none.
  [[nodiscard]] const std::array<detail::xml::Binding, 4>& namespaces() const { return namespaces_; }
  [[nodiscard]] const std::string& extension_namespace() const { return namespaces_.back().uri; }

  /// An envelope gets all its checks, and another document the two passes.
  [[nodiscard]] Report validate(const Source& xml) const;

 private:
  bool is_extension_point(const Declared& element);
  void find_namespaces();

  const CheckOptions& options_;
  bool envelope_;
  Vocabulary vocabulary_;
  Declared root_;
  std::array<detail::xml::Binding, 4> namespaces_;
};

}  // namespace xhe::ndr
