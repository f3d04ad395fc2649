#include "cli/src/serve/equipment.h"

#include <fmt/format.h>

#include <algorithm>

#include "xhe/error.h"

namespace xhe::cli {
namespace {

bool was_given(const Option& option) {
  if (option.flag != nullptr) return *option.flag;
  return option.value != nullptr ? option.value->has_value() : !option.values->empty();
}

bool was_given(const Options& options, std::string_view name) { return was_given(*options.named(name)); }

}  // namespace

void Equipment::declare(Options& options, bool only_signs) {
  options.group("Service");
  options.value("--token-file", "FILE", token_file_,
                "Its first line is the token that callers must show; needed with a private key, or beyond loopback");
  check_.declare(options);
  // An option that groups share belongs to the first, which refuses it unless that group is in use.
  if (only_signs) sign_.declare(options);
  trust_.declare(options);
  smp_.declare(options);
  decrypt_.declare(options);
  encrypt_.declare(options);
  if (!only_signs) sign_.declare(options);
}

void Equipment::take_values(const Options& command_line) {
  Options own;
  declare(own, was_given(command_line, "--sign-key") && !was_given(command_line, "--trust"));
  for (const Option& option : own.all()) {
    const Option& parsed = *command_line.named(option.long_name());
    if (option.flag != nullptr) *option.flag = *parsed.flag;
    if (option.value != nullptr) *option.value = *parsed.value;
    if (option.values != nullptr) *option.values = *parsed.values;
  }
}

Equipment::Equipment(const Options& command_line) {
  take_values(command_line);
  for (const char* const key : {"--sign-key", "--decrypt-key"}) {
    if (token_file_ || !was_given(command_line, key)) continue;
    throw UsageError(
        fmt::format("with {}, any user of this machine could use the key, so callers must show a token; "
                    "make one with openssl rand -hex 32 > token, and give --token-file token",
                    key));
  }
  if (token_file_) token = serve::Token::load(Source::file(*token_file_));
  check = check_.load();
  verifier = trust_.load();
  decryptor = decrypt_.load(trust_.allow_weak());
  // What it shares with other groups is listed under theirs, and is no reason to demand a signing key.
  const auto asks_to_sign = [](const Option& option) { return option.group == "Signing" && was_given(option); };
  if (std::ranges::any_of(command_line.all(), asks_to_sign)) signer = sign_.load();
  encryption = encrypt_.settings(check.network);
  if (encrypt_.has_recipients()) encryptor = encrypt_.load(check.network);
  records = smp_.records(trust_.options());
  if (smp_.given()) use_records();
}

void Equipment::use_records() {
  if (encryptor != nullptr) throw UsageError("--smp and --encrypt-to each say whom to encrypt to; give one");
  // A command works in one direction and the service in both, while a network may publish certificates for only one.
  try {
    if (verifier != nullptr) verifier = &published_signer_.emplace(*verifier, records.value(), check.network);
  } catch (const UsageError&) {
    // The network publishes no signers, so the trust group's checks are all that there can be.
  }
  try {
    chooser = &published_recipients_.emplace(records.value(), check.network, encryption);
  } catch (const UsageError& failure) {
    if (!published_signer_) throw;
    cannot_wrap = failure.what();
  }
}

}  // namespace xhe::cli
