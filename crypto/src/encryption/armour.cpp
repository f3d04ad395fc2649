#include "crypto/src/encryption/armour.h"

#include <algorithm>

#include "base/src/io/streams.h"
#include "base/src/text.h"

namespace xhe::crypto {

void ArmourDecoder::write(std::string_view text) {
  if (part_ == Part::start && line_.empty()) {
    while (!text.empty() && detail::is_space(text.front())) text.remove_prefix(1);
    if (!text.empty() && text.front() != '-') part_ = Part::bare;
  }
  if (part_ == Part::bare) return base64_.write(text);
  while (!text.empty()) {
    const std::size_t end = std::min(text.find('\n'), text.size());
    line_.append(text.substr(0, end));
    // Only a body that was never broken into lines is this long.
    if (end < text.size() || line_.size() > detail::kChunkSize) {
      take_line(detail::trim(line_));
      line_.clear();
    }
    text.remove_prefix(std::min(end + 1, text.size()));
  }
}

void ArmourDecoder::take_line(std::string_view line) {
  if (line.empty()) return;
  if (part_ == Part::start) {
    is_armoured_ = line.starts_with("-----BEGIN ") && line.ends_with("-----");
    part_ = is_armoured_ ? Part::headers : Part::damaged;
    return;
  }
  if (part_ == Part::headers) {
    if (line.find(':') != std::string_view::npos) return;
    part_ = Part::body;
  }
  if (part_ != Part::body) {
    part_ = Part::damaged;
  } else if (line.starts_with("-----END ")) {
    part_ = Part::after;
  } else if (const bool is_checksum = line.size() == 5 && line.front() == '='; !is_checksum) {
    body_.append(line);
  }
  if (body_.size() >= detail::kChunkSize) {
    base64_.write(body_);
    body_.clear();
  }
}

bool ArmourDecoder::finish() {
  take_line(detail::trim(line_));
  base64_.write(body_);
  return !base64_.finish() && (part_ == Part::bare || part_ == Part::after);
}

}  // namespace xhe::crypto
