#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "xhe/cva/catalog.h"
#include "xhe/cva/code_list.h"
#include "xhe/limits.h"
#include "xhe/schemas.h"
#include "xhe/services.h"

namespace xhe::cva {

struct NiemOptions {
  /// The schemas whose annotations bind elements and attributes to lists. Without them, only the bindings that a
  /// document carries are checked, and values have no types.
  std::optional<Schemas> schemas{};
  Limits limits{};
  /// Adds a note to the report of a document that has no binding. Schemas that have bindings imply it.
  bool expects_bindings = false;
};

struct BoundValue {
  /// The name of a column, `#code` or `#range`.
  std::string column = "#code";
  std::string value{};
  /// One of XML Schema's built-in types, such as `decimal`; empty if the value has none.
  std::string type{};
};

/// Values that should be found together in one row of a list (NIEM Code Lists 4.3).
struct NiemBinding {
  std::string list_uri{};
  std::vector<BoundValue> values{};
  /// If false, the binding is valid even when no row matches.
  bool constraining = true;
};

struct NiemMatch {
  NiemBinding binding{};
  bool valid = false;
  /// Absent if the catalog does not lead to a code list. It keeps `rows` alive.
  std::optional<CodeList> list{};
  std::vector<Row> rows{};
  /// Of the element, if the binding is from a document.
  Position position{};
  std::string path{};
};

struct NiemResult {
  Report report{};
  /// One for each binding, in document order.
  std::vector<NiemMatch> matches{};
};

/// Checks values against the code lists that they are bound to by NIEM Code Lists 1.0, 4.0, 5.0 or 6.0. Thread-safe
/// and cheap to copy. Lists are found through the catalog alone, and each is read once, when it is first needed. So any
/// call throws `Error` if the catalog names a list that is missing or broken.
class NiemBindings final : public ValueChecker {
 public:
  /// Throws `Error`, with the place, for a broken binding in a schema.
  static NiemBindings load(const Catalog& catalog, const NiemOptions& options = {});

  /// The rows that match (rule 4-16). Throws `UsageError` for a type that is not built in.
  [[nodiscard]] NiemMatch match(const NiemBinding& binding) const;
  /// The same for every binding in a document, which is not validated against the schemas here.
  [[nodiscard]] NiemResult match_document(const Source& source) const;

  void check_envelope(const detail::Document& document, Report& report) const override;
  void check_document(const detail::XmlInput& input, Report& report) const override;

 private:
  struct State;
  explicit NiemBindings(std::shared_ptr<const State> state) : state_(std::move(state)) {}
  std::shared_ptr<const State> state_;
};

}  // namespace xhe::cva
