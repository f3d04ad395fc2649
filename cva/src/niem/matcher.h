#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "cva/src/niem/bound_list.h"
#include "xhe/cva/niem.h"

namespace xhe::cva::lists {

/// Where a list's identifier leads.
struct Resolution {
  /// Null if it leads to no code list.
  const BoundList* list = nullptr;
  /// What makes every binding with this identifier invalid, if anything does. It has no place yet.
  std::optional<Finding> fault{};
};

/// Finds code lists through the catalog, and keeps them. Thread-safe.
class ListStore {
 public:
  ListStore(const Catalog& catalog, const Limits& limits, const Declarations& declarations)
      : options_{.catalog = catalog, .limits = limits}, declarations_(declarations) {}

  /// A file, and the sheet that the catalog's fragment chooses in it.
  using ListPlace = std::pair<std::filesystem::path, std::string>;

  /// A stranger may choose `identifier`. Throws `Error` only for a file that the catalog names in full. `unusable`
  /// gathers the files that proved to be no lists, so that one document cannot have them read again and again.
  [[nodiscard]] Resolution resolve(const std::string& identifier, std::set<ListPlace>& unusable) const;
  /// The schema that the catalog has for a namespace, if any. It is not opened.
  [[nodiscard]] std::optional<std::filesystem::path> schema_for(std::string_view ns) const;

 private:
  /// Null for a file that is no code list.
  [[nodiscard]] const BoundList* open(const std::filesystem::path& path, const ListPlace& place,
                                      bool named_in_full) const;

  ListOptions options_;
  const Declarations& declarations_;
  mutable std::mutex mutex_;
  /// By file, so that it cannot grow with what documents say.
  mutable std::map<ListPlace, std::unique_ptr<BoundList>> lists_;
};

/// A code list binding (NIEM 4.3).
struct EffectiveBinding {
  std::string list_uri;
  std::vector<Pair> pairs;
  bool constraining = true;
  const NiemEdition* edition = &kNiem1;

  /// Whether it stays valid although its identifier leads to no list.
  [[nodiscard]] bool spares_absent_list() const { return !constraining && edition->spares_absent_list; }
};

/// Every row that matches, and the validity (rule 4-16).
NiemMatch match_binding(const EffectiveBinding& binding, const Resolution& resolution);
/// The finding, with no place yet, if the binding is not valid or its list is absent.
std::optional<Finding> judge_binding(const EffectiveBinding& binding, const Resolution& resolution);

}  // namespace xhe::cva::lists
