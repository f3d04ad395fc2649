#include "cli/src/options/stray_keys.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/src/io/streams.h"
#include "crypto/src/keys/recognise.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

constexpr std::array<std::string_view, 8> kKeyOptions{"--sign-key", "--decrypt-key", "--sign-cert", "--encrypt-to",
                                                      "--trust",    "--crl",         "--smp-trust", "--password-file"};

/// Empty for a pipe, which can be read only once. `wrap` itself still warns of a private key in it.
std::string start_of_file(const std::string& name) {
  std::error_code ignored;
  if (name == "-" || !std::filesystem::is_regular_file(name, ignored)) return {};
  detail::ReadBuffer buffer(crypto::kRecognisedSize);
  return std::string(buffer.fill(*Source::file(name).open()));
}

constexpr std::array<std::string_view, 7> kFileOptions{"--xsd", "--cva",           "--schematron", "--manifest",
                                                       "--crl", "--password-file", "--smp"};

bool are_alike(const std::filesystem::path& file, const std::filesystem::path& value) {
  return value.parent_path() == file.parent_path() && value.extension() == file.extension() && file != "-";
}

/// Whether one wildcard could well have matched both the file and a value of the option.
bool resembles_a_value(const std::filesystem::path& file, const Option& option) {
  // A record is XML, like most payloads.
  if (option.long_name() == "--smp") return start_of_file(file).find("ServiceMetadata") != std::string::npos;
  const auto resembles = [&](const std::filesystem::path& value) { return are_alike(file, value); };
  if (option.values != nullptr) return std::ranges::any_of(*option.values, resembles);
  return option.value != nullptr && resembles(option.value->value_or(""));
}

/// An envelope, or a report in JSON; in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
bool starts_as_document(std::string_view head) {
  using namespace std::string_view_literals;
  const std::size_t first = head.find_first_not_of("\xEF\xBB\xBF\xFE\xFF\0 \t\r\n"sv);
  return first != std::string_view::npos && (head[first] == '<' || head[first] == '{');
}

/// Why a file that follows `value` was surely meant for its option; empty if it may be an envelope. A stranger's file
/// must not stop a whole batch, so what is named as XML, or starts as a document, is read whatever it holds.
std::string_view sign_of_key_file(const std::filesystem::path& file, const std::filesystem::path& value) {
  if (file.extension() == ".xml") return {};
  const std::string head = start_of_file(file);
  if (head.empty() || starts_as_document(head)) return {};
  if (crypto::holds_private_key(head)) return "holds a private key";
  return file.has_extension() && are_alike(file, value) ? "is named like the file before it" : "";
}

}  // namespace

detail::WrapContext watching_for_keys() {
  return {.holds_private_key = [](const detail::Slice& payload) {
    return crypto::holds_private_key(payload.head(crypto::kRecognisedSize));
  }};
}

std::vector<Finding> check_for_stray_keys(const Options& command_line) {
  std::vector<Finding> warnings;
  for (const Followers& followers : command_line.followers()) {
    if (std::ranges::find(kKeyOptions, followers.option) == kKeyOptions.end()) continue;
    // A wildcard can match certificates and keys in any order, so its files end only at the first that is neither.
    for (const std::string& file : followers.arguments) {
      const std::string head = start_of_file(file);
      if (crypto::holds_private_key(head)) {
        throw UsageError(
            fmt::format("{} holds a private key, and would be sent as a payload: {} takes one file, and a wildcard may "
                        "have matched more. Name the one that you mean; to send this key, put it before the options",
                        file, followers.option));
      }
      if (!crypto::holds_certificate(head)) break;
      if (followers.option != "--encrypt-to") continue;
      warnings.push_back({.rule = "PAYLOAD-KEY",
                          .message = "this certificate is sent as a payload, and its holder cannot open the envelope; "
                                     "give --encrypt-to once for each recipient",
                          .severity = Severity::warning,
                          .file = file});
    }
  }
  return warnings;
}

void refuse_stray_key_files(const Options& command_line) {
  for (const Followers& followers : command_line.followers()) {
    if (std::ranges::find(kKeyOptions, followers.option) == kKeyOptions.end()) continue;
    const std::string& file = followers.arguments.front();
    const std::string_view sign = sign_of_key_file(file, followers.value);
    if (sign.empty()) continue;
    const bool is_repeatable = command_line.named(followers.option)->values != nullptr;
    throw UsageError(fmt::format(
        "{} {}, and is no envelope: {} takes one file, and a wildcard may have matched more. {}", file, sign,
        followers.option, is_repeatable ? "Give the option once for each" : "Name the one that you mean"));
  }
}

std::vector<std::string> note_stray_files(const Options& command_line) {
  std::vector<std::string> notes;
  for (const Followers& followers : command_line.followers()) {
    const Option* const option = command_line.named(followers.option);
    const std::string& file = followers.arguments.front();
    if (option == nullptr || std::ranges::find(kFileOptions, followers.option) == kFileOptions.end()) continue;
    if (!resembles_a_value(file, *option)) continue;
    notes.push_back(
        fmt::format("{} is sent as a payload; if a wildcard meant it for {}, that option takes one file at a time",
                    file, followers.option));
  }
  return notes;
}

}  // namespace xhe::cli
