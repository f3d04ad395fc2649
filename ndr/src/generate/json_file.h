#pragma once

#include <string>
#include <string_view>

#include "ndr/src/generate/artefacts.h"
#include "ndr/src/generate/text_writers.h"

namespace xhe::ndr {

/// The name of a fragment's JSON schema.
std::string json_file_name(const Fragment& fragment);

/// One JSON schema fragment: a title, a description, then definitions.
class JsonSchemaFile {
 public:
  /// With `document`, the fragment also describes the outermost object of that document (FRG21 to FRG23).
  JsonSchemaFile(const Fragment& fragment, std::string_view title, std::string_view description,
                 const Aggregate* document = nullptr);

  /// A definition that only refers to another.
  void alias(std::string_view name, const Reference& target, std::string_view title = {},
             std::string_view description = {});
  /// DCL21 to DCL24, DCL26, EXT23 to EXT25.
  void aggregate(const Aggregate& aggregate);
  /// An object with content and supplementary components (CCT22, UDT24). `content` is a built-in type of XML Schema.
  void data_type(const DataType& type, std::string_view content, std::span<const Supplement> supplements,
                 std::string_view required);
  /// Any object (EXT27).
  void any_object(std::string_view name, std::string_view description);
  /// Foreign content, as text or as markup.
  void holder(std::string_view name);

  std::string finish() { return out_.finish(); }

 private:
  void describe_root(const Aggregate& document);
  void annotate(std::string_view title, std::string_view description);
  void refer(const Reference& target);
  void typed(std::string_view key, std::string_view type);
  void require(const std::vector<std::string>& names);
  void close_object();
  void array(std::string_view key, const Member& member);
  void property(const Member& member, const Member* twin);
  void require_either_form(const std::vector<const Member*>& members);

  const Fragment& fragment_;
  JsonWriter out_;
};

}  // namespace xhe::ndr
