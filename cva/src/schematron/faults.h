#pragma once

#include <string>
#include <vector>

#include "xhe/error.h"

namespace xhe::cva::schematron {

/// The rule of a fault in a schema, and that of a schema which needs what we lack.
inline constexpr const char* kBrokenRule = "SCH-SCHEMA";
inline constexpr const char* kUnsupportedRule = "SCH-UNSUPPORTED";

/// All that keeps a schema from loading, so that its author learns of it at once.
class Faults {
 public:
  /// Notes that the schema uses `feature`, such as `tokenize()`, at `place`.
  void lacks(const std::string& feature, const Finding& place);

  /// Runs `step`, and notes the fault in the schema with which it ends, if any.
  template <typename Step>
  void attempt(const Step& step) {
    try {
      step();
    } catch (const Error& error) {
      if (error.finding() == nullptr || error.finding()->rule == "LIMIT") throw;
      note(*error.finding());
    }
  }

  /// Throws one `Error` for all that was noted, if anything was.
  void raise() const;

 private:
  struct Lack {
    std::string feature;
    Finding first;
    std::size_t uses;
  };
  void note(const Finding& fault);

  std::vector<Finding> broken_;
  std::vector<Lack> lacks_;
};

}  // namespace xhe::cva::schematron
