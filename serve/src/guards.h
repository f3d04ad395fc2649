#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "serve/src/address.h"
#include "serve/src/answer.h"
#include "serve/src/request.h"
#include "serve/src/token.h"

// What is checked before a request's body is read. Each guard gives the refusal, or nothing if the request may pass.

namespace xhe::serve {

/// Bytes of the request line and the headers.
inline constexpr std::size_t kLargestHead = std::size_t{16} << 10;

/// Refuses a head that is too large, or whose body a proxy and the service might read in different ways.
std::optional<Answer> guard_framing(const Head& head);
std::optional<Answer> guard_token(const Head& head, const Token& token);

/// Keeps the pages of other origins out. A browser lets any page post to loopback, and says whose page it is in
/// `Origin`. A page can also point its own name at loopback and so become the same origin; `Host` then has that name.
class OriginGuard {
 public:
  /// `hosts` are further names, each `NAME` or `NAME:PORT`. Throws `UsageError` for anything else.
  OriginGuard(const Address& address, const std::vector<std::string>& hosts);
  [[nodiscard]] std::optional<Answer> operator()(const Head& head) const;

 private:
  [[nodiscard]] bool is_listed(std::string_view name) const;
  [[nodiscard]] bool is_own_host(std::string_view authority) const;
  [[nodiscard]] bool is_own_origin(std::string_view origin, std::string_view authority) const;

  Address address_;
  std::vector<std::string> hosts_;
};

}  // namespace xhe::serve
