#include "serve/src/http/farewell.h"

#include <fmt/format.h>
#include <poll.h>
#include <sys/socket.h>

#include <array>
#include <chrono>

#include "serve/src/http/microhttpd.h"

namespace xhe::serve {

void send_last_answer(int socket, const Answer& answer) {
  const auto status = static_cast<unsigned>(answer.status);
  const std::string body = answer.body.string();
  const std::string bytes =
      fmt::format("HTTP/1.1 {} {}\r\nConnection: close\r\nContent-Type: {}\r\nContent-Length: {}\r\n\r\n{}", status,
                  microhttpd().get_reason_phrase_for(status), answer.media_type, body.size(), body);
  ::send(socket, bytes.data(), bytes.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
}

void linger(int socket) {
  constexpr std::chrono::seconds kLongest{5};
  constexpr int kSilenceInMilliseconds = 1000;
  ::shutdown(socket, SHUT_WR);
  std::array<char, std::size_t{32} << 10> discarded{};
  pollfd readable{.fd = socket, .events = POLLIN};
  const auto deadline = std::chrono::steady_clock::now() + kLongest;
  while (std::chrono::steady_clock::now() < deadline && ::poll(&readable, 1, kSilenceInMilliseconds) == 1) {
    if (::recv(socket, discarded.data(), discarded.size(), MSG_DONTWAIT) <= 0) return;
  }
}

}  // namespace xhe::serve
