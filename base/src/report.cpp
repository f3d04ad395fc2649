#include "xhe/report.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "base/src/io/streams.h"
#include "base/src/json/report.h"
#include "base/src/json/writer.h"
#include "base/src/text.h"
#include "base/src/xml/path.h"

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

bool blames_operator(const Finding& finding) { return finding.operators_fault && finding.severity == Severity::error; }

/// Keeps the notes that fit in `most_bytes`, and counts the others in a last one.
void bound_notes(std::vector<std::string>& notes, std::size_t most_bytes) {
  std::size_t kept = 0;
  for (std::size_t bytes = 0; kept < notes.size() && bytes <= most_bytes; ++kept) bytes += notes[kept].size();
  // One alone is not worth a count, and may be the count of an earlier call.
  const std::size_t dropped = notes.size() - kept;
  if (dropped < 2) return;
  notes.resize(kept);
  notes.push_back(fmt::format("{} more notes are not shown", dropped));
}

}  // namespace

void Report::add(Finding finding) {
  if (full()) return;
  finding.path = detail::xml::shortened_path(std::move(finding.path));
  // A text that was built piece by piece may hold twice the memory that is counted here.
  finding.message.shrink_to_fit();
  finding.path.shrink_to_fit();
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

bool Report::failed() const { return std::ranges::any_of(findings_, blames_operator); }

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
  constexpr std::size_t kShareOfNotes = 32;
  bound_notes(notes, most_bytes_ / kShareOfNotes);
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

void detail::write_report_members(const Report& report, std::string_view file, JsonStream& object) {
  object.raw("file", json_string(file));
  object.raw("valid", report.valid() ? "true" : "false");
  object.array("findings", report.findings(), finding_json);
  // As on the line for an input that could not be read, this member tells a script that there is no verdict.
  if (const auto fault = std::ranges::find_if(report.findings(), blames_operator); fault != report.findings().end()) {
    object.raw("error", json_string(fault->message));
  }
  if (!report.signatures.empty()) object.array("signatures", report.signatures, signature_json);
  if (!report.payloads.empty()) object.array("payloads", report.payloads, outcome_json);
  for (const auto& [name, json] : report.sections) object.raw(name, json);
  if (!report.notes.empty()) object.array("notes", report.notes, json_string);
}

void detail::write_json(const Report& report, std::string_view file, Writer& writer) {
  JsonStream object(writer);
  write_report_members(report, file, object);
  object.finish();
}

std::string to_json(const Report& report, std::string_view file) {
  std::string json;
  detail::StringWriter writer(json);
  detail::write_json(report, file, writer);
  return json;
}

}  // namespace xhe
