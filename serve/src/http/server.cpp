#include "serve/src/http/server.h"

#include <sys/resource.h>

#include <exception>
#include <memory>
#include <utility>

#include "serve/src/http/call.h"
#include "serve/src/http/microhttpd.h"
#include "xhe/error.h"

// No exception may pass through the library. One that gets as far as these callbacks, for lack of memory, costs its
// connection and no other.

namespace xhe::serve {
namespace {

/// What the library holds for a connection: the head, and then the body in pieces.
constexpr std::size_t kConnectionMemory = 4 * kLargestHead;

void on_connection(void* service, MHD_Connection* http, void** connection,
                   MHD_ConnectionNotificationCode event) noexcept {
  Connections& connections = static_cast<Service*>(service)->connections;
  if (event == MHD_CONNECTION_NOTIFY_CLOSED) {
    if (*connection != nullptr) connections.remove(*static_cast<Connections::Connection*>(*connection));
    return;
  }
  const int socket = microhttpd().get_connection_info(http, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
  try {
    *connection = &connections.add(socket);
  } catch (const std::exception&) {
    ::shutdown(socket, SHUT_RDWR);
  }
}

void* on_request_line(void* service, const char* /*target*/, MHD_Connection* http) noexcept {
  void* const connection = microhttpd().get_connection_info(http, MHD_CONNECTION_INFO_SOCKET_CONTEXT)->socket_context;
  if (connection == nullptr) return nullptr;
  try {
    return new Call(*static_cast<Service*>(service), http, *static_cast<Connections::Connection*>(connection));
  } catch (const std::exception&) {
    return nullptr;
  }
}

MHD_Result on_step(void* /*service*/, MHD_Connection* /*http*/, const char* path, const char* method,
                   const char* /*version*/, const char* piece, std::size_t* size, void** call) noexcept {
  if (*call == nullptr) return MHD_NO;
  try {
    return static_cast<Call*>(*call)->step(method, path, {piece, std::exchange(*size, 0)}) ? MHD_YES : MHD_NO;
  } catch (const std::exception&) {
    return MHD_NO;
  }
}

void on_request_end(void* /*service*/, MHD_Connection* /*http*/, void** context,
                    MHD_RequestTerminationCode how) noexcept {
  const std::unique_ptr<Call> call(static_cast<Call*>(std::exchange(*context, nullptr)));
  try {
    if (call) call->end(how);
  } catch (const std::exception&) {
    return;
  }
}

/// Each connection has a socket and may have temporary files, and the usual soft limit is 1,024.
void allow_most_descriptors() {
  rlimit limit{};
  if (::getrlimit(RLIMIT_NOFILE, &limit) != 0) return;
  limit.rlim_cur = limit.rlim_max;
  ::setrlimit(RLIMIT_NOFILE, &limit);
}

}  // namespace

Server::Server(const Address& address, Service& service) : service_(service), listener_(address) {
  allow_most_descriptors();
  // clang-format off
  daemon_ = microhttpd().start_daemon(
      MHD_USE_THREAD_PER_CONNECTION | MHD_USE_INTERNAL_POLLING_THREAD | MHD_USE_POLL | MHD_USE_ITC,
      0, nullptr, nullptr, &on_step, &service,
      MHD_OPTION_LISTEN_SOCKET, listener_.descriptor(),
      MHD_OPTION_CONNECTION_LIMIT, static_cast<unsigned>(service.settings.connections + Connections::kSpare),
      MHD_OPTION_CONNECTION_MEMORY_LIMIT, kConnectionMemory,
      MHD_OPTION_STRICT_FOR_CLIENT, 1,
      MHD_OPTION_NOTIFY_CONNECTION, &on_connection, &service,
      MHD_OPTION_URI_LOG_CALLBACK, &on_request_line, &service,
      MHD_OPTION_NOTIFY_COMPLETED, &on_request_end, &service,
      MHD_OPTION_END);
  // clang-format on
  if (daemon_ == nullptr) throw Error("libmicrohttpd could not start; the process may lack memory or threads");
}

Server::~Server() {
  service_.stopping = true;
  // This also leaves the closing of the socket to the listener.
  microhttpd().quiesce_daemon(daemon_);
  listener_.stop();
  service_.connections.drain();
  microhttpd().stop_daemon(daemon_);
}

}  // namespace xhe::serve
