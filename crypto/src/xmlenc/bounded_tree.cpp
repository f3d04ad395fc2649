#include "crypto/src/xmlenc/bounded_tree.h"

#include <fmt/format.h>

#include "base/src/rejected.h"
#include "base/src/text.h"

namespace xhe::crypto {

void BoundedTree::start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) {
  // An element takes the memory of three attributes.
  spend(3 + tag.attributes.size() + tag.declarations.size(), cursor.end() - cursor.begin());
  tree_.start(tag, cursor);
}

void BoundedTree::text(std::string_view text, const detail::xml::Cursor& cursor) {
  spend(0, text.size());
  tree_.text(text, cursor);
}

void BoundedTree::spend(std::size_t nodes, std::size_t bytes) {
  nodes_ += nodes;
  bytes_ += bytes;
  if (nodes_ <= limits_.header_nodes && bytes_ <= limits_.header_size) return;
  throw detail::Rejected(
      "LIMIT", fmt::format("the markup that describes the payload's keys has more than {}, or than {} elements, "
                           "which is the limit",
                           detail::byte_count(limits_.header_size), limits_.header_nodes / 3));
}

}  // namespace xhe::crypto
