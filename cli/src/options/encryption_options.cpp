#include "cli/src/options/encryption_options.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/src/text.h"
#include "cli/src/console.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

// Each in the order of its enumeration.
std::vector<std::string> technology_names() { return {"xmlenc", "cms", "openpgp"}; }
std::vector<std::string> cipher_names() { return {"aes256-gcm", "aes256-cbc"}; }
std::vector<std::string> key_transport_names() { return {"rsa-oaep", "rsa-oaep-mgf1p"}; }

template <typename Choice>
std::optional<Choice> choice_named(const std::vector<std::string>& names, const std::optional<std::string>& name) {
  if (!name) return std::nullopt;
  const auto found = std::ranges::find(names, *name);
  // The parser has checked what the user typed, so only a profile can name something else.
  if (found == names.end()) {
    throw Error(fmt::format("the network's profile asks for {}, which xhe cannot encrypt with", detail::quote(*name)));
  }
  return static_cast<Choice>(found - names.begin());
}

std::vector<Source> key_inputs(const std::vector<std::string>& names) {
  std::vector<Source> sources;
  sources.reserve(names.size());
  for (const std::string& name : names) sources.push_back(input(name));
  return sources;
}

/// What the network requires, if it does; otherwise what was given.
std::optional<std::string> under_network(const Network* network, std::string_view option,
                                         const std::optional<std::string>& given, const std::string& required) {
  if (required.empty()) return given;
  if (given && *given != required) {
    throw UsageError(fmt::format("the network {} requires {} {}, not {}; leave the option out", network->name(), option,
                                 required, *given));
  }
  return required;
}

}  // namespace

void EncryptGroup::declare(Options& options) {
  options.group("Encryption");
  options.values("--encrypt-to", "FILE", recipients_, "A recipient's certificate, or OpenPGP public key");
  declare_settings(options);
}

void EncryptGroup::declare_settings(Options& options) {
  options.group("Encryption");
  options.choice("--encryption", technology_names(), technology_, "The technology (default: xmlenc)");
  options.choice("--cipher", cipher_names(), cipher_, "How the payload is encrypted (default: aes256-gcm)");
  options.choice("--key-transport", key_transport_names(), key_transport_,
                 "How its key is encrypted to each recipient (default: rsa-oaep)");
  trusted_.declare(options, "--trust", "Encrypt only to certificates under this CA, bundle or folder");
  crls_.declare(options, "--crl", "Check the recipients against this revocation list, or folder of lists");
}

std::optional<crypto::TrustStore> EncryptGroup::trust() const {
  if (trusted_.get().empty()) {
    if (crls_.get().empty()) return std::nullopt;
    throw UsageError("--crl has no effect without --trust FILE");
  }
  crypto::TrustOptions options;
  for (const std::string& file : trusted_.get()) options.trusted.push_back(Source::file(file));
  for (const std::string& file : crls_.get()) options.crls.push_back(Source::file(file));
  return crypto::TrustStore::load(options);
}

crypto::EncryptorOptions EncryptGroup::settings(const Network* network) const {
  const Network::Carriage carriage = network != nullptr ? network->carriage() : Network::Carriage();
  // A profile names algorithms as XML Encryption does.
  const bool names_algorithms = !carriage.cipher.empty() || !carriage.key_transport.empty();
  const auto technology = under_network(network, "--encryption", technology_, names_algorithms ? "xmlenc" : "");
  const auto cipher = under_network(network, "--cipher", cipher_, carriage.cipher);
  const auto transport = under_network(network, "--key-transport", key_transport_, carriage.key_transport);
  crypto::EncryptorOptions options{
      .technology =
          choice_named<crypto::Technology>(technology_names(), technology).value_or(crypto::Technology::xmlenc),
      .cipher = choice_named<crypto::Cipher>(cipher_names(), cipher),
      .key_transport = choice_named<crypto::KeyTransport>(key_transport_names(), transport)};
  // Beside OpenPGP, a shared --trust is there for signatures alone.
  if (options.technology != crypto::Technology::openpgp || !trusted_.is_borrowed()) options.trust = trust();
  return options;
}

void EncryptGroup::refuse_idle_options() const {
  const auto is_own = [](const SharedFiles& files) { return !files.is_borrowed() && !files.get().empty(); };
  const std::pair<std::string_view, bool> options[] = {{"--encryption", technology_.has_value()},
                                                       {"--cipher", cipher_.has_value()},
                                                       {"--key-transport", key_transport_.has_value()},
                                                       {"--trust", is_own(trusted_)},
                                                       {"--crl", is_own(crls_)}};
  for (const auto& [name, is_given] : options) {
    if (is_given) throw UsageError(fmt::format("{} needs --encrypt-to, with a recipient's certificate or key", name));
  }
}

const PayloadEncryptor* EncryptGroup::load(const Network* network) {
  if (has_recipients()) return &encryptor_.emplace(crypto::Encryptor::load(key_inputs(recipients_), settings(network)));
  refuse_idle_options();
  return nullptr;
}

void DecryptGroup::declare(Options& options) {
  options.group("Decryption");
  options.values("--decrypt-key", "FILE", keys_, "Private keys in PEM, DER or PKCS#12, or OpenPGP secret keys");
  password_.declare(options);
}

const PayloadDecryptor* DecryptGroup::load(bool allow_weak) {
  if (keys_.empty()) return nullptr;
  return &decryptor_.emplace(
      crypto::Decryptor::load(key_inputs(keys_), {.password = password_.callback(), .allow_weak = allow_weak}));
}

}  // namespace xhe::cli
