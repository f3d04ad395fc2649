#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/src/xml/parser.h"
#include "cva/src/dom/arena.h"
#include "cva/src/dom/node.h"
#include "xhe/limits.h"

namespace xhe::cva::dom {

/// Where a node is. It lasts as long as the tree, even if the node is discarded.
struct Place {
  Position position{};
  const Step* element = nullptr;
  const xmlChar* attribute = nullptr;

  /// As `/Invoice/InvoiceLine[2]/Price/@currencyID`. Ask once the tree is complete: until then a `[1]` may be missing.
  [[nodiscard]] std::string path() const;
};

/// A libxml2 document, built from the events of our own parser, for XPath to read. The nodes lie in an arena, so
/// libxml2 must never change or free one. Every function that adds to the tree throws `Rejected` (`LIMIT`) once it
/// holds more than `Limits::in_memory_size`.
class Tree final : public detail::xml::Handler {
 public:
  explicit Tree(const Limits& limits = {});
  Tree(const Tree&) = delete;
  Tree& operator=(const Tree&) = delete;
  ~Tree() override;

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override;
  void end(const detail::xml::Name& name, const detail::xml::Cursor& cursor) override;
  void text(std::string_view text, const detail::xml::Cursor& cursor) override;
  void comment(std::string_view text, const detail::xml::Cursor& cursor) override;
  void instruction(std::string_view target, std::string_view data, const detail::xml::Cursor& cursor) override;

  /// Adds an element. A prefix that was declared outside the tree is declared again where it is used.
  xmlNode& open(const detail::xml::StartTag& tag, Position position);
  void add_text(std::string_view text);
  xmlNode& close();
  /// Removes the element that was closed last, and frees its memory. Nothing may have been added since.
  void discard();

  [[nodiscard]] xmlDoc& document() const { return *document_; }
  /// The first element; there must be one.
  [[nodiscard]] xmlNode& root() const { return *Children(*as_node(document_.get())); }
  /// The innermost open element, or the document.
  [[nodiscard]] xmlNode& current() const { return *open_.back().node; }
  /// Takes time in proportion to the depth at most.
  Place place(xmlNode& node);
  /// Bytes held.
  [[nodiscard]] std::uint64_t size() const;

 private:
  /// The children of one element that have one local name.
  struct Siblings {
    std::uint64_t parent = 0;
    std::uint32_t count = 0;
    /// The first of them, or only its step once it is discarded.
    Element* first = nullptr;
    Step* first_step = nullptr;
  };
  struct Name {
    const xmlChar* text = nullptr;
    Siblings siblings{};
  };
  struct Level {
    xmlNode* node;
    std::uint64_t serial;
    Name* name;
    Arena::Mark mark;
    std::size_t namespaces;
    std::size_t shadowed;
  };

  Name& intern(std::string_view name);
  void append(xmlNode& node, xmlElementType type, const xmlChar* name);
  void add_leaf(xmlElementType type, const xmlChar* name, char* content);
  void number(xmlNode& node);
  void flush_text();
  void count_sibling(Name& name, Element& element);
  xmlNs* declare(xmlNode& element, std::string_view prefix, std::string_view uri);
  xmlNs* namespace_for(xmlNode& element, const detail::xml::Name& name);
  void add_attributes(xmlNode& element, const detail::xml::StartTag& tag);
  const Step* step_of(xmlNode* node);
  void check_size() const;

  std::uint64_t most_;
  detail::xml::Libxml<xmlDoc> document_;
  Arena nodes_;
  /// Names and steps, which `discard` leaves.
  Arena lasting_;
  std::unordered_map<std::string_view, Name> names_;
  std::vector<Level> open_;
  Level closed_{};
  std::vector<xmlNs*> namespaces_;
  /// The counts of outer elements, put aside while an inner one has children of the same name.
  std::vector<std::pair<Name*, Siblings>> shadowed_;
  std::string text_;
  std::uint64_t serial_ = 1;
  std::uintptr_t order_ = 0;
};

/// A whole document. Throws as `xml::parse` does.
std::unique_ptr<Tree> parse(const Source& source, const detail::xml::ParseOptions& options = {});

}  // namespace xhe::cva::dom
