#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "xhe/io.h"

namespace xhe::detail {

/// Encodes a stream, in lines of 76 characters with a line feed between them.
class Base64Encoder final : public Writer {
 public:
  explicit Base64Encoder(Writer& target) : target_(target) {}
  void write(std::string_view bytes) override;
  /// Writes the last line.
  void finish();

 private:
  void encode_lines(std::string_view bytes);

  Writer& target_;
  std::string pending_;
  std::string lines_;
  bool first_line_ = true;
};

/// Decodes a stream strictly (RFC 4648, padded), passing over XML whitespace. After a fault it ignores the rest.
class Base64Decoder final : public Writer {
 public:
  explicit Base64Decoder(Writer& target) : target_(target) {}
  void write(std::string_view text) override;
  /// Ends the stream. Returns what was wrong with it and where, if anything.
  [[nodiscard]] std::optional<std::string> finish();

 private:
  char* take(char c, std::uint64_t offset, char* out);

  Writer& target_;
  std::string decoded_;
  std::optional<std::string> fault_;
  std::uint64_t offset_ = 0;
  std::uint32_t bits_ = 0;
  int held_ = 0;
  int padding_ = 0;
};

/// On one line.
std::string to_base64(std::string_view bytes);
std::optional<std::string> from_base64(std::string_view text);

}  // namespace xhe::detail
