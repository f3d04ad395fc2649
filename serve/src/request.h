#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "base/src/io/spool.h"
#include "serve/src/answer.h"

namespace xhe::serve {

/// A request without its body, as the HTTP library has parsed it.
struct Head {
  std::string method{};
  std::string path{};
  /// Decoded, in the order given.
  Fields query{};
  /// Names are in lower case.
  Fields headers{};
  /// Bytes of the request line and the headers.
  std::size_t size = 0;

  /// The first of this name.
  [[nodiscard]] std::optional<std::string_view> header(std::string_view name) const;
  [[nodiscard]] std::size_t count(std::string_view name) const;
  /// What `Content-Length` states, or 0.
  [[nodiscard]] std::uint64_t stated_size() const;
  [[nodiscard]] bool has_body() const { return stated_size() != 0 || header("transfer-encoding"); }
  /// Whether `Accept` names this very type, and likes it at least as much as JSON.
  [[nodiscard]] bool prefers(std::string_view media_type) const;
};

struct Request {
  const Head& head;
  detail::Slice body;

  [[nodiscard]] Source source() const { return body.source(kBodyName); }
};

/// A header's value such as `form-data; name="file"` (RFC 9110, 5.6.6).
class Parameterised {
 public:
  explicit Parameterised(std::string_view text);
  /// What stands before the parameters, in lower case.
  [[nodiscard]] const std::string& value() const { return value_; }
  [[nodiscard]] std::optional<std::string_view> parameter(std::string_view name) const;

 private:
  std::string value_;
  Fields parameters_;
};

}  // namespace xhe::serve
