#include "cli/src/hints.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <sstream>

#include "base/src/text.h"
#include "base/src/words.h"
#include "cli/src/help.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

/// Words from other tools, in lower case, and our options for the same thing; a command offers those that it has.
/// Of several rows for one word, the first that offers anything counts.
struct Habit {
  std::string_view words;
  std::string_view options;
};

constexpr std::string_view kAsArgument = "in input infile file";
constexpr std::array<Habit, 15> kHabits{{
    {"out outfile output out-file output-file", "--output"},
    {"dir outdir out-dir output-dir outpath dest destination directory", "--directory"},
    {"json outform", "--format"},
    {"key inkey keyfile private-key", "--sign-key --decrypt-key --encrypt-to"},
    {"key inkey keyfile", "--trust"},
    {"cert certfile certificate signer", "--sign-cert --trust"},
    {"cafile capath cacert ca", "--trust"},
    {"recipient recipients recip receiver", "--to --encrypt-to"},
    {"sender", "--from"},
    {"passin pass password passphrase", "--password-file"},
    {"schema", "--xsd"},
    {"port host bind address", "--listen"},
    {"overwrite", "--force"},
    {"silent noout", "--quiet"},
    // These have no counterpart. They start like a short option, so they would be taken for one.
    {"oaep des des3 decrypt detached digest dgst debug debug_decrypt days dry-run quit", ""},
}};

bool has_word(std::string_view words, std::string_view word) {
  return std::ranges::count(detail::words_of(words), word) != 0;
}

bool is_habit(std::string_view word) {
  return std::ranges::any_of(kHabits, [&](const Habit& row) { return has_word(row.words, word); });
}

/// `word` has no dashes, and is in lower case.
std::vector<std::string> likely_meanings(const Options& options, const std::string& word) {
  if (const Option* const same = options.named("--" + word)) return {signature_of(*same)};
  if (word == "help") return {"--help"};
  if (word == "json" && options.named("--format") != nullptr) return {"--format json"};
  std::vector<std::string> meanings;
  for (const Habit& habit : kHabits) {
    if (!meanings.empty() || !has_word(habit.words, word)) continue;
    for (const std::string_view name : detail::words_of(habit.options)) {
      if (const Option* const option = options.named(name)) meanings.push_back(signature_of(*option));
    }
  }
  if (!meanings.empty() || word.size() < 2) return meanings;
  // An option that was cut short, or has a slip in its last letter.
  const std::string start = "--" + word.substr(0, word.size() - 1);
  const auto near =
      std::ranges::find_if(options.all(), [&](const Option& o) { return o.long_name().starts_with(start); });
  if (near != options.all().end()) meanings.push_back(signature_of(*near));
  return meanings;
}

/// People carry a group of options from one command to the next, as from `unwrap` to `respond`.
std::vector<std::string> commands_with(std::string_view option) {
  std::vector<std::string> names;
  for (const CommandInfo& info : commands()) {
    const std::unique_ptr<Command> command = info.create();
    Options options;
    command->declare(options);
    if (options.named(option) != nullptr) names.emplace_back(info.name);
  }
  return names;
}

bool is_list_of_files(const std::string& value) {
  std::error_code ignored;
  if (std::filesystem::exists(value, ignored)) return false;
  std::istringstream parts(value);
  for (std::string part; std::getline(parts, part, ',');) {
    if (!std::filesystem::exists(detail::trim(part), ignored)) return false;
  }
  return true;
}

std::string check_for_list(const Option& option, const std::string& value) {
  if (option.values == nullptr || option.is_argument() || value.find(',') == std::string::npos) return "";
  const std::string advice = fmt::format("for several, give {} once for each", option.long_name());
  if (option.value_name.starts_with("FILE") && is_list_of_files(value)) {
    throw UsageError(fmt::format("there is no file {}; {}", detail::quote(value), advice));
  }
  if (option.value_name != "PARTY") return "";
  return fmt::format("{} is taken as one party, comma and all; {}", detail::quote(value), advice);
}

/// A note for a party such as `GLN:2`. An ID may have colons of its own, so a URI gets none, and nor does an ID that
/// starts with the number of its register, as `0203:bob.example` does.
std::string check_for_one_colon(const std::string& party) {
  std::size_t colon = party.find(':');
  if (colon == std::string::npos || party.find("::") != std::string::npos) return "";
  const std::string start = detail::to_lower(std::string_view(party).substr(0, colon));
  const bool is_uri = has_word("urn mailto tel tag did", start) || party.compare(colon, 3, "://") == 0;
  if (is_uri || !std::ranges::any_of(start, [](char c) { return c >= 'a' && c <= 'z'; })) return "";
  // A scheme such as US:EIN starts with a country.
  if (const std::size_t next = party.find(':', colon + 1); colon == 2 && next != std::string::npos) colon = next;
  if (colon + 1 == party.size()) return "";
  return fmt::format("{} is taken as an ID with no scheme; a scheme is followed by two colons, as in {}",
                     detail::quote(party), detail::printable(std::string(party).insert(colon, 1, ':')));
}

/// `convert --to json` would address the envelope to a party called json.
void refuse_form_as_party(const Options& options, const std::string& party) {
  const Option* const form = options.named("--as");
  if (form == nullptr || std::ranges::count(form->choices, party) == 0) return;
  throw UsageError(fmt::format("{0} is a form, and no party; did you mean --as {0}?", party));
}

}  // namespace

void refuse_unknown_option(const Options& options, std::string_view typed) {
  const std::string word = detail::to_lower(typed.substr(std::min(typed.find_first_not_of('-'), typed.size())));
  std::string advice;
  if (has_word(kAsArgument, word)) {
    advice = "; name the input without an option";
  } else if (const std::vector<std::string> meanings = likely_meanings(options, word); !meanings.empty()) {
    advice = fmt::format("; did you mean {}?", detail::joined(meanings, " or "));
  } else if (const std::vector<std::string> others = commands_with(typed); !others.empty()) {
    advice = fmt::format(" in this command; it belongs to {}", detail::listed(others, "and"));
  }
  throw UsageError(fmt::format("there is no option {}{}", detail::printable(typed), advice));
}

void refuse_one_dash(const Options& options, std::string_view letters) {
  // With fewer letters, as in `-de`, a short option and its value is as likely.
  constexpr std::size_t kTellingStart = 3;
  const std::string with_two = fmt::format("--{}", letters);
  const auto is_begun = [&](const Option& option) { return option.long_name().starts_with(with_two); };
  const bool is_long = options.named(with_two) != nullptr || letters == "help" ||
                       (letters.size() >= kTellingStart && std::ranges::any_of(options.all(), is_begun));
  if (is_long || is_habit(letters)) refuse_unknown_option(options, with_two.substr(1));
}

std::string check_value(const Options& options, const Option& option, const std::string& value) {
  std::string note = check_for_list(option, value);
  if (!note.empty() || option.value_name != "PARTY") return note;
  refuse_form_as_party(options, value);
  return check_for_one_colon(value);
}

}  // namespace xhe::cli
