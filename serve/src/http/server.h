#pragma once

#include <string>

#include "serve/src/address.h"
#include "serve/src/service.h"

struct MHD_Daemon;

namespace xhe::serve {

/// Answers requests on threads of its own, one for each connection, for as long as it lives.
class Server {
 public:
  /// Throws `Error` if it cannot listen. The service must outlive it.
  Server(const Address& address, Service& service);
  Server(const Server&) = delete;
  Server& operator=(const Server&) = delete;
  /// Takes no more connections, and waits until the requests that are under way have been answered.
  ~Server();

  [[nodiscard]] std::string url() const { return listener_.url(); }

 private:
  Service& service_;
  Listener listener_;
  MHD_Daemon* daemon_ = nullptr;
};

}  // namespace xhe::serve
