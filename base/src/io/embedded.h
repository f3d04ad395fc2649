#pragma once

#include <span>
#include <string_view>

namespace xhe::detail {

/// A file compiled in by `xhe_embed` in cmake/Targets.cmake.
struct EmbeddedFile {
  std::string_view name;
  std::string_view bytes;
};

/// The schemas under xsd/, named as `os/XHE-1.0.xsd`.
std::span<const EmbeddedFile> embedded_schemas();
/// The profiles under val/networks/, named as `FOLDER/FILE`.
std::span<const EmbeddedFile> embedded_networks();

}  // namespace xhe::detail
