#include "xhe/sign/signer.h"

#include <fmt/format.h>

#include <array>

#include "base/src/text.h"
#include "crypto/src/keys/internals.h"
#include "sign/src/signing/signing.h"
#include "xhe/error.h"

namespace xhe::sign {
namespace {

/// The size of the digest that matches the key in strength; nothing for a key that is not to sign.
std::optional<int> matching_digest_bits(const EVP_PKEY* key) {
  if (EVP_PKEY_get_base_id(key) == EVP_PKEY_RSA && !crypto::is_weak(key)) return 256;
  std::array<char, 64> curve{};
  if (EVP_PKEY_get_base_id(key) != EVP_PKEY_EC ||
      EVP_PKEY_get_group_name(key, curve.data(), curve.size(), nullptr) != 1) {
    return std::nullopt;
  }
  const std::string_view name = curve.data();
  if (name == SN_X9_62_prime256v1) return 256;
  if (name == SN_secp384r1) return 384;
  if (name == SN_secp521r1) return 512;
  return std::nullopt;
}

const SignatureMethod& choose_method(const crypto::PrivateKey& key, Digest digest) {
  const EVP_PKEY* const openssl_key = crypto::Internals::private_key(key);
  std::optional<int> bits = matching_digest_bits(openssl_key);
  if (!bits) {
    throw Error(fmt::format("{}: the key is {}; signing needs RSA of 2048 bits or more, or EC on P-256, P-384 or P-521",
                            detail::printable(key.name()), crypto::describe_key(openssl_key)));
  }
  if (digest != Digest::automatic) bits = digest == Digest::sha256 ? 256 : digest == Digest::sha384 ? 384 : 512;
  return signature_method(EVP_PKEY_get_base_id(openssl_key), *bits);
}

Signatory make_signatory(const crypto::PrivateKey& key, const std::vector<crypto::Certificate>& certificates,
                         const std::string& origin, SignerOptions options) {
  if (certificates.empty() && key.certificates().empty()) {
    throw UsageError(fmt::format("{} holds a key and no certificate; give the certificate with --sign-cert",
                                 detail::printable(key.name())));
  }
  const SignatureMethod& method = choose_method(key, options.digest);
  options.password = nullptr;
  const std::string& file = certificates.empty() ? key.name() : origin;
  std::vector<crypto::Certificate> chain =
      crypto::chain_for(key, certificates.empty() ? key.certificates() : certificates, file);
  if (chain.size() > kMostCertificates) {
    throw Error(fmt::format(
        "the signer's chain in {} has more than {} certificates, which a receiver refuses; leave out the upper issuers",
        detail::printable(file), kMostCertificates));
  }
  for (const crypto::Certificate& certificate : chain) {
    if (certificate.der().size() <= kLargestCertificate) continue;
    throw Error(fmt::format("the certificate of {} in {} is larger than the {} that a receiver accepts",
                            crypto::describe(certificate), detail::printable(file),
                            detail::byte_count(kLargestCertificate)));
  }
  return {key, std::move(chain), &method, std::move(options)};
}

}  // namespace

struct Signer::State : Signatory {};

Signer Signer::from_files(const std::filesystem::path& key, const std::filesystem::path& certificates,
                          const SignerOptions& options) {
  std::vector<crypto::Certificate> chain;
  if (!certificates.empty()) chain = crypto::Certificate::load(Source::file(certificates));
  const auto keys = crypto::PrivateKey::load_all(Source::file(key), options.password);
  const crypto::PrivateKey loaded = crypto::choose_signing_key(keys, chain, certificates.string());
  return Signer(std::make_shared<State>(State{make_signatory(loaded, chain, certificates.string(), options)}));
}

Signer Signer::create(const crypto::PrivateKey& key, const std::vector<crypto::Certificate>& certificates,
                      const SignerOptions& options) {
  return Signer(std::make_shared<State>(State{make_signatory(key, certificates, "the chain", options)}));
}

const crypto::Certificate& Signer::certificate() const { return state_->chain.front(); }

std::unique_ptr<detail::Signing> Signer::begin_signing(const Limits& limits) const {
  return make_signing(state_, limits);
}

}  // namespace xhe::sign
