#pragma once

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>

#include "serve/src/address.h"
#include "serve/src/gate.h"
#include "serve/src/guards.h"
#include "serve/src/http/connections.h"
#include "serve/src/metrics.h"
#include "serve/src/setup.h"

namespace xhe::serve {

/// Reads the keys, the trust, the rules and the token. Throws `Error` if it cannot.
using Loader = std::function<std::shared_ptr<const Setup>()>;

/// What all requests share. Nothing in it comes from a message.
class Service {
 public:
  /// Throws `UsageError` if other machines can reach the address and there is no token.
  Service(const Address& address, Settings fixed, Loader load);

  [[nodiscard]] std::shared_ptr<const Setup> setup() const;
  /// Loads everything anew for the requests that begin from now on. If that fails, logs why and changes nothing.
  void reload();

  const Settings settings;
  const OriginGuard guard_origin;
  Gate gate;
  Connections connections;
  Metrics metrics;
  std::atomic<bool> stopping = false;

 private:
  Loader load_;
  mutable std::mutex mutex_;
  std::shared_ptr<const Setup> setup_;
};

}  // namespace xhe::serve
