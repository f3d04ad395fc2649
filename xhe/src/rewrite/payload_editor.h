#pragma once

#include <string_view>

#include "xhe/src/write/edits.h"

namespace xhe::detail {

/// Edits the fields of one `Payload` element that has passed the schema and has content.
class PayloadEditor {
 public:
  PayloadEditor(const Document& document, std::size_t index, Edits& edits);

  void set_content_type(std::string_view type);
  /// Sets the indicator, and replaces the method; an empty one is left out.
  void set_encryption(bool encrypted, std::string_view method);
  /// Does nothing if the payload states no hash.
  void update_hash(std::string_view hash);
  void set_content(Slice markup);

  [[nodiscard]] bool has_hash() const { return field("InstanceHashValue") != nullptr; }

 private:
  [[nodiscard]] const xml::Node* field(std::string_view local) const { return payload_.child(ns_.basic, local); }
  void set_text(const xml::Node& node, std::string_view text);
  /// Written like the indicator, which every payload has.
  [[nodiscard]] std::string new_field(std::string_view local, std::string_view text) const;

  const EditionNamespaces& ns_;
  const xml::Node& payload_;
  const xml::Node& indicator_;
  Edits& edits_;
};

}  // namespace xhe::detail
