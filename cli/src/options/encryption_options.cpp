#include "cli/src/options/encryption_options.h"

#include <fmt/format.h>

#include <algorithm>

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

}  // namespace

void EncryptGroup::declare(Options& options) {
  options.group("Encryption");
  options.values("--encrypt-to", "FILE", recipients_, "A recipient's certificate, or OpenPGP public key");
  options.choice("--encryption", technology_names(), technology_, "The technology (default: xmlenc)");
  options.choice("--cipher", cipher_names(), cipher_, "How the payload is encrypted (default: aes256-gcm)");
  options.choice("--key-transport", key_transport_names(), key_transport_,
                 "How its key is encrypted to each recipient (default: rsa-oaep)");
}

void EncryptGroup::follow(const Network& network) {
  const auto fix = [&](std::string_view option, std::optional<std::string>& given, const std::string& required) {
    if (required.empty()) return;
    if (given && *given != required) {
      throw UsageError(fmt::format("the network {} requires {} {}, not {}; leave the option out", network.name(),
                                   option, required, *given));
    }
    given = required;
  };
  const Network::Carriage& carriage = network.carriage();
  // A profile names algorithms as XML Encryption does.
  fix("--encryption", technology_, carriage.cipher.empty() && carriage.key_transport.empty() ? "" : "xmlenc");
  fix("--cipher", cipher_, carriage.cipher);
  fix("--key-transport", key_transport_, carriage.key_transport);
}

const PayloadEncryptor* EncryptGroup::load(const Network* network) {
  if (recipients_.empty()) {
    if (!technology_ && !cipher_ && !key_transport_) return nullptr;
    throw UsageError(fmt::format("{} needs --encrypt-to, with a recipient's certificate or key",
                                 technology_ ? "--encryption" : (cipher_ ? "--cipher" : "--key-transport")));
  }
  if (network != nullptr) follow(*network);
  return &encryptor_.emplace(crypto::Encryptor::load(
      key_inputs(recipients_),
      {.technology =
           choice_named<crypto::Technology>(technology_names(), technology_).value_or(crypto::Technology::xmlenc),
       .cipher = choice_named<crypto::Cipher>(cipher_names(), cipher_),
       .key_transport = choice_named<crypto::KeyTransport>(key_transport_names(), key_transport_)}));
}

void DecryptGroup::declare(Options& options) {
  options.group("Decryption");
  options.values("--decrypt-key", "FILE", keys_, "A private key in PEM, DER or PKCS#12, or an OpenPGP secret key");
  password_.declare(options);
}

const PayloadDecryptor* DecryptGroup::load(bool allow_weak) {
  if (keys_.empty()) return nullptr;
  return &decryptor_.emplace(
      crypto::Decryptor::load(key_inputs(keys_), {.password = password_.callback(), .allow_weak = allow_weak}));
}

}  // namespace xhe::cli
