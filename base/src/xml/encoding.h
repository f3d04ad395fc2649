#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "base/src/io/spool.h"
#include "xhe/io.h"

namespace xhe::detail::xml {

/// How a document's characters are stored.
struct Encoding {
  /// A name that iconv knows. UTF-16 and UTF-32 always carry their byte order.
  std::string name = "UTF-8";
  /// The byte-order mark that the document starts with, if any.
  std::string mark{};
  /// What the XML declaration says; empty if it says nothing.
  std::string declared{};
  /// For a legacy encoding, the document as it was stored, if the reading kept a copy. Some have two spellings for one
  /// character, so that encoding the text again need not give these bytes.
  Slice original{};

  [[nodiscard]] bool is_utf8() const { return name == "UTF-8"; }
  /// Whether it is no form of Unicode.
  [[nodiscard]] bool is_legacy() const { return !name.starts_with("UTF-"); }
};

/// Decides from a document's first bytes (XML 1.0, appendix F). Throws `Rejected` for an encoding that is unknown
/// or that contradicts the byte-order mark.
Encoding detect_encoding(std::string_view head);

/// Up to `head`'s first kilobyte as ASCII, whatever its encoding, without the byte-order mark. For telling XML from
/// other files.
std::string ascii_head(std::string_view head);

/// Converts a stream between two encodings. Throws `Rejected` (`XML`) for bytes that are not valid in the first and
/// for characters that the second lacks.
class Transcoder final : public Writer {
 public:
  Transcoder(const std::string& from, const std::string& to, Writer& target);
  ~Transcoder() override;
  void write(std::string_view bytes) override;
  void finish();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// Reads a document as UTF-8 without its byte-order mark.
class DecodingReader final : public Reader {
 public:
  /// `original`, if there is one, gets the bytes of a document in a legacy encoding as they are read.
  explicit DecodingReader(std::unique_ptr<Reader> input, Writer* original = nullptr);
  ~DecodingReader() override;
  std::size_t read(char* buffer, std::size_t size) override;
  [[nodiscard]] const Encoding& encoding() const { return encoding_; }

 private:
  void decode(std::string_view bytes);

  std::unique_ptr<Reader> input_;
  Writer* original_;
  Encoding encoding_;
  std::string ready_;
  std::size_t taken_ = 0;
  std::unique_ptr<Writer> to_ready_;
  std::unique_ptr<Transcoder> transcoder_;
};

}  // namespace xhe::detail::xml
