#include <algorithm>
#include <cmath>
#include <type_traits>

#include "base/src/text.h"
#include "base/src/words.h"
#include "cva/src/schematron/query/numbers.h"
#include "cva/src/schematron/runtime/call.h"

// The first argument of each comparison is its symbol, and the other two are its sides. Strings compare by their bytes,
// which in UTF-8 is by code point.

namespace xhe::cva::schematron {
namespace {

template <typename T>
bool holds(std::string_view symbol, const T& left, const T& right) {
  if (symbol == "=") return left == right;
  if (symbol == "!=") return left != right;
  if (symbol == "<") return left < right;
  if (symbol == "<=") return left <= right;
  return symbol == ">" ? left > right : left >= right;
}

/// Whether it holds for any pair, without trying every pair.
template <typename T>
bool holds_for_any(std::string_view symbol, std::vector<T> left, std::vector<T> right) {
  if constexpr (std::is_same_v<T, double>) {
    const auto is_nan = [](double value) { return std::isnan(value); };
    if (std::erase_if(left, is_nan) + std::erase_if(right, is_nan) > 0 && symbol == "!=") return true;
  }
  if (left.empty() || right.empty()) return false;
  if (symbol == "=") {
    if (left.size() > right.size()) left.swap(right);
    std::ranges::sort(left);
    return std::ranges::any_of(right, [&](const T& value) { return std::ranges::binary_search(left, value); });
  }
  const auto [least_left, most_left] = std::ranges::minmax(left);
  const auto [least_right, most_right] = std::ranges::minmax(right);
  return holds(symbol, least_left, most_right) || holds(symbol, most_left, least_right);
}

/// A general comparison. `of_node` and `of_value` convert an item of either side to the type that is compared.
template <typename OfNode, typename OfValue>
bool compare_items(Call& call, const OfNode& of_node, const OfValue& of_value) {
  const std::string_view symbol = call.text(0);
  if (call.is_empty(1) || call.is_empty(2)) return false;
  if (!call.is_nodes(1) && !call.is_nodes(2)) return holds(symbol, of_value(1), of_value(2));
  using Item = decltype(of_value(1));
  if (call.is_nodes(1) && call.is_nodes(2)) {
    const auto items = [&](std::size_t side) {
      constexpr std::uint64_t kStepsForItem = 4;
      call.machine().charge(kStepsForItem * nodes_in(call[side]).size());
      std::vector<Item> all;
      all.reserve(nodes_in(call[side]).size());
      for (const xmlNode* node : nodes_in(call[side])) all.push_back(of_node(*node));
      return all;
    };
    return holds_for_any(symbol, items(1), items(2));
  }
  // In order, and no further than the first that fits: a later one that cannot be converted is then no error.
  const bool nodes_on_left = call.is_nodes(1);
  const Item value = of_value(nodes_on_left ? 2 : 1);
  return std::ranges::any_of(call.nodes(nodes_on_left ? 1 : 2), [&](const xmlNode* node) {
    const Item item = of_node(*node);
    return nodes_on_left ? holds(symbol, item, value) : holds(symbol, value, item);
  });
}

Value compare_strings(Call& call) {
  return compare_items(
      call, [&](const xmlNode& node) { return call.text_of(node); }, [&](std::size_t side) { return call.text(side); });
}

/// `=` between the first argument and the nodes of a global part.
Value is_among(Call& call) {
  const auto& values = call.machine().texts_of_global(call.index(1));
  if (!call.is_nodes(0)) return values.contains(std::string(call.text(0)));
  std::string buffer;
  return std::ranges::any_of(nodes_in(call[0]), [&](const xmlNode* node) {
    return values.contains(std::string(call.machine().text_of(*node, buffer)));
  });
}

Value compare_numbers(Call& call) {
  const auto of_value = [&](std::size_t side) -> double {
    if (call[side].type == XPATH_NUMBER) return call[side].floatval;
    if (call[side].type == XPATH_BOOLEAN) return call[side].boolval != 0 ? 1 : 0;
    return read_double(call.text(side), Dialect::xpath1).value_or(std::nan(""));
  };
  return compare_items(
      call, [&](const xmlNode& node) { return call.number_of(node); }, of_value);
}

Value compare_booleans(Call& call) {
  const auto of_node = [&](const xmlNode& node) {
    require_untyped(node);
    const std::string_view text = call.text_of(node);
    const std::optional<bool> value = detail::boolean_of(text);
    if (!value.has_value()) throw DynamicError("FORG0001", detail::quote(text) + " is not a boolean");
    return *value ? 1 : 0;
  };
  return compare_items(call, of_node, [&](std::size_t side) { return call[side].boolval != 0 ? 1 : 0; });
}

/// Whether either side is empty. Throws `DynamicError` if one before it has several nodes.
bool has_empty_side(Call& call, std::size_t first) {
  const auto is_missing = [&](std::size_t side) { return call.is_nodes(side) && call.only_node(side) == nullptr; };
  return is_missing(first) || is_missing(first + 1);
}

/// `eq`, `lt` and so on.
Value compare_values(Call& call) {
  if (has_empty_side(call, 1)) return Nodes();
  const bool is_text = call.is_nodes(1) || call[1].type == XPATH_STRING;
  return is_text ? compare_strings(call) : compare_numbers(call);
}

/// `is`, `<<` and `>>`.
Value compare_nodes(Call& call) {
  if (has_empty_side(call, 1)) return Nodes();
  const std::string_view symbol = call.text(0);
  return holds(symbol == "is" ? "=" : symbol.substr(1), dom::order(*nodes_in(call[1]).front()),
               dom::order(*nodes_in(call[2]).front()));
}

Value collation_order(Call& call) {
  if (has_empty_side(call, 0)) return Nodes();
  return Number{static_cast<double>(std::clamp(call.text(0).compare(call.text(1)), -1, 1)), false};
}

Value same_code_points(Call& call) {
  if (has_empty_side(call, 0)) return Nodes();
  return call.text(0) == call.text(1);
}

}  // namespace

Functions comparison_functions() {
  return {{"compare-strings", compare_strings}, {"is-among", is_among},
          {"compare-numbers", compare_numbers}, {"compare-booleans", compare_booleans},
          {"compare-values", compare_values},   {"compare-nodes", compare_nodes},
          {"compare", collation_order},         {"codepoint-equal", same_code_points}};
}

}  // namespace xhe::cva::schematron
