#include "cva/src/xpath/pattern.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"

namespace xhe::cva::xpath {
namespace {

bool reads_position(Tokens tokens) {
  return std::ranges::any_of(tokens, [](const Token& token) {
    return token.is(TokenKind::function, "position") || token.is(TokenKind::function, "last");
  });
}

class PatternParser {
 public:
  PatternParser(std::string_view text, const Scope& scope)
      : text_(text), scope_(scope), tokens_(tokenize(text, scope)) {}

  Pattern run() {
    for (const Token& token : tokens_) {
      if (token.is(TokenKind::function, "current")) fail("calls current(), which a pattern may not (XSLT 1.0, 12.4)");
      if (token.kind == TokenKind::name && !token.prefix().empty()) note(resolve_prefix(scope_, token.prefix(), text_));
    }
    do {
      pattern_.alternatives.push_back(path());
    } while (accept(TokenKind::operation, "|"));
    if (next_ != tokens_.size()) fail_here();
    return std::move(pattern_);
  }

 private:
  [[noreturn]] void fail(std::string_view fault) const { refuse(scope_.origin, text_, fault); }
  [[noreturn]] void fail_here() const {
    if (next_ == tokens_.size()) fail("ends where a pattern needs a name");
    const Token& token = tokens_[next_];
    if (token.kind == TokenKind::function)
      fail(fmt::format("starts a step with {}(), which xhe lacks in patterns", token.text));
    fail(
        fmt::format("is not an XSLT 1.0 pattern: outside square brackets it may hold only child and attribute steps, "
                    "\"/\", \"//\" and \"|\", but it has {}",
                    detail::quote(token.text)));
  }
  [[nodiscard]] bool sees(TokenKind kind) const { return next_ < tokens_.size() && tokens_[next_].kind == kind; }
  bool accept(TokenKind kind, std::string_view text = {}) {
    const bool found = sees(kind) && (text.empty() || tokens_[next_].text == text);
    if (found) ++next_;
    return found;
  }
  void note(std::string ns) {
    if (std::ranges::find(pattern_.namespaces, ns) == pattern_.namespaces.end())
      pattern_.namespaces.push_back(std::move(ns));
  }

  PatternPath path() {
    PatternPath steps;
    if (accept(TokenKind::slash)) {
      steps.emplace_back();
      if (next_ == tokens_.size() || sees(TokenKind::operation)) {
        pattern_.streams = false;
        return steps;
      }
    } else {
      // Every node descends from the root, so this says nothing.
      accept(TokenKind::double_slash);
    }
    for (bool descendant = false, more = true; more;) {
      steps.push_back(step());
      steps.back().descendant = descendant;
      descendant = accept(TokenKind::double_slash);
      more = descendant || accept(TokenKind::slash);
    }
    return steps;
  }

  PatternStep step() {
    const std::size_t first = next_;
    const bool attribute = accept(TokenKind::at) || accept(TokenKind::axis, "attribute");
    if (!attribute) accept(TokenKind::axis, "child");
    PatternStep step{attribute ? NodeKind::attribute : NodeKind::element};
    if (sees(TokenKind::name)) {
      name_test(tokens_[next_++], step);
    } else {
      type_test(step);
    }
    if (!predicates(step)) {
      step.conditions.clear();
      step.from_parent.emplace(Tokens(tokens_).subspan(first, next_ - first), scope_);
      pattern_.streams = false;
    }
    return step;
  }

  void name_test(const Token& token, PatternStep& step) const {
    if (token.text != "*") step.ns = token.prefix().empty() ? "" : resolve_prefix(scope_, token.prefix(), text_);
    if (token.local() != "*") step.local = token.local();
  }

  void type_test(PatternStep& step) {
    const bool attribute = step.kind == NodeKind::attribute;
    if (!sees(TokenKind::node_type) || (attribute && tokens_[next_].text != "node")) fail_here();
    const std::string_view type = tokens_[next_].text;
    next_ += 2;
    if (type == "processing-instruction" && accept(TokenKind::literal)) {
      const std::string_view target = tokens_[next_ - 1].text;
      step.local = target.substr(1, target.size() - 2);
    }
    if (!accept(TokenKind::close_parenthesis)) fail_here();
    if (attribute) return;
    step.kind = type == "text"      ? NodeKind::text
                : type == "comment" ? NodeKind::comment
                : type == "node"    ? NodeKind::any_child
                                    : NodeKind::instruction;
    pattern_.streams = false;
  }

  /// Returns whether they can all be decided from the start tag.
  bool predicates(PatternStep& step) {
    const Reach known = step.kind == NodeKind::attribute ? Reach::content : Reach::attributes;
    bool local = true;
    for (; sees(TokenKind::open_bracket); next_ += tokens_[next_].reach + 1) {
      const Tokens inside = Tokens(tokens_).subspan(next_ + 1, tokens_[next_].reach - 1);
      if (inside.empty()) fail("has an empty predicate");
      const Expression& condition = step.conditions.emplace_back(inside, scope_);
      local = local && condition.reach() <= known && condition.type() != XPATH_NUMBER && !reads_position(inside);
    }
    return local;
  }

  std::string_view text_;
  const Scope& scope_;
  std::vector<Token> tokens_;
  std::size_t next_ = 0;
  Pattern pattern_;
};

}  // namespace

Pattern parse_pattern(std::string_view text, const Scope& scope) { return PatternParser(text, scope).run(); }

}  // namespace xhe::cva::xpath
