#include <fmt/format.h>
#include <sched.h>

#include <algorithm>
#include <condition_variable>
#include <csignal>
#include <mutex>
#include <utility>

#include "cli/src/console.h"
#include "cli/src/progress.h"
#include "cli/src/serve/operations.h"
#include "cli/src/signals.h"
#include "serve/src/http/server.h"
#include "serve/src/log.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

/// What the operator asks by signal, for as long as this lives.
class Orders {
 public:
  Orders() {
    divert_signals([this](int number) {
      const std::lock_guard lock(mutex_);
      if (number != SIGHUP && !is_serving_) return false;
      // A second interrupt is from someone who will not wait for the requests that are under way.
      if (number == SIGINT && stop_) return false;
      (number == SIGHUP ? reload_ : stop_) = true;
      given_.notify_one();
      return true;
    });
  }
  Orders(const Orders&) = delete;
  Orders& operator=(const Orders&) = delete;
  ~Orders() { divert_signals({}); }

  /// Until then nothing is under way, and only SIGHUP is kept for later: it may come as soon as the process exists.
  void begin_serving() {
    const std::lock_guard lock(mutex_);
    is_serving_ = true;
  }

  /// Waits for the next: true for a reload, and false for the end.
  bool wait_for_reload() {
    std::unique_lock lock(mutex_);
    given_.wait(lock, [&] { return reload_ || stop_; });
    return std::exchange(reload_, false) && !stop_;
  }

 private:
  std::mutex mutex_;
  std::condition_variable given_;
  bool is_serving_ = false;
  bool reload_ = false;
  bool stop_ = false;
};

std::size_t usable_processors() {
  cpu_set_t processors{};
  return ::sched_getaffinity(0, sizeof processors, &processors) == 0 ? CPU_COUNT(&processors) : 1;
}

std::size_t number_or(std::string_view option, const std::optional<std::string>& text, std::size_t otherwise) {
  constexpr std::size_t kMost = 1'000'000;
  const std::size_t number = text ? positive_number(option, *text) : otherwise;
  if (number > kMost) throw UsageError(fmt::format("{} takes at most {}", option, kMost));
  return number;
}

class ServeCommand final : public Command {
 public:
  void declare(Options& options) override {
    const serve::Settings usual;
    command_line_ = &options;
    options.group("Service");
    options.value("--listen", "ADDRESS", listen_,
                  fmt::format("HOST:PORT or unix:PATH (default {}); port 0 picks a free one", kUsualAddress));
    options.values("--allow-host", "NAME", hosts_, "A further name by which callers or a proxy reach the service");
    options.value("-j,--jobs", "N", jobs_, "Work on up to N requests at a time (default: one for each processor)");
    options.value("--max-queue", "N", queue_,
                  fmt::format("Requests that may wait for their turn (default {})", usual.queue));
    options.value("--max-connections", "N", connections_,
                  fmt::format("Connections at a time (default {})", usual.connections));
    options.value("--idle-timeout", "SECONDS", idle_time_,
                  fmt::format("Close a connection that is silent for so long (default {})", usual.idle_time.count()));
    options.value("--request-timeout", "SECONDS", total_time_,
                  fmt::format("The time for sending a request, and for taking its answer (default {})",
                              usual.total_time.count()));
    parsed_.declare(options);
  }

  Status run() override {
    disable_progress();
    const std::vector<std::filesystem::path> files = command_line_->files_to_read();
    if (std::ranges::find(files, "/dev/stdin") != files.end()) {
      throw UsageError("the service reads its files again on SIGHUP, so none can be standard input");
    }
    const serve::Address address(listen_.value_or(kUsualAddress));
    Orders orders;
    serve::Service service(address, settings(),
                           [&] { return setup_with(std::make_shared<const Equipment>(*command_line_)); });
    orders.begin_serving();
    const serve::Server server(address, service);
    print(fmt::format("listening on {}\n", server.url()));
    while (orders.wait_for_reload()) service.reload();
    serve::write_log(serve::log_line("stopping"));
    return Status::good;
  }

 private:
  static constexpr const char* kUsualAddress = "127.0.0.1:8460";

  [[nodiscard]] serve::Settings settings() const {
    const serve::Settings usual;
    return {.jobs = number_or("--jobs", jobs_, usable_processors()),
            .queue = number_or("--max-queue", queue_, usual.queue),
            .connections = number_or("--max-connections", connections_, usual.connections),
            .idle_time = std::chrono::seconds(number_or("--idle-timeout", idle_time_, usual.idle_time.count())),
            .total_time = std::chrono::seconds(number_or("--request-timeout", total_time_, usual.total_time.count())),
            .hosts = hosts_};
  }

  const Options* command_line_ = nullptr;
  std::optional<std::string> listen_;
  std::vector<std::string> hosts_;
  std::optional<std::string> jobs_;
  std::optional<std::string> queue_;
  std::optional<std::string> connections_;
  std::optional<std::string> idle_time_;
  std::optional<std::string> total_time_;
  /// Holds the values of the other options, and is never loaded itself.
  Equipment parsed_;
};

const Registration kServe({25, "serve", "Offer these operations over HTTP, and a page for people",
                           "xhe serve --listen unix:xhe.sock &\n"
                           "  curl -s --retry 9 --retry-all-errors --unix-socket xhe.sock localhost/v1/health\n"
                           "  kill $!",
                           create<ServeCommand>});

}  // namespace
}  // namespace xhe::cli
