#pragma once

#include <optional>
#include <string>

// The data types of XHE 5.7 that the envelope uses. Every string is UTF-8, exactly as the document has it:
// nothing is trimmed, and an attribute that is absent differs from one that is empty.

namespace xhe {

struct Identifier {
  std::string value{};
  std::optional<std::string> scheme_id{};
  std::optional<std::string> scheme_name{};
  std::optional<std::string> scheme_agency_id{};
  std::optional<std::string> scheme_agency_name{};
  std::optional<std::string> scheme_version_id{};
  std::optional<std::string> scheme_data_uri{};
  std::optional<std::string> scheme_uri{};
  bool operator==(const Identifier&) const = default;
};

struct Code {
  std::string value{};
  std::optional<std::string> list_id{};
  std::optional<std::string> list_agency_id{};
  std::optional<std::string> list_agency_name{};
  std::optional<std::string> list_name{};
  std::optional<std::string> list_version_id{};
  std::optional<std::string> name{};
  std::optional<std::string> language_id{};
  std::optional<std::string> list_uri{};
  std::optional<std::string> list_scheme_uri{};
  bool operator==(const Code&) const = default;
};

/// Serves for the Name type too, which has the same attributes.
struct Text {
  std::string value{};
  std::optional<std::string> language_id{};
  std::optional<std::string> language_locale_id{};
  bool operator==(const Text&) const = default;
};

/// An `xsd:dateTime`, kept as written so that its zone and precision survive.
struct DateTime {
  std::string value{};
  bool operator==(const DateTime&) const = default;

  /// The present second, in UTC.
  static DateTime now();
  /// Throws `UsageError` unless `text` is an `xsd:dateTime`.
  static DateTime parse(const std::string& text);
};

/// A random UUID (version 4), in lower case.
std::string new_uuid();

}  // namespace xhe
