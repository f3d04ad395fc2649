#include "cli/src/console.h"

#include <fmt/format.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <new>
#include <utility>

#include "base/src/io/file.h"
#include "base/src/io/outputs.h"
#include "base/src/io/streams.h"
#include "base/src/json/report.h"
#include "base/src/json/writer.h"
#include "base/src/text.h"
#include "cli/src/progress.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

using detail::counted;
using detail::printable;

bool has_colour(int descriptor) {
  const char* const no_colour = std::getenv("NO_COLOR");
  const char* const terminal = std::getenv("TERM");
  return (no_colour == nullptr || *no_colour == '\0') &&
         (terminal == nullptr || std::string_view(terminal) != "dumb") && ::isatty(descriptor) == 1;
}

std::string with_colour(std::string line, Severity severity) {
  const std::string_view word = severity == Severity::error ? "error:" : "warning:";
  const std::size_t at = line.find(word);
  if (at == std::string::npos) return line;
  return line.replace(at, word.size(), fmt::format("\x1b[1;{}m{}\x1b[0m", severity == Severity::error ? 31 : 33, word));
}

/// The last part of an algorithm's URI.
std::string_view short_name(std::string_view uri) {
  if (uri.ends_with('#')) uri.remove_suffix(1);
  return uri.substr(uri.find_last_of("#/") + 1);
}

std::string signatures_text(const Report& report, const std::string& file) {
  std::string text;
  std::size_t number = 0;
  for (const SignatureInfo& signature : report.signatures) {
    text +=
        fmt::format("{}: signature {}: {}, {}{}\n", printable(file), ++number, signature.valid ? "good" : "NOT good",
                    signature.final ? "final" : "non-final", signature.xades ? ", XAdES" : "");
    const auto row = [&](std::string_view label, const std::string& value, bool known) {
      if (known) text += fmt::format("  {:12}{}\n", label, printable(value));
    };
    row("signer", signature.signer, !signature.signer.empty());
    row("issuer", signature.issuer, !signature.issuer.empty());
    row("validity", signature.not_before + " to " + signature.not_after, !signature.not_after.empty());
    row("algorithms",
        fmt::format("{}, {}, {}", short_name(signature.signature_algorithm), short_name(signature.digest_algorithm),
                    short_name(signature.canonicalization)),
        !signature.signature_algorithm.empty());
    row("signed at", signature.signing_time + ", by the signer's word", !signature.signing_time.empty());
  }
  return text;
}

std::string tally(const Report& report) {
  std::string text = report.errors() == 0 ? "" : counted(report.errors(), "error");
  if (report.warnings() != 0) text += (text.empty() ? "" : ", ") + counted(report.warnings(), "warning");
  return text.empty() ? "" : " (" + text + ')';
}

/// The closing line. `bad` is its word for a document with an error.
std::string closing_line(const Report& report, const std::string& file, std::string_view done, std::string_view bad) {
  const std::string_view advice =
      report.failed() ? "; the cause is in your own set-up, so mend that and try this document again" : "";
  return fmt::format("{}: {}{}{}\n", printable(file), report.valid() ? done : bad, tally(report), advice);
}

/// Gathers small pieces into few calls of `print_to`.
void print_gathered(void (*print_to)(std::string_view), const std::function<void(Writer&)>& produce) {
  std::string gathered;
  detail::FunctionWriter writer([&](std::string_view piece) {
    if (gathered.size() + piece.size() <= detail::kChunkSize) {
      gathered += piece;
      return;
    }
    print_to(std::exchange(gathered, {}));
    print_to(piece);
  });
  produce(writer);
  if (!gathered.empty()) print_to(gathered);
}

void write_json_line(const Report& report, const std::string& file, Writer& writer) {
  detail::write_json(report, file, writer);
  writer.write("\n");
}

}  // namespace

Status verdict(const Report& report) {
  if (report.failed()) return Status::failed;
  return report.valid() ? Status::good : Status::bad_document;
}

void print_pieces(const std::function<void(Writer&)>& produce) { print_gathered(print, produce); }

void print(std::string_view text) {
  clear_progress();
  detail::write_fully(STDOUT_FILENO, text, "standard output");
}

void print_diagnostic(std::string_view text) {
  clear_progress();
  std::fwrite(text.data(), 1, text.size(), stderr);
}

void print_error(std::string_view message) {
  // A fault at a place in a file is a whole line already.
  const bool has_place = message.find(": error: ") != std::string_view::npos;
  const std::string line = (has_place ? "" : "xhe: error: ") + printable(message) + '\n';
  print_diagnostic(has_colour(STDERR_FILENO) ? with_colour(line, Severity::error) : line);
}

std::string describe(const std::exception& failure) {
  return dynamic_cast<const std::bad_alloc*>(&failure) != nullptr ? "out of memory" : failure.what();
}

Status status_of(const std::exception& failure) {
  return dynamic_cast<const UsageError*>(&failure) != nullptr ? Status::bad_call : Status::failed;
}

Source input(const std::string& name) {
  Source source = name == "-" ? Source::standard_input() : Source::file(name);
  if (!progress_is_enabled()) return source;
  constexpr std::uint64_t kLarge = std::uint64_t{16} << 20;
  std::error_code unknown;
  const std::uintmax_t size = std::filesystem::file_size(source.path(), unknown);
  return source.with_progress([total = unknown ? 0 : size](std::uint64_t done) {
    if (done == total && done > kLarge) return clear_progress();
    if (done > kLarge) show_progress(done, total, detail::byte_count(done) + " read");
  });
}

void Reporter::declare(Options& options, std::string_view other_format) {
  std::vector<std::string> formats{"text", "json"};
  std::string help = "Report as text (the default), or as one line of JSON for each input";
  if (!other_format.empty()) {
    formats.emplace_back(other_format);
    help += fmt::format(", or in the format {}", other_format);
  }
  options.choice("--format", std::move(formats), format_, std::move(help));
  options.flag("-q,--quiet", quiet_, "Print nothing but errors");
}

bool Reporter::shows(const Finding& finding) const {
  // A key that is sent cannot be called back, and scripts run quietly.
  const bool warns_of_a_leak = finding.rule == "PAYLOAD-KEY";
  return !quiet_ || finding.severity == Severity::error || warns_of_a_leak;
}

void Reporter::write_findings(const Report& report, const std::string& file, bool colour, Writer& writer) const {
  for (const Finding& finding : report.findings()) {
    if (!shows(finding)) continue;
    writer.write((colour ? with_colour(to_text(finding, file), finding.severity) : to_text(finding, file)) + '\n');
  }
}

void Reporter::print_notes(const Report& report) const {
  if (quiet_) return;
  for (const std::string& note : report.notes) print_diagnostic("xhe: note: " + printable(note) + '\n');
}

Status Reporter::report(const Report& report, const std::string& file, std::string_view done) const {
  print_notes(report);
  print_pieces([&](Writer& out) {
    if (json()) return write_json_line(report, file, out);
    write_findings(report, file, !report.findings().empty() && has_colour(STDOUT_FILENO), out);
    if (!quiet_) out.write(signatures_text(report, file));
    if (!quiet_ || !report.valid())
      out.write(closing_line(report, file, done, report.failed() ? "not processed" : "not valid"));
  });
  return verdict(report);
}

Status Reporter::diagnose(const Report& report, const std::string& file, bool document_on_standard_output) const {
  if (json() && !document_on_standard_output) return this->report(report, file);
  print_gathered(print_diagnostic, [&](Writer& out) {
    if (json()) return write_json_line(report, file, out);
    write_findings(report, file, has_colour(STDERR_FILENO), out);
    if (!report.valid()) out.write(closing_line(report, file, "", "nothing was written"));
  });
  if (!json() && report.valid()) print_notes(report);
  return verdict(report);
}

void Reporter::failure(std::string_view message, const std::string& file,
                       const std::map<std::string, std::string>& sections) const {
  print_error(message.find(file) == std::string_view::npos ? fmt::format("{}: {}", file, message) : message);
  if (!json()) return;
  detail::JsonObject line;
  line.string("file", file).boolean("valid", false).raw("findings", "[]").string("error", message);
  for (const auto& [name, value] : sections) line.raw(name, value);
  print(line.json() + '\n');
}

void Reporter::require_own_output(const OutputOptions& output) const {
  if (json() && output.given() && output.is_standard_output()) {
    throw UsageError("-o - and --format json both need standard output; give -o FILE");
  }
}

void OutputOptions::declare(Options& options) {
  command_line_ = &options;
  options.value("-o,--output", "FILE", output_, "Write to this file; - is standard output");
  options.flag("--force", force_, "Replace files that exist");
}

Sink OutputOptions::sink() const {
  if (!output_ || *output_ == "-") return Sink::standard_output();
  detail::Outputs(command_line_->files_to_read()).check(Sink::file(*output_, Existing::replace));
  return Sink::file(*output_, existing());
}

Folder OutputOptions::folder(std::filesystem::path path) const {
  Folder folder{std::move(path), existing()};
  if (force_) folder.keep = command_line_->files_to_read();
  return folder;
}

}  // namespace xhe::cli
