#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

// The outline of BER (X.690), read in place. Nothing is allocated and nothing recurses, so neither the number of
// elements nor their depth costs memory.

namespace xhe::crypto::ber {

/// Identifier bytes. CMS has no tag number above 30.
inline constexpr unsigned char kInteger = 0x02;
inline constexpr unsigned char kOctets = 0x04;
inline constexpr unsigned char kOid = 0x06;
inline constexpr unsigned char kSequence = 0x30;
inline constexpr unsigned char kSet = 0x31;
inline constexpr unsigned char kConstructed = 0x20;
constexpr unsigned char field(unsigned char number) { return static_cast<unsigned char>(0x80 | number); }
constexpr unsigned char constructed_field(unsigned char number) { return static_cast<unsigned char>(0xA0 | number); }

/// Thrown for bytes that are not what was asked for.
struct Malformed {};

struct Element {
  unsigned char tag = 0;
  std::string_view content;
  /// With the header, and the end mark of an indefinite length.
  std::string_view whole;
};

/// The elements inside another, or of a message.
class Cursor {
 public:
  explicit Cursor(std::string_view bytes) : rest_(bytes) {}

  [[nodiscard]] bool at_end() const { return rest_.empty() || rest_.front() == 0; }
  [[nodiscard]] bool is_at(unsigned char tag) const;
  [[nodiscard]] std::string_view rest() const { return rest_; }

  Element take();
  Element take(unsigned char tag);
  std::optional<Element> take_if(unsigned char tag);
  /// A string, which BER may also give in pieces.
  Element take_string(unsigned char tag);
  /// Goes into the next element without looking for its end, so that the start of a message can be read alone.
  [[nodiscard]] Cursor enter(unsigned char tag) const;

 private:
  std::string_view rest_;
};

/// Gives each piece of a string's bytes to `take`.
void for_each_piece(const Element& string, const std::function<void(std::string_view)>& take);
std::string bytes_of(const Element& string);
/// An element in DER.
std::string encode(unsigned char tag, std::string_view content);

}  // namespace xhe::crypto::ber
