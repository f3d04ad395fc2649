#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/src/xml/parser.h"

namespace xhe::cva::lists {

/// Writes events as XML that stands alone: it declares the inherited prefixes that it uses.
class FragmentWriter final : public detail::xml::Handler {
 public:
  /// Elements in `dropped_namespace`, unless that is empty, are written in no namespace.
  FragmentWriter(std::string& out, std::string_view dropped_namespace) : out_(out), dropped_(dropped_namespace) {}

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override;
  void end(const detail::xml::Name& name, const detail::xml::Cursor& cursor) override;
  void text(std::string_view text, const detail::xml::Cursor& cursor) override;

 private:
  void declare(std::string_view prefix, std::string_view uri);

  std::string& out_;
  std::string dropped_;
  std::vector<detail::xml::Binding> declared_;
  /// For each open element, the size of `declared_` outside it.
  std::vector<std::size_t> marks_;
};

/// What the XML of a complex value holds.
struct FragmentContent {
  struct Element {
    std::string ns;
    std::string local;
  };
  /// The top level only.
  std::vector<Element> elements;
  /// At any depth.
  std::string text;
};
FragmentContent read_fragment(std::string_view xml);

/// The XML of each child of the root of `xml` that has this local name. `xml` may be empty.
std::vector<std::string> copy_children(std::string_view xml, std::string_view local);

}  // namespace xhe::cva::lists
