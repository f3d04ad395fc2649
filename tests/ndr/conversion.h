#pragma once

#include <string>

#include "tests/support/support.h"
#include "xhe/ndr/json.h"

namespace xhe::test {

struct Converted {
  Report report;
  std::string bytes;

  /// The rule and path of each finding.
  [[nodiscard]] Strings places() const {
    Strings found;
    for (const Finding& finding : report.findings()) found.push_back(finding.rule + ' ' + finding.path);
    return found;
  }
};

inline Converted as_json(const std::string& xml, const ConvertOptions& options = {}) {
  Converted result;
  result.report = ndr::xml_to_json(Source::bytes(xml), Sink::string(result.bytes), options);
  EXPECT_EQ(result.bytes.empty(), !result.report.valid());
  return result;
}

inline Converted as_xml(const std::string& json, const ConvertOptions& options = {}) {
  Converted result;
  result.report = ndr::json_to_xml(Source::bytes(json), Sink::string(result.bytes), options);
  EXPECT_EQ(result.bytes.empty(), !result.report.valid());
  return result;
}

}  // namespace xhe::test
