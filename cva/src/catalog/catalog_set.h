#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/src/xml/tree.h"
#include "xhe/io.h"
#include "xhe/limits.h"

namespace xhe::cva::lists {

/// Catalog entry files, and the look-up of XML Catalogs 1.1, section 7. libxml2's own is of no use here: it keeps
/// state for the whole process, and fetches a catalog that is not local.
class CatalogSet {
 public:
  struct Target {
    /// Absolute.
    std::string uri;
    /// Whether the end of it was taken from what was looked up, and so may be a stranger's choice.
    bool rewritten = false;
  };

  CatalogSet() = default;
  /// Throws `Error`.
  CatalogSet(const std::vector<Source>& sources, const Limits& limits);

  [[nodiscard]] std::optional<Target> find(std::string_view identifier) const;
  /// For the end of a message about a failed look-up: the catalogs that were passed over, or "".
  [[nodiscard]] std::string passed_over() const;

 private:
  enum class Space { uri, system, public_id };
  enum class Match { exact, rewrite, suffix, delegate };
  struct Entry {
    Space space;
    Match match;
    std::string key;
    std::string target;
    /// Where a delegation leads.
    std::size_t file = 0;
  };
  struct File {
    std::vector<Entry> entries;
    std::vector<std::size_t> next;
  };

  File read(const Source& source);
  void read_entries(const detail::xml::Node& group, const std::string& base, File& file);
  std::size_t enlist(const std::string& uri);
  [[nodiscard]] std::optional<Target> find(Space space, const std::string& key) const;
  /// The entries that apply, best first: by kind, then the longest.
  static std::vector<const Entry*> matches(const File& file, Space space, std::string_view key);

  Limits limits_;
  /// The files that the operator named come first.
  std::vector<File> files_;
  std::size_t roots_ = 0;
  /// The URIs of the rest.
  std::vector<std::string> named_;
  std::map<std::string, std::size_t> known_;
  std::vector<std::string> failures_;
};

}  // namespace xhe::cva::lists
