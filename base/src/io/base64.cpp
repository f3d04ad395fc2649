#include "base/src/io/base64.h"

#include <fmt/format.h>

#include <array>
#include <cstring>

#include "base/src/io/streams.h"
#include "base/src/text.h"

namespace xhe::detail {
namespace {

constexpr std::string_view kAlphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
constexpr std::size_t kLineBytes = 57;
constexpr std::size_t kLineCharacters = 76;
constexpr std::uint8_t kNotBase64 = 0xFF;

/// The two characters for each value of twelve bits.
constexpr auto kPairs = [] {
  std::array<std::array<char, 2>, 4096> pairs{};
  for (std::size_t i = 0; i < pairs.size(); ++i) pairs[i] = {kAlphabet[i >> 6], kAlphabet[i & 63]};
  return pairs;
}();

constexpr auto kSextets = [] {
  std::array<std::uint8_t, 256> sextets{};
  sextets.fill(kNotBase64);
  for (std::size_t i = 0; i < kAlphabet.size(); ++i) sextets[kAlphabet[i]] = static_cast<std::uint8_t>(i);
  return sextets;
}();

std::uint32_t sextet(char c) { return kSextets[static_cast<unsigned char>(c)]; }

char* encode_group(std::uint32_t bits, char* out) {
  std::memcpy(out, kPairs[bits >> 12].data(), 2);
  std::memcpy(out + 2, kPairs[bits & 0xFFF].data(), 2);
  return out + 4;
}

char* encode_padded(std::string_view bytes, char* out) {
  const auto* in = reinterpret_cast<const unsigned char*>(bytes.data());
  std::size_t left = bytes.size();
  for (; left >= 3; left -= 3, in += 3) out = encode_group(in[0] << 16 | in[1] << 8 | in[2], out);
  if (left == 0) return out;
  out = encode_group(in[0] << 16 | (left == 2 ? in[1] << 8 : 0), out);
  out[-1] = '=';
  if (left == 1) out[-2] = '=';
  return out;
}

char* put_group(std::uint32_t bits, char* out) {
  out[0] = static_cast<char>(bits >> 16);
  out[1] = static_cast<char>(bits >> 8);
  out[2] = static_cast<char>(bits);
  return out + 3;
}

}  // namespace

void Base64Encoder::write(std::string_view bytes) {
  if (!pending_.empty()) {
    const std::string_view fill = bytes.substr(0, kLineBytes - pending_.size());
    pending_.append(fill);
    bytes.remove_prefix(fill.size());
    if (pending_.size() < kLineBytes) return;
    encode_lines(pending_);
  }
  const std::size_t whole = bytes.size() - bytes.size() % kLineBytes;
  encode_lines(bytes.substr(0, whole));
  pending_ = bytes.substr(whole);
}

void Base64Encoder::finish() {
  encode_lines(pending_);
  pending_.clear();
}

void Base64Encoder::encode_lines(std::string_view bytes) {
  if (bytes.empty()) return;
  const std::size_t room = (bytes.size() / kLineBytes + 1) * (kLineCharacters + 1);
  if (lines_.size() < room) lines_.resize(room);
  char* out = lines_.data();
  for (std::size_t at = 0; at < bytes.size(); at += kLineBytes) {
    if (!first_line_) *out++ = '\n';
    first_line_ = false;
    out = encode_padded(bytes.substr(at, kLineBytes), out);
  }
  target_.write({lines_.data(), out});
}

void Base64Decoder::write(std::string_view text) {
  if (fault_) return;
  const std::size_t room = text.size() / 4 * 3 + 3;
  if (decoded_.size() < room) decoded_.resize(room);
  char* out = decoded_.data();
  const char* in = text.data();
  const char* const end = in + text.size();
  while (in != end && !fault_) {
    if (held_ == 0 && padding_ == 0) {
      for (; end - in >= 4; in += 4) {
        const std::array group{sextet(in[0]), sextet(in[1]), sextet(in[2]), sextet(in[3])};
        if ((group[0] | group[1] | group[2] | group[3]) == kNotBase64) break;
        out = put_group(group[0] << 18 | group[1] << 12 | group[2] << 6 | group[3], out);
      }
      if (in == end) break;
    }
    if (!is_space(*in)) out = take(*in, offset_ + (in - text.data()), out);
    ++in;
  }
  offset_ += text.size();
  if (out != decoded_.data()) target_.write({decoded_.data(), out});
}

char* Base64Decoder::take(char c, std::uint64_t offset, char* out) {
  const bool pads = c == '=' && held_ >= 2;
  if (!pads && (padding_ != 0 || sextet(c) == kNotBase64)) {
    fault_ = fmt::format("{} at byte {} of the text {}", quote({&c, 1}), offset + 1,
                         padding_ != 0 ? "follows the padding" : "cannot stand there in base64");
    return out;
  }
  padding_ += pads ? 1 : 0;
  bits_ = bits_ << 6 | (pads ? 0 : sextet(c));
  if (++held_ < 4) return out;
  held_ = 0;
  return put_group(bits_, out) - padding_;
}

std::optional<std::string> Base64Decoder::finish() {
  if (!fault_ && held_ != 0) fault_ = "it ends in the middle of a group of four characters, as if cut short";
  return fault_;
}

std::string to_base64(std::string_view bytes) {
  std::string text((bytes.size() + 2) / 3 * 4, '\0');
  encode_padded(bytes, text.data());
  return text;
}

std::optional<std::string> from_base64(std::string_view text) {
  std::string bytes;
  StringWriter writer(bytes);
  Base64Decoder decoder(writer);
  decoder.write(text);
  if (decoder.finish()) return std::nullopt;
  return bytes;
}

}  // namespace xhe::detail
