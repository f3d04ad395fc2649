#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <mutex>
#include <string>
#include <string_view>
#include <tuple>

namespace xhe::serve {

/// Counts and latencies. No label comes from a request, so their number is bounded. For any thread.
class Metrics {
 public:
  /// What is so at this moment.
  struct Load {
    std::size_t connections = 0;
    std::size_t working = 0;
    std::size_t waiting = 0;
  };

  /// `verdict` must be a literal.
  void count_request(const std::string& route, std::string_view verdict, unsigned status, double seconds);
  void count_reload(bool succeeded);
  /// In Prometheus's text format.
  [[nodiscard]] std::string text(const Load& load) const;

 private:
  static constexpr std::array kBounds{0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1,
                                      0.25,   0.5,   1.0,    2.5,   10.0, 60.0,  600.0};

  struct Route {
    /// By verdict and status.
    std::map<std::tuple<std::string_view, unsigned>, std::uint64_t> counts;
    /// The last is for what passes every bound.
    std::array<std::uint64_t, kBounds.size() + 1> buckets{};
    double seconds = 0;
  };

  mutable std::mutex mutex_;
  std::map<std::string, Route> routes_;
  std::uint64_t reloads_ = 0;
  std::uint64_t failed_reloads_ = 0;
};

}  // namespace xhe::serve
