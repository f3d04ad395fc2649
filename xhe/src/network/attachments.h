#pragma once

#include <cstddef>
#include <functional>
#include <set>
#include <string>
#include <vector>

#include "xhe/report.h"
#include "xhe/src/read/document.h"

namespace xhe::detail {

/// Keeps the faults of attachments, the payloads after the first, from stopping the first, where a network wants that
/// (DBNAlliance, 5.3). Such a fault becomes a warning, and its attachment is marked.
class Attachments {
 public:
  using Checks = std::function<void(Report&)>;

  /// Unless they are `spared`, every finding goes to the report as it is.
  explicit Attachments(bool spared = false) : spared_(spared) {}

  [[nodiscard]] bool spares(std::size_t index) const { return spared_ && index != 0; }
  [[nodiscard]] bool has_fault(std::size_t index) const { return faulty_.contains(index); }

  /// Runs checks on one payload, and records a `Rejected` from them at its content.
  void check_one(const Document& document, std::size_t index, Report& report, const Checks& checks);
  /// Runs checks on the whole envelope, and tells by its place whose fault each finding is. With `only_rules`, the
  /// other rules stay errors.
  void check_all(const Document& document, Report& report, const Checks& checks,
                 const std::vector<std::string>* only_rules = nullptr);

 private:
  void excuse(Finding finding, std::size_t index, Report& report);

  bool spared_;
  std::set<std::size_t> faulty_;
  /// The findings shown so far, and their bytes.
  std::size_t shown_ = 0;
  std::size_t shown_bytes_ = 0;
  bool has_left_out_ = false;
};

}  // namespace xhe::detail
