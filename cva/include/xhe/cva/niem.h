#pragma once

#include <memory>
#include <optional>

#include "xhe/cva/catalog.h"
#include "xhe/cva/code_list.h"
#include "xhe/limits.h"
#include "xhe/schemas.h"
#include "xhe/services.h"

namespace xhe::cva {

struct NiemOptions {
  /// The schemas whose annotations bind elements and attributes to lists. Without them, only the bindings that a
  /// document carries are checked.
  std::optional<Schemas> schemas{};
  Limits limits{};
};

/// Checks values against the code lists that they are bound to by NIEM Code Lists 1.0. Thread-safe and cheap to copy.
class NiemBindings final : public ValueChecker {
 public:
  /// Lists are found through the catalog alone. Throws `Error`, with the place, for a broken binding in a schema.
  static NiemBindings load(const Catalog& catalog, const NiemOptions& options = {});

  void check_envelope(const detail::Document& document, Report& report) const override;
  void check_document(const detail::XmlInput& input, Report& report) const override;

 private:
  struct State;
  explicit NiemBindings(std::shared_ptr<const State> state) : state_(std::move(state)) {}
  std::shared_ptr<const State> state_;
};

}  // namespace xhe::cva
