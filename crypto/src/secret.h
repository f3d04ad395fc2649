#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "xhe/io.h"

namespace xhe::crypto {

/// Bytes that are wiped whenever their memory is given back: a key, a key file or a password.
class Secret {
 public:
  Secret() = default;
  explicit Secret(std::size_t size) { resize(size); }
  explicit Secret(std::string_view bytes) { append(bytes); }
  Secret(Secret&& other) noexcept { bytes_.swap(other.bytes_); }
  Secret& operator=(Secret&& other) noexcept {
    bytes_.swap(other.bytes_);
    return *this;
  }
  ~Secret() { resize(0); }

  static Secret random(std::size_t size);
  /// Copies `text` and wipes it.
  static Secret take(std::string&& text);
  /// A whole key, certificate or password file. Throws `Error` if it is too large to be one.
  static Secret read(const Source& source);

  void resize(std::size_t size);
  void append(std::string_view bytes);

  [[nodiscard]] std::size_t size() const { return bytes_.empty() ? 0 : bytes_.size() - 1; }
  [[nodiscard]] std::string_view view() const { return {c_str(), size()}; }
  /// Followed by a zero byte.
  [[nodiscard]] const char* c_str() const { return bytes_.empty() ? "" : bytes_.data(); }
  [[nodiscard]] char* data() { return bytes_.data(); }
  [[nodiscard]] unsigned char* bytes() { return reinterpret_cast<unsigned char*>(bytes_.data()); }

 private:
  std::vector<char> bytes_;
};

/// The name of a key or certificate file, for messages.
std::string name_of(const Source& source);

}  // namespace xhe::crypto
