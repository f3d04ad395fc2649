#pragma once

#include <exception>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/src/command.h"
#include "xhe/io.h"
#include "xhe/report.h"
#include "xhe/unwrap.h"

namespace xhe::cli {

/// Writes to standard output. Throws `Error` if it cannot.
void print(std::string_view text);
/// The same for output that is too large to hold, and that `produce` writes in pieces of any size.
void print_pieces(const std::function<void(Writer&)>& produce);
/// Writes to standard error.
void print_diagnostic(std::string_view text);
/// Writes `xhe: error: MESSAGE` there.
void print_error(std::string_view message);
/// What to tell the user about an exception, and the status that it means.
std::string describe(const std::exception& failure);
Status status_of(const std::exception& failure);
/// The status that a report means.
Status verdict(const Report& report);
/// A file, or standard input for `-`. On a terminal, reading a large one shows progress.
Source input(const std::string& name);

class OutputOptions;

/// `--format` and `--quiet`, and the printing of reports.
class Reporter {
 public:
  /// `other_format` is a further choice for `--format`, which the command prints by itself.
  void declare(Options& options, std::string_view other_format = {});
  [[nodiscard]] bool has_format(std::string_view name) const { return format_ == name; }
  [[nodiscard]] bool json() const { return has_format("json"); }
  [[nodiscard]] bool quiet() const { return quiet_; }

  /// For a command whose result is the report: findings, signatures and a closing line, on standard output.
  /// `done` is the closing line's word for success.
  Status report(const Report& report, const std::string& file, std::string_view done = "valid") const;
  /// For a command whose result is a document: findings and notes on standard error, and nothing on plain success.
  /// A JSON report goes to standard output unless the document does.
  Status diagnose(const Report& report, const std::string& file, bool document_on_standard_output) const;

  /// On standard error, unless quiet. The two functions above do this themselves.
  void print_notes(const Report& report) const;

  /// Throws `UsageError` if `-o -` was given with a JSON report.
  void require_own_output(const OutputOptions& output) const;
  /// For an input that could not be processed. `sections` are further members of its JSON line, as in a report.
  void failure(std::string_view message, const std::string& file,
               const std::map<std::string, std::string>& sections = {}) const;

 private:
  [[nodiscard]] bool shows(const Finding& finding) const;
  void write_findings(const Report& report, const std::string& file, bool colour, Writer& writer) const;

  std::optional<std::string> format_;
  bool quiet_ = false;
};

/// `-o` and `--force`, for a command that makes one document.
class OutputOptions {
 public:
  void declare(Options& options);
  [[nodiscard]] bool given() const { return output_.has_value(); }
  [[nodiscard]] bool is_standard_output() const { return !output_ || *output_ == "-"; }
  [[nodiscard]] Existing existing() const { return force_ ? Existing::replace : Existing::refuse; }
  /// Throws `Error` if `--force` would replace a key, a manifest or another file that the command line names.
  [[nodiscard]] Sink sink() const;
  /// The same files are safe in this folder.
  [[nodiscard]] Folder folder(std::filesystem::path path) const;

 private:
  const Options* command_line_ = nullptr;
  std::optional<std::string> output_;
  bool force_ = false;
};

}  // namespace xhe::cli
