#pragma once

#include <sys/socket.h>

#include <string>
#include <string_view>

#include "base/src/io/file.h"

namespace xhe::serve {

/// Where the service listens. No name is ever looked up.
class Address {
 public:
  /// `HOST:PORT`, where the host is `localhost` or an IP address, or `unix:PATH`. Throws `UsageError`.
  explicit Address(const std::string& text);

  [[nodiscard]] bool is_unix() const { return storage_.ss_family == AF_UNIX; }
  /// Whether only this machine can reach it.
  [[nodiscard]] bool is_local() const;

 private:
  friend class Listener;

  std::string text_;
  sockaddr_storage storage_{};
  socklen_t size_ = 0;
};

/// Whether `host`, as a URL has it, is an IP address; and whether it is one of this machine's loopback, or `localhost`.
bool is_ip_address(std::string_view host);
bool is_loopback_host(std::string_view host);
/// `HOST` or `HOST:PORT` without the port.
std::string_view host_of(std::string_view authority);

/// A listening socket.
class Listener {
 public:
  /// Throws `Error` if the address is in use. The file of a unix socket on which nobody listens is replaced.
  explicit Listener(Address address);
  Listener(const Listener&) = delete;
  Listener& operator=(const Listener&) = delete;
  ~Listener() { stop(); }

  [[nodiscard]] int descriptor() const { return socket_.get(); }
  /// `http://HOST:PORT` with the port that was picked, or `unix:PATH`.
  [[nodiscard]] std::string url() const;
  /// Refuses connections from now on, and frees the address for a successor. The descriptor stays open.
  void stop();

 private:
  Address address_;
  detail::Descriptor socket_;
  bool listening_ = false;
};

}  // namespace xhe::serve
