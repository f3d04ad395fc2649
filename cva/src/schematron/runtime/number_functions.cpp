#include <algorithm>
#include <cmath>
#include <numeric>

#include "cva/src/schematron/query/numbers.h"
#include "cva/src/schematron/runtime/call.h"

namespace xhe::cva::schematron {
namespace {

/// `number()`, which gives NaN where a cast would fail.
Value number_or_nan(Call& call) {
  if (call[0].type == XPATH_NUMBER) return Number{call[0].floatval};
  if (call[0].type == XPATH_BOOLEAN) return Number{call[0].boolval != 0 ? 1.0 : 0.0};
  return Number{read_double(call.text(0), call.dialect()).value_or(std::nan(""))};
}

Number exact_or_error(std::optional<double> value) {
  if (!value) throw DynamicError("FOAR0002", "an integer or decimal would have more than 15 digits");
  return {*value, false};
}

/// XPath 2.0, 3.4.
Value calculated(Call& call) {
  const std::string_view operation = call.text(0);
  const std::optional<Number> left = call.number(1);
  const std::optional<Number> right = left ? call.number(2) : std::nullopt;
  if (!left || !right) return Nodes();
  const double a = left->value;
  const double b = right->value;
  const bool is_exact = !left->is_double && !right->is_double;
  if (b == 0 && (operation == "idiv" || (is_exact && (operation == "div" || operation == "mod"))))
    throw DynamicError("FOAR0001", "it divides by zero");
  if (is_exact) {
    constexpr std::uint64_t kStepsForExactOperation = 20;
    call.machine().charge(kStepsForExactOperation);
    return exact_or_error(calculate_exactly(operation, a, b));
  }
  if (operation == "+") return Number{a + b};
  if (operation == "-") return Number{a - b};
  if (operation == "*") return Number{a * b};
  if (operation == "div") return Number{a / b};
  if (operation == "mod") return Number{std::fmod(a, b)};
  if (!std::isfinite(a / b)) throw DynamicError("FOAR0002", "\"idiv\" has no integer to give");
  return exact_or_error(read_exact(write_plain(std::trunc(a / b))));
}

/// The result has the type of the argument.
Value changed(Call& call, double (*change)(double)) {
  const std::optional<Number> number = call.number(0);
  if (!number) return Nodes();
  return Number{change(number->value), number->is_double};
}

std::vector<double> numbers_of(Call& call) {
  const Nodes nodes = call.nodes(0);
  std::vector<double> numbers;
  numbers.reserve(nodes.size());
  for (const xmlNode* node : nodes) numbers.push_back(call.number_of(*node));
  return numbers;
}

/// From the first on, so that a lone negative zero keeps its sign.
double total_of(const std::vector<double>& numbers) {
  return std::accumulate(numbers.begin() + 1, numbers.end(), numbers.front());
}

Value sum_of(Call& call) {
  const std::vector<double> numbers = numbers_of(call);
  return numbers.empty() ? Number{0, false} : Number{total_of(numbers)};
}

Value average_of(Call& call) {
  const std::vector<double> numbers = numbers_of(call);
  if (numbers.empty()) return Nodes();
  return Number{total_of(numbers) / static_cast<double>(numbers.size())};
}

template <const auto& Choose>
Value extreme_of(Call& call) {
  const std::vector<double> numbers = numbers_of(call);
  if (numbers.empty()) return Nodes();
  const bool has_nan = std::ranges::any_of(numbers, [](double number) { return std::isnan(number); });
  return Number{has_nan ? std::nan("") : Choose(numbers)};
}

}  // namespace

Functions number_functions() {
  return {{"number", number_or_nan},
          {"decimal", [](Call& call) -> Value { return exact_or_error(read_exact(call.text(0))); }},
          {"calculate", calculated},
          {"floor", [](Call& call) { return changed(call, [](double value) { return std::floor(value); }); }},
          {"ceiling", [](Call& call) { return changed(call, [](double value) { return std::ceil(value); }); }},
          {"abs", [](Call& call) { return changed(call, [](double value) { return std::abs(value); }); }},
          {"round", [](Call& call) { return changed(call, round_half_up); }},
          {"sum", sum_of},
          {"avg", average_of},
          {"min", extreme_of<std::ranges::min>},
          {"max", extreme_of<std::ranges::max>}};
}

}  // namespace xhe::cva::schematron
