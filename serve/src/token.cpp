#include "serve/src/token.h"

#include <fmt/format.h>
#include <openssl/crypto.h>
#include <openssl/evp.h>

#include <algorithm>

#include "base/src/io/digest.h"
#include "base/src/io/streams.h"
#include "base/src/text.h"
#include "xhe/error.h"

namespace xhe::serve {
namespace {

std::string token_digest(std::string_view token) {
  detail::Digest digest(EVP_sha256());
  digest.write(token);
  return digest.finish();
}

}  // namespace

Token Token::load(const Source& file) {
  constexpr std::size_t kLongest = 4096;
  std::string text(2 * kLongest + 4, '\0');
  std::string_view line(text.data(), detail::read_fully(*file.open(), text.data(), text.size()));
  // PowerShell saves text as UTF-16, in which ASCII is the same bytes with zeros between them.
  if (line.starts_with("\xFF\xFE") || line.starts_with("\xFE\xFF")) {
    char* const start = text.data() + 2;
    line = {start, std::remove(start, text.data() + line.size(), '\0')};
  }
  line = line.substr(0, line.find_first_of("\r\n"));
  const bool is_too_long = line.size() > kLongest;
  if (line.starts_with("\xEF\xBB\xBF")) line.remove_prefix(3);
  line = detail::trim(line);
  if (line.empty() || is_too_long || !std::ranges::all_of(line, [](char c) { return c >= ' ' && c <= '~'; })) {
    throw Error(
        fmt::format("the first line of {} must be a token of 1 to {} printable ASCII characters; make one with "
                    "openssl rand -hex 32",
                    file.name(), kLongest));
  }
  Token token(token_digest(line));
  OPENSSL_cleanse(text.data(), text.size());
  return token;
}

bool Token::matches(std::string_view shown) const {
  return CRYPTO_memcmp(token_digest(shown).data(), digest_.data(), digest_.size()) == 0;
}

}  // namespace xhe::serve
