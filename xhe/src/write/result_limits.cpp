#include "xhe/src/write/result_limits.h"

#include <utility>
#include <vector>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"

namespace xhe::detail {
namespace {

/// More than the levels, declarations or attributes on one tag of a signature or of encrypted data.
constexpr std::size_t kOwnShape = 32;
/// `<a/>`.
constexpr std::uint64_t kSmallestNode = 4;

std::size_t nodes_from(const xml::Node& node) {
  std::size_t count = 1 + node.attributes.size() + node.declarations.size();
  for (const xml::Node* child : node.children) count += nodes_from(*child);
  return count;
}

/// No less than what the reading counted against `Limits::header_size`.
std::uint64_t header_size_of(const Document& document) {
  std::uint64_t size = document.root().end - document.root().begin;
  const std::vector<xml::Binding>* counted_scope = nullptr;
  for (const auto& [node, content] : document.contents()) {
    if (node->name.local == "PayloadContent") size -= content->bytes.size();
    size += content->noted_size();
    if (std::exchange(counted_scope, content->scope.get()) == content->scope.get()) continue;
    for (const xml::Binding& binding : *content->scope)
      size += sizeof binding + binding.prefix.size() + binding.uri.size();
  }
  return size;
}

/// Whether something of that shape fits inside the element.
bool has_room_inside(const xml::Node& element, const Limits& limits) {
  std::size_t depth = kOwnShape;
  std::size_t declarations = kOwnShape;
  for (const xml::Node* node = &element; node != nullptr; node = node->parent) {
    ++depth;
    declarations += node->declarations.size();
  }
  return depth <= limits.depth && declarations <= limits.namespaces && kOwnShape <= limits.attributes;
}

bool is_far_from_limits(const Document& document, std::uint64_t growth) {
  const Limits& limits = document.limits();
  for (const auto& [node, content] : document.contents()) {
    if (!has_room_inside(*node, limits)) return false;
  }
  return has_room_inside(document.root(), limits) && growth <= limits.markup_size &&
         nodes_from(document.root()) + growth / kSmallestNode <= limits.header_nodes &&
         header_size_of(document) + growth <= limits.header_size;
}

/// The limit on size holds for the text and for the file, which in UTF-32 is up to four times as long.
void check_size_of(const Edits& edits, const xml::Encoding& encoding, std::uint64_t most) {
  constexpr std::uint64_t kMostBytesForOne = 4;
  if (edits.size() > most) reject_size(most);
  if (encoding.original.size() + (edits.size() + 1) * kMostBytesForOne <= most) return;
  std::uint64_t stored = 0;
  FunctionWriter count([&](std::string_view bytes) { stored += bytes.size(); });
  edits.write(encoding, count);
  if (stored > most) reject_size(most);
}

}  // namespace

void refuse_result_past_limits(const Document& document, const Edits& edits, std::uint64_t growth) {
  try {
    check_size_of(edits, document.prolog().encoding, document.limits().size);
    if (!is_far_from_limits(document, growth)) Document::read(edits.apply(), {document.limits()});
  } catch (const Rejected& rejected) {
    if (rejected.finding.rule != "LIMIT") throw;
    throw Rejected(document.root().finding("LIMIT", "the result could not be read again: " + rejected.finding.message));
  }
}

}  // namespace xhe::detail
