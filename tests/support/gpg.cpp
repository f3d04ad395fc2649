#include "tests/support/gpg.h"

#include <stdexcept>

namespace xhe::test {

bool program_has_openpgp() {
  const Outcome outcome =
      Scratch().xhe({"wrap", "-", "--to", "a", "--encryption", "openpgp", "--encrypt-to", "absent"});
  return !contains(outcome.err, "XHE_OPENPGP");
}

Gpg::Gpg(const Scratch& scratch) : scratch_(scratch) {
  // Without a count, the agent spends seconds on choosing one.
  home_.write("gpg-agent.conf", "s2k-count 65536\ndisable-scdaemon\n");
}

Gpg::~Gpg() {
  try {
    home_.run({"gpgconf", "--homedir", home_.path(), "--kill", "gpg-agent"});
  } catch (const std::exception& failure) {
    ADD_FAILURE() << "gpg-agent was not stopped: " << failure.what();
  }
}

Outcome Gpg::run(const Strings& arguments, std::string_view input) const {
  Strings command = {"gpg",           "--homedir", home_.path(),      "--batch",  "--no-auto-check-trustdb",
                     "--trust-model", "always",    "--pinentry-mode", "loopback", "--disable-dirmngr",
                     "--quiet"};
  command.insert(command.end(), arguments.begin(), arguments.end());
  return scratch_.run(command, input);
}

std::string Gpg::output(const Strings& arguments, std::string_view input) const {
  const Outcome outcome = run(arguments, input);
  if (outcome.status != 0) throw std::runtime_error("gpg failed: " + outcome.err);
  return outcome.out;
}

std::string Gpg::make_key(const std::string& name, const KeyOptions& options) const {
  const auto with_key = [&](Strings arguments) {
    arguments.insert(arguments.begin(), {"--passphrase", options.password});
    if (options.expired) arguments.insert(arguments.begin(), {"--faked-system-time", "20200101T000000!"});
    return output(arguments);
  };
  const std::string status =
      with_key({"--status-fd", "1", "--quick-generate-key", name, "ed25519", "sign", options.expired ? "1d" : "never"});
  constexpr std::string_view kCreated = "KEY_CREATED P ";
  std::string fingerprint = status.substr(status.find(kCreated) + kCreated.size(), 40);
  if (!options.algorithm.empty()) with_key({"--quick-add-key", fingerprint, options.algorithm, "encr", "never"});
  scratch_.write(name + ".pub.asc", with_key({"--armor", "--export", fingerprint}));
  scratch_.write(name + ".sec.asc", with_key({"--armor", "--export-secret-keys", fingerprint}));
  return fingerprint;
}

std::string Gpg::subkey_id(const std::string& name) const {
  const std::string listing = output({"--with-colons", "--list-keys", "=" + name});
  std::size_t field = listing.find("\nsub:");
  for (int i = 0; i < 4; ++i) field = listing.find(':', field) + 1;
  return listing.substr(field, 16);
}

}  // namespace xhe::test
