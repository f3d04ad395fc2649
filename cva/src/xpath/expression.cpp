#include "cva/src/xpath/expression.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/src/xml/ncname.h"
#include "cva/src/dom/tree.h"
#include "cva/src/xpath/evaluator.h"

namespace xhe::cva::xpath {
namespace {

struct Signature {
  std::string_view name;
  std::size_t fewest;
  std::size_t most;
  /// Whether, given no argument, it reads the text of the context node.
  bool reads_context = false;
};

/// XPath 1.0, section 4, without id(), which needs a DTD; and two of XSLT 1.0, section 12.4.
constexpr std::array<Signature, 28> kSignatures{{{"last", 0, 0},
                                                 {"position", 0, 0},
                                                 {"count", 1, 1},
                                                 {"local-name", 0, 1},
                                                 {"namespace-uri", 0, 1},
                                                 {"name", 0, 1},
                                                 {"string", 0, 1, true},
                                                 {"concat", 2, SIZE_MAX},
                                                 {"starts-with", 2, 2},
                                                 {"contains", 2, 2},
                                                 {"substring-before", 2, 2},
                                                 {"substring-after", 2, 2},
                                                 {"substring", 2, 3},
                                                 {"string-length", 0, 1, true},
                                                 {"normalize-space", 0, 1, true},
                                                 {"translate", 3, 3},
                                                 {"boolean", 1, 1},
                                                 {"not", 1, 1},
                                                 {"true", 0, 0},
                                                 {"false", 0, 0},
                                                 {"lang", 1, 1},
                                                 {"number", 0, 1, true},
                                                 {"sum", 1, 1},
                                                 {"floor", 1, 1},
                                                 {"ceiling", 1, 1},
                                                 {"round", 1, 1},
                                                 {"current", 0, 0, true},
                                                 {"generate-id", 0, 1}}};

const Signature* find_signature(std::string_view name) {
  const auto* found = std::ranges::find(kSignatures, name, &Signature::name);
  return found == kSignatures.end() ? nullptr : found;
}

/// `call` starts at the name of a function.
std::size_t count_arguments(Tokens call) {
  const Tokens inside = call.subspan(2, call[1].reach - 1);
  std::size_t count = inside.empty() ? 0 : 1;
  for (std::size_t i = 0; i < inside.size(); i += inside[i].reach + 1) {
    if (inside[i].kind == TokenKind::comma) ++count;
  }
  return count;
}

/// libxml2 would notice only on reaching the call, which might be months after the rules were installed.
void check_calls(Tokens tokens, const Scope& scope) {
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].kind != TokenKind::function) continue;
    const Signature* signature = find_signature(tokens[i].text);
    if (signature == nullptr) {
      refuse(scope.origin, text_of(tokens),
             fmt::format("calls {}(), which xhe lacks; it has the functions of XPath 1.0 except id(), and also "
                         "current() and generate-id()",
                         tokens[i].text));
    }
    const std::size_t count = count_arguments(tokens.subspan(i));
    if (count < signature->fewest || count > signature->most) {
      refuse(scope.origin, text_of(tokens),
             fmt::format("gives {}() too {} arguments", signature->name, count < signature->fewest ? "few" : "many"));
    }
  }
}

bool is_attribute_axis(const Token& token) {
  return token.kind == TokenKind::at || token.is(TokenKind::axis, "attribute");
}

/// Errs toward the greater reach.
Reach reach_at(Tokens tokens, std::size_t i) {
  const Token& token = tokens[i];
  switch (token.kind) {
    case TokenKind::name:
    case TokenKind::node_type:
      return i > 0 && is_attribute_axis(tokens[i - 1]) ? Reach::attributes : Reach::content;
    case TokenKind::dot:
      return Reach::content;
    case TokenKind::function:
      return find_signature(token.text)->reads_context && tokens[i + 1].reach == 1 ? Reach::content : Reach::attributes;
    case TokenKind::double_dot: {
      const bool goes_on = i + 2 < tokens.size() && tokens[i + 1].kind == TokenKind::slash;
      return goes_on && (is_attribute_axis(tokens[i + 2]) || tokens[i + 2].kind == TokenKind::double_dot)
                 ? Reach::attributes
                 : Reach::document;
    }
    case TokenKind::axis: {
      const bool inward = token.text == "child" || token.text == "self" || token.text.starts_with("descendant");
      return inward || is_attribute_axis(token) ? Reach::attributes : Reach::document;
    }
    default:
      return starts_absolute_path(tokens, i) ? Reach::document : Reach::attributes;
  }
}

/// How many tokens the location path at the start of `tokens` has.
std::size_t path_length(Tokens tokens) {
  using enum TokenKind;
  constexpr std::array kInPath{slash, double_slash, at, axis, name, dot, double_dot, open_bracket, node_type};
  std::size_t i = 0;
  while (i < tokens.size() && std::ranges::find(kInPath, tokens[i].kind) != kInPath.end()) {
    if (tokens[i].kind == node_type) ++i;
    i += tokens[i].reach + 1;
  }
  return i;
}

bool is_current(const Token& token) { return token.is(TokenKind::function, "current"); }

}  // namespace

Expression::Expression(std::string_view text, const Scope& scope) : Expression(tokenize(text, scope), scope) {}

Expression::Expression(Tokens tokens, const Scope& scope, std::size_t first_shared)
    : text_(text_of(tokens)), origin_(scope.origin), reach_(Reach::attributes) {
  check_calls(tokens, scope);
  bind_prefixes(tokens, scope);
  for (std::size_t i = 0; i < tokens.size(); ++i) reach_ = std::max(reach_, reach_at(tokens, i));

  const bool of_parent =
      tokens.size() == 4 && tokens[0].kind == TokenKind::double_dot && tokens[1].kind == TokenKind::slash;
  const Tokens step = tokens.subspan(of_parent ? 2 : 0);
  if (step.size() == 2 && step[0].kind == TokenKind::at && step[1].kind == TokenKind::name &&
      detail::xml::is_ncname(step[1].text)) {
    plain_attribute_ = {std::string(step[1].text), of_parent};
  }
  compile(rewrite(tokens, scope, first_shared));
}

Expression::Expression(std::string_view text, const std::string& translation, Finding origin)
    : text_(text), origin_(std::move(origin)), reach_(Reach::document), translated_(true) {
  const dom::Tree empty;
  compiled_ = Evaluator(empty.document()).compile("(" + translation + ")");
  if (!compiled_) refuse(origin_, text_, "is more than libxml2 can compile");
}

void Expression::bind_prefixes(Tokens tokens, const Scope& scope) {
  for (const Token& token : tokens) {
    if (token.kind != TokenKind::name || token.prefix().empty()) continue;
    if (std::ranges::find(bindings_, token.prefix(), &detail::xml::Binding::prefix) != bindings_.end()) continue;
    bindings_.push_back({std::string(token.prefix()), resolve_prefix(scope, token.prefix(), text_)});
  }
}

std::string Expression::rewrite(Tokens tokens, const Scope& scope, std::size_t first_shared) {
  // The parentheses keep libxml2 from handing a simple path to its streaming pattern matcher, which is not XPath.
  std::string result = "(";
  const char* copied = tokens.front().text.data();
  const auto replace = [&](Tokens part, const std::string& variable) {
    result.append(copied, text_of(part).data()).append(variable).append(" ");
    copied = text_of(part).data() + text_of(part).size();
    return part.size() - 1;
  };
  for (std::size_t i = first_shared; i < tokens.size(); ++i) {
    if (is_current(tokens[i])) {
      i += replace(tokens.subspan(i, 3), "$current");
    } else if (starts_absolute_path(tokens, i)) {
      const Tokens path = tokens.subspan(i, path_length(tokens.subspan(i)));
      if (std::ranges::any_of(path, is_current) || path.back().kind == TokenKind::axis) continue;
      shared_.push_back(Expression(path, scope, 1));
      i += replace(path, fmt::format("$p{}", shared_.size() - 1));
    }
  }
  return result.append(copied, tokens.back().text.data() + tokens.back().text.size()).append(")");
}

void Expression::compile(const std::string& rewritten) {
  dom::Tree empty;
  Evaluator evaluator(empty.document());
  compiled_ = evaluator.compile(rewritten);
  if (!compiled_) refuse(origin_, text_, "is not valid XPath 1.0");
  type_ = evaluator.evaluate(*this, empty.open({{.local = "empty"}}, {}))->type;
}

}  // namespace xhe::cva::xpath
