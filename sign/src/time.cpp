#include <chrono>

#include "base/src/text.h"
#include "xhe/sign/verifier.h"

namespace xhe::sign {
namespace {

/// Takes text of the shape of `pattern`, in which 0 is any digit, off the front. Returns the digits as one number.
std::optional<int> take_shape(std::string_view& text, std::string_view pattern) {
  if (text.size() < pattern.size()) return std::nullopt;
  int number = 0;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] == '0' ? text[i] < '0' || text[i] > '9' : text[i] != pattern[i]) return std::nullopt;
    if (pattern[i] == '0') number = number * 10 + (text[i] - '0');
  }
  text.remove_prefix(pattern.size());
  return number;
}

std::optional<std::chrono::minutes> parse_zone(std::string_view text) {
  if (text.empty() || text == "Z") return std::chrono::minutes(0);
  const bool behind = text.front() == '-';
  const std::optional<int> zone = take_shape(text, behind ? "-00:00" : "+00:00");
  if (!zone || !text.empty() || *zone > 1400 || *zone % 100 > 59) return std::nullopt;
  return std::chrono::minutes((*zone / 100 * 60 + *zone % 100) * (behind ? -1 : 1));
}

}  // namespace

std::optional<crypto::Time> parse_time(std::string_view text) {
  text = detail::trim(text);
  const std::optional<int> date = take_shape(text, "0000-00-00");
  if (!date) return std::nullopt;
  const auto day = std::chrono::year(*date / 10000) / (*date / 100 % 100) / (*date % 100);
  const std::optional<int> clock = text.empty() ? 0 : take_shape(text, "T00:00:00");
  if (!day.ok() || !clock || *clock > 240000 || *clock / 100 % 100 > 59 || *clock % 100 > 59) return std::nullopt;
  if (take_shape(text, ".0")) {
    while (take_shape(text, "0")) continue;
  }
  const std::optional<std::chrono::minutes> zone = parse_zone(text);
  if (!zone) return std::nullopt;
  const std::chrono::seconds since_midnight(*clock / 10000 * 3600 + *clock / 100 % 100 * 60 + *clock % 100);
  return std::chrono::sys_days(day) + since_midnight - *zone;
}

}  // namespace xhe::sign
