#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "crypto/src/openssl.h"
#include "xhe/crypto/keys.h"

// What crypto/ and sign/ need of keys and certificates beyond the public header.

namespace xhe::crypto {

/// The OpenSSL objects behind the handles. They live as long as the handle, and must not be changed.
struct Internals {
  static X509* x509(const Certificate& certificate);
  /// Never null.
  static EVP_PKEY* public_key(const Certificate& certificate);
  static EVP_PKEY* private_key(const PrivateKey& key);

  /// Nothing unless `der` is exactly one certificate with a key and dates that can be read. Safe on what a stranger
  /// sends. The process remembers a bounded number of results, since parsing costs more than checking a signature.
  static std::optional<Certificate> parse_certificate(std::string_view der);
  /// `PrivateKey::load_all` for a file that has been read.
  static std::vector<PrivateKey> parse_keys(std::string_view file, const std::string& name,
                                            const PasswordCallback& password);
  /// What its PKCS#12 store calls a key; may be empty.
  static const std::string& alias(const PrivateKey& key);
};

struct Block;
/// The certificates among a file's blocks. Throws `Error`, about `name`, for a damaged one.
std::vector<Certificate> certificates_in(const std::vector<Block>& blocks, const std::string& name);
/// Those of them that the file marks as rejected, as `openssl x509 -addreject` does.
std::vector<Certificate> rejected_in(const std::vector<Block>& blocks);
/// `Certificate::load` for a file that has been read.
std::vector<Certificate> parse_certificates(std::string_view file, const std::string& name);
/// A stack that borrows the certificates.
Openssl<STACK_OF(X509)> stack_of(std::span<const Certificate> certificates);

/// A certificate for a message: its subject, printable and in quotes, and then what tells it from a renewed one.
std::string describe(const Certificate& certificate);
/// A serial number in decimal as `0x1A2B`, with the digits that `openssl x509 -serial` and viewers show.
std::string describe_serial(const std::string& decimal);
std::string describe_name(std::string_view name);
/// "RSA of 2048 bits", "EC on P-256".
std::string describe_key(const EVP_PKEY* key);
/// Whether a key gives under 112 bits of security, as RSA under 2048 bits does.
bool is_weak(const EVP_PKEY* key);

/// In the form of RFC 2253, in UTF-8.
std::string to_text(const X509_NAME* name);
/// Whether `text`, a name in the form of RFC 2253 or as Java and .NET print it, is `name`. Case, spacing, the
/// spelling of attribute types and the direction in which the parts are listed do not matter.
bool is_same_name(std::string_view text, const X509_NAME* name);
/// Whether `text` is a name of that form, each of whose attribute types is known or an object identifier.
bool is_name(std::string_view text);
/// In decimal, as `X509SerialNumber` has it.
std::string serial_number(const Certificate& certificate);
std::string to_decimal(const ASN1_INTEGER* number);
/// As `2026-01-31T12:00:00Z`.
std::string to_text(Time time);
std::optional<Time> to_time(const ASN1_TIME* time);
Time now();

/// The certificates that issued no other of `certificates`, each once. A chain has one, in whatever order it comes.
std::vector<Certificate> end_entities(std::span<const Certificate> certificates);
/// Each once, in an order that does not depend on the one given: those that are valid `at` that time first, and then
/// the one that lasts longest.
std::vector<Certificate> best_first(std::span<const Certificate> certificates, Time at);
bool have_same_key(const Certificate& a, const Certificate& b);
/// Whether `certificate` gives the subject of `issuer` as its issuer.
bool names_as_issuer(const Certificate& certificate, const Certificate& issuer);
/// Whether it does, and bears that issuer's signature.
bool is_issued_by(const Certificate& certificate, const Certificate& issuer);
/// Whether its basic constraints say that it is a CA.
bool is_authority(const Certificate& certificate);

/// The key's best certificate for signing, and then its issuers; whatever else is among `certificates` is left out.
/// Issuers may also come from the key's own file. Throws `Error` if none of `certificates` matches the key; `origin`
/// names the file that they came from.
std::vector<Certificate> chain_for(const PrivateKey& key, std::span<const Certificate> certificates,
                                   const std::string& origin);
/// Which of one file's keys signs: its only one, the one that `certificates` (from `origin`; may be empty) are for, or
/// the only one that is fit to sign. Otherwise throws, listing them: `Error` if `certificates` match none, and
/// `UsageError` if the choice is open.
PrivateKey choose_signing_key(std::span<const PrivateKey> keys, std::span<const Certificate> certificates,
                              const std::string& origin);
/// Whether the key usage, if it is stated, has digitalSignature or nonRepudiation.
bool may_sign(const Certificate& certificate);
/// "expired on 2026-01-31T12:00:00Z", "is not valid until ...", or nothing.
std::optional<std::string> date_fault(const Certificate& certificate, Time at);

}  // namespace xhe::crypto
