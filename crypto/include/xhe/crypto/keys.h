#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "xhe/io.h"

// Certificates and private keys. Both are cheap, immutable handles, so one object serves many threads.

namespace xhe::crypto {

using Time = std::chrono::sys_seconds;

/// Gives the password for the key file with that name. It is called only for a file that needs one, while that file
/// is being loaded, and its result is wiped after use. It may throw.
using PasswordCallback = std::function<std::string(const std::string& name)>;

/// For keys with different passwords: a callback under which each key is opened by whichever of `passwords` fits it.
PasswordCallback any_password_of(const std::vector<PasswordCallback>& passwords);

/// An X.509 certificate.
class Certificate {
 public:
  /// Every certificate in a PEM or DER file, or in a PKCS#7 bundle, in the file's order. Throws `Error` if there is
  /// none, or if one is damaged.
  static std::vector<Certificate> load(const Source& source);

  /// In the form of RFC 2253, in UTF-8.
  [[nodiscard]] const std::string& subject() const;
  [[nodiscard]] const std::string& issuer() const;
  [[nodiscard]] Time not_before() const;
  [[nodiscard]] Time not_after() const;
  [[nodiscard]] const std::string& der() const;
  /// The SHA-256 of `der()`, in lower-case hexadecimal.
  [[nodiscard]] const std::string& fingerprint() const;

  bool operator==(const Certificate& other) const { return der() == other.der(); }

 private:
  friend struct Internals;
  struct State;
  explicit Certificate(std::shared_ptr<const State> state) : state_(std::move(state)) {}
  std::shared_ptr<const State> state_;
};

/// An RSA or elliptic-curve private key. It is wiped when its last handle goes.
class PrivateKey {
 public:
  /// Every key in a PEM, DER or PKCS#12 file. Throws `Error` if it holds none or a password is missing or wrong.
  static std::vector<PrivateKey> load_all(const Source& source, const PasswordCallback& password = {});
  /// The file's only key, or else the only one that is fit to sign. Throws `UsageError`, which lists the keys, if
  /// there is no such one.
  static PrivateKey load(const Source& source, const PasswordCallback& password = {});

  /// The name of the source, for messages.
  [[nodiscard]] const std::string& name() const;
  /// The certificates that came in the same file, but for those of its other keys. The key's own come first, and of
  /// those a current one.
  [[nodiscard]] const std::vector<Certificate>& certificates() const;
  /// Whether `certificate` holds the public half of this key.
  [[nodiscard]] bool matches(const Certificate& certificate) const;

 private:
  friend struct Internals;
  struct State;
  explicit PrivateKey(std::shared_ptr<const State> state) : state_(std::move(state)) {}
  std::shared_ptr<const State> state_;
};

}  // namespace xhe::crypto
