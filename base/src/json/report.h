#pragma once

#include <string_view>
#include <utility>

#include "base/src/text.h"
#include "xhe/io.h"
#include "xhe/report.h"

// A report as JSON, written as it is made: it may have tens of megabytes.

namespace xhe::detail {

/// Writes one JSON object on one line, a member at a time. It must have one before `finish`.
class JsonStream {
 public:
  explicit JsonStream(Writer& writer) : writer_(writer) {}

  /// `json` is a JSON value.
  void raw(std::string_view key, std::string_view json) {
    writer_.write(std::exchange(before_, ","));
    writer_.write(json_string(key) + ':');
    writer_.write(json);
  }

  /// The array of `to_json(item)` for each item.
  template <typename Items, typename ToJson>
  void array(std::string_view key, const Items& items, const ToJson& to_json) {
    raw(key, "[");
    std::string_view before;
    for (const auto& item : items) {
      writer_.write(std::exchange(before, ","));
      writer_.write(to_json(item));
    }
    writer_.write("]");
  }

  void finish() { writer_.write("}"); }

 private:
  Writer& writer_;
  std::string_view before_ = "{";
};

/// What `to_json` gives.
void write_json(const Report& report, std::string_view file, Writer& writer);
/// The same members, in an object that may get others.
void write_report_members(const Report& report, std::string_view file, JsonStream& object);

}  // namespace xhe::detail
