#include "crypto/src/secret.h"

#include <fmt/format.h>
#include <openssl/crypto.h>
#include <openssl/rand.h>

#include <algorithm>

#include "base/src/text.h"
#include "crypto/src/openssl.h"
#include "xhe/error.h"

namespace xhe::crypto {

Secret Secret::random(std::size_t size) {
  Secret secret(size);
  require(RAND_priv_bytes(secret.bytes(), static_cast<int>(size)), "make a random key");
  return secret;
}

Secret Secret::take(std::string&& text) {
  Secret secret{std::string_view(text)};
  text.resize(text.capacity());
  OPENSSL_cleanse(text.data(), text.size());
  return secret;
}

Secret Secret::read(const Source& source) {
  // The revocation lists of large CAs set this bound.
  constexpr std::size_t kLargestFile = std::size_t{256} << 20;
  constexpr std::size_t kPiece = std::size_t{16} << 10;
  const auto reader = source.open();
  Secret file;
  for (std::size_t got = 1; got != 0;) {
    const std::size_t size = file.size();
    if (size > kLargestFile) {
      throw Error(fmt::format("{} is larger than {}, so it holds no key, certificate or password", name_of(source),
                              detail::byte_count(kLargestFile)));
    }
    file.resize(size + kPiece);
    got = reader->read(file.data() + size, kPiece);
    file.resize(size + got);
  }
  return file;
}

void Secret::resize(std::size_t size) {
  if (size < this->size()) OPENSSL_cleanse(bytes_.data() + size, this->size() - size);
  if (size == 0) {
    bytes_.clear();
    return;
  }
  // A vector that grows by itself would leave its old contents behind.
  if (size >= bytes_.capacity()) {
    std::vector<char> larger;
    larger.reserve(std::max(size + 1, 2 * bytes_.capacity()));
    larger.assign(bytes_.begin(), bytes_.end());
    if (!bytes_.empty()) OPENSSL_cleanse(bytes_.data(), bytes_.size());
    bytes_.swap(larger);
  }
  bytes_.resize(size + 1);
}

void Secret::append(std::string_view bytes) {
  const std::size_t before = size();
  resize(before + bytes.size());
  std::copy(bytes.begin(), bytes.end(), data() + before);
}

std::string name_of(const Source& source) {
  return source.name().empty() ? "the input" : detail::printable(source.name());
}

}  // namespace xhe::crypto
