#pragma once

#include <gtest/gtest.h>

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "xhe/report.h"

// The vocabulary that all tests share.

namespace xhe::test {

using Strings = std::vector<std::string>;

/// A path in the checkout, in the build folder, or in the corpus of published files.
std::string source_path(std::string_view relative);
std::string build_path(std::string_view relative);
std::string corpus_path(std::string_view relative);
bool has_corpus();

#define XHE_NEEDS_CORPUS() \
  if (!::xhe::test::has_corpus()) GTEST_SKIP() << "XHE_CORPUS_DIR does not hold the corpus"

std::string read_file(const std::filesystem::path& path);
void write_file(const std::filesystem::path& path, std::string_view bytes);

/// What a program did.
struct Outcome {
  /// 128 plus the signal if one ended it.
  int status = -1;
  std::string out;
  std::string err;
};
std::ostream& operator<<(std::ostream& stream, const Outcome& outcome);

/// A folder that is removed afterwards, and in which programs run.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  [[nodiscard]] std::string path(std::string_view name = {}) const;
  /// Makes missing folders, and returns the file's full path.
  std::string write(std::string_view name, std::string_view bytes) const;
  [[nodiscard]] std::string read(std::string_view name) const;
  [[nodiscard]] bool has(std::string_view name) const;
  /// Every file below a folder, hidden ones too, relative to it and sorted.
  [[nodiscard]] Strings files(std::string_view folder = {}) const;

  /// Runs a program from `PATH`, with no shell and no terminal, and with `input` as standard input.
  Outcome run(const Strings& command, std::string_view input = {}) const;
  /// Runs the xhe program that was built.
  Outcome xhe(Strings arguments, std::string_view input = {}) const;
  /// Runs a line in bash, with the xhe program first on `PATH`.
  Outcome shell(const std::string& line) const;

 private:
  std::filesystem::path root_;
};

/// Success if `text` contains `part`; prints both otherwise.
testing::AssertionResult contains(std::string_view text, std::string_view part);
/// Success if the report is valid; prints its findings otherwise.
testing::AssertionResult is_valid(const Report& report);
/// The rule of each finding, in order.
Strings rules(const Report& report);
/// Every finding as text, one a line.
std::string messages(const Report& report);
/// `text` with the first `from` replaced. Throws if there is none, so that a test cannot silently change nothing.
std::string replaced(std::string text, std::string_view from, std::string_view to);
/// The parts of `text` that `end`, or the end of the text, closes.
Strings fields_of(const std::string& text, char end);

/// The text of a small valid envelope (edition os; prefixes x, xha, xhb, ext; from GLN::sender to GLN::receiver)
/// around the given `Payload` elements.
std::string envelope_xml(std::string_view payloads);
/// A `Payload` element that holds `content`. `fields` goes before the encryption indicator.
std::string payload_xml(std::string_view content, std::string_view fields = {});

}  // namespace xhe::test
