#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "crypto/src/keys/internals.h"
#include "crypto/src/keys/key_file.h"
#include "xhe/error.h"

namespace xhe::crypto {

struct PrivateKey::State {
  Openssl<EVP_PKEY> key;
  std::string name;
  std::string alias;
  std::vector<Certificate> certificates;
};

EVP_PKEY* Internals::private_key(const PrivateKey& key) { return key.state_->key.get(); }
const std::string& Internals::alias(const PrivateKey& key) { return key.state_->alias; }

std::vector<PrivateKey> Internals::parse_keys(std::string_view file, const std::string& name,
                                              const PasswordCallback& password) {
  const auto blocks = read_blocks(file, name);
  Passwords passwords(password, name);
  const KeyFileContents contents = open_key_file(blocks, name, passwords);

  std::vector<std::shared_ptr<PrivateKey::State>> states;
  std::vector<PrivateKey> keys;
  for (const KeyFileContents::Key& stored : contents.keys) {
    auto key = from_der(d2i_AutoPrivateKey, stored.der.view());
    if (!key && contents.keys.size() > 1) {
      throw Error(fmt::format("one of the keys in {} is damaged, or of a kind that is not supported", name));
    }
    // A store has a key twice once its certificate has been renewed under a new alias.
    const auto is_same = [&](const PrivateKey& other) { return EVP_PKEY_eq(key.get(), private_key(other)) == 1; };
    if (!key || std::ranges::any_of(keys, is_same)) continue;
    states.push_back(std::make_shared<PrivateKey::State>(PrivateKey::State{std::move(key), name, stored.alias, {}}));
    keys.push_back(PrivateKey(states.back()));
  }
  drain_openssl_errors();
  if (keys.empty()) {
    throw Error(fmt::format("{} holds no private key that can be read: {}; give a key in PEM, DER or PKCS#12", name,
                            describe_contents(file, blocks)));
  }

  const auto certificates = certificates_in(contents.certificates.empty() ? blocks : contents.certificates, name);
  for (std::size_t i = 0; i < keys.size(); ++i) {
    std::vector<Certificate> own;
    std::vector<Certificate> others;
    for (const Certificate& certificate : certificates) {
      const auto holds = [&](const PrivateKey& key) { return key.matches(certificate); };
      if (holds(keys[i])) {
        own.push_back(certificate);
      } else if (is_authority(certificate) || std::ranges::none_of(keys, holds)) {
        others.push_back(certificate);
      }
    }
    states[i]->certificates = best_first(own, now());
    std::ranges::move(others, std::back_inserter(states[i]->certificates));
  }
  return keys;
}

std::vector<PrivateKey> PrivateKey::load_all(const Source& source, const PasswordCallback& password) {
  return Internals::parse_keys(Secret::read(source).view(), name_of(source), password);
}

PrivateKey PrivateKey::load(const Source& source, const PasswordCallback& password) {
  return choose_signing_key(load_all(source, password), {}, {});
}

const std::string& PrivateKey::name() const { return state_->name; }
const std::vector<Certificate>& PrivateKey::certificates() const { return state_->certificates; }

bool PrivateKey::matches(const Certificate& certificate) const {
  const bool same = EVP_PKEY_eq(state_->key.get(), Internals::public_key(certificate)) == 1;
  drain_openssl_errors();
  return same;
}

}  // namespace xhe::crypto
