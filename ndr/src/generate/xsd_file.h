#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ndr/src/generate/artefacts.h"
#include "ndr/src/generate/text_writers.h"

namespace xhe::ndr {

/// One XML Schema fragment. It imports or includes whatever its declarations refer to.
class XsdFile {
 public:
  XsdFile(const Fragment& fragment, Annotations annotations) : fragment_(fragment), annotations_(annotations) {}

  void depend_on(const Fragment& other);
  /// The qualified name of an element, or of a type.
  std::string element_name(const Reference& element);
  std::string type_name(const Reference& type) { return element_name(type) + "Type"; }

  /// A global element (DCL01).
  void element(std::string_view name, const Reference& type);
  /// A sequence of references (DCL02, DCL05).
  void aggregate_type(const Aggregate& aggregate);
  /// Simple content. `derivation` is `restriction` or `extension`.
  void simple_type(const std::string& name, std::string_view derivation, std::string_view base,
                   std::string_view definition = {}, std::span<const Supplement> attributes = {},
                   std::string_view use = {});
  /// One element of another namespace (EXT06); with `or_text`, text may stand in its place.
  void content_type(const std::string& name, bool or_text);

  /// `about` says what the fragment is for.
  [[nodiscard]] std::string finish(std::string_view about, const Configuration& configuration) const;

 private:
  void annotate(std::string_view definition, const Entity* entity = nullptr);

  const Fragment& fragment_;
  Annotations annotations_;
  std::vector<const Fragment*> dependencies_;
  TagWriter body_{1};
  bool has_dictionary_ = false;
};

}  // namespace xhe::ndr
