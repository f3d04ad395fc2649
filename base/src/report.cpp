#include "xhe/report.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "base/src/json/writer.h"
#include "base/src/text.h"

namespace xhe {
namespace {

std::string_view severity_name(Severity severity) { return severity == Severity::error ? "error" : "warning"; }

std::string finding_json(const Finding& finding) {
  detail::JsonObject object;
  object.string("rule", finding.rule)
      .string("severity", severity_name(finding.severity))
      .string("message", finding.message)
      .number("line", finding.position.line)
      .number("column", finding.position.column)
      .string("path", finding.path)
      .string_unless_empty("file", finding.file)
      .string_unless_empty("mark", finding.mark);
  if (finding.operators_fault) object.boolean("operators_fault", true);
  return object.json();
}

std::string signature_json(const SignatureInfo& signature) {
  return detail::JsonObject()
      .boolean("valid", signature.valid)
      .boolean("final", signature.final)
      .boolean("xades", signature.xades)
      .string("signer", signature.signer)
      .string("issuer", signature.issuer)
      .string("not_before", signature.not_before)
      .string("not_after", signature.not_after)
      .string("signature_algorithm", signature.signature_algorithm)
      .string("digest_algorithm", signature.digest_algorithm)
      .string("canonicalization", signature.canonicalization)
      .string_unless_empty("signing_time", signature.signing_time)
      .string_unless_empty("fingerprint", signature.fingerprint)
      .number("line", signature.position.line)
      .number("column", signature.position.column)
      .json();
}

std::string outcome_json(const PayloadOutcome& payload) {
  detail::JsonObject object;
  object.number("position", payload.position)
      .string_unless_empty("id", payload.id)
      .string_unless_empty("content_type", payload.content_type);
  if (payload.withheld) return object.boolean("withheld", true).json();
  if (!payload.external.empty()) return object.string("external", payload.external).json();
  return object.string("file", payload.file).number("size", payload.size).json();
}

}  // namespace

void Report::add(Finding finding) {
  if (full()) return;
  bytes_ +=
      finding.rule.size() + finding.message.size() + finding.path.size() + finding.file.size() + finding.mark.size();
  full_ = findings_.size() == most_findings_ || bytes_ > most_bytes_;
  if (full_) {
    const std::string most =
        bytes_ > most_bytes_ ? detail::byte_count(most_bytes_) + " of" : std::to_string(most_findings_);
    finding = {"LIMIT", fmt::format("there are more than {} findings; the rest are not reported", most),
               finding.position, finding.path};
  }
  if (strict_) finding.severity = Severity::error;
  if (finding.severity == Severity::error) ++errors_;
  findings_.push_back(std::move(finding));
}

bool Report::failed() const {
  return std::ranges::any_of(findings_,
                             [](const Finding& f) { return f.operators_fault && f.severity == Severity::error; });
}

void Report::error(std::string rule, std::string message, Position position, std::string path) {
  add({std::move(rule), std::move(message), position, std::move(path)});
}

void Report::warning(std::string rule, std::string message, Position position, std::string path) {
  add({std::move(rule), std::move(message), position, std::move(path), Severity::warning});
}

void Report::finish() {
  std::stable_sort(findings_.begin(), findings_.end() - (full() ? 1 : 0), [](const Finding& a, const Finding& b) {
    return std::tie(a.file, a.position.line, a.position.column) < std::tie(b.file, b.position.line, b.position.column);
  });
  finished_ = true;
}

std::string to_text(const Finding& finding, std::string_view file) {
  std::string place(finding.file.empty() ? file : finding.file);
  if (finding.position.line != 0) {
    place += fmt::format(":{}:{}", finding.position.line, std::max<std::uint64_t>(finding.position.column, 1));
  } else if (!finding.path.empty()) {
    place += ": " + finding.path;
  }
  const std::string mark = finding.mark.empty() ? "" : " (mark: " + finding.mark + ")";
  return detail::printable(fmt::format("{}{}{}: {}{} [{}]", place, place.empty() ? "" : ": ",
                                       severity_name(finding.severity), finding.message, mark, finding.rule));
}

std::string to_json(const Report& report, std::string_view file) {
  using detail::json_array;
  detail::JsonObject object;
  object.string("file", file)
      .boolean("valid", report.valid())
      .raw("findings", json_array(report.findings(), finding_json));
  if (!report.signatures.empty()) object.raw("signatures", json_array(report.signatures, signature_json));
  if (!report.payloads.empty()) object.raw("payloads", json_array(report.payloads, outcome_json));
  for (const auto& [name, json] : report.sections) object.raw(name, json);
  if (!report.notes.empty()) object.raw("notes", json_array(report.notes, detail::json_string));
  return object.json();
}

}  // namespace xhe
