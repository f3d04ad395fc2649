#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "xhe/limits.h"
#include "xhe/schemas.h"

namespace xhe::cva {

namespace lists {
class CatalogSet;
}

/// OASIS XML Catalogs 1.1, which map the URIs of code lists and schemas to local files. Immutable and cheap to copy.
class Catalog {
 public:
  /// Resolves nothing.
  Catalog();

  /// Reads the files, which are consulted in this order, and every catalog that they name. Throws `Error` if one of
  /// `files` is missing or broken. Any other that cannot be read is passed over, as section 8 of the standard asks.
  static Catalog load(const std::vector<std::filesystem::path>& files, const Limits& limits = {});

  /// The local file for a URI: by the entries for URIs, then for system and for public identifiers. It need not exist.
  /// Throws `Error` if the entry that matches leads to something other than a local file.
  [[nodiscard]] std::optional<std::filesystem::path> resolve(std::string_view uri) const;

  /// For `Schemas::load`: looks up the location of an import, then its namespace.
  [[nodiscard]] Schemas::Resolver resolver() const;

  [[nodiscard]] const lists::CatalogSet& entries() const { return *set_; }

 private:
  std::shared_ptr<const lists::CatalogSet> set_;
};

}  // namespace xhe::cva
