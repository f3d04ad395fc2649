#pragma once

#include <expat.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>

namespace xhe::detail::xml {

/// An Expat parser for UTF-8, with a bound on its memory. Expat keeps every distinct name that it has seen, so
/// without one a document of nothing but new names would grow it without end.
class Expat {
 public:
  explicit Expat(std::size_t memory);
  Expat(const Expat&) = delete;
  Expat& operator=(const Expat&) = delete;
  ~Expat();

  [[nodiscard]] XML_Parser get() const { return parser_; }
  /// Reports every token that `bytes` completes before it returns. An unfinished token is scanned again with each
  /// piece, so the caller must let the pieces grow with it. False on any error; past the bound, that is
  /// `XML_ERROR_NO_MEMORY`.
  bool parse(std::string_view bytes, bool last);

  // In a handler these describe the event. After `parse` they describe the fault, or else the first byte that is not
  // part of a finished token.

  /// From 1.
  [[nodiscard]] std::uint64_t line() const;
  /// From 0.
  [[nodiscard]] std::uint64_t column() const;
  /// Nothing before the first token.
  [[nodiscard]] std::optional<std::uint64_t> offset() const;
  [[nodiscard]] std::uint64_t size() const;
  /// The input before that place and from it, as far as Expat still holds it.
  [[nodiscard]] std::pair<std::string_view, std::string_view> context() const;

  [[nodiscard]] std::size_t memory_used() const { return memory_ - memory_left_; }

 private:
  std::size_t memory_;
  std::size_t memory_left_;
  XML_Parser parser_;
};

}  // namespace xhe::detail::xml
