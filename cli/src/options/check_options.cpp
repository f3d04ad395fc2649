#include "cli/src/options/check_options.h"

#include <fmt/format.h>

#include <charconv>

#include "base/src/text.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

/// `500`, `64k`, `130M`, `1.5GiB`. K, M, G and T are powers of 1024, with or without `iB` or `B`.
std::uint64_t parse_size(std::string_view option, const std::string& text) {
  double amount = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), amount, std::chars_format::fixed);
  std::string unit = detail::to_lower(detail::trim(end));
  if (const std::size_t power = std::string_view("kmgt").find(unit.empty() ? ' ' : unit[0]);
      power != std::string_view::npos) {
    amount *= static_cast<double>(std::uint64_t{1024} << (10 * power));
    unit.erase(0, unit.ends_with("ib") ? 2 : 1);
  }
  constexpr double kMost = 1e18;
  if (error == std::errc() && (unit.empty() || unit == "b") && amount >= 1 && amount <= kMost)
    return static_cast<std::uint64_t>(amount);
  throw UsageError(fmt::format("{} takes a size such as 500000, 64K, 130M or 2G, not {}", option, detail::quote(text)));
}

}  // namespace

void LimitOptions::declare(Options& options) {
  const Limits defaults;
  options.value(
      "--max-size", "SIZE", max_size_,
      fmt::format("Refuse an input larger than this, such as 130M (default {})", detail::byte_count(defaults.size)));
  options.value("--max-memory", "SIZE", max_memory_,
                fmt::format("The most that a step which cannot stream may hold (default {})",
                            detail::byte_count(defaults.in_memory_size)));
}

Limits LimitOptions::limits() const {
  Limits limits;
  if (max_size_) limits.size = parse_size("--max-size", *max_size_);
  if (max_memory_) limits.in_memory_size = parse_size("--max-memory", *max_memory_);
  return limits;
}

void CheckGroup::declare(Options& options) {
  options.group("Checks");
  options.values("--xsd", "FILE", xsd_, "An XML Schema for payloads and extensions, or for the document");
  values_.declare(options);
  options.flag("--strict", strict_, "Make warnings errors");
  limits_.declare(options);
  options.group("Options");
}

CheckOptions CheckGroup::load() {
  CheckOptions check{.strict = strict_, .limits = limits_.limits()};
  if (!xsd_.empty()) check.schemas = &schemas_.emplace(Schemas::load({xsd_.begin(), xsd_.end()}, values_.resolver()));
  values_.load(check);
  return check;
}

}  // namespace xhe::cli
