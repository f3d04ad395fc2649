#include "crypto/src/openpgp/rnp/key_faults.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "crypto/src/keys/internals.h"

namespace xhe::crypto {
namespace {

using RnpSignature = Rnp<rnp_signature_handle_t>;

Time openpgp_time(std::int64_t seconds) { return Time(std::chrono::seconds(seconds)); }

Time creation_of(const RnpKey& key) {
  std::uint32_t created = 0;
  require_rnp(rnp_key_get_creation(key.get(), &created));
  return openpgp_time(created);
}

std::uint32_t number_of(rnp_result_t (*question)(rnp_signature_handle_t, std::uint32_t*), const RnpSignature& one) {
  std::uint32_t answer = 0;
  question(one.get(), &answer);
  return answer;
}

/// The parts of an object that RNP counts with one function and gives out with another.
template <typename Whole, typename Part>
std::vector<Rnp<Part>> parts_in(Whole whole, const detail::LateFunction<rnp_result_t(Whole, std::size_t*)>& count,
                                const detail::LateFunction<rnp_result_t(Whole, std::size_t, Part*)>& at) {
  std::size_t size = 0;
  require_rnp(count(whole, &size));
  std::vector<Rnp<Part>> parts;
  for (std::size_t i = 0; i < size; ++i) {
    Part part = nullptr;
    if (at(whole, i, &part) == RNP_SUCCESS && part != nullptr) parts.emplace_back(part);
  }
  return parts;
}

/// The latest signature of the primary key over one of its keys or user IDs; null if there is none.
RnpSignature latest_own_signature(const RnpKey& key, const RnpKey& primary) {
  auto signatures = parts_in(key.get(), rnp_key_get_signature_count, rnp_key_get_signature_at);
  for (const auto& user : parts_in(key.get(), rnp_key_get_uid_count, rnp_key_get_uid_handle_at)) {
    for (auto& one : parts_in(user.get(), rnp_uid_get_signature_count, rnp_uid_get_signature_at)) {
      signatures.push_back(std::move(one));
    }
  }
  RnpSignature latest;
  for (RnpSignature& one : signatures) {
    if (rnp_text(rnp_signature_get_keyid, one.get()) != key_text(rnp_key_get_keyid, primary)) continue;
    if (!latest || number_of(rnp_signature_get_creation, one) > number_of(rnp_signature_get_creation, latest)) {
      latest = std::move(one);
    }
  }
  return latest;
}

bool is_distrusted(const Keyring& keyring, const std::string& hash, std::uint32_t time) {
  std::uint32_t use = RNP_SECURITY_VERIFY_KEY;
  std::uint32_t level = RNP_SECURITY_DEFAULT;
  rnp_get_security_rule(keyring.get(), RNP_FEATURE_HASH_ALG, hash.c_str(), time, &use, nullptr, &level);
  return level < RNP_SECURITY_DEFAULT;
}

/// The command with which the owner signs the key, or its subkeys, anew.
std::string renewal(const RnpKey& key, const RnpKey& primary) {
  return fmt::format(
      "ask the recipient to run `gpg --cert-digest-algo SHA256 --quick-set-expire {} 2y{}` and to export "
      "the key again",
      key_text(rnp_key_get_fprint, primary), key_is(rnp_key_is_primary, key) ? "" : " '*'");
}

/// Why the signature that vouches for a key does not. `whose` is "its" or "its encryption subkey's".
std::string signature_fault(const Keyring& keyring, const RnpKey& key, const RnpKey& primary, std::string_view whose) {
  const RnpSignature signature = latest_own_signature(key, primary);
  if (!signature) {
    return fmt::format(
        "{} self-signature is missing, as it is where a key server has stripped the user IDs; ask the "
        "recipient for what `gpg --export` writes",
        whose);
  }
  const std::uint32_t created = number_of(rnp_signature_get_creation, signature);
  const std::uint32_t lifetime = number_of(rnp_signature_get_expiration, signature);
  const std::string hash = rnp_text(rnp_signature_get_hash_alg, signature.get());
  if (const Time made = std::max(openpgp_time(created), creation_of(key)); made > now()) {
    return fmt::format(
        "{} self-signature is dated {}, which is still to come; check the clock here and at the "
        "recipient's",
        whose, to_text(made));
  }
  if (is_distrusted(keyring, hash, created)) {
    return fmt::format("{} self-signature uses {}, which is too weak; {}", whose, hash == "SHA1" ? "SHA-1" : hash,
                       renewal(key, primary));
  }
  if (const Time end = openpgp_time(std::int64_t{created} + lifetime); lifetime != 0 && end < now()) {
    return fmt::format("{} self-signature expired on {}; {}", whose, to_text(end), renewal(key, primary));
  }
  return fmt::format(
      "{} self-signature ({} with {}) does not verify, so the key was changed or is of a kind that is "
      "not supported; ask the recipient to export it again",
      whose, rnp_text(rnp_signature_get_alg, signature.get()), hash);
}

}  // namespace

Time expiry_of(const RnpKey& key) {
  std::uint32_t lifetime = 0;
  require_rnp(rnp_key_get_expiration(key.get(), &lifetime));
  return lifetime == 0 ? Time::max() : creation_of(key) + std::chrono::seconds(lifetime);
}

std::string why_invalid(const Keyring& keyring, const RnpKey& primary) {
  return signature_fault(keyring, primary, primary, "its");
}

std::string why_no_encryption(const Keyring& keyring, const RnpKey& primary) {
  const std::string new_subkey =
      fmt::format("ask the recipient to run `gpg --quick-add-key {} default encr` and to export the key again",
                  key_text(rnp_key_get_fprint, primary));
  RnpKey newest;
  for (RnpKey& subkey : parts_in(primary.get(), rnp_key_get_subkey_count, rnp_key_get_subkey_at)) {
    if (key_encrypts(subkey) && (!newest || creation_of(subkey) >= creation_of(newest))) newest = std::move(subkey);
  }
  if (!newest) return "it cannot encrypt, since it has no encryption subkey; " + new_subkey;
  if (key_is(rnp_key_is_revoked, newest)) return "its encryption subkey was revoked; " + new_subkey;
  if (expiry_of(newest) < now()) {
    return fmt::format("its encryption subkey expired on {}; {}", to_text(expiry_of(newest)), new_subkey);
  }
  return signature_fault(keyring, newest, primary, "its encryption subkey's");
}

}  // namespace xhe::crypto
