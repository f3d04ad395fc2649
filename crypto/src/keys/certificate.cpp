#include <fmt/format.h>
#include <openssl/x509v3.h>

#include "base/src/text.h"
#include "crypto/src/cache.h"
#include "crypto/src/keys/internals.h"
#include "crypto/src/keys/pem.h"
#include "xhe/error.h"

namespace xhe::crypto {

struct Certificate::State {
  Openssl<X509> x509;
  std::string der;
  std::string fingerprint;
  std::string subject;
  std::string issuer;
  Time not_before;
  Time not_after;
};

namespace {

Cache<Certificate>& certificate_cache() {
  // Never destroyed, since OpenSSL may have shut down by the time that statics are.
  static auto* const cache = new Cache<Certificate>(256);
  return *cache;
}

/// A certificate, with the marks of trust that OpenSSL may have written after it.
Openssl<X509> take_marked_certificate(std::string_view& der) {
  auto marked = take_der(d2i_X509_AUX, der);
  return marked ? std::move(marked) : take_der(d2i_X509, der);
}

/// The DER of each certificate in a block; nothing if it is some other object.
std::vector<std::string> certificate_encodings(const Block& block) {
  std::vector<std::string> encodings;
  std::string_view rest = block.der.view();
  if (block.label == "CERTIFICATE" || block.label == "X509 CERTIFICATE") {
    // Windows saves a bundle under this label too.
    if (!from_der(d2i_PKCS7, rest)) return {std::string(rest)};
  }
  if (const auto bundle = from_der(d2i_PKCS7, rest)) {
    const bool has_body = PKCS7_type_is_signed(bundle.get()) && bundle->d.sign != nullptr;
    const STACK_OF(X509)* certificates = has_body ? bundle->d.sign->cert : nullptr;
    for (int i = 0; i < sk_X509_num(certificates); ++i) {
      encodings.push_back(to_der(i2d_X509, sk_X509_value(certificates, i)));
    }
  } else if (block.label.empty() || block.label == "TRUSTED CERTIFICATE") {
    while (const auto x509 = take_marked_certificate(rest)) encodings.push_back(to_der(i2d_X509, x509.get()));
  }
  return encodings;
}

bool lists_use(const STACK_OF(ASN1_OBJECT) * uses, int use) {
  for (int i = 0; i < sk_ASN1_OBJECT_num(uses); ++i) {
    if (OBJ_obj2nid(sk_ASN1_OBJECT_value(uses, i)) == use) return true;
  }
  return false;
}

/// OpenSSL's marks name uses, and none of them is ours. So a rejection for any use counts, unless the file also says
/// that the certificate is good for signed mail, which comes nearest, or for everything else.
bool is_marked_as_rejected(X509* x509) {
  const auto covers_messages = [](const STACK_OF(ASN1_OBJECT) * uses) {
    return lists_use(uses, NID_anyExtendedKeyUsage) || lists_use(uses, NID_email_protect);
  };
  const auto* rejected = X509_get0_reject_objects(x509);
  if (sk_ASN1_OBJECT_num(rejected) <= 0) return false;
  return covers_messages(rejected) || !covers_messages(X509_get0_trust_objects(x509));
}

}  // namespace

X509* Internals::x509(const Certificate& certificate) { return certificate.state_->x509.get(); }
EVP_PKEY* Internals::public_key(const Certificate& certificate) { return X509_get0_pubkey(x509(certificate)); }

std::optional<Certificate> Internals::parse_certificate(std::string_view der) {
  constexpr std::size_t kLargestCached = std::size_t{8} << 10;
  auto state = std::make_shared<Certificate::State>();
  state->der = der;
  if (auto known = certificate_cache().find(state->der)) return known;

  state->x509 = take_der(d2i_X509, der);
  X509* x509 = state->x509.get();
  if (x509 == nullptr || !der.empty()) return std::nullopt;
  // OpenSSL reads the extensions on first use. Doing that now leaves nothing for threads to change.
  X509_check_purpose(x509, -1, 0);
  const bool has_key = X509_get0_pubkey(x509) != nullptr;
  const auto not_before = to_time(X509_get0_notBefore(x509));
  const auto not_after = to_time(X509_get0_notAfter(x509));
  drain_openssl_errors();
  if (!has_key || !not_before || !not_after) return std::nullopt;

  state->not_before = *not_before;
  state->not_after = *not_after;
  state->subject = to_text(X509_get_subject_name(x509));
  state->issuer = to_text(X509_get_issuer_name(x509));
  state->fingerprint = detail::to_hex(digest(EVP_sha256(), state->der));
  Certificate certificate(std::move(state));
  if (certificate.der().size() <= kLargestCached) certificate_cache().put(certificate.der(), certificate);
  return certificate;
}

std::vector<Certificate> certificates_in(const std::vector<Block>& blocks, const std::string& name) {
  std::vector<Certificate> certificates;
  for (const Block& block : blocks) {
    for (const std::string& der : certificate_encodings(block)) {
      auto certificate = Internals::parse_certificate(der);
      if (!certificate) {
        throw Error(fmt::format("certificate {} in {} is damaged, or has a kind of key that is not supported",
                                certificates.size() + 1, name));
      }
      certificates.push_back(std::move(*certificate));
    }
  }
  return certificates;
}

std::vector<Certificate> rejected_in(const std::vector<Block>& blocks) {
  std::vector<Certificate> rejected;
  for (const Block& block : blocks) {
    if (!block.label.empty() && block.label != "TRUSTED CERTIFICATE") continue;
    std::string_view rest = block.der.view();
    while (const auto x509 = take_marked_certificate(rest)) {
      if (!is_marked_as_rejected(x509.get())) continue;
      if (auto one = Internals::parse_certificate(to_der(i2d_X509, x509.get()))) rejected.push_back(std::move(*one));
    }
  }
  return rejected;
}

std::vector<Certificate> parse_certificates(std::string_view file, const std::string& name) {
  const auto blocks = read_blocks(file, name);
  auto certificates = certificates_in(blocks, name);
  if (certificates.empty()) {
    throw Error(fmt::format("{} holds no certificate: {}; give an X.509 certificate in PEM or DER", name,
                            describe_contents(file, blocks)));
  }
  return certificates;
}

std::vector<Certificate> Certificate::load(const Source& source) {
  return parse_certificates(Secret::read(source).view(), name_of(source));
}

const std::string& Certificate::subject() const { return state_->subject; }
const std::string& Certificate::issuer() const { return state_->issuer; }
Time Certificate::not_before() const { return state_->not_before; }
Time Certificate::not_after() const { return state_->not_after; }
const std::string& Certificate::der() const { return state_->der; }
const std::string& Certificate::fingerprint() const { return state_->fingerprint; }

Openssl<STACK_OF(X509)> stack_of(std::span<const Certificate> certificates) {
  auto stack = own(sk_X509_new_null());
  for (const Certificate& certificate : certificates) {
    require(sk_X509_push(stack.get(), Internals::x509(certificate)), "allocate memory");
  }
  return stack;
}

bool is_authority(const Certificate& certificate) {
  return (X509_get_extension_flags(Internals::x509(certificate)) & EXFLAG_CA) != 0;
}

bool may_sign(const Certificate& certificate) {
  return (X509_get_key_usage(Internals::x509(certificate)) & (KU_DIGITAL_SIGNATURE | KU_NON_REPUDIATION)) != 0;
}

std::optional<std::string> date_fault(const Certificate& certificate, Time at) {
  if (at > certificate.not_after()) return "expired on " + to_text(certificate.not_after());
  if (at < certificate.not_before()) return "is not valid until " + to_text(certificate.not_before());
  return std::nullopt;
}

}  // namespace xhe::crypto
