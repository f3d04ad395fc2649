#pragma once

#include <compare>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <xercesc/util/XercesDefs.hpp>

namespace XERCES_CPP_NAMESPACE {
class DatatypeValidator;
class XMLDateTime;
}  // namespace XERCES_CPP_NAMESPACE

namespace xhe::cva::lists {

enum class Whitespace { preserve, replace, collapse };
std::string normalized(std::string_view text, Whitespace whitespace);
/// For the value of a `whiteSpace` facet.
std::optional<Whitespace> whitespace_named(std::string_view name);

/// A value of some datatype. Compare it only with others of the same primitive type.
struct TypedValue {
  enum class Order { text, decimal, floating, moment, duration };
  Order order = Order::text;
  /// The same for equal values; for moments, only for those that are spelt alike.
  std::string canonical{};
  /// For a duration, its seconds.
  double number = 0;
  double months = 0;
  std::shared_ptr<const xercesc::XMLDateTime> time{};

  [[nodiscard]] std::partial_ordering compare(const TypedValue& other) const;
};

/// One of XML Schema's built-in simple types. Thread-safe.
class Datatype {
 public:
  /// Empty for any other name, and for `anySimpleType`, which says nothing about a value.
  static std::optional<Datatype> named(std::string_view name);
  static Datatype string();
  static Datatype token();
  static Datatype decimal();

  [[nodiscard]] std::string name() const;
  [[nodiscard]] Datatype primitive() const;
  /// The lowest type from which both derive, if they share a primitive type.
  [[nodiscard]] std::optional<Datatype> common_ancestor(Datatype other) const;
  [[nodiscard]] Whitespace whitespace() const;
  /// Empty if `text` is not a value of this type.
  [[nodiscard]] std::optional<TypedValue> parse(std::string_view text) const;
  /// `text`, a value of this type, cast to `xs:string` (XPath Functions 17.1.2).
  [[nodiscard]] std::string as_string(std::string_view text) const;

  auto operator<=>(const Datatype&) const = default;  // NOLINT(modernize-use-nullptr): the 0 is the compiler's own.

 private:
  friend class Restriction;
  explicit Datatype(xercesc::DatatypeValidator* validator) : validator_(validator) {}
  xercesc::DatatypeValidator* validator_;
};

}  // namespace xhe::cva::lists
