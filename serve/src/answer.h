#pragma once

#include <cstdint>
#include <exception>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/src/io/spool.h"
#include "xhe/io.h"
#include "xhe/report.h"

namespace xhe::serve {

/// What stands for the request's body in a report: the same as for standard input.
inline constexpr const char* kBodyName = "-";

enum class HttpStatus : unsigned {
  ok = 200,
  no_content = 204,
  bad_request = 400,
  unauthorized = 401,
  forbidden = 403,
  not_found = 404,
  method_not_allowed = 405,
  request_timeout = 408,
  too_large = 413,
  unsupported_media_type = 415,
  unprocessable = 422,
  head_too_large = 431,
  server_error = 500,
  unavailable = 503,
};

using Fields = std::vector<std::pair<std::string, std::string>>;

struct Answer {
  HttpStatus status = HttpStatus::ok;
  std::string media_type = "application/json";
  detail::Slice body{};
  Fields headers{};
  /// For the log: the first few different rules that the findings name.
  std::vector<std::string> rules{};
};

/// The report's JSON, with the status that stands for the command's exit status.
Answer report_answer(const Report& report);
/// The same for a report whose JSON has more, and is what `write` writes.
Answer report_answer(const Report& report, const std::function<void(Writer&)>& write);
/// A document that an operation made, or its report if that is not valid.
Answer document_answer(const Report& report, const detail::Slice& document, std::string media_type);
/// The report that a command prints for an input that it could not process.
Answer refusal(HttpStatus status, std::string_view message, const std::map<std::string, std::string>& sections = {});
/// 400 for a `UsageError`, else 500.
Answer failure_answer(const std::exception& failure);
/// 413, with the command's finding for an input of more than `most` bytes.
Answer too_large_answer(std::uint64_t most);
/// 503, with `Retry-After`.
Answer busy_answer(std::string_view message);

}  // namespace xhe::serve
