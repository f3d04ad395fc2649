#include "crypto/src/keys/key_file.h"

#include <fmt/format.h>
#include <openssl/pem.h>
#include <openssl/provider.h>

#include <utility>

#include "xhe/error.h"

namespace xhe::crypto {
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

template <typename Open>
bool with_any_cipher(const Open& open) {
  const bool opened = open();
  drain_openssl_errors();
  if (opened) return true;
  const LegacyCiphers legacy;
  return open();
}

/// Empty for no key.
Secret key_der(const PKCS8_PRIV_KEY_INFO* key) {
  return key == nullptr ? Secret() : Secret::take(to_der(i2d_PKCS8_PRIV_KEY_INFO, key));
}

/// RFC 1421 encryption, as in a `BEGIN RSA PRIVATE KEY` block with a `DEK-Info` header. Empty after a failure.
Secret open_traditional(const Block& block, const Secret& password) {
  std::string header = fmt::format("Proc-Type: 4,ENCRYPTED\nDEK-Info: {}\n", block.encryption);
  EVP_CIPHER_INFO cipher{};
  Secret der(block.der.view());
  auto size = static_cast<long>(der.size());
  if (PEM_get_EVP_CIPHER_INFO(header.data(), &cipher) != 1 ||
      PEM_do_header(&cipher, der.bytes(), &size, nullptr, const_cast<char*>(password.c_str())) != 1) {
    return {};
  }
  der.resize(static_cast<std::size_t>(size));
  // One wrong password in 256 gives well-formed padding.
  return from_der(d2i_AutoPrivateKey, der.view()) ? std::move(der) : Secret();
}

/// Takes every key and certificate out of a PKCS#12 store (RFC 7292), where `PKCS12_parse` gives the first key alone.
class StoreReader {
 public:
  StoreReader(const std::string& name, Passwords& passwords, KeyFileContents& contents)
      : name_(name), passwords_(passwords), contents_(contents) {}

  void read(PKCS12* store) {
    if (PKCS12_mac_present(store) == 1) {
      unlock([&](const char* password) { return PKCS12_verify_mac(store, password, -1) == 1; });
    }
    const Openssl<STACK_OF(PKCS7)> safes(PKCS12_unpack_authsafes(store));
    if (!safes) throw_damaged();
    for (int i = 0; i < sk_PKCS7_num(safes.get()); ++i) read_safe(sk_PKCS7_value(safes.get(), i));
  }

 private:
  using Bags = Openssl<STACK_OF(PKCS12_SAFEBAG)>;

  [[noreturn]] void throw_damaged() const {
    drain_openssl_errors();
    throw Error(fmt::format("the PKCS#12 store {} is damaged; export it again", name_));
  }

  /// Each part may have a password of its own, or none. Having none has two encodings, and tools differ in which they
  /// use. Trying costs a key derivation, so that is skipped once the store has shown that it has passwords.
  template <typename Opens>
  void unlock(const Opens& opens) {
    if (!has_password_ && (opens("") || opens(nullptr))) return;
    has_password_ = true;
    passwords_.open([&](const Secret& password) { return opens(password.c_str()); });
  }

  template <typename Decrypts>
  void decrypt(const Decrypts& decrypts) {
    unlock([&](const char* password) { return with_any_cipher([&] { return decrypts(password); }); });
  }

  void read_safe(PKCS7* safe) {
    Bags bags;
    if (PKCS7_type_is_data(safe)) {
      bags.reset(PKCS12_unpack_p7data(safe));
    } else if (PKCS7_type_is_encrypted(safe)) {
      // Bags are bare ASN.1, so they may outlive the legacy ciphers.
      decrypt([&](const char* password) {
        bags.reset(PKCS12_unpack_p7encdata(safe, password, password_size(password)));
        return bags != nullptr;
      });
    }
    if (!bags) throw_damaged();
    read_bags(bags.get());
  }

  void read_bags(const STACK_OF(PKCS12_SAFEBAG) * bags) {
    for (int i = 0; i < sk_PKCS12_SAFEBAG_num(bags); ++i) {
      PKCS12_SAFEBAG* bag = sk_PKCS12_SAFEBAG_value(bags, i);
      const int type = PKCS12_SAFEBAG_get_nid(bag);
      if (type == NID_keyBag) add_key(key_der(PKCS12_SAFEBAG_get0_p8inf(bag)), bag);
      if (type == NID_pkcs8ShroudedKeyBag) add_key(unshrouded(bag), bag);
      if (type == NID_safeContentsBag) read_bags(PKCS12_SAFEBAG_get0_safes(bag));
      if (type == NID_certBag && PKCS12_SAFEBAG_get_bag_nid(bag) == NID_x509Certificate) add_certificate(bag);
    }
  }

  Secret unshrouded(const PKCS12_SAFEBAG* bag) {
    Secret der;
    decrypt([&](const char* password) {
      der = key_der(Openssl<PKCS8_PRIV_KEY_INFO>(PKCS12_decrypt_skey(bag, password, password_size(password))).get());
      return der.size() != 0;
    });
    return der;
  }

  void add_key(Secret der, PKCS12_SAFEBAG* bag) {
    const Openssl<char> alias(PKCS12_get_friendlyname(bag));
    contents_.keys.push_back({std::move(der), alias ? alias.get() : ""});
  }

  void add_certificate(const PKCS12_SAFEBAG* bag) {
    const Openssl<X509> certificate(PKCS12_SAFEBAG_get1_cert(bag));
    if (!certificate) throw_damaged();
    contents_.certificates.push_back({.label = "CERTIFICATE", .der = Secret(to_der(i2d_X509, certificate.get()))});
  }

  static int password_size(const char* password) {
    return password == nullptr ? 0 : static_cast<int>(std::string_view(password).size());
  }

  const std::string& name_;
  Passwords& passwords_;
  KeyFileContents& contents_;
  bool has_password_ = false;
};

/// A key that stands alone, decrypted if it is encrypted.
Secret open_single_key(const Block& block, Passwords& passwords) {
  const auto encrypted = from_der(d2i_X509_SIG, block.der.view());
  if (block.encryption.empty() && !encrypted) return Secret(block.der.view());
  const auto decrypt = [&](const Secret& password) {
    if (!block.encryption.empty()) return open_traditional(block, password);
    const auto size = static_cast<int>(password.size());
    return key_der(Openssl<PKCS8_PRIV_KEY_INFO>(PKCS8_decrypt(encrypted.get(), password.c_str(), size)).get());
  };
  Secret der;
  passwords.open([&](const Secret& password) {
    return with_any_cipher([&] {
      der = decrypt(password);
      return der.size() != 0;
    });
  });
  return der;
}

}  // namespace

KeyFileContents open_key_file(const std::vector<Block>& blocks, const std::string& name, Passwords& passwords) {
  KeyFileContents contents;
  for (const Block& block : blocks) {
    if (!block.label.empty() && block.label != "PKCS12" && !block.label.ends_with("PRIVATE KEY")) continue;
    if (const auto store = from_der(d2i_PKCS12, block.der.view())) {
      StoreReader(name, passwords, contents).read(store.get());
      if (!contents.keys.empty()) continue;
      throw Error(fmt::format("{} holds no private key that can be read; export it again, with the key", name));
    }
    contents.keys.push_back({open_single_key(block, passwords)});
  }
  return contents;
}

}  // namespace xhe::crypto
