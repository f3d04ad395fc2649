#include "serve/src/answer.h"

#include <algorithm>
#include <new>

#include "base/src/io/streams.h"
#include "base/src/json/report.h"
#include "base/src/json/writer.h"
#include "base/src/rejected.h"
#include "base/src/report_sections.h"
#include "xhe/error.h"

namespace xhe::serve {
namespace {

std::vector<std::string> rules_of(const Report& report) {
  constexpr std::size_t kMostRules = 10;
  std::vector<std::string> rules;
  for (const Finding& finding : report.findings()) {
    if (rules.size() == kMostRules) break;
    if (std::ranges::find(rules, finding.rule) == rules.end()) rules.push_back(finding.rule);
  }
  return rules;
}

HttpStatus http_status_of(const Report& report) {
  if (report.failed()) return HttpStatus::server_error;
  return report.valid() ? HttpStatus::ok : HttpStatus::unprocessable;
}

}  // namespace

Answer report_answer(const Report& report) {
  return report_answer(report, [&](Writer& writer) { detail::write_json(report, kBodyName, writer); });
}

Answer report_answer(const Report& report, const std::function<void(Writer&)>& write) {
  // A report may have tens of megabytes, and a slow client may take long over it.
  const auto json = detail::Spool::create();
  write(*json);
  json->write("\n");
  return {.status = http_status_of(report), .body = json->since(0), .rules = rules_of(report)};
}

Answer document_answer(const Report& report, const detail::Slice& document, std::string media_type) {
  if (!report.valid()) return report_answer(report);
  Answer answer{.media_type = std::move(media_type), .body = document, .rules = rules_of(report)};
  if (report.warnings() != 0) answer.headers.emplace_back("XHE-Warnings", std::to_string(report.warnings()));
  return answer;
}

Answer refusal(HttpStatus status, std::string_view message, const std::map<std::string, std::string>& sections) {
  detail::JsonObject report;
  report.string("file", kBodyName).boolean("valid", false).raw("findings", "[]").string("error", message);
  for (const auto& [name, json] : sections) report.raw(name, json);
  return {.status = status, .body = detail::Slice::of(report.json() + '\n')};
}

Answer failure_answer(const std::exception& failure) {
  const bool is_bad_call = dynamic_cast<const UsageError*>(&failure) != nullptr;
  const bool lacks_memory = dynamic_cast<const std::bad_alloc*>(&failure) != nullptr;
  const auto* const known = dynamic_cast<const detail::ReportSections*>(&failure);
  return refusal(is_bad_call ? HttpStatus::bad_request : HttpStatus::server_error,
                 lacks_memory ? "out of memory" : failure.what(),
                 known != nullptr ? known->sections : std::map<std::string, std::string>());
}

Answer too_large_answer(std::uint64_t most) {
  Answer answer = report_answer(detail::collect(Report(), [&](Report& /*report*/) { detail::reject_size(most); }));
  answer.status = HttpStatus::too_large;
  return answer;
}

Answer busy_answer(std::string_view message) {
  Answer answer = refusal(HttpStatus::unavailable, message);
  answer.headers.emplace_back("Retry-After", "1");
  return answer;
}

}  // namespace xhe::serve
