#include "serve/src/log.h"

#include <fmt/format.h>

#include <cstdio>
#include <ctime>

namespace xhe::serve {

detail::JsonObject log_line(std::string_view event) {
  timespec now{};
  ::clock_gettime(CLOCK_REALTIME, &now);
  std::tm utc{};
  ::gmtime_r(&now.tv_sec, &utc);
  detail::JsonObject line;
  line.string("time", fmt::format("{}-{:02}-{:02}T{:02}:{:02}:{:02}.{:03}Z", utc.tm_year + 1900, utc.tm_mon + 1,
                                  utc.tm_mday, utc.tm_hour, utc.tm_min, utc.tm_sec, now.tv_nsec / 1'000'000));
  return line.string("event", event);
}

void write_log(const detail::JsonObject& line) {
  const std::string text = line.json() + '\n';
  // One call, under the stream's own lock, so that lines never mix.
  std::fwrite(text.data(), 1, text.size(), stderr);
}

}  // namespace xhe::serve
