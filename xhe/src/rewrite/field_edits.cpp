#include "xhe/src/rewrite/field_edits.h"

#include <algorithm>

#include "base/src/io/streams.h"
#include "base/src/xml/escape.h"
#include "xhe/src/model/to_xml.h"

namespace xhe::detail {
namespace {

using Elements = std::vector<const xml::Node*>;

/// An envelope as `wrap` would write it, without payload content.
class Outline {
 public:
  Outline(const Envelope& envelope, const Limits& limits) {
    StringWriter writer(text_);
    write_xhe_element(
        envelope, [](std::size_t /*index*/, Writer& /*writer*/) {}, false, writer);
    tree_ = xml::parse_tree(Source::bytes(text_), {.limits = already_checked(limits)});
  }

  [[nodiscard]] const xml::Node& root() const { return tree_->root(); }
  /// Siblings of one name, which stand together, with the whitespace between them.
  [[nodiscard]] std::string_view text_of(const Elements& run) const {
    if (run.empty()) return {};
    return std::string_view(text_).substr(run.front()->begin, run.back()->end - run.front()->begin);
  }
  [[nodiscard]] std::string_view space_before(const xml::Node& node) const {
    const std::size_t start = text_.rfind('>', node.begin) + 1;
    return std::string_view(text_).substr(start, node.begin - start);
  }

 private:
  std::string text_;
  std::unique_ptr<xml::Tree> tree_;
};

/// Writes the envelope as it is and as it should be in the same way, so that their text differs exactly where a field
/// does, and then makes those changes to the document.
class FieldEditor {
 public:
  FieldEditor(const Document& document, const Envelope& old, const Envelope& wanted, Edits& edits)
      : before_(old, document.limits()), after_(wanted, document.limits()), edits_(edits) {
    edit_children(document.root(), before_.root(), after_.root());
  }

  bool edited = false;

 private:
  static Elements namesakes(const xml::Node& parent, const xml::Node& child) {
    return parent.children_named(child.name.ns, child.name.local);
  }
  static bool holds_fields(const xml::Node& node) {
    return node.name.local == "Header" || node.name.local == "Payloads" || node.name.local == "Payload";
  }

  void edit_children(const xml::Node& actual, const xml::Node& before, const xml::Node& after) {
    for (const xml::Node* child : actual.children) {
      const bool is_field = !child->name.is(kDsigNamespace, "Signature");
      if (is_field && after.child(child->name.ns, child->name.local) == nullptr) remove(*child);
    }
    std::uint64_t place = actual.content_begin;
    for (std::size_t next = 0; next < after.children.size();) {
      const xml::Node& first = *after.children[next];
      const Elements present = namesakes(actual, first);
      const Elements old_run = namesakes(before, first);
      const Elements new_run = namesakes(after, first);
      const bool differs = before_.text_of(old_run) != after_.text_of(new_run);
      if (differs && holds_fields(first)) {
        for (std::size_t i = 0; i < present.size(); ++i) edit_children(*present[i], *old_run.at(i), *new_run.at(i));
      } else if (differs) {
        for (const xml::Node* field : present) remove(*field);
        for (const xml::Node* field : new_run) insert(*field, actual, place);
      }
      if (!present.empty()) place = present.back()->end;
      next += new_run.size();
    }
  }

  void remove(const xml::Node& node) {
    edits_.remove(node);
    edited = true;
  }

  /// The field brings those of our prefixes that mean something else, or nothing, where it goes.
  void insert(const xml::Node& field, const xml::Node& parent, std::uint64_t place) {
    std::string text(after_.text_of({&field}));
    const std::vector<xml::Binding> around = parent.scope();
    std::vector<xml::Binding> needed = after_.root().declarations;
    std::erase_if(needed, [&](const xml::Binding& ours) {
      return text.find('<' + ours.prefix + ':') == std::string::npos || std::ranges::find(around, ours) != around.end();
    });
    // An extension's content may have names in no namespace.
    const bool has_default = std::ranges::find(around, "", &xml::Binding::prefix) != around.end();
    if (has_default && field.name.local == "XHEExtensions") needed.push_back({"", ""});
    std::string declarations;
    xml::append_declarations(declarations, needed);
    text.insert(1 + field.name.qualified.size(), declarations);
    edits_.insert(place, std::string(after_.space_before(field)) + text);
    edited = true;
  }

  Outline before_;
  Outline after_;
  Edits& edits_;
};

}  // namespace

bool edit_fields(const Document& document, const Envelope& old, const Envelope& wanted, Edits& edits) {
  return FieldEditor(document, old, wanted, edits).edited;
}

}  // namespace xhe::detail
