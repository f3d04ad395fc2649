#pragma once

#include <string>
#include <string_view>

#include "base/src/io/base64.h"
#include "xhe/io.h"

namespace xhe::crypto {

/// Decodes a stream of base64. It may stand between `-----BEGIN` and `-----END` lines as in OpenPGP (RFC 4880, 6.2)
/// and PEM, or under the headers of S/MIME (RFC 8551, 3.2). Lines may be indented, as they are in a formatted
/// envelope. OpenPGP's checksum is passed over, since the message authenticates itself.
class ArmourDecoder final : public Writer {
 public:
  explicit ArmourDecoder(Writer& target) : target_(target), base64_(target) {}
  void write(std::string_view text) override;
  /// Whether the text was whole and sound.
  [[nodiscard]] bool finish();
  /// Whether it had a `-----BEGIN` line, or the headers of a CMS message.
  [[nodiscard]] bool is_armoured() const { return is_armoured_; }
  /// Whether it is readable text under an OpenPGP signature (RFC 4880, 7), of which nothing is decoded.
  [[nodiscard]] bool is_signed_text() const { return is_signed_text_; }
  /// In lower case; empty unless the text starts with MIME headers.
  [[nodiscard]] const std::string& mime_type() const { return mime_type_; }

 private:
  enum class Part { start, bare, binary, mime_headers, headers, body, after, damaged };
  void take_line(std::string_view line);
  void take_first_line(std::string_view line);
  void take_mime_header(std::string_view line);

  Writer& target_;
  detail::Base64Decoder base64_;
  Part part_ = Part::start;
  bool is_armoured_ = false;
  bool is_signed_text_ = false;
  std::string mime_type_;
  bool has_binary_body_ = false;
  std::string line_;
  /// Lines of the body, gathered so that they are decoded in large pieces.
  std::string body_;
};

/// Whether bytes start as armour or MIME does.
bool looks_like_armour(std::string_view head);

}  // namespace xhe::crypto
