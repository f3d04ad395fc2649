#include <chrono>

#include "base/src/text.h"
#include "xhe/sign/verifier.h"

// Reads `xsd:dateTime` (XML Schema 2, 3.2.7) with a year of four digits, and a date alone. Each `take_` function
// removes what it reads from the front of the text. After one has failed, the text is not used again.

namespace xhe::sign {
namespace {

using std::chrono::hours;
using std::chrono::minutes;
using std::chrono::seconds;

/// Not `std::isdigit`, which depends on the locale.
bool is_ascii_digit(char c) { return c >= '0' && c <= '9'; }

bool take_mark(std::string_view& text, char mark) {
  if (!text.starts_with(mark)) return false;
  text.remove_prefix(1);
  return true;
}

/// Exactly that many digits, so no sign or space gets in, and four cannot overflow.
bool take_number(std::string_view& text, std::size_t digits, int& number) {
  if (text.size() < digits) return false;
  number = 0;
  for (const char c : text.substr(0, digits)) {
    if (!is_ascii_digit(c)) return false;
    number = number * 10 + (c - '0');
  }
  text.remove_prefix(digits);
  return true;
}

/// `2026-01-31`. The calendar decides which days exist, leap years included.
std::optional<std::chrono::sys_days> take_date(std::string_view& text) {
  int year = 0;
  int month = 0;
  int day = 0;
  const bool well_formed = take_number(text, 4, year) && take_mark(text, '-') && take_number(text, 2, month) &&
                           take_mark(text, '-') && take_number(text, 2, day);
  const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
  if (!well_formed || !date.ok()) return std::nullopt;
  return std::chrono::sys_days(date);
}

/// `12:00`, as a clock and a zone both begin. The caller bounds the hours.
std::optional<minutes> take_hours_and_minutes(std::string_view& text) {
  int hour = 0;
  int minute = 0;
  const bool well_formed = take_number(text, 2, hour) && take_mark(text, ':') && take_number(text, 2, minute);
  if (!well_formed || minute > 59) return std::nullopt;
  return hours(hour) + minutes(minute);
}

/// `12:00:00` or `12:00:00.5`, as the time since midnight. XML Schema has no leap second, and has `24:00:00` for the
/// end of the day. The fraction is dropped: certificates count whole seconds, and this is the second that it is in.
std::optional<seconds> take_clock(std::string_view& text) {
  const std::optional<minutes> start = take_hours_and_minutes(text);
  int second = 0;
  if (!start || !take_mark(text, ':') || !take_number(text, 2, second) || second > 59) return std::nullopt;
  const seconds since_midnight = *start + seconds(second);
  if (since_midnight > hours(24)) return std::nullopt;
  if (take_mark(text, '.')) {
    if (text.empty() || !is_ascii_digit(text.front())) return std::nullopt;
    while (!text.empty() && is_ascii_digit(text.front())) text.remove_prefix(1);
  }
  return since_midnight;
}

/// Nothing, `Z`, or `+01:00` up to 14 hours either way: how far the clock is ahead of UTC.
std::optional<minutes> take_zone(std::string_view& text) {
  if (text.empty() || take_mark(text, 'Z')) return minutes(0);
  const bool behind = take_mark(text, '-');
  if (!behind && !take_mark(text, '+')) return std::nullopt;
  const std::optional<minutes> offset = take_hours_and_minutes(text);
  if (!offset || *offset > hours(14)) return std::nullopt;
  return behind ? -*offset : *offset;
}

}  // namespace

std::optional<crypto::Time> parse_time(std::string_view text) {
  text = detail::trim(text);
  const std::optional<std::chrono::sys_days> date = take_date(text);
  if (!date) return std::nullopt;
  if (text.empty()) return *date;
  if (!take_mark(text, 'T')) return std::nullopt;
  const std::optional<seconds> clock = take_clock(text);
  if (!clock) return std::nullopt;
  const std::optional<minutes> ahead_of_utc = take_zone(text);
  if (!ahead_of_utc || !text.empty()) return std::nullopt;
  // A clock that is ahead shows this time earlier than UTC does, so the offset is subtracted.
  return *date + *clock - *ahead_of_utc;
}

}  // namespace xhe::sign
