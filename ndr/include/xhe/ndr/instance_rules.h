#pragma once

#include <optional>

#include "xhe/schemas.h"
#include "xhe/services.h"

namespace xhe::ndr {

/// The document constraints of BDNDR section 7: a declared encoding (IND2) that is UTF-8 (IND3, a warning), no empty
/// element (IND5) or attribute (IND9), and one text for each language (IND7, IND8). They do not apply to the content
/// of extensions, payloads and signatures.
class InstanceRules final : public ValueChecker {
 public:
  /// Tells which elements are of the type Text by their names, as COM08 derives them.
  InstanceRules() = default;
  /// Asks the schemas instead, where they declare the element. Null is allowed.
  explicit InstanceRules(const Schemas* schemas) {
    if (schemas != nullptr) schemas_ = *schemas;
  }

  void check_envelope(const detail::Document& document, Report& report) const override;
  void check_document(const detail::XmlInput& input, Report& report) const override;

 private:
  std::optional<Schemas> schemas_;
};

}  // namespace xhe::ndr
