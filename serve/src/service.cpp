#include "serve/src/service.h"

#include <exception>
#include <utility>

#include "serve/src/log.h"
#include "xhe/error.h"

namespace xhe::serve {

Service::Service(const Address& address, Settings fixed, Loader load)
    : settings(std::move(fixed)),
      guard_origin(address, settings.hosts),
      gate(settings.jobs, settings.queue),
      connections(settings),
      load_(std::move(load)),
      setup_(load_()) {
  if (!address.is_local() && !setup_->token) {
    throw UsageError(
        "other machines can reach this address, so callers must show a token; make one with "
        "openssl rand -hex 32 > token, and give --token-file token");
  }
}

std::shared_ptr<const Setup> Service::setup() const {
  const std::lock_guard lock(mutex_);
  return setup_;
}

void Service::reload() {
  try {
    std::shared_ptr<const Setup> other = load_();
    const std::lock_guard lock(mutex_);
    setup_.swap(other);
  } catch (const std::exception& failure) {
    metrics.count_reload(false);
    write_log(log_line("reload_failed").string("error", failure.what()));
    return;
  }
  metrics.count_reload(true);
  write_log(log_line("reloaded"));
}

}  // namespace xhe::serve
