#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/src/xml/libxml.h"
#include "cva/src/xpath/tokens.h"

namespace xhe::cva::xpath {

/// How much of a document an expression may read, from the least to the most.
enum class Reach {
  /// The attributes of the context node and of its ancestors, which are known from start tags.
  attributes,
  /// Also what the context node contains.
  content,
  document
};

/// A compiled XPath 1.0 expression, with XSLT's `current()` and `generate-id()`. An `Evaluator` runs it.
class Expression {
 public:
  /// Throws `Error` for bad syntax, an unbound prefix or a function that we lack.
  Expression(std::string_view text, const Scope& scope);
  Expression(Tokens tokens, const Scope& scope) : Expression(tokens, scope, 0) {}
  /// What was written as `text`, and has been checked and translated into the XPath 1.0 `translation`. Its prefixes
  /// and further functions must be registered with `Evaluator::context()`. It has no `type()` and no `bindings()`.
  Expression(std::string_view text, const std::string& translation, Finding origin);

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] Reach reach() const { return reach_; }
  /// XPath 1.0 fixes the type of a result without regard to the document.
  [[nodiscard]] xmlXPathObjectType type() const { return type_; }
  /// The prefixes that it uses.
  [[nodiscard]] const std::vector<detail::xml::Binding>& bindings() const { return bindings_; }

 private:
  friend class Evaluator;

  /// `@name` or `../@name`, as nearly all instance metadata is. These need no call to libxml2.
  struct PlainAttribute {
    std::string name;
    bool of_parent;
  };

  /// Absolute paths from the token `first_shared` on go into `shared_`.
  Expression(Tokens tokens, const Scope& scope, std::size_t first_shared);
  void bind_prefixes(Tokens tokens, const Scope& scope);
  std::string rewrite(Tokens tokens, const Scope& scope, std::size_t first_shared);
  void compile(const std::string& rewritten);

  std::string text_;
  Finding origin_;
  std::vector<detail::xml::Binding> bindings_;
  Reach reach_;
  bool translated_ = false;
  xmlXPathObjectType type_ = XPATH_UNDEFINED;
  std::optional<PlainAttribute> plain_attribute_;
  /// The absolute paths, which are the same for every node and so are evaluated once. The compiled form reads them
  /// as `$p0`, `$p1` and so on, and `current()` as `$current`.
  std::vector<Expression> shared_;
  detail::xml::Libxml<xmlXPathCompExpr> compiled_;
};

}  // namespace xhe::cva::xpath
