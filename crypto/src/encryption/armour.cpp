#include "crypto/src/encryption/armour.h"

#include <algorithm>
#include <cctype>

#include "base/src/io/streams.h"
#include "base/src/text.h"

namespace xhe::crypto {

namespace {

/// Whether a line starts with the name of a header. Base64 has no colon.
bool is_mime_header(std::string_view line) {
  const auto is_name_character = [](char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '-'; };
  const auto end = std::ranges::find_if_not(line, is_name_character);
  return end != line.begin() && end != line.end() && *end == ':';
}

}  // namespace

bool looks_like_armour(std::string_view head) {
  head = detail::trim(head);
  return head.starts_with("-----BEGIN ") || is_mime_header(head);
}

void ArmourDecoder::write(std::string_view text) {
  while (!text.empty() && part_ != Part::damaged) {
    if (part_ == Part::bare) return base64_.write(text);
    if (part_ == Part::binary) return target_.write(text);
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

void ArmourDecoder::take_first_line(std::string_view line) {
  if (line.starts_with("\xEF\xBB\xBF")) line.remove_prefix(3);
  if (line.starts_with('-')) {
    is_armoured_ = line.starts_with("-----BEGIN ") && line.ends_with("-----");
    is_signed_text_ = line == "-----BEGIN PGP SIGNED MESSAGE-----";
    part_ = is_armoured_ && !is_signed_text_ ? Part::headers : Part::damaged;
  } else if (is_mime_header(line)) {
    part_ = Part::mime_headers;
    take_mime_header(line);
  } else {
    part_ = Part::bare;
    base64_.write(line);
  }
}

void ArmourDecoder::take_mime_header(std::string_view line) {
  constexpr std::size_t kLongestType = 100;
  if (line.empty()) {
    is_armoured_ = mime_type_ == "application/pkcs7-mime" || mime_type_ == "application/x-pkcs7-mime";
    part_ = has_binary_body_ ? Part::binary : Part::bare;
    if (!is_armoured_) part_ = Part::damaged;
    return;
  }
  const std::string header = detail::to_lower(line.substr(0, line.find(';')));
  const std::string_view value = detail::trim(std::string_view(header).substr(header.find(':') + 1));
  if (header.starts_with("content-type:")) mime_type_ = value.substr(0, kLongestType);
  if (header.starts_with("content-transfer-encoding:")) has_binary_body_ = value == "binary";
}

void ArmourDecoder::take_line(std::string_view line) {
  if (part_ == Part::mime_headers) return take_mime_header(line);
  if (line.empty()) return;
  if (part_ == Part::start) return take_first_line(line);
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
  return !base64_.finish() && (part_ == Part::bare || part_ == Part::binary || part_ == Part::after);
}

}  // namespace xhe::crypto
