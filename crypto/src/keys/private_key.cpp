#include <fmt/format.h>
#include <openssl/pem.h>
#include <openssl/provider.h>

#include <algorithm>

#include "base/src/text.h"
#include "crypto/src/keys/internals.h"
#include "crypto/src/keys/pem.h"
#include "xhe/error.h"

namespace xhe::crypto {

struct PrivateKey::State {
  Openssl<EVP_PKEY> key;
  std::string name;
  std::vector<Certificate> certificates;
};

namespace {

/// While one lives, this thread's OpenSSL calls also have RC2 and DES, which old key files use. The rest of the
/// process never does. Whatever is made meanwhile must be gone before it is.
class LegacyCiphers {
 public:
  LegacyCiphers()
      : context_(own(OSSL_LIB_CTX_new())),
        standard_(OSSL_PROVIDER_load(context_.get(), "default")),
        legacy_(OSSL_PROVIDER_load(context_.get(), "legacy")),
        previous_(OSSL_LIB_CTX_set0_default(context_.get())) {}
  LegacyCiphers(const LegacyCiphers&) = delete;
  LegacyCiphers& operator=(const LegacyCiphers&) = delete;
  ~LegacyCiphers() {
    drain_openssl_errors();
    OSSL_LIB_CTX_set0_default(previous_);
  }

 private:
  Openssl<OSSL_LIB_CTX> context_;
  Openssl<OSSL_PROVIDER> standard_;
  Openssl<OSSL_PROVIDER> legacy_;
  OSSL_LIB_CTX* previous_;
};

/// The key and then any certificates, decrypted. As DER, they belong to no library context. Empty after a failure.
using OpenedBlocks = std::vector<Block>;

template <typename Open>
OpenedBlocks with_any_cipher(const Open& open) {
  OpenedBlocks blocks = open();
  drain_openssl_errors();
  if (!blocks.empty()) return blocks;
  const LegacyCiphers legacy;
  return open();
}

OpenedBlocks blocks_of(const PKCS8_PRIV_KEY_INFO* key) {
  OpenedBlocks blocks;
  if (key != nullptr) blocks.push_back({.der = Secret::take(to_der(i2d_PKCS8_PRIV_KEY_INFO, key))});
  return blocks;
}

OpenedBlocks open_pkcs12(std::string_view der, const Secret& password) {
  EVP_PKEY* key = nullptr;
  X509* own_certificate = nullptr;
  STACK_OF(X509)* others = nullptr;
  const auto file = from_der(d2i_PKCS12, der);
  // OpenSSL 3.0 takes a password only for a file that has a MAC.
  if (file && PKCS12_mac_present(file.get()) != 1)
    PKCS12_set_mac(file.get(), password.c_str(), -1, nullptr, 0, 1, nullptr);
  if (PKCS12_parse(file.get(), password.c_str(), &key, &own_certificate, &others) != 1) return {};
  const Openssl<EVP_PKEY> key_owner(key);
  const Openssl<STACK_OF(X509)> stack_owner(others);
  std::vector<Openssl<X509>> certificates;
  if (own_certificate != nullptr) certificates.emplace_back(own_certificate);
  for (int i = 0; i < sk_X509_num(others); ++i) certificates.emplace_back(sk_X509_value(others, i));
  if (key == nullptr) return {};

  OpenedBlocks blocks = blocks_of(Openssl<PKCS8_PRIV_KEY_INFO>(EVP_PKEY2PKCS8(key)).get());
  if (blocks.empty()) return {};
  for (const auto& certificate : certificates) {
    blocks.push_back({.label = "CERTIFICATE", .der = Secret(to_der(i2d_X509, certificate.get()))});
  }
  return blocks;
}

/// RFC 1421 encryption, as in a `BEGIN RSA PRIVATE KEY` block with a `DEK-Info` header.
OpenedBlocks open_traditional(const Block& block, const Secret& password) {
  std::string header = fmt::format("Proc-Type: 4,ENCRYPTED\nDEK-Info: {}\n", block.encryption);
  EVP_CIPHER_INFO cipher{};
  Secret der(block.der.view());
  auto size = static_cast<long>(der.size());
  if (PEM_get_EVP_CIPHER_INFO(header.data(), &cipher) != 1 ||
      PEM_do_header(&cipher, der.bytes(), &size, nullptr, const_cast<char*>(password.c_str())) != 1) {
    return {};
  }
  der.resize(static_cast<std::size_t>(size));
  OpenedBlocks blocks;
  blocks.push_back({.der = std::move(der)});
  return blocks;
}

/// Decrypts the key in a block, asking for the password only if it has one.
class KeyOpener {
 public:
  KeyOpener(const std::string& name, const PasswordCallback& password) : name_(name), password_(password) {}

  /// Nothing if the block is not encrypted.
  [[nodiscard]] OpenedBlocks open(const Block& block) const {
    const std::string_view der = block.der.view();
    if (!block.encryption.empty()) {
      return with_password([&](const Secret& password) { return open_traditional(block, password); });
    }
    if (const auto encrypted = from_der(d2i_X509_SIG, der)) {
      return with_password([&](const Secret& password) {
        const auto size = static_cast<int>(password.size());
        return blocks_of(Openssl<PKCS8_PRIV_KEY_INFO>(PKCS8_decrypt(encrypted.get(), password.c_str(), size)).get());
      });
    }
    const auto file = from_der(d2i_PKCS12, der);
    return file ? open_container(file.get(), der) : OpenedBlocks();
  }

 private:
  template <typename Open>
  [[nodiscard]] OpenedBlocks with_password(const Open& open) const {
    const Secret password = ask_password(password_, name_);
    OpenedBlocks blocks = with_any_cipher([&] { return open(password); });
    if (blocks.empty()) throw_wrong_password(name_);
    return blocks;
  }

  OpenedBlocks open_container(PKCS12* file, std::string_view der) const {
    const bool has_mac = PKCS12_mac_present(file) == 1;
    const auto open_with = [&](const Secret& password) {
      // An empty password has two encodings, and tools differ in which they use.
      const bool is_right = has_mac && (PKCS12_verify_mac(file, password.c_str(), -1) == 1 ||
                                        (password.size() == 0 && PKCS12_verify_mac(file, nullptr, 0) == 1));
      drain_openssl_errors();
      if (has_mac && !is_right) return OpenedBlocks();
      OpenedBlocks blocks = with_any_cipher([&] { return open_pkcs12(der, password); });
      if (blocks.empty() && is_right) {
        throw Error(fmt::format("{} holds no private key that can be read; export it again, with the key", name_));
      }
      return blocks;
    };
    OpenedBlocks blocks = open_with(Secret());
    if (blocks.empty()) blocks = open_with(ask_password(password_, name_));
    if (blocks.empty()) throw_wrong_password(name_);
    return blocks;
  }

  const std::string& name_;
  const PasswordCallback& password_;
};

bool may_hold_key(const Block& block) {
  return block.label.empty() || block.label == "PKCS12" || block.label.ends_with("PRIVATE KEY");
}

}  // namespace

EVP_PKEY* Internals::private_key(const PrivateKey& key) { return key.state_->key.get(); }

PrivateKey Internals::parse_key(std::string_view file, const std::string& name, const PasswordCallback& password) {
  const auto blocks = read_blocks(file, name);
  if (std::ranges::count_if(blocks, may_hold_key) > 1) {
    throw Error(fmt::format("{} holds more than one private key; put each in a file of its own", name));
  }
  auto state = std::make_shared<PrivateKey::State>();
  state->name = name;
  if (const auto block = std::ranges::find_if(blocks, may_hold_key); block != blocks.end()) {
    const OpenedBlocks opened = KeyOpener(name, password).open(*block);
    state->key = from_der(d2i_AutoPrivateKey, (opened.empty() ? *block : opened.front()).der.view());
    // One wrong password in 256 gives well-formed padding.
    if (!state->key && !block->encryption.empty()) throw_wrong_password(name);
    state->certificates = certificates_in(opened.size() > 1 ? opened : blocks, name);
  }
  if (!state->key) {
    throw Error(fmt::format("{} holds no private key that can be read: {}; give a key in PEM, DER or PKCS#12", name,
                            describe_contents(blocks)));
  }
  PrivateKey key(state);
  std::stable_partition(state->certificates.begin(), state->certificates.end(),
                        [&](const Certificate& one) { return key.matches(one); });
  return key;
}

PrivateKey PrivateKey::load(const Source& source, const PasswordCallback& password) {
  return Internals::parse_key(Secret::read(source).view(), name_of(source), password);
}

const std::string& PrivateKey::name() const { return state_->name; }
const std::vector<Certificate>& PrivateKey::certificates() const { return state_->certificates; }

bool PrivateKey::matches(const Certificate& certificate) const {
  const bool same = EVP_PKEY_eq(state_->key.get(), Internals::public_key(certificate)) == 1;
  drain_openssl_errors();
  return same;
}

}  // namespace xhe::crypto
