#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cva/src/rules/cva_file.h"
#include "cva/src/xpath/evaluator.h"

namespace xhe::cva::rules {

/// The wording of a finding, in which Schematron's `value-of` and `name` are evaluated. Other markup gives its text.
class Message {
 public:
  Message() = default;
  /// Throws `Error` for a broken expression.
  Message(xmlNode& element, const CvaFile& file) { read(element, file); }

  /// Whether there is nothing to say, so that the default wording serves (A8).
  [[nodiscard]] bool empty() const;
  /// One line.
  [[nodiscard]] std::string about(xmlNode& item, xpath::Evaluator& evaluator) const;
  void list_expressions(std::vector<const xpath::Expression*>& expressions) const;

 private:
  struct Part {
    std::string text{};
    std::optional<xpath::Expression> value{};
  };
  void read(xmlNode& element, const CvaFile& file);

  std::vector<Part> parts_;
};

}  // namespace xhe::cva::rules
