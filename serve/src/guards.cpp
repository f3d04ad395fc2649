#include "serve/src/guards.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"
#include "xhe/error.h"

namespace xhe::serve {

std::optional<Answer> guard_framing(const Head& head) {
  if (head.size > kLargestHead) {
    return refusal(HttpStatus::head_too_large,
                   fmt::format("the request line and the headers are larger than {}; send long values in a manifest",
                               detail::byte_count(kLargestHead)));
  }
  for (const char* const name : {"host", "origin", "authorization", "content-type"}) {
    if (head.count(name) > 1) return refusal(HttpStatus::bad_request, fmt::format("the header {} is repeated", name));
  }
  if (head.count("content-length") + head.count("transfer-encoding") > 1 ||
      detail::to_lower(head.header("transfer-encoding").value_or("chunked")) != "chunked") {
    return refusal(HttpStatus::bad_request, "give either one Content-Length, or Transfer-Encoding: chunked");
  }
  if (detail::to_lower(head.header("content-encoding").value_or("identity")) != "identity") {
    return refusal(HttpStatus::unsupported_media_type, "the body has a Content-Encoding; send it uncompressed");
  }
  return std::nullopt;
}

std::optional<Answer> guard_token(const Head& head, const Token& token) {
  constexpr std::string_view kScheme = "bearer ";
  const std::string_view shown = head.header("authorization").value_or("");
  const bool is_bearer = detail::to_lower(shown.substr(0, kScheme.size())) == kScheme;
  if (is_bearer && token.matches(detail::trim(shown.substr(kScheme.size())))) return std::nullopt;
  Answer answer = refusal(HttpStatus::unauthorized,
                          is_bearer ? "the token is not the one in the service's --token-file"
                                    : "this service needs its token; send the header Authorization: Bearer TOKEN");
  answer.headers.emplace_back("WWW-Authenticate", "Bearer");
  return answer;
}

OriginGuard::OriginGuard(const Address& address, const std::vector<std::string>& hosts) : address_(address) {
  hosts_.reserve(hosts.size());
  for (const std::string& host : hosts) {
    hosts_.push_back(detail::to_lower(host));
    if (hosts_.back().find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789.-_:[]") == std::string::npos) continue;
    throw UsageError(fmt::format("--allow-host takes one name, such as xhe.example or xhe.example:8443, not {}",
                                 detail::quote(host)));
  }
}

bool OriginGuard::is_listed(std::string_view name) const { return std::ranges::find(hosts_, name) != hosts_.end(); }

bool OriginGuard::is_own_host(std::string_view authority) const {
  const std::string_view host = host_of(authority);
  if (is_loopback_host(host) || is_listed(host) || is_listed(authority)) return true;
  // No browser reaches a unix socket by itself, and the clients that do make a name up.
  if (address_.is_unix()) return hosts_.empty();
  // An address, unlike a name, cannot be pointed elsewhere.
  return !address_.is_local() && is_ip_address(host);
}

bool OriginGuard::is_own_origin(std::string_view origin, std::string_view authority) const {
  if (!origin.starts_with("http://") && !origin.starts_with("https://")) return false;
  origin.remove_prefix(origin.find('/') + 2);
  return origin == authority || is_listed(origin);
}

std::optional<Answer> OriginGuard::operator()(const Head& head) const {
  // Only HTTP/1.0 may leave the header out, and no browser does.
  const std::string authority = detail::to_lower(head.header("host").value_or("localhost"));
  if (!is_own_host(authority)) {
    return refusal(HttpStatus::forbidden,
                   fmt::format("the Host header is {}; if that is a name of this service, start it with --allow-host",
                               detail::quote(authority)));
  }
  const auto origin = head.header("origin");
  const std::string_view site = head.header("sec-fetch-site").value_or("none");
  const bool follows_link = head.path == "/" && head.header("sec-fetch-mode") == "navigate";
  const bool is_from_elsewhere = site != "none" && site != "same-origin" && !follows_link;
  if (is_from_elsewhere || (origin && !is_own_origin(detail::to_lower(*origin), authority))) {
    return refusal(HttpStatus::forbidden,
                   "a web page from another origin may not use this service; if the page is the service's own behind a "
                   "proxy, start it with --allow-host and the proxy's NAME or NAME:PORT");
  }
  return std::nullopt;
}

}  // namespace xhe::serve
