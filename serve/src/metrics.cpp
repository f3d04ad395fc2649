#include "serve/src/metrics.h"

#include <fmt/format.h>

#include <algorithm>

namespace xhe::serve {
namespace {

std::string metric_heading(std::string_view name, std::string_view type, std::string_view help) {
  return fmt::format("# HELP {0} {2}\n# TYPE {0} {1}\n", name, type, help);
}

std::string gauge_text(std::string_view name, std::string_view help, std::size_t value) {
  return metric_heading(name, "gauge", help) + fmt::format("{} {}\n", name, value);
}

}  // namespace

void Metrics::count_request(const std::string& route, std::string_view verdict, unsigned status, double seconds) {
  const std::lock_guard lock(mutex_);
  Route& figures = routes_[route];
  ++figures.counts[{verdict, status}];
  ++figures.buckets.at(std::ranges::lower_bound(kBounds, seconds) - kBounds.begin());
  figures.seconds += seconds;
}

void Metrics::count_reload(bool succeeded) {
  const std::lock_guard lock(mutex_);
  ++(succeeded ? reloads_ : failed_reloads_);
}

std::string Metrics::text(const Load& load) const {
  const std::lock_guard lock(mutex_);
  std::string counts = metric_heading("xhe_requests_total", "counter", "Requests, by route and verdict.");
  std::string times =
      metric_heading("xhe_request_duration_seconds", "histogram", "From the request line until the answer is ready.");
  for (const auto& [route, figures] : routes_) {
    for (const auto& [labels, count] : figures.counts) {
      counts += fmt::format("xhe_requests_total{{route=\"{}\",verdict=\"{}\",status=\"{}\"}} {}\n", route,
                            std::get<0>(labels), std::get<1>(labels), count);
    }
    std::uint64_t so_far = 0;
    for (std::size_t i = 0; i < figures.buckets.size(); ++i) {
      so_far += figures.buckets.at(i);
      times += fmt::format("xhe_request_duration_seconds_bucket{{route=\"{}\",le=\"{}\"}} {}\n", route,
                           i < kBounds.size() ? fmt::to_string(kBounds.at(i)) : "+Inf", so_far);
    }
    times += fmt::format("xhe_request_duration_seconds_sum{{route=\"{}\"}} {:.6f}\n", route, figures.seconds);
    times += fmt::format("xhe_request_duration_seconds_count{{route=\"{}\"}} {}\n", route, so_far);
  }
  return counts + times + metric_heading("xhe_reloads_total", "counter", "Loads after SIGHUP, by result.") +
         fmt::format("xhe_reloads_total{{result=\"ok\"}} {}\nxhe_reloads_total{{result=\"failed\"}} {}\n", reloads_,
                     failed_reloads_) +
         gauge_text("xhe_connections", "Open connections.", load.connections) +
         gauge_text("xhe_requests_working", "Requests that are being worked on.", load.working) +
         gauge_text("xhe_requests_waiting", "Whole requests that wait for their turn.", load.waiting);
}

}  // namespace xhe::serve
