#include "xhe/src/check/readable.h"

#include <algorithm>
#include <array>
#include <optional>

#include "base/src/io/base64.h"
#include "base/src/namespaces.h"
#include "base/src/text.h"
#include "base/src/uri.h"
#include "base/src/words.h"
#include "base/src/xml/encoding.h"

namespace xhe::detail {
namespace {

constexpr std::size_t kJudgedBytes = 4096;
/// One block of a cipher takes 22 characters of base64, and no encoder breaks its lines shorter.
constexpr std::size_t kShortestCiphertext = 20;

bool names_a_cipher_format(std::string_view text) {
  constexpr std::array<std::string_view, 12> kMarks{"-----begin pgp message",
                                                    "-----begin cms",
                                                    "-----begin pkcs7",
                                                    "-----begin age",
                                                    "age-encryption.org/",
                                                    "pkcs7-mime",
                                                    "multipart/encrypted",
                                                    "http://www.w3.org/2001/04/xmlenc#\"",
                                                    "http://www.w3.org/2001/04/xmlenc#'",
                                                    "encrypteddata",
                                                    "\"ciphertext\"",
                                                    "\"encrypted_key\""};
  const std::string lower = to_lower(text);
  return std::ranges::any_of(kMarks, [&](std::string_view mark) { return lower.find(mark) != std::string::npos; });
}

/// In UTF-8 or an 8-bit encoding. One random byte in nine is a control, so ciphertext soon has one; where it is too
/// short for that to be sure, it has too many bytes beyond ASCII that are not UTF-8.
bool is_text(std::string_view bytes) {
  constexpr std::size_t kSureWithoutControls = 256;
  const std::size_t size = bytes.size();
  std::size_t strays = 0;
  while (!bytes.empty()) {
    const char32_t c = take_character(bytes);
    const bool is_separator = c == '\f' || (c >= 0x1C && c <= 0x1F);  // Of pages, and of EDI's segments.
    if (c < ' ' && !is_space(static_cast<char>(c)) && !is_separator) return false;
    if (c == kInvalidCharacter || is_separator) ++strays;
  }
  return size >= kSureWithoutControls || strays * 5 <= size;
}

/// Whether the text is long runs of the characters of base64 in either alphabet, which include hexadecimal's.
bool is_encoded_data(std::string_view text) {
  constexpr std::string_view kAlphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=-_.: \t\r\n";
  if (text.find_first_not_of(kAlphabet) != std::string_view::npos) return false;
  std::size_t in_long_runs = 0;
  for (const std::string_view word : words_of(text))
    in_long_runs += word.size() >= kShortestCiphertext ? word.size() : 0;
  return in_long_runs * 2 > text.size();
}

/// The bytes that the start of base64 stands for, if it is base64.
std::optional<std::string> decoded_start(std::string_view text) {
  std::string letters(text);
  std::erase_if(letters, is_space);
  if (letters.size() >= kShortestCiphertext) letters.resize(letters.size() / 4 * 4);
  return from_base64(letters);
}

bool is_plain_head(std::string_view bytes) {
  const bool is_utf16 = bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
  const std::string ascii = is_utf16 ? xml::ascii_head(bytes) : "";
  const std::string_view text = trim(is_utf16 ? ascii : bytes);
  if (text.empty() || !is_text(text) || names_a_cipher_format(text)) return false;
  const bool is_one_word = words_of(text).size() == 1;
  if (!is_one_word && !is_encoded_data(text)) return true;
  // Base64 hides nothing. Each round is a quarter shorter, so this ends.
  const std::optional<std::string> decoded = decoded_start(text);
  return decoded ? is_plain_head(*decoded) : !is_encoded_data(text);
}

}  // namespace

bool names_a_cipher(std::string_view method) {
  constexpr std::array<std::string_view, 22> kSigns{
      "aes", "des", "rsa",   "gcm", "cbc",  "chacha", "camellia", "fish",   "rijndael", "sm4",       "ecies",
      "pgp", "gpg", "gnupg", "cms", "pkcs", "mime",   "jwe",      "xmlenc", "xml enc",  "2.16.840.", "1.2.840."};
  const std::string lower = to_lower(trim(method));
  return is_absolute_uri(lower) ||
         std::ranges::any_of(kSigns, [&](std::string_view sign) { return lower.find(sign) != std::string::npos; });
}

bool reads_as_plaintext(const Slice& bytes) { return is_plain_head(bytes.head(kJudgedBytes)); }

void PlaintextProbe::start(const xml::StartTag& tag, const xml::Cursor& cursor) {
  has_element_ = true;
  has_encrypted_data_ = has_encrypted_data_ || tag.name.ns == kXencNamespace;
  text(" ", cursor);
}

void PlaintextProbe::text(std::string_view text, const xml::Cursor& /*cursor*/) {
  for (const char c : text) {
    if (head_.size() == kJudgedBytes) return;
    const bool after_space = head_.empty() || is_space(head_.back());
    if (!is_space(c) || !after_space) head_ += c;
  }
}

bool PlaintextProbe::reads_as_plaintext() const {
  if (!has_element_) return is_plain_head(head_);
  // An element may be someone's own wrapping of ciphertext.
  return !has_encrypted_data_ && !is_encoded_data(head_) && !names_a_cipher_format(head_);
}

}  // namespace xhe::detail
