#include "crypto/src/encryption/recipients.h"

#include <fmt/format.h>
#include <openssl/x509v3.h>

#include <algorithm>
#include <iterator>
#include <unordered_set>

#include "crypto/src/keys/internals.h"
#include "crypto/src/keys/pem.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

constexpr std::string_view kAskForCertificate = "; ask the recipient for a current encryption certificate";

/// The recipients in a file. Its other certificates are added to `issuers`.
std::vector<Certificate> recipients_in(const Source& source, std::vector<Certificate>& issuers) {
  const std::string name = name_of(source);
  const Secret file = Secret::read(source);
  if (is_openpgp_key_file(file.view())) {
    throw UsageError(fmt::format("{} is an OpenPGP key, not a certificate; add --encryption openpgp", name));
  }
  const auto all = parse_certificates(file.view(), name);
  auto certificates = end_entities(all);
  std::ranges::copy_if(all, std::back_inserter(issuers), is_authority);
  for (const Certificate& rejected : rejected_in(read_blocks(file.view(), name))) {
    if (std::ranges::find(certificates, rejected) == certificates.end()) continue;
    throw Error(fmt::format("cannot encrypt to {} in {}: the file marks it as rejected{}", describe(rejected), name,
                            kAskForCertificate));
  }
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
  const EVP_PKEY* key = Internals::public_key(certificate);
  const int type = EVP_PKEY_get_base_id(key);
  if (type != EVP_PKEY_RSA && type != EVP_PKEY_EC) {
    return fmt::format("its key is {}, which cannot encrypt here as RSA and EC can{}", describe_key(key),
                       kAskForCertificate);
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
                       type == EVP_PKEY_RSA ? "keyEncipherment" : "keyAgreement", kAskForCertificate);
  }
  if (is_weak(key)) return fmt::format("its key is {}, which is too weak{}", describe_key(key), kAskForCertificate);
  return std::nullopt;
}

}  // namespace

Recipients::Recipients(const std::vector<Source>& files, const EncryptorOptions& options) : trust_(options.trust) {
  std::vector<std::pair<Certificate, std::string>> given;
  std::unordered_set<std::string> seen;
  for (const Source& source : files) {
    for (const Certificate& certificate : recipients_in(source, issuers_)) {
      if (seen.insert(certificate.fingerprint()).second) given.emplace_back(certificate, name_of(source));
    }
  }
  std::vector<std::pair<Certificate, std::string>> refusals;
  for (const auto& [certificate, file] : given) {
    auto reason = unfitness(certificate, options.technology);
    if (!reason) reason = standing_fault(certificate);
    if (reason) {
      refusals.emplace_back(certificate,
                            fmt::format("cannot encrypt to {} in {}: {}", describe(certificate), file, *reason));
    } else {
      certificates_.push_back(certificate);
    }
  }
  for (const auto& refusal : refusals) {
    if (!is_replaced(refusal.first)) throw Error(refusal.second);
  }
}

bool Recipients::is_replaced(const Certificate& certificate) const {
  return date_fault(certificate, now()) && std::ranges::any_of(certificates_, [&](const Certificate& other) {
           return have_same_key(certificate, other) && !standing_fault(other);
         });
}

std::optional<std::string> Recipients::standing_fault(const Certificate& certificate) const {
  if (const auto fault = date_fault(certificate, now())) return fmt::format("it {}{}", *fault, kAskForCertificate);
  if (!trust_) return std::nullopt;
  TrustVerdict verdict = trust_->check_recipient(certificate, issuers_);
  return verdict.trusted() ? std::nullopt : std::optional(std::move(verdict.message));
}

void Recipients::require_current() const {
  for (const Certificate& certificate : certificates_) {
    const auto fault = standing_fault(certificate);
    if (fault && !is_replaced(certificate)) {
      throw Error(fmt::format("cannot encrypt to {}: {}", describe(certificate), *fault));
    }
  }
}

}  // namespace xhe::crypto
