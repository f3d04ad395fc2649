#pragma once

#include <exception>
#include <string>
#include <utility>

#include "xhe/report.h"

namespace xhe::detail {

/// A fault in a document after which reading cannot go on. It never leaves the libraries: see `collect`.
class Rejected : public std::exception {
 public:
  explicit Rejected(Finding fault) : finding(std::move(fault)) {}
  Rejected(std::string rule, std::string message, Position position = {}, std::string path = {})
      : finding{std::move(rule), std::move(message), position, std::move(path)} {}
  [[nodiscard]] const char* what() const noexcept override { return finding.message.c_str(); }

  Finding finding;
};

/// Runs `checks(report)`, records a `Rejected` as a finding, and finishes the report.
template <typename Checks>
Report collect(Report report, Checks&& checks) {
  try {
    std::forward<Checks>(checks)(report);
  } catch (const Rejected& rejected) {
    report.add(rejected.finding);
  }
  report.finish();
  return report;
}

}  // namespace xhe::detail
