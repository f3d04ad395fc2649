#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/src/xml/parser.h"

// Checks elements against a vocabulary, as its schema would. It finds the faults; genericode and CVA each word them.

namespace xhe::cva::grammar {

inline constexpr std::string_view kOnlyText = "#text";
/// Text, and elements of other vocabularies.
inline constexpr std::string_view kForeign = "#foreign";

/// What an element may hold. Both lists are written as in a DTD, with spaces between the words: a bare name is
/// required, `?` makes it optional, `*` and `+` repeat it, and `|` gives a choice. Children come in the order given.
struct Form {
  /// `Parent/Name`, `/Name` for the root, or `Name` for any other parent.
  std::string_view key;
  /// Or `kOnlyText` or `kForeign`.
  std::string_view children;
  std::string_view attributes{};
};

/// One word of a form.
struct Particle {
  std::vector<std::string> names;
  bool optional = false;
  bool repeats = false;

  [[nodiscard]] bool allows(std::string_view name) const;
};

struct Type {
  Form form;
  std::vector<Particle> children;
  std::vector<Particle> attributes;

  [[nodiscard]] bool holds_elements() const { return form.children != kOnlyText && form.children != kForeign; }
};

class Grammar {
 public:
  explicit Grammar(std::span<const Form> forms);
  /// `name` must be the root, whose parent is "", or a child that `Element::admit` took.
  [[nodiscard]] const Type& type(std::string_view parent, std::string_view name) const;

 private:
  std::map<std::string, Type, std::less<>> types_;
};

struct Fault {
  enum class Kind {
    unknown_attribute,
    missing_attribute,
    /// A child of an element that holds only text.
    child_in_text,
    /// A child in no namespace, or in the vocabulary's own, where only foreign ones may stand.
    child_not_foreign,
    misplaced_child,
    missing_child,
    stray_text
  };
  Kind kind;
  /// The attribute, the child or the text. For a missing child, its choices in words.
  std::string subject;
};

/// One element, while it is checked.
class Element {
 public:
  /// `on_fault` may throw.
  Element(const Type& type, std::function<void(const Fault&)> on_fault)
      : type_(&type), on_fault_(std::move(on_fault)) {}

  [[nodiscard]] const Type& type() const { return *type_; }
  /// Whether the form has this attribute. Those of `xsi` are not in it, and are no fault.
  bool admit_attribute(const detail::xml::Name& name) const;
  void require_attributes(std::span<const detail::xml::Attribute> given) const;
  /// Whether the next child is of the vocabulary, whose namespace is `own_namespace`, and is to be checked in its turn.
  bool admit(const detail::xml::Name& child, std::string_view own_namespace);
  void admit_text(std::string_view text) const;
  /// Call after the last child.
  void require_children() const { require_before(type_->children.size()); }

  /// The particle that the last child matched; null before the first.
  [[nodiscard]] const Particle* last_particle() const { return matched_ == 0 ? nullptr : &type_->children[particle_]; }
  /// How many children in a row have matched it.
  [[nodiscard]] std::size_t matched() const { return matched_; }

 private:
  void require_before(std::size_t particle) const;

  const Type* type_;
  std::function<void(const Fault&)> on_fault_;
  std::size_t particle_ = 0;
  std::size_t matched_ = 0;
};

}  // namespace xhe::cva::grammar
