#pragma once

#include <memory>
#include <stdexcept>
#include <string>

#include "xhe/report.h"

namespace xhe {

/// The run failed: a missing file, an unusable key, a full disk. A bad document is never an exception; see `Report`.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& message) : std::runtime_error(message) {}
  /// A fault at a place in one of the operator's own files, which `finding.file` names.
  explicit Error(const Finding& finding)
      : std::runtime_error(to_text(finding, finding.file)), finding_(std::make_shared<Finding>(finding)) {}

  /// Null unless the error has a rule and a place.
  [[nodiscard]] const Finding* finding() const { return finding_.get(); }

 private:
  std::shared_ptr<const Finding> finding_;
};

/// The call is wrong: options that conflict, or one that this document needs and did not get.
class UsageError : public Error {
 public:
  using Error::Error;
};

}  // namespace xhe
