#include "serve/src/request.h"

#include <algorithm>
#include <charconv>

#include "base/src/text.h"

namespace xhe::serve {
namespace {

std::optional<std::string_view> field_named(const Fields& fields, std::string_view name) {
  const auto found = std::ranges::find(fields, name, &Fields::value_type::first);
  if (found == fields.end()) return std::nullopt;
  return found->second;
}

/// Takes the text before the next of `separators` off the front, and leaves the separator.
std::string_view take_until(std::string_view& text, std::string_view separators) {
  const std::string_view taken = text.substr(0, text.find_first_of(separators));
  text.remove_prefix(taken.size());
  return detail::trim(taken);
}

/// Takes a quoted string off the front. Only `\"` and `\\` are escapes, since clients send Windows paths as they are.
std::string take_quoted(std::string_view& text) {
  std::string value;
  for (text.remove_prefix(1); !text.empty() && text.front() != '"'; text.remove_prefix(1)) {
    if (text.starts_with(R"(\")") || text.starts_with(R"(\\)")) text.remove_prefix(1);
    value += text.front();
  }
  return value;
}

/// How much an `Accept` header likes a type that it names; 0 if it does not name it.
double quality_of(std::string_view accept, std::string_view media_type) {
  while (!accept.empty()) {
    const Parameterised range(take_until(accept, ","));
    if (!accept.empty()) accept.remove_prefix(1);
    if (range.value() != media_type) continue;
    const std::string_view text = range.parameter("q").value_or("1");
    double quality = 0;
    std::from_chars(text.data(), text.data() + text.size(), quality);
    return quality;
  }
  return 0;
}

}  // namespace

std::optional<std::string_view> Head::header(std::string_view name) const { return field_named(headers, name); }

std::size_t Head::count(std::string_view name) const {
  return static_cast<std::size_t>(std::ranges::count(headers, name, &Fields::value_type::first));
}

std::uint64_t Head::stated_size() const {
  const std::string_view text = header("content-length").value_or("0");
  std::uint64_t bytes = 0;
  std::from_chars(text.data(), text.data() + text.size(), bytes);
  return bytes;
}

bool Head::prefers(std::string_view media_type) const {
  const std::string_view accept = header("accept").value_or("");
  const double quality = quality_of(accept, media_type);
  return quality > 0 && quality >= quality_of(accept, "application/json");
}

Parameterised::Parameterised(std::string_view text) : value_(detail::to_lower(take_until(text, ";"))) {
  while (!text.empty()) {
    text.remove_prefix(1);
    std::string name = detail::to_lower(take_until(text, "=;"));
    if (!text.starts_with('=')) continue;
    text = detail::trim(text.substr(1));
    std::string value = text.starts_with('"') ? take_quoted(text) : std::string(take_until(text, ";"));
    take_until(text, ";");
    parameters_.emplace_back(std::move(name), std::move(value));
  }
}

std::optional<std::string_view> Parameterised::parameter(std::string_view name) const {
  return field_named(parameters_, name);
}

}  // namespace xhe::serve
