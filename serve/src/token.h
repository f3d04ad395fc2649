#pragma once

#include <string>
#include <string_view>

#include "xhe/io.h"

namespace xhe::serve {

/// The secret that callers must show. Only its digest is kept.
class Token {
 public:
  /// From the first line. Throws `Error` if that could not travel in a header.
  static Token load(const Source& file);
  /// Takes the same time wherever the two differ, and whatever the length of the secret.
  [[nodiscard]] bool matches(std::string_view shown) const;

 private:
  explicit Token(std::string digest) : digest_(std::move(digest)) {}

  std::string digest_;
};

}  // namespace xhe::serve
