#pragma once

#include <expat.h>

#include <cstddef>
#include <string_view>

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
  /// False on any error; past the bound, that is `XML_ERROR_NO_MEMORY`.
  bool parse(std::string_view bytes, bool last);

 private:
  std::size_t memory_left_;
  XML_Parser parser_;
};

}  // namespace xhe::detail::xml
