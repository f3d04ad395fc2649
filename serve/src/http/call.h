#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string_view>

#include "serve/src/exchange.h"
#include "serve/src/http/microhttpd.h"

namespace xhe::serve {

/// Carries one `Exchange` through libmicrohttpd's callbacks, which all come on the connection's own thread.
class Call {
 public:
  Call(Service& service, MHD_Connection* http, Connections::Connection& connection)
      : service_(service), http_(http), connection_(connection), exchange_(service) {}

  /// The library calls once for the head, once for each piece of the body, and once more with no piece. False closes
  /// the connection.
  bool step(const char* method, const char* path, std::string_view piece);
  void end(MHD_RequestTerminationCode how);

 private:
  [[nodiscard]] Head read_head(const char* method, const char* path) const;
  bool begin(Head head);
  bool receive(std::string_view piece);
  bool send(Answer answer);
  MHD_Response* stream(const detail::Slice& body);
  void enter(Connections::Phase phase) { service_.connections.enter(connection_, phase); }

  Service& service_;
  MHD_Connection* http_;
  Connections::Connection& connection_;
  Exchange exchange_;
  bool begun_ = false;
  /// Whether the answer came before the end of the body.
  bool interrupted_ = false;
  /// A refusal that waits for the last step, since an earlier one would close the connection.
  std::optional<Answer> held_;
  std::unique_ptr<Reader> answer_reader_;
};

}  // namespace xhe::serve
