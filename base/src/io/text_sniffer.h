#pragma once

#include <string>
#include <string_view>

#include "xhe/io.h"

namespace xhe::detail {

/// Tells what kind of text a stream is. Ask after the last write.
class TextSniffer final : public Writer {
 public:
  void write(std::string_view bytes) override;

  /// Valid UTF-8, with only characters that XML 1.0 can hold.
  [[nodiscard]] bool fits_xml() const { return fits_xml_ && partial_.empty(); }
  /// The same, and without DEL or the C1 controls, which a terminal may obey.
  [[nodiscard]] bool fits_terminal() const { return fits_xml() && !high_controls_; }
  /// Text in an 8-bit encoding or UTF-8, as opposed to binary data.
  [[nodiscard]] bool has_no_controls() const { return !low_controls_; }
  [[nodiscard]] bool is_blank() const { return blank_; }

 private:
  void take_high(std::string_view& bytes);

  /// The start of a character that the last piece cut.
  std::string partial_;
  bool fits_xml_ = true;
  bool low_controls_ = false;
  bool high_controls_ = false;
  bool blank_ = true;
};

}  // namespace xhe::detail
