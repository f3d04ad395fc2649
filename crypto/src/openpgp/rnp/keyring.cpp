#include "crypto/src/openpgp/rnp/keyring.h"

#include <fmt/core.h>

#include "crypto/src/keys/pem.h"
#include "crypto/src/openssl.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

/// The armoured blocks of a text file, however it was saved, or else the file itself.
std::vector<Secret> key_blocks(std::string_view file) {
  constexpr std::string_view kBegin = "-----BEGIN PGP ";
  std::vector<Secret> blocks;
  const Secret text = ascii_text(file);
  const std::string_view all = text.view();
  for (std::size_t begin = all.find(kBegin); begin != all.npos;) {
    const std::size_t next = all.find(kBegin, begin + 1);
    // RNP takes whatever follows the last line, a blank line too, for the start of another block.
    const std::string_view block = all.substr(begin, next - begin);
    blocks.emplace_back(block.substr(0, block.find('\n', block.find("-----END PGP ")))).append("\n");
    begin = next;
  }
  if (blocks.empty()) blocks.emplace_back(file);
  return blocks;
}

}  // namespace

Keyring::Keyring() {
  const QuietRnp quiet;
  rnp_ffi_t context = nullptr;
  require_rnp(rnp_ffi_create(&context, "GPG", "GPG"));
  context_.reset(context);
}

void Keyring::import(std::string_view file, const std::string& name, bool secret) {
  const QuietRnp quiet;
  for (const Secret& block : key_blocks(file)) {
    rnp_input_t input = nullptr;
    require_rnp(rnp_input_from_memory(&input, as_bytes(block.view()), block.size(), false));
    const Rnp<rnp_input_t> owner(input);
    const std::uint32_t parts = RNP_LOAD_SAVE_PUBLIC_KEYS | (secret ? RNP_LOAD_SAVE_SECRET_KEYS : 0);
    if (rnp_import_keys(get(), input, parts, nullptr) != RNP_SUCCESS) {
      throw Error(
          fmt::format("{} is damaged, or holds no OpenPGP key of a kind that is supported; export it again "
                      "with `gpg --armor {}`",
                      name, secret ? "--export-secret-keys" : "--export"));
    }
  }
}

std::vector<std::string> Keyring::fingerprints() const {
  rnp_identifier_iterator_t iterator = nullptr;
  require_rnp(rnp_identifier_iterator_create(get(), &iterator, "fingerprint"));
  const Rnp<rnp_identifier_iterator_t> owner(iterator);
  std::vector<std::string> all;
  for (const char* next = nullptr; rnp_identifier_iterator_next(iterator, &next) == RNP_SUCCESS && next != nullptr;) {
    all.emplace_back(next);
  }
  return all;
}

RnpKey Keyring::find(const std::string& fingerprint) const {
  rnp_key_handle_t key = nullptr;
  require_rnp(rnp_locate_key(get(), "fingerprint", fingerprint.c_str(), &key));
  if (key == nullptr) require_rnp(RNP_ERROR_KEY_NOT_FOUND);
  return RnpKey(key);
}

bool key_is(rnp_result_t (*question)(rnp_key_handle_t, bool*), const RnpKey& key) {
  bool answer = false;
  return question(key.get(), &answer) == RNP_SUCCESS && answer;
}

std::string key_text(rnp_result_t (*question)(rnp_key_handle_t, char**), const RnpKey& key) {
  char* answer = nullptr;
  if (question(key.get(), &answer) != RNP_SUCCESS || answer == nullptr) return {};
  return Rnp<char*>(answer).get();
}

bool key_encrypts(const RnpKey& key) {
  bool answer = false;
  return rnp_key_allows_usage(key.get(), "encrypt", &answer) == RNP_SUCCESS && answer;
}

}  // namespace xhe::crypto
