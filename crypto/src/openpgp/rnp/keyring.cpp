#include "crypto/src/openpgp/rnp/keyring.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/streams.h"
#include "base/src/text.h"
#include "crypto/src/encryption/armour.h"
#include "crypto/src/keys/pem.h"
#include "crypto/src/openpgp/packets.h"
#include "crypto/src/openssl.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

/// The block at the start of `text`, as RNP wants it: no space around a line, which mail and web pages add, and
/// nothing after the last line, which it would take for the start of another block.
Secret tidy_block(std::string_view text) {
  Secret block(text.size() + 1);
  char* next = block.data();
  for (bool ended = false; !ended && !text.empty();) {
    const std::size_t end = std::min(text.find('\n'), text.size());
    const std::string_view line = detail::trim(text.substr(0, end));
    next = std::ranges::copy(line, next).out;
    *next++ = '\n';
    ended = line.starts_with("-----END PGP ");
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  block.resize(static_cast<std::size_t>(next - block.data()));
  return block;
}

/// The armoured blocks of a text file, however it was saved, or else the file itself.
std::vector<Secret> key_blocks(std::string_view file) {
  constexpr std::string_view kBegin = "-----BEGIN PGP ";
  std::vector<Secret> blocks;
  const Secret text = ascii_text(file);
  const std::string_view all = text.view();
  for (std::size_t begin = all.find(kBegin); begin != all.npos;) {
    const std::size_t next = all.find(kBegin, begin + 1);
    blocks.push_back(tidy_block(all.substr(begin, next - begin)));
    begin = next;
  }
  if (blocks.empty()) blocks.emplace_back(file);
  return blocks;
}

/// For a file that RNP could not read: throws if the cause is a version of key that it lacks.
void refuse_newer_version(const Secret& block, const std::string& name) {
  constexpr std::size_t kStart = 1024;
  std::string start(block.view().substr(0, kStart));
  if (looks_like_armour(start)) {
    start.clear();
    detail::StringWriter writer(start);
    ArmourDecoder decoder(writer);
    decoder.write(block.view().substr(0, kStart));
    (void)decoder.finish();
  }
  const Secret packet = Secret::take(std::move(start));
  const auto size = packet_size(packet.view());
  if (!size || size->header >= packet.size()) return;
  const char version = packet.view()[size->header];
  if (version != 5 && version != 6) return;
  throw Error(
      fmt::format("{} holds an OpenPGP key of version {}, which RNP {} does not read; use a key of version 4, "
                  "as GnuPG makes by default",
                  name, int{version}, rnp_version_string()));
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
      refuse_newer_version(block, name);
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
  return rnp_text(question, key.get());
}

bool key_encrypts(const RnpKey& key) {
  bool answer = false;
  return rnp_key_allows_usage(key.get(), "encrypt", &answer) == RNP_SUCCESS && answer;
}

}  // namespace xhe::crypto
