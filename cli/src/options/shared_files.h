#pragma once

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "cli/src/command.h"

namespace xhe::cli {

/// A repeatable `FILE` option that several groups of one command may want. The first declares it, and the others read
/// its values.
class SharedFiles {
 public:
  void declare(Options& options, const std::string& name, std::string help) {
    const auto declared = std::ranges::find(options.all(), name, &Option::names);
    if (declared == options.all().end()) {
      options.values(name, "FILE", own_, std::move(help));
    } else {
      borrowed_ = declared->values;
    }
  }

  [[nodiscard]] const std::vector<std::string>& get() const { return is_borrowed() ? *borrowed_ : own_; }
  [[nodiscard]] bool is_borrowed() const { return borrowed_ != nullptr; }

 private:
  std::vector<std::string> own_;
  const std::vector<std::string>* borrowed_ = nullptr;
};

}  // namespace xhe::cli
