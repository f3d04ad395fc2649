#include "xhe/src/write/legacy.h"

#include <algorithm>
#include <utility>

#include "base/src/rejected.h"

namespace xhe::detail {

StoredOffsets::StoredOffsets(const xml::Encoding& encoding, Slice text)
    : stored_(encoding.original),
      text_(std::move(text)),
      counter_([this](std::string_view bytes) { decoded_ += bytes.size(); }),
      decoder_(encoding.name, "UTF-8", counter_) {}

/// Takes no byte more than is needed for that much text.
void StoredOffsets::decode_as_far_as(std::uint64_t size) {
  constexpr std::uint64_t kMostTextForOneByte = 32;
  while (decoded_ < size && taken_ < stored_.size()) {
    const std::uint64_t safe = std::max<std::uint64_t>((size - decoded_) / kMostTextForOneByte, 1);
    const std::uint64_t end = std::min(taken_ + safe, stored_.size());
    stored_.part(std::exchange(taken_, end), end).copy_to(decoder_);
  }
}

std::uint64_t StoredOffsets::of(std::uint64_t offset) {
  if (offset == text_.size()) return stored_.size();
  // The place is next to a character of markup, which is one byte and is decoded at once. What lies on its other side
  // may be neither: an escape sequence gives no text, and a letter is held back in case an accent follows.
  const bool after_markup = offset == 0 || text_.part(offset - 1, offset).string() == ">";
  decode_as_far_as(after_markup ? offset : offset + 1);
  return taken_ - std::min(taken_, decoded_ - std::min(decoded_, offset));
}

void write_encoded(const Slice& text, const std::string& encoding, Writer& writer) {
  // Some encoders start with an announcement, which does not belong in the middle of a document.
  if (is_ascii(text)) return text.copy_to(writer);
  xml::Transcoder encoder("UTF-8", encoding, writer);
  text.copy_to(encoder);
  encoder.finish();
}

bool decodes_to(const Slice& stored, const std::string& encoding, const Slice& text) {
  std::uint64_t matched = 0;
  bool same = true;
  FunctionWriter compare([&](std::string_view piece) {
    same =
        same && piece.size() <= text.size() - matched && text.part(matched, matched + piece.size()).string() == piece;
    matched += piece.size();
  });
  try {
    xml::Transcoder decoder(encoding, "UTF-8", compare);
    stored.copy_to(decoder);
    decoder.finish();
  } catch (const Rejected&) {
    return false;
  }
  return same && matched == text.size();
}

bool is_ascii(const Slice& bytes) {
  bool ascii = true;
  FunctionWriter check([&](std::string_view piece) {
    ascii = ascii && std::ranges::all_of(piece, [](char c) { return (c & 0x80) == 0; });
  });
  bytes.copy_to(check);
  return ascii;
}

}  // namespace xhe::detail
