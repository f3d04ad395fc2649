#include "crypto/src/xmlenc/cipher_stream.h"

#include <openssl/rand.h>

#include <algorithm>

#include "base/src/io/streams.h"

namespace xhe::crypto {
namespace {

/// Of an AES block, and also of a GCM tag.
constexpr std::size_t kAesBlock = 16;

std::size_t iv_size(const EVP_CIPHER* cipher) { return static_cast<std::size_t>(EVP_CIPHER_get_iv_length(cipher)); }

void run_cipher(EVP_CIPHER_CTX* context, std::string_view bytes, std::string& buffer, Writer& target) {
  while (!bytes.empty()) {
    const std::size_t piece = std::min(bytes.size(), detail::kChunkSize);
    if (buffer.size() < piece + kAesBlock) buffer.resize(piece + kAesBlock);
    int size = 0;
    require(EVP_CipherUpdate(context, as_writable_bytes(buffer), &size, as_bytes(bytes), static_cast<int>(piece)),
            "run a cipher");
    target.write({buffer.data(), static_cast<std::size_t>(size)});
    bytes.remove_prefix(piece);
  }
}

}  // namespace

bool is_gcm(const EVP_CIPHER* cipher) { return EVP_CIPHER_get_mode(cipher) == EVP_CIPH_GCM_MODE; }

EncryptingStream::EncryptingStream(const EVP_CIPHER* cipher, const Secret& key, Writer& target)
    : cipher_(cipher), context_(own(EVP_CIPHER_CTX_new())), target_(target) {
  std::string iv(iv_size(cipher), '\0');
  require(RAND_bytes(as_writable_bytes(iv), static_cast<int>(iv.size())), "make a random IV");
  require(EVP_EncryptInit_ex(context_.get(), cipher, nullptr, as_bytes(key.view()), as_bytes(iv)), "start a cipher");
  target_.write(iv);
}

void EncryptingStream::write(std::string_view bytes) { run_cipher(context_.get(), bytes, buffer_, target_); }

void EncryptingStream::finish() {
  // Under CBC this is the last block. OpenSSL pads as PKCS#7 does, which is one case of what 5.2.1 allows.
  std::string last(kAesBlock, '\0');
  int size = 0;
  require(EVP_EncryptFinal_ex(context_.get(), as_writable_bytes(last), &size), "run a cipher");
  if (is_gcm(cipher_)) {
    require(EVP_CIPHER_CTX_ctrl(context_.get(), EVP_CTRL_AEAD_GET_TAG, kAesBlock, last.data()), "run a cipher");
  }
  target_.write(last);
}

DecryptingStream::DecryptingStream(const EVP_CIPHER* cipher, Secret key, Writer& target)
    : cipher_(cipher), key_(std::move(key)), context_(own(EVP_CIPHER_CTX_new())), target_(target) {}

void DecryptingStream::take_iv(std::string_view& bytes) {
  const std::size_t taken = std::min(bytes.size(), iv_size(cipher_) - iv_.size());
  iv_.append(bytes.substr(0, taken));
  bytes.remove_prefix(taken);
  if (iv_.size() < iv_size(cipher_)) return;
  require(EVP_DecryptInit_ex(context_.get(), cipher_, nullptr, key_.bytes(), as_bytes(iv_)), "start a cipher");
  EVP_CIPHER_CTX_set_padding(context_.get(), 0);
}

void DecryptingStream::write(std::string_view bytes) {
  if (iv_.size() < iv_size(cipher_)) take_iv(bytes);
  const std::size_t ready = std::max(tail_.size() + bytes.size(), kAesBlock) - kAesBlock;
  const std::size_t from_tail = std::min(ready, tail_.size());
  run_cipher(context_.get(), std::string_view(tail_).substr(0, from_tail), buffer_, target_);
  run_cipher(context_.get(), bytes.substr(0, ready - from_tail), buffer_, target_);
  tail_.erase(0, from_tail).append(bytes.substr(ready - from_tail));
}

bool DecryptingStream::finish() {
  if (tail_.size() != kAesBlock) return false;
  if (!is_gcm(cipher_)) return finish_cbc();
  int size = 0;
  return EVP_CIPHER_CTX_ctrl(context_.get(), EVP_CTRL_AEAD_SET_TAG, kAesBlock, tail_.data()) > 0 &&
         EVP_DecryptFinal_ex(context_.get(), as_writable_bytes(tail_), &size) > 0;
}

bool DecryptingStream::finish_cbc() {
  std::string last;
  detail::StringWriter to_last(last);
  run_cipher(context_.get(), tail_, buffer_, to_last);
  int size = 0;
  if (EVP_DecryptFinal_ex(context_.get(), as_writable_bytes(tail_), &size) <= 0) return false;
  // 5.2.1: the last byte counts the padding, and the other bytes of it may be anything.
  const std::size_t padding = static_cast<unsigned char>(last.back());
  if (padding == 0 || padding > kAesBlock) return false;
  target_.write(std::string_view(last).substr(0, last.size() - padding));
  return true;
}

}  // namespace xhe::crypto
