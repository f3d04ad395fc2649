#include <fmt/format.h>
#include <unicode/ucasemap.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <cstring>
#include <limits>
#include <memory>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "cva/src/schematron/query/numbers.h"
#include "cva/src/schematron/runtime/call.h"

// libxml2's own string functions copy a node's text before they read it, search in quadratic time, and count no step.

namespace xhe::cva::schematron {
namespace {

/// Takes one character off the front, and returns its bytes.
std::string_view take_bytes_of_character(std::string_view& text) {
  const std::string_view before = text;
  detail::take_character(text);
  return before.substr(0, before.size() - text.size());
}

/// In linear time, whatever the two are.
std::size_t find_text(std::string_view text, std::string_view part) {
  if (part.empty()) return 0;
  const void* found = text.empty() ? nullptr : ::memmem(text.data(), text.size(), part.data(), part.size());
  return found == nullptr ? std::string_view::npos
                          : static_cast<std::size_t>(static_cast<const char*>(found) - text.data());
}

Value string_of(Call& call) {
  if (call[0].type == XPATH_STRING) return call.take(0);
  if (call[0].type == XPATH_BOOLEAN) return std::string(call[0].boolval != 0 ? "true" : "false");
  if (call.is_nodes(0)) return std::string(call.text(0));
  const Number number = call.number(0).value_or(Number{0});
  return number.is_double && call.dialect() == Dialect::xpath2 ? write_double(number.value) : write_plain(number.value);
}

void append_within_room(Call& call, std::string& text, std::string_view more) {
  call.machine().require_room(text.size() + more.size());
  text += more;
}

Value concatenated(Call& call) {
  std::string text;
  for (std::size_t i = 0; i < call.size(); ++i) append_within_room(call, text, call.text(i));
  return text;
}

Value joined_text(Call& call) {
  const std::string_view separator = call.text(1);
  std::string text;
  std::string buffer;
  std::string_view before;
  for (const xmlNode* node : call.nodes(0)) {
    append_within_room(call, text, std::exchange(before, separator));
    append_within_room(call, text, call.machine().text_of(*node, buffer));
  }
  return text;
}

Value text_before(Call& call) {
  const std::string_view text = call.text(0);
  const std::size_t at = find_text(text, call.text(1));
  return std::string(text.substr(0, at == std::string_view::npos ? 0 : at));
}

Value text_after(Call& call) {
  const std::string_view text = call.text(0);
  const std::string_view part = call.text(1);
  const std::size_t at = find_text(text, part);
  return std::string(at == std::string_view::npos ? "" : text.substr(at + part.size()));
}

/// The characters whose positions lie in a range. NaN is in no range, and bounds none.
Value substring_of(Call& call) {
  const auto rounded = [&](std::size_t i) { return round_half_up(call.number(i).value_or(Number{0}).value); };
  std::string_view rest = call.text(0);
  const double first = rounded(1);
  const double end = call.size() > 2 ? first + rounded(2) : std::numeric_limits<double>::infinity();
  std::string text;
  for (std::size_t position = 1; !rest.empty() && static_cast<double>(position) < end; ++position) {
    const std::string_view character = take_bytes_of_character(rest);
    if (static_cast<double>(position) >= first) text += character;
  }
  return text;
}

Value length_of(Call& call) {
  const auto starts_character = [](char c) { return (static_cast<unsigned char>(c) & 0xC0) != 0x80; };
  return Number{static_cast<double>(std::ranges::count_if(call.text(0), starts_character)), false};
}

bool has_text_below(Machine& machine, const xmlNode& parent) {
  for (const xmlNode* child = parent.children; child != nullptr; child = child->next) {
    machine.charge(1);
    if (child->type == XML_ELEMENT_NODE && has_text_below(machine, *child)) return true;
    if (child->type != XML_TEXT_NODE) continue;
    const auto* text = reinterpret_cast<const char*>(child->content);
    const std::size_t blanks = std::strspn(text, " \t\r\n");
    machine.charge_bytes(blanks);
    if (text[blanks] != '\0') return true;
  }
  return false;
}

/// `boolean(normalize-space(...))`, which needs to read only as far as the first character that is not a space.
Value has_text(Call& call) {
  const xmlNode* node = call.only_node(0);
  return dom::is_element(node) ? has_text_below(call.machine(), *node) : !detail::is_blank(call.text(0));
}

Value translated(Call& call) {
  std::unordered_map<std::string_view, std::string_view> replacements;
  std::string_view to = call.text(2);
  for (std::string_view from = call.text(1); !from.empty();) {
    call.machine().charge(2);
    replacements.try_emplace(take_bytes_of_character(from), to.empty() ? "" : take_bytes_of_character(to));
  }
  std::string_view rest = call.text(0);
  call.machine().charge(rest.size());
  std::string text;
  while (!rest.empty()) {
    const std::string_view character = take_bytes_of_character(rest);
    const auto found = replacements.find(character);
    text += found == replacements.end() ? character : found->second;
  }
  return text;
}

/// Unicode's full mappings, for no language in particular.
template <auto Map>
Value in_case(Call& call) {
  const std::string_view text = call.text(0);
  // A mapping makes at most three characters of one, and ICU counts in 32 bits.
  call.machine().require_room(text.size() < INT_MAX / 3 ? text.size() : UINT64_MAX);
  UErrorCode status = U_ZERO_ERROR;
  const std::unique_ptr<UCaseMap, void (*)(UCaseMap*)> map(ucasemap_open("", 0, &status), ucasemap_close);
  std::string result(text.size(), '\0');
  if (text.empty()) return result;
  while (map) {
    status = U_ZERO_ERROR;
    result.resize(static_cast<std::size_t>(Map(map.get(), result.data(), static_cast<std::int32_t>(result.size()),
                                               text.data(), static_cast<std::int32_t>(text.size()), &status)));
    if (status != U_BUFFER_OVERFLOW_ERROR) break;
  }
  if (status > U_ZERO_ERROR) throw std::bad_alloc();
  return result;
}

template <auto Use>
Value with_regex(Call& call) {
  constexpr std::uint64_t kStepsForMatch = 20;
  constexpr std::uint64_t kStepsForRegexStep = 4;
  Machine& machine = call.machine();
  const Regex& regex = machine.program().regexes[call.index(1)];
  const std::string_view text = call.text(0);
  RegexBudget budget{machine.room()};
  auto result = (regex.*Use)(text, budget);
  machine.charge(kStepsForMatch + kStepsForRegexStep * budget.steps);
  if (result.has_value()) return std::move(*result);
  throw detail::Rejected(
      "LIMIT",
      fmt::format("the regular expression {} takes too many steps or too much memory on a text of {}",
                  detail::quote(regex.pattern()), detail::byte_count(text.size())),
      dom::position(*machine.subject().node));
}

}  // namespace

Functions string_functions() {
  return {
      {"string", string_of},
      {"concat", concatenated},
      {"string-join", joined_text},
      {"contains", [](Call& call) -> Value { return find_text(call.text(0), call.text(1)) != std::string_view::npos; }},
      {"starts-with", [](Call& call) -> Value { return call.text(0).starts_with(call.text(1)); }},
      {"ends-with", [](Call& call) -> Value { return call.text(0).ends_with(call.text(1)); }},
      {"substring-before", text_before},
      {"substring-after", text_after},
      {"substring", substring_of},
      {"string-length", length_of},
      {"normalize-space", [](Call& call) -> Value { return detail::collapsed(call.text(0)); }},
      {"has-text", has_text},
      {"translate", translated},
      {"upper-case", in_case<ucasemap_utf8ToUpper>},
      {"lower-case", in_case<ucasemap_utf8ToLower>},
      {"matches", with_regex<&Regex::matches>},
      {"replace", with_regex<&Regex::replace>}};
}

}  // namespace xhe::cva::schematron
