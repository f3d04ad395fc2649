#include "cva/src/schematron/query/syntax.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/src/text.h"
#include "base/src/words.h"
#include "base/src/xml/ncname.h"
#include "cva/src/schematron/query/scanner.h"

namespace xhe::cva::schematron {
namespace {

bool is_among(std::string_view word, std::string_view words) {
  const std::vector<std::string_view> all = detail::words_of(words);
  return std::ranges::find(all, word) != all.end();
}

struct Infix {
  std::string_view token;
  /// A higher level binds more tightly.
  int level;
  bool in_xpath1 = false;
};

constexpr int kComparisonLevel = 3;
constexpr int kUnionLevel = 9;
/// Longer symbols come before their beginnings. In XPath 2.0 levels 3 and 4 are one.
constexpr std::array<Infix, 29> kInfixes{
    {{"or", 1, true}, {"and", 2, true}, {"=", 3, true}, {"!=", 3, true},   {"<<", 3},        {">>", 3},
     {"<=", 4, true}, {">=", 4, true},  {"<", 4, true}, {">", 4, true},    {"eq", 3},        {"ne", 3},
     {"lt", 3},       {"le", 3},        {"gt", 3},      {"ge", 3},         {"is", 3},        {"||", 5},
     {"to", 6},       {"+", 7, true},   {"-", 7, true}, {"*", 8, true},    {"div", 8, true}, {"mod", 8, true},
     {"idiv", 8},     {"|", 9, true},   {"union", 9},   {"intersect", 10}, {"except", 10}}};

class QueryParser {
  using Kind = Syntax::Kind;

 public:
  QueryParser(std::string_view text, Dialect dialect, const Finding& origin)
      : in_(text, dialect, origin), dialect_(dialect) {}

  Syntax run() {
    if (in_.at_end()) in_.fail("is empty");
    Syntax result = expression();
    if (!in_.at_end()) in_.fail_expecting("an operator");
    return result;
  }

 private:
  /// Whatever works on the tree recurses, libxml2 included.
  void deepen() {
    constexpr std::size_t kDeepest = 100;
    if (++depth_ > kDeepest) in_.fail(fmt::format("nests more than {} levels deep", kDeepest));
  }

  static Syntax around(Syntax first, Kind kind, std::string_view text = {}) {
    Syntax result{kind, std::string(text)};
    result.operands.push_back(std::move(first));
    return result;
  }

  /// Takes `first` if `second` follows it.
  bool accept_before(std::string_view first, std::string_view second) {
    if (!in_.sees(first)) return false;
    Scanner ahead = in_;
    return ahead.accept(first) && ahead.sees(second) && in_.accept(first);
  }

  Syntax refused(const std::string& feature) const {
    in_.require_xpath2(feature);
    return {Kind::refused, feature};
  }

  Syntax expression() {
    Syntax first = single();
    if (!in_.sees(",")) return first;
    in_.require_xpath2("a sequence");
    Syntax all = around(std::move(first), Kind::sequence);
    while (in_.accept(",")) all.operands.push_back(single());
    return all;
  }

  Syntax single() {
    const std::size_t outer = depth_;
    deepen();
    Syntax result = keyword_expression();
    depth_ = outer;
    return result;
  }

  Syntax keyword_expression() {
    for (const std::string_view word : {"for", "let", "some", "every"}) {
      if (accept_before(word, "$")) return binding(word);
    }
    if (!accept_before("if", "(")) return infix(1);
    Syntax result = refused("\"if\"");
    result.operands.push_back(primary());
    for (const std::string_view word : {"then", "else"}) {
      in_.expect(word);
      result.operands.push_back(single());
    }
    return result;
  }

  Syntax binding(std::string_view word) {
    Syntax result = refused(detail::quote(word));
    do {
      in_.expect("$");
      in_.name();
      in_.expect(word == "let" ? ":=" : "in");
      result.operands.push_back(single());
    } while (in_.accept(","));
    in_.expect(word == "for" || word == "let" ? "return" : "satisfies");
    result.operands.push_back(single());
    return result;
  }

  Syntax infix(int lowest) {
    constexpr std::size_t kMostOperands = 2000;
    const std::size_t outer = depth_;
    Syntax left = typed();
    for (bool compared = false;;) {
      const auto* found = std::ranges::find_if(kInfixes, [&](const Infix& one) { return in_.sees(one.token); });
      if (found == kInfixes.end()) break;
      const int level = dialect_ == Dialect::xpath2 && found->level == 4 ? kComparisonLevel : found->level;
      if (level < lowest) break;
      if (!found->in_xpath1) in_.require_xpath2(detail::quote(found->token));
      if (dialect_ == Dialect::xpath2 && level == kComparisonLevel && std::exchange(compared, true))
        in_.fail("compares the result of a comparison, which needs parentheses in XPath 2.0");
      in_.accept(found->token);
      const std::string_view name = level == kUnionLevel ? "|" : found->token;
      const bool extends = (level < kComparisonLevel || level == kUnionLevel) && left.is(Kind::operation, name);
      if (!extends) {
        deepen();
        left = around(std::move(left), Kind::operation, name);
      }
      left.operands.push_back(infix(level + 1));
      if (left.operands.size() > kMostOperands) in_.fail(fmt::format("joins more than {} operands", kMostOperands));
    }
    depth_ = outer;
    return left;
  }

  Syntax typed() {
    Syntax result = signed_path();
    for (const std::string_view word : {"cast", "castable", "treat", "instance"}) {
      const std::string_view second = word == "instance" ? "of" : "as";
      if (!accept_before(word, second)) continue;
      in_.expect(second);
      result = around(std::move(result), Kind::refused, refused(fmt::format("\"{} {}\"", word, second)).text);
      in_.name();
      if (in_.sees("(")) skip_parentheses();
      if (!in_.accept("?") && !word.starts_with("cast") && !in_.accept("*")) in_.accept("+");
    }
    return result;
  }

  /// The arguments of a kind test that we lack.
  void skip_parentheses() {
    in_.expect("(");
    for (std::size_t open = 1; open > 0;) {
      if (in_.accept("(")) {
        ++open;
      } else if (in_.accept(")")) {
        --open;
      } else if (!in_.accept(",") && !in_.accept("?")) {
        in_.name(true);
      }
    }
  }

  Syntax signed_path() {
    const std::string_view sign = in_.sees("-") ? "-" : "+";
    if (in_.accept(sign)) {
      if (sign == "+") in_.require_xpath2("a plus sign");
      deepen();
      return around(dialect_ == Dialect::xpath1 ? infix(kUnionLevel) : signed_path(), Kind::operation, sign);
    }
    Syntax result = path();
    while (!in_.sees("!=") && in_.accept("!")) {
      deepen();
      result = around(std::move(result), Kind::refused, refused("\"!\"").text);
      result.operands.push_back(path());
    }
    return result;
  }

  [[nodiscard]] bool sees_step() const {
    return in_.sees_name() || in_.sees("*") || in_.sees("@") || in_.sees(".") || in_.sees("(") || in_.sees("$");
  }

  Syntax path() {
    constexpr std::size_t kMostSteps = 100;
    Syntax result = around(in_.sees("/") ? Syntax{Kind::root} : part(), Kind::path);
    while (in_.sees("/")) {
      const bool twice = in_.accept("//");
      if (!twice) in_.accept("/");
      if (!twice && result.operands.back().kind == Kind::root && !sees_step()) break;
      Syntax& next = result.operands.emplace_back(part());
      next.after_double_slash = twice;
      if (next.kind != Kind::step) in_.require_xpath2("an expression as a step of a path");
      if (result.operands.size() > kMostSteps) in_.fail(fmt::format("has a path of more than {} steps", kMostSteps));
    }
    const Kind first = result.operands.front().kind;
    if (result.operands.size() > 1 || first == Kind::step || first == Kind::root) return result;
    return std::move(result.operands.front());
  }

  /// A step or a primary expression, with its predicates.
  Syntax part() {
    constexpr std::size_t kMostPredicates = 100;
    Syntax result = primary();
    if (result.kind != Kind::step && in_.sees("[")) result = around(std::move(result), Kind::filter);
    while (in_.accept("[")) {
      result.operands.push_back(expression());
      in_.expect("]");
      if (result.operands.size() > kMostPredicates) in_.fail("has too many predicates on one step");
    }
    return result;
  }

  Syntax primary() {
    if (in_.sees_literal()) return {Kind::literal, in_.literal()};
    if (in_.sees_number()) return {Kind::number, in_.number()};
    if (in_.accept("$")) return {Kind::variable, in_.name()};
    if (in_.sees("(")) {
      Syntax sequence = items({Kind::sequence});
      if (sequence.operands.size() != 1) in_.require_xpath2("a sequence");
      return sequence;
    }
    if (in_.accept("..")) return {.kind = Kind::step, .text = "node", .axis = "parent", .tests_kind = true};
    if (in_.accept(".")) return {.kind = Kind::step, .text = "node", .axis = "self", .tests_kind = true};
    if (in_.accept("@")) return step("attribute", in_.name(true));
    if (!in_.sees_name() && !in_.sees("*")) in_.fail_expecting("a value");
    std::string name = in_.name(true);
    if (in_.accept("::")) {
      constexpr std::string_view kAxes =
          "child descendant attribute self descendant-or-self following-sibling following namespace parent ancestor "
          "preceding-sibling preceding ancestor-or-self";
      if (!is_among(name, kAxes)) in_.fail(fmt::format("has {}, which is no axis", detail::quote(name)));
      return step(std::move(name), in_.name(true));
    }
    if (in_.sees("(") && !is_among(name, kKinds) && !is_among(name, kLaterKinds)) return items({Kind::call, name});
    return step("child", std::move(name));
  }

  Syntax items(Syntax result) {
    constexpr std::size_t kMostItems = 2000;
    in_.expect("(");
    if (in_.accept(")")) return result;
    do {
      result.operands.push_back(single());
      if (result.operands.size() > kMostItems) in_.fail(fmt::format("lists more than {} items", kMostItems));
    } while (in_.accept(","));
    in_.expect(")");
    return result;
  }

  Syntax step(std::string axis, std::string test) {
    if (in_.sees("(") && is_among(test, kLaterKinds)) {
      skip_parentheses();
      return refused(fmt::format("the test {}()", test));
    }
    Syntax result{.kind = Kind::step, .text = std::move(test), .axis = std::move(axis)};
    result.tests_kind = in_.sees("(") && is_among(result.text, kKinds) && in_.accept("(");
    if (!result.tests_kind) return result;
    if (result.text == "processing-instruction" && !in_.sees(")")) {
      result.target = in_.sees_literal() ? in_.literal() : in_.name();
      if (!detail::xml::is_ncname(result.target)) in_.fail("gives processing-instruction() what is no name");
    }
    in_.expect(")");
    return result;
  }

  static constexpr std::string_view kKinds = "node text comment processing-instruction";
  static constexpr std::string_view kLaterKinds = "element attribute document-node schema-element schema-attribute";

  Scanner in_;
  Dialect dialect_;
  std::size_t depth_ = 0;
};

}  // namespace

Syntax parse_query(std::string_view text, Dialect dialect, const Finding& origin) {
  return QueryParser(text, dialect, origin).run();
}

}  // namespace xhe::cva::schematron
