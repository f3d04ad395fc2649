#pragma once

#include <cstdint>
#include <deque>
#include <forward_list>
#include <memory>
#include <memory_resource>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "base/src/xml/parser.h"

namespace xhe::detail::xml {

inline constexpr Name kNoName{};
inline const std::vector<Attribute> kNoAttributes{};
inline const std::vector<Binding> kNoDeclarations{};

/// An element held in memory, with its place in the document. What it refers to lives as long as its tree. A header
/// may have half a million nodes, so they share what is alike: a few names, and most often no attribute or declaration.
struct Node {
  const Name& name = kNoName;
  const std::vector<Attribute>& attributes = kNoAttributes;
  const std::vector<Binding>& declarations = kNoDeclarations;
  /// The text directly inside, joined across children, comments and processing instructions.
  std::string text{};
  std::vector<const Node*> children{};
  const Node* parent = nullptr;
  Position position{};
  /// The element is `begin` to `end`, and its content `content_begin` to `content_end`. For `<a/>` the last three
  /// are equal.
  std::uint64_t begin = 0;
  std::uint64_t content_begin = 0;
  std::uint64_t content_end = 0;
  std::uint64_t end = 0;
  /// Among the siblings of the same local name, from 1; 0 if there is no other.
  std::size_t ordinal = 0;

  [[nodiscard]] const Node* child(std::string_view ns, std::string_view local) const;
  [[nodiscard]] std::vector<const Node*> children_named(std::string_view ns, std::string_view local) const;
  [[nodiscard]] std::optional<std::string_view> attribute(std::string_view local, std::string_view ns = {}) const;
  /// As `/XHE/Payloads/Payload[2]`; see `path_of`.
  [[nodiscard]] std::string path() const;
  /// The declarations in force on this element.
  [[nodiscard]] std::vector<Binding> scope() const;
  /// An error at this element.
  [[nodiscard]] Finding finding(std::string rule, std::string message, Severity severity = Severity::error) const;
};

/// Builds nodes from the events that it is given. Comments and processing instructions are not kept.
class Tree final : public Handler {
 public:
  Tree() = default;
  Tree(const Tree&) = delete;
  Tree& operator=(const Tree&) = delete;

  void start(const StartTag& tag, const Cursor& cursor) override;
  void end(const Name& name, const Cursor& cursor) override;
  void text(std::string_view text, const Cursor& cursor) override;

  /// Adds an element without a cursor, and so without a place.
  Node& open(const StartTag& tag);

  /// The first element; there must be one.
  [[nodiscard]] const Node& root() const { return nodes_.front(); }
  /// Every element, in document order.
  [[nodiscard]] const std::deque<Node>& nodes() const { return nodes_; }
  /// The innermost element that has not ended.
  [[nodiscard]] const Node& current() const { return *open_.back(); }

 private:
  /// For names whose namespace has been kept, so that its address stands for it.
  struct SameName {
    std::size_t operator()(const Name& name) const;
    bool operator()(const Name& a, const Name& b) const;
  };

  std::string_view copy_of(std::string_view text);
  std::string_view keep(std::string_view text);
  const Name& keep(const Name& name);
  const std::vector<Attribute>& keep(std::span<const Attribute> attributes);
  const std::vector<Binding>& keep(std::span<const Binding> declarations);

  std::deque<Node> nodes_;
  std::forward_list<std::vector<Attribute>> attributes_;
  std::forward_list<std::vector<Binding>> declarations_;
  std::vector<Node*> open_;
  std::pmr::monotonic_buffer_resource string_memory_;
  std::pmr::unordered_set<std::string_view> strings_{&string_memory_};
  std::pmr::unordered_set<Name, SameName, SameName> names_{&string_memory_};
};

/// A whole small document in memory. Throws as `parse` does.
std::unique_ptr<Tree> parse_tree(const Source& source, const ParseOptions& options = {});

}  // namespace xhe::detail::xml
