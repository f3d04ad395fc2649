#pragma once

#include <cstdint>
#include <string>

#include "base/src/io/spool.h"
#include "base/src/io/streams.h"
#include "base/src/xml/encoding.h"

// Encoding a text again need not give the bytes that it was decoded from: Big5 and windows-31j have two codes for some
// characters, windows-1258 two ways to write an accent, and ISO-2022-JP any number of ways to change its character set.
// So a document in a legacy encoding is edited in its stored bytes.

namespace xhe::detail {

/// Finds the stored bytes' offset for offsets in their text, which must not decrease. Each must lie after a `>` or
/// before other ASCII markup; the answer is otherwise a guess, so check the result with `decodes_to`.
class StoredOffsets {
 public:
  /// `text` is what `encoding.original` decodes to.
  StoredOffsets(const xml::Encoding& encoding, Slice text);
  [[nodiscard]] std::uint64_t of(std::uint64_t offset);

 private:
  void decode_as_far_as(std::uint64_t size);

  Slice stored_;
  Slice text_;
  std::uint64_t taken_ = 0;
  std::uint64_t decoded_ = 0;
  FunctionWriter counter_;
  xml::Transcoder decoder_;
};

/// Writes UTF-8 text for a place in markup. Throws `Rejected` for a character that the encoding lacks.
void write_encoded(const Slice& text, const std::string& encoding, Writer& writer);

bool decodes_to(const Slice& stored, const std::string& encoding, const Slice& text);
bool is_ascii(const Slice& bytes);

}  // namespace xhe::detail
