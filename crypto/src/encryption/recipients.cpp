#include "crypto/src/encryption/recipients.h"

#include <fmt/format.h>
#include <openssl/x509v3.h>

#include <algorithm>
#include <unordered_set>

#include "crypto/src/keys/internals.h"
#include "crypto/src/keys/pem.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

bool is_authority(const Certificate& certificate) {
  return (X509_get_extension_flags(Internals::x509(certificate)) & EXFLAG_CA) != 0;
}

std::vector<Certificate> recipients_in(const Source& source) {
  const std::string name = name_of(source);
  const Secret file = Secret::read(source);
  if (is_openpgp_key_file(file.view())) {
    throw UsageError(fmt::format("{} is an OpenPGP key, not a certificate; add --encryption openpgp", name));
  }
  auto certificates = end_entities(parse_certificates(file.view(), name));
  // A chain with a link missing must not make its root a recipient.
  const auto authority = std::ranges::find_if(certificates, is_authority);
  if (certificates.empty() || (authority != certificates.end() && !std::ranges::all_of(certificates, is_authority))) {
    throw Error(
        fmt::format("{} holds a CA's certificate that is not part of a chain there, so it is unclear who the "
                    "recipients are; give each recipient's certificate in a file of its own",
                    name));
  }
  return certificates;
}

/// Why a payload cannot be encrypted to a certificate, if there is a reason.
std::optional<std::string> unfitness(const Certificate& certificate, Technology technology) {
  constexpr std::string_view kRemedy = "; ask the recipient for a current encryption certificate";
  const EVP_PKEY* key = Internals::public_key(certificate);
  const int type = EVP_PKEY_get_base_id(key);
  if (const auto fault = date_fault(certificate, now())) return fmt::format("it {}{}", *fault, kRemedy);
  if (type != EVP_PKEY_RSA && type != EVP_PKEY_EC) {
    return fmt::format("its key is {}, which cannot encrypt here as RSA and EC can{}", describe_key(key), kRemedy);
  }
  if (type == EVP_PKEY_EC && technology == Technology::xmlenc) {
    return fmt::format(
        "its key is {}, which cannot encrypt in XML Encryption; use --encryption cms, or an RSA "
        "certificate",
        describe_key(key));
  }
  // RFC 5280, 4.2.1.3. A certificate that states no usage allows all.
  const std::uint32_t usage = type == EVP_PKEY_RSA ? KU_KEY_ENCIPHERMENT | KU_DATA_ENCIPHERMENT : KU_KEY_AGREEMENT;
  if ((X509_get_key_usage(Internals::x509(certificate)) & usage) == 0) {
    return fmt::format("its key usage lacks {}, so the key cannot encrypt{}",
                       type == EVP_PKEY_RSA ? "keyEncipherment" : "keyAgreement", kRemedy);
  }
  if (is_weak(key)) return fmt::format("its key is {}, which is too weak{}", describe_key(key), kRemedy);
  return std::nullopt;
}

}  // namespace

Recipients::Recipients(const std::vector<Source>& files, Technology technology) {
  std::unordered_set<std::string> seen;
  for (const Source& source : files) {
    for (Certificate& certificate : recipients_in(source)) {
      if (const auto reason = unfitness(certificate, technology)) {
        throw Error(fmt::format("cannot encrypt to {} in {}: {}", describe(certificate), name_of(source), *reason));
      }
      if (seen.insert(certificate.fingerprint()).second) certificates_.push_back(std::move(certificate));
    }
  }
}

void Recipients::require_current() const {
  const Time at = now();
  for (const Certificate& certificate : certificates_) {
    if (const auto fault = date_fault(certificate, at)) {
      throw Error(fmt::format("cannot encrypt to {}: it {}", describe(certificate), *fault));
    }
  }
}

}  // namespace xhe::crypto
