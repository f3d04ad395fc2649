#include "cli/src/options/signature_options.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <initializer_list>
#include <utility>

#include "base/src/io/streams.h"
#include "base/src/text.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

/// Ignoring one of these would let the user believe in a signature, or a check, that was never made.
void refuse_without(std::string_view needed, std::initializer_list<std::pair<std::string_view, bool>> dependents) {
  for (const auto& [name, given] : dependents) {
    if (given) throw UsageError(fmt::format("{} has no effect without {}", name, needed));
  }
}

}  // namespace

std::vector<Source> files_named(const std::vector<std::string>& names) {
  std::vector<Source> files;
  files.reserve(names.size());
  for (const std::string& name : names) files.push_back(Source::file(name));
  return files;
}

void RelativeNamespacesFlag::declare(Options& options, std::string help) {
  const std::string name = "--allow-relative-namespaces";
  const auto declared = std::ranges::find(options.all(), name, &Option::names);
  if (declared == options.all().end()) {
    options.flag(name, own_, std::move(help));
  } else {
    borrowed_ = declared->flag;
  }
}

void SignGroup::declare(Options& options) {
  options.group("Signing");
  options.value("--sign-key", "FILE", key_, "Sign with this private key (PEM, DER or PKCS#12)");
  options.value("--sign-cert", "FILE", certificate_,
                "Its certificate and issuers, unless the key's file has them; picks one of several keys");
  password_.declare(options);
  options.flag("--non-final", non_final_, "Let others sign afterwards");
  options.flag("--xades", xades_, "Add the signed properties of XAdES baseline B");
  options.choice("--canonicalization", {"inclusive", "inclusive-1.1", "exclusive"}, canonicalization_,
                 "The canonical form to sign (default: inclusive)");
  options.choice("--digest", {"sha256", "sha384", "sha512"}, digest_,
                 "The digest (default: sha256, or the size of a larger curve)");
  allow_relative_namespaces_.declare(options, "Sign a CS02 envelope, though standard verifiers will refuse it");
}

const EnvelopeSigner* SignGroup::load() {
  if (!key_) {
    refuse_without("--sign-key FILE", {{"--sign-cert", certificate_.has_value()},
                                       {"--password-file", password_.given()},
                                       {"--non-final", non_final_},
                                       {"--xades", xades_},
                                       {"--canonicalization", canonicalization_.has_value()},
                                       {"--digest", digest_.has_value()},
                                       {"--allow-relative-namespaces", allow_relative_namespaces_.is_own()}});
    return nullptr;
  }
  sign::SignerOptions options{.final = !non_final_,
                              .xades = xades_,
                              .allow_relative_namespaces = allow_relative_namespaces_.get(),
                              .password = password_.callback()};
  if (canonicalization_ == "inclusive-1.1") options.canonicalization = sign::Canonicalization::inclusive_1_1;
  if (canonicalization_ == "exclusive") options.canonicalization = sign::Canonicalization::exclusive;
  if (digest_ == "sha256") options.digest = sign::Digest::sha256;
  if (digest_ == "sha384") options.digest = sign::Digest::sha384;
  if (digest_ == "sha512") options.digest = sign::Digest::sha512;
  return &signer_.emplace(sign::Signer::from_files(*key_, certificate_.value_or(""), options));
}

void TrustGroup::declare(Options& options) {
  options.group("Trust");
  options.values("--trust", "FILE", trusted_,
                 "Trust this CA, bundle, signer's certificate or folder of them, and nothing else");
  options.value("--signers", "FILE", signers_, "Who may sign for which party; the sender's signer must have signed");
  options.values("--crl", "FILE", crls_, "Check certificates against this revocation list, or folder of lists");
  options.value("--at-time", "TIME", at_time_, "Check certificates as of this time, such as 2026-01-31T12:00:00Z");
  options.flag("--allow-weak", allow_weak_, "Accept SHA-1, RSA under 2048 bits, and unsigned CBC ciphertext");
  allow_relative_namespaces_.declare(options, "Verify a CS02 envelope, with a warning");
}

const EnvelopeVerifier* TrustGroup::load() {
  if (trusted_.empty()) {
    refuse_without("--trust FILE", {{"--signers", signers_.has_value()},
                                    {"--crl", !crls_.empty()},
                                    {"--at-time", at_time_.has_value()},
                                    {"--allow-relative-namespaces", allow_relative_namespaces_.is_own()}});
    return nullptr;
  }
  sign::VerifierOptions verifying{.trust = options(), .allow_relative_namespaces = allow_relative_namespaces_.get()};
  if (signers_) verifying.signers = Source::file(*signers_);
  return &verifier_.emplace(sign::Verifier::load(verifying));
}

crypto::TrustOptions TrustGroup::options() {
  crypto::TrustOptions trust{.trusted = files_named(trusted_), .crls = files_named(crls_), .allow_weak = allow_weak_};
  if (at_time_) {
    trust.at_time = sign::parse_time(*at_time_);
    if (!trust.at_time) {
      throw UsageError(fmt::format("--at-time {} is not a time such as 2026-01-31T12:00:00Z or 2026-01-31",
                                   detail::quote(*at_time_)));
    }
  }
  for (Source& list : trust.crls) {
    std::error_code absent;
    if (!std::filesystem::is_fifo(list.path(), absent)) continue;
    const std::string name = list.name();
    if (!piped_crls_.contains(name)) piped_crls_.emplace(name, Source::bytes(detail::read_all(list), name));
    list = piped_crls_.at(name);
  }
  return trust;
}

}  // namespace xhe::cli
