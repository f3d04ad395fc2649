#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "cva/src/genericode/list_file.h"

namespace xhe::cva::lists {

/// An element, and the file that it is in.
struct Place {
  const ListFile* file = nullptr;
  const Node* node = nullptr;
};

/// Follows the references of one genericode document to local files, and reads each of those once.
class References {
 public:
  References(const ListFile& main, const ListOptions& options) : main_(main), options_(options) {}

  /// The element whose children are a file's columns and keys, after any `ColumnSetRef`. It has no node if there is
  /// none. Throws `Rejected`.
  Place column_set(const ListFile& file);
  /// A `ColumnRef` or `KeyRef`, each reference that it leads through, and last the definition. A definition gives just
  /// itself. Throws `Rejected`.
  std::vector<Place> chain(Place start);
  /// The column, or the key, with this ID in a column set, or a reference to one; null if there is none.
  const Node* definition(const Node& column_set, std::string_view id, bool key);

  /// The file that the catalog has under a reference's canonical URI.
  [[nodiscard]] std::optional<std::filesystem::path> local_copy(const Node& reference) const;
  /// The files on this machine that a reference may mean, in the order to try them. They need not exist.
  [[nodiscard]] std::vector<std::filesystem::path> candidates(Place reference) const;
  /// The first candidate that exists and in which `lack` finds nothing lacking (""). Throws `Rejected`: with `rule` if
  /// there is none, and with `format_rule` for one that is not genericode.
  const ListFile& follow(Place reference, const std::string& rule, const std::string& format_rule,
                         const std::function<std::string(const ListFile&)>& lack);

  [[nodiscard]] Finding finding(Place place, std::string rule, std::string message) const;

 private:
  const ListFile& open(const std::filesystem::path& path, Place reference, const std::string& format_rule);

  const ListFile& main_;
  const ListOptions& options_;
  std::map<std::filesystem::path, std::unique_ptr<ListFile>> files_;
  std::map<const ListFile*, Place> column_sets_;
  /// The files whose `ColumnSetRef` is being followed.
  std::vector<const ListFile*> following_;
  std::map<const Node*, std::map<std::pair<std::string_view, bool>, const Node*>> definitions_;
};

}  // namespace xhe::cva::lists
