#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "xhe/io.h"

namespace xhe::net::response {

/// The part of an envelope that a finding is about. Ciphertext counts as the envelope.
enum class Part { envelope, signature, payload };

/// What a network does about a broken rule.
struct Answer {
  /// Empty if the fault forbids a response.
  std::string code{};
  std::string detail{};
  /// For the sender; or, if there is no response, for the operator.
  std::string text{};
};

/// A profile's responses.json. docs/responses.md describes each field.
struct Table {
  enum class Kind { receipt, mlr };
  struct Row {
    /// A name that ends in `*` stands for all that start so.
    std::vector<std::string> rules{};
    /// Absent for any part.
    std::optional<Part> part{};
    Answer answer{};
  };

  Kind kind = Kind::receipt;
  /// Each code, with the detail codes that may go with it.
  std::map<std::string, std::vector<std::string>> codes{};
  /// The element names that a path may give. Any other could be the sender's own words.
  std::set<std::string, std::less<>> path_names{};
  std::vector<Row> rows{};
  /// For the rules of the operator's own Schematron and CVA files, which may have any name.
  Answer other{};
  Answer unknown_recipient{};

  /// The answer of the first row that has the rule; null if none has.
  [[nodiscard]] const Answer* find(std::string_view rule, Part part) const;
};

/// Throws `Error`, which names the source and the field.
Table read_table(const Source& source);

}  // namespace xhe::net::response
