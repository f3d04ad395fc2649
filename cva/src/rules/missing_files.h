#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cva/src/rules/cva_file.h"

namespace xhe::cva::rules {

/// Gathers the lists and includes that are not on this machine, so that one run names them all.
class MissingFiles {
 public:
  /// As `CvaFile::follow`, but gives nothing for a file that is missing.
  std::optional<Resource> follow(const CvaFile& file, xmlNode& element, std::string_view attribute,
                                 const std::string& rule);
  [[nodiscard]] bool empty() const { return !first_; }
  /// Throws `Error`, at the place of the first, if any is missing.
  void refuse() const;

 private:
  std::optional<Finding> first_;
  /// As written, each once.
  std::vector<std::string> references_;
};

}  // namespace xhe::cva::rules
