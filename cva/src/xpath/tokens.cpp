#include "cva/src/xpath/tokens.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/src/text.h"
#include "base/src/xml/ncname.h"

namespace xhe::cva::xpath {
namespace {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool starts_name(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || static_cast<unsigned char>(c) >= 0x80;
}
constexpr bool continues_name(char c) { return starts_name(c) || is_digit(c) || c == '-' || c == '.'; }

class Tokenizer {
  using enum TokenKind;
  /// Longer symbols come before their beginnings.
  static constexpr std::array<Token, 19> kSymbols{{{double_slash, "//"},
                                                   {slash, "/"},
                                                   {double_dot, ".."},
                                                   {dot, "."},
                                                   {at, "@"},
                                                   {open_parenthesis, "("},
                                                   {close_parenthesis, ")"},
                                                   {open_bracket, "["},
                                                   {close_bracket, "]"},
                                                   {comma, ","},
                                                   {operation, "!="},
                                                   {operation, "<="},
                                                   {operation, ">="},
                                                   {operation, "<"},
                                                   {operation, ">"},
                                                   {operation, "="},
                                                   {operation, "|"},
                                                   {operation, "+"},
                                                   {operation, "-"}}};

 public:
  Tokenizer(std::string_view text, const Scope& scope) : text_(text), rest_(detail::trim(text)), scope_(scope) {}

  std::vector<Token> run() {
    if (rest_.empty()) fail("is empty");
    for (; !rest_.empty(); rest_ = detail::trim(rest_)) {
      tokens_.push_back(next());
      balance();
    }
    if (!open_.empty()) fail(fmt::format("does not close a \"{}\"", tokens_[open_.back()].text));
    return std::move(tokens_);
  }

 private:
  [[noreturn]] void fail(std::string_view fault) const { refuse(scope_.origin, text_, fault); }
  [[nodiscard]] char peek(std::size_t offset) const { return offset < rest_.size() ? rest_[offset] : '\0'; }
  std::size_t skip(std::size_t offset, bool (*accept)(char)) const {
    while (accept(peek(offset))) ++offset;
    return offset;
  }
  Token take(TokenKind kind, std::size_t size) {
    const Token token{kind, rest_.substr(0, size)};
    rest_.remove_prefix(size);
    return token;
  }

  [[nodiscard]] bool expects_operator() const {
    constexpr std::array kOperandEnds{name, dot, double_dot, close_parenthesis, close_bracket, literal, number};
    return !tokens_.empty() && std::ranges::find(kOperandEnds, tokens_.back().kind) != kOperandEnds.end();
  }

  Token next() {
    const char first = peek(0);
    if (first == '"' || first == '\'') {
      const std::size_t end = rest_.find(first, 1);
      if (end == std::string_view::npos) fail("has a string with no closing quote");
      return take(literal, end + 1);
    }
    if (is_digit(first) || (first == '.' && is_digit(peek(1)))) {
      const std::size_t whole = skip(0, is_digit);
      return take(number, peek(whole) == '.' ? skip(whole + 1, is_digit) : whole);
    }
    if (first == '*') return take(expects_operator() ? operation : name, 1);
    if (starts_name(first)) return word();
    if (first == '$') {
      fail(fmt::format("uses the variable {}; a CVA file has no variables", rest_.substr(0, skip(1, continues_name))));
    }
    for (const Token& symbol : kSymbols) {
      if (rest_.starts_with(symbol.text)) return take(symbol.kind, symbol.text.size());
    }
    fail(fmt::format("is not XPath 1.0 from {} on", detail::quote(rest_)));
  }

  Token word() {
    std::size_t size = skip(0, continues_name);
    const std::string_view first = rest_.substr(0, size);
    if (expects_operator()) {
      if (first == "and" || first == "or" || first == "div" || first == "mod") return take(operation, size);
      fail(fmt::format("has {} where XPath 1.0 needs an operator; XPath 2.0 is not supported", detail::quote(first)));
    }
    if (peek(size) == ':' && peek(size + 1) == '*') return take(name, size + 2);
    if (peek(size) == ':' && starts_name(peek(size + 1))) size = skip(size + 1, continues_name);

    Token token = take(name, size);
    if (!detail::xml::is_ncname(token.local()))
      fail(fmt::format("has {}, which is no name", detail::quote(token.text)));
    rest_ = detail::trim(rest_);
    if (rest_.starts_with("::")) {
      rest_.remove_prefix(2);
      token.kind = axis;
    } else if (rest_.starts_with('(')) {
      const std::string_view text = token.text;
      const bool is_type = text == "text" || text == "node" || text == "comment" || text == "processing-instruction";
      token.kind = is_type ? node_type : function;
    }
    return token;
  }

  void balance() {
    constexpr std::size_t kDeepest = 64;
    const Token& last = tokens_.back();
    if (last.kind == open_parenthesis || last.kind == open_bracket) {
      open_.push_back(tokens_.size() - 1);
      if (open_.size() > kDeepest) fail(fmt::format("nests more than {} levels deep", kDeepest));
    } else if (last.kind == close_parenthesis || last.kind == close_bracket) {
      const TokenKind opener = last.kind == close_bracket ? open_bracket : open_parenthesis;
      if (open_.empty() || tokens_[open_.back()].kind != opener) fail(fmt::format("has a stray \"{}\"", last.text));
      tokens_[open_.back()].reach = tokens_.size() - 1 - open_.back();
      open_.pop_back();
    }
  }

  std::string_view text_;
  std::string_view rest_;
  const Scope& scope_;
  std::vector<Token> tokens_;
  std::vector<std::size_t> open_;
};

}  // namespace

std::string_view Token::prefix() const {
  const std::size_t colon = text.find(':');
  return text.substr(0, colon == std::string_view::npos ? 0 : colon);
}

std::vector<Token> tokenize(std::string_view text, const Scope& scope) { return Tokenizer(text, scope).run(); }

std::string_view text_of(Tokens tokens) { return {tokens.front().text.begin(), tokens.back().text.end()}; }

bool starts_absolute_path(Tokens tokens, std::size_t index) {
  using enum TokenKind;
  if (!tokens[index].is_slash()) return false;
  if (index == 0) return true;
  const TokenKind before = tokens[index - 1].kind;
  return before == operation || before == open_parenthesis || before == open_bracket || before == comma;
}

}  // namespace xhe::cva::xpath
