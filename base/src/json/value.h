#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "xhe/io.h"
#include "xhe/limits.h"
#include "xhe/report.h"

namespace xhe::detail {

/// A JSON value that knows its place, and whose numbers keep their digits.
struct Json {
  enum class Kind { null, boolean, number, string, array, object };

  Kind kind = Kind::null;
  /// Its name, if it is a member of an object.
  std::string key;
  /// A string's characters; for any other scalar, how it was written.
  std::string text;
  /// The items of an array or the members of an object, in the order of the file.
  std::vector<Json> items;
  const Json* parent = nullptr;
  Position position;

  [[nodiscard]] const Json* find(std::string_view member) const;
  /// Whether it is this number, however that is written.
  [[nodiscard]] bool is_number(double value) const;
  /// As RFC 6901 writes it.
  [[nodiscard]] std::string pointer() const;
  /// An error here. The message gains the pointer, since a JSON file is often a single line.
  [[nodiscard]] Finding finding(std::string rule, std::string_view message) const;
};

/// "a string", "an array" and so on.
std::string_view describe(Json::Kind kind);

/// Throws `Rejected`: `JSON` for bad syntax or a repeated name, `LIMIT` for what is too large or too deep to hold.
std::unique_ptr<const Json> parse_json(const Source& source, const Limits& limits);

/// The same for one of the operator's own files: a fault is an `Error` under `rule`, with its file and place.
std::unique_ptr<const Json> parse_own_json(const Source& source, std::string_view rule);

}  // namespace xhe::detail
