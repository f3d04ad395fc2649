#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "tests/support/support.h"

// Throwaway keys and certificates, made when the tests run.

struct evp_pkey_st;
struct x509_st;

namespace xhe::test {

enum class KeyType { rsa, rsa_1024, p256, p384, p521, ed25519 };

struct CertificateOptions {
  KeyType key = KeyType::rsa;
  /// The validity, in days from now.
  int from_day = -1;
  int to_day = 365;
  /// As in an OpenSSL configuration file; "" for no such extension.
  std::string key_usage = "digitalSignature,keyEncipherment,keyAgreement";
  std::string extended_key_usage{};
  /// What the issuer signs it with.
  std::string digest = "SHA256";
};

/// A key with its certificate, whose subject is `CN=<name>,O=Test`. RSA keys are slow to make, so they are kept in
/// the build folder under their names: the same name gives the same RSA key, and tests should reuse a few names
/// (ca, sender, alice, bob, carol, dave). Other keys are new each time.
class Identity {
 public:
  /// A root CA.
  static Identity authority(const std::string& name = "ca", const CertificateOptions& options = {});
  static Identity self_signed(const std::string& name, const CertificateOptions& options = {});
  [[nodiscard]] Identity issue(const std::string& name, const CertificateOptions& options = {}) const;
  /// An intermediate CA.
  [[nodiscard]] Identity issue_authority(const std::string& name, const CertificateOptions& options = {}) const;

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::string certificate_pem() const;
  [[nodiscard]] std::string certificate_der() const;
  /// The certificate and then its issuers, without the root.
  [[nodiscard]] std::string chain_pem() const { return certificate_pem() + intermediates_; }
  /// PKCS#8, encrypted if there is a password.
  [[nodiscard]] std::string key_pem(const std::string& password = {}) const;
  [[nodiscard]] std::string key_der(const std::string& password = {}) const;
  /// The key and `chain_pem()`.
  [[nodiscard]] std::string pkcs12(const std::string& password = {}) const;
  /// A revocation list in PEM, issued on `from_day` and due on `to_day`. The revocations date from `from_day`.
  [[nodiscard]] std::string crl(const std::vector<Identity>& revoked = {}, int from_day = -1, int to_day = 30) const;

  /// Writes `<name>.key` and, with `chain_pem()`, `<name>.pem`. `stem` replaces the name.
  const Identity& save(const Scratch& scratch, const std::string& stem = {}) const;

 private:
  Identity(const std::string& name, const CertificateOptions& options, const Identity* issuer, bool is_authority);

  std::string name_;
  std::shared_ptr<evp_pkey_st> key_;
  std::shared_ptr<x509_st> certificate_;
  bool is_root_ = false;
  std::string intermediates_;
};

/// Saves a new root as ca.pem, and `NAME.key` and `NAME.pem` (RSA) for each name. Returns the root.
Identity save_keys(const Scratch& scratch, const Strings& names);

}  // namespace xhe::test
