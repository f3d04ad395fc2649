#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

namespace xhe {

namespace detail {
class SchemaSet;
}

/// The operator's XML Schemas, compiled, for payloads and extensions (XHE 5.6) or for a document of its own.
/// Immutable and cheap to copy. XHE's own schemas are built in and need no object.
class Schemas {
 public:
  /// Maps an import or include to a local file. Either argument may be empty. Asked before `location` is tried.
  using Resolver = std::function<std::optional<std::filesystem::path>(std::string_view ns, std::string_view location)>;

  /// Reads local files only. Throws `Error`, with the place, if a schema is missing or broken.
  static Schemas load(const std::vector<std::filesystem::path>& files, const Resolver& resolver = {});

  [[nodiscard]] const detail::SchemaSet& compiled() const { return *set_; }

 private:
  explicit Schemas(std::shared_ptr<const detail::SchemaSet> set) : set_(std::move(set)) {}
  std::shared_ptr<const detail::SchemaSet> set_;
};

}  // namespace xhe
