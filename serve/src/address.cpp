#include "serve/src/address.h"

#include <arpa/inet.h>
#include <fmt/format.h>
#include <netinet/in.h>
#include <sys/un.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <cstdint>
#include <cstring>
#include <filesystem>
#include <optional>
#include <utility>

#include "base/src/text.h"
#include "xhe/error.h"

namespace xhe::serve {
namespace {

constexpr std::string_view kUnixPrefix = "unix:";

std::optional<in_addr> ipv4_of(std::string_view host) {
  in_addr address{};
  if (::inet_pton(AF_INET, std::string(host).c_str(), &address) != 1) return std::nullopt;
  return address;
}

std::optional<in6_addr> ipv6_of(std::string_view host) {
  if (!host.starts_with('[') || !host.ends_with(']')) return std::nullopt;
  in6_addr address{};
  if (::inet_pton(AF_INET6, std::string(host.substr(1, host.size() - 2)).c_str(), &address) != 1) return std::nullopt;
  return address;
}

std::optional<std::uint16_t> port_of(std::string_view authority) {
  const std::string_view rest = authority.substr(host_of(authority).size());
  if (rest.empty()) return std::nullopt;
  std::uint16_t port = 0;
  const auto [end, error] = std::from_chars(rest.data() + 1, rest.data() + rest.size(), port);
  if (error != std::errc() || end != rest.data() + rest.size()) return std::nullopt;
  return port;
}

/// Whether the file is what a service that was killed has left behind.
bool is_dead_socket(const std::string& path, const sockaddr* address, socklen_t size) {
  std::error_code ignored;
  if (!is_socket(std::filesystem::symlink_status(path, ignored))) return false;
  const detail::Descriptor probe(::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
  return probe && ::connect(probe.get(), address, size) != 0 && errno == ECONNREFUSED;
}

}  // namespace

bool is_ip_address(std::string_view host) { return ipv4_of(host) || ipv6_of(host); }

bool is_loopback_host(std::string_view host) {
  if (const auto address = ipv4_of(host)) return ntohl(address->s_addr) >> IN_CLASSA_NSHIFT == IN_LOOPBACKNET;
  if (const auto address = ipv6_of(host)) return std::memcmp(&*address, &in6addr_loopback, sizeof(in6_addr)) == 0;
  return host == "localhost";
}

std::string_view host_of(std::string_view authority) {
  const std::size_t colon = authority.rfind(':');
  return authority.ends_with(']') ? authority : authority.substr(0, colon);
}

Address::Address(const std::string& text) : text_(text) {
  const auto keep = [&](const auto& address) {
    std::memcpy(&storage_, &address, sizeof address);
    size_ = sizeof address;
  };
  if (text.starts_with(kUnixPrefix)) {
    sockaddr_un address{.sun_family = AF_UNIX};
    const std::size_t length = text.size() - kUnixPrefix.size();
    if (length == 0 || length >= sizeof address.sun_path) {
      throw UsageError(fmt::format("--listen unix:PATH takes a path of 1 to {} bytes", sizeof address.sun_path - 1));
    }
    text.copy(address.sun_path, length, kUnixPrefix.size());
    keep(address);
    return;
  }
  if (host_of(text) == "localhost") text_.replace(0, host_of(text).size(), "127.0.0.1");
  const auto port = port_of(text_);
  const auto ipv4 = ipv4_of(host_of(text_));
  const auto ipv6 = ipv6_of(host_of(text_));
  if (port && ipv4) {
    keep(sockaddr_in{.sin_family = AF_INET, .sin_port = htons(*port), .sin_addr = *ipv4});
  } else if (port && ipv6) {
    keep(sockaddr_in6{.sin6_family = AF_INET6, .sin6_port = htons(*port), .sin6_addr = *ipv6});
  } else {
    throw UsageError(
        fmt::format("--listen takes an IP address and a port, such as 127.0.0.1:8460 or [::1]:8460, or "
                    "unix:PATH, not {}",
                    detail::quote(text)));
  }
}

bool Address::is_local() const { return is_unix() || is_loopback_host(host_of(text_)); }

Listener::Listener(Address address)
    : address_(std::move(address)),
      socket_(::socket(address_.storage_.ss_family, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0)) {
  if (!socket_) detail::throw_system_error("listen on", address_.text_);
  const auto* const place = reinterpret_cast<const sockaddr*>(&address_.storage_);
  if (address_.is_unix()) {
    const std::string path = address_.text_.substr(kUnixPrefix.size());
    if (is_dead_socket(path, place, address_.size_)) ::unlink(path.c_str());
  } else {
    const int on = 1;
    ::setsockopt(socket_.get(), SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
  }
  if (::bind(socket_.get(), place, address_.size_) != 0 || ::listen(socket_.get(), SOMAXCONN) != 0) {
    detail::throw_system_error("listen on", address_.text_);
  }
  listening_ = true;
}

std::string Listener::url() const {
  if (address_.is_unix()) return address_.text_;
  // The port is at the same place for both versions of IP.
  sockaddr_in6 bound{};
  socklen_t size = sizeof bound;
  ::getsockname(socket_.get(), reinterpret_cast<sockaddr*>(&bound), &size);
  return fmt::format("http://{}:{}", host_of(address_.text_), ntohs(bound.sin6_port));
}

void Listener::stop() {
  if (!std::exchange(listening_, false)) return;
  if (address_.is_unix()) ::unlink(address_.text_.c_str() + kUnixPrefix.size());
  ::shutdown(socket_.get(), SHUT_RDWR);
}

}  // namespace xhe::serve
