#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "xhe/src/services.h"
#include "xhe/values.h"

// Finds elements of a payload by their names, without holding the payload.

namespace xhe::detail {

struct ElementStep {
  std::string ns{};
  std::string local{};
  bool operator==(const ElementStep&) const = default;
};
/// From a child of the root downwards. An empty one leads nowhere.
using ElementPath = std::vector<ElementStep>;

/// Says which elements of a document a path leads to. It must see every tag, and the path must outlive it.
class PathFollower {
 public:
  explicit PathFollower(const ElementPath& path) : path_(&path) {}

  /// Each returns whether the tag is that of such an element.
  bool start(const xml::Name& name, const xml::Cursor& cursor);
  bool end(const xml::Cursor& cursor);

 private:
  const ElementPath* path_;
  /// How many steps the open elements match.
  std::size_t matched_ = 0;
};

struct FoundValue {
  /// Trimmed and never empty, with its `schemeID`.
  Identifier value{};
  Position position{};
};

/// For each path, the text of the first element that it leads to; nothing if that is blank, or too long to be an
/// identifier. It reads no further than it must. Throws `Rejected` if that part is malformed.
std::vector<std::optional<FoundValue>> read_values(const XmlInput& input, const std::vector<ElementPath>& paths);

}  // namespace xhe::detail
