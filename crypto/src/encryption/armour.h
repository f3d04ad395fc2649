#pragma once

#include <string>
#include <string_view>

#include "base/src/io/base64.h"
#include "xhe/io.h"

namespace xhe::crypto {

/// Decodes a stream of base64, which may stand between `-----BEGIN` and `-----END` lines as in OpenPGP (RFC 4880, 6.2)
/// and PEM. Lines may be indented, as they are in a formatted envelope. OpenPGP's checksum is passed over, since the
/// message authenticates itself.
class ArmourDecoder final : public Writer {
 public:
  explicit ArmourDecoder(Writer& target) : base64_(target) {}
  void write(std::string_view text) override;
  /// Whether the text was whole and sound.
  [[nodiscard]] bool finish();
  [[nodiscard]] bool is_armoured() const { return is_armoured_; }

 private:
  enum class Part { start, bare, headers, body, after, damaged };
  void take_line(std::string_view line);

  detail::Base64Decoder base64_;
  Part part_ = Part::start;
  bool is_armoured_ = false;
  std::string line_;
  /// Lines of the body, gathered so that they are decoded in large pieces.
  std::string body_;
};

}  // namespace xhe::crypto
