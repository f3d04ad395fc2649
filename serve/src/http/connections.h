#pragma once

#include <condition_variable>
#include <cstddef>
#include <list>
#include <mutex>
#include <string_view>
#include <thread>

#include "serve/src/gate.h"
#include "serve/src/setup.h"

namespace xhe::serve {

/// Keeps the time of every connection, and closes those whose clients are too slow. The HTTP library's own timer
/// starts again at each byte, so a client that trickles would keep its place for ever.
///
/// There are `Settings::connections` places. A newcomer that finds none takes that of a client which has been silent
/// or very slow for a second. Failing that it stays a moment without a place, to be told that the service is full.
class Connections {
 public:
  enum class Phase { awaiting_head, receiving, working, sending };

  /// Its fields are for `Connections` alone.
  struct Connection {
    int socket = -1;
    Phase phase = Phase::awaiting_head;
    Clock::time_point phase_began{};
    Clock::time_point last_moved{};
    /// Until when the bytes that it has moved make up the slowest rate.
    Clock::time_point paid_until{};
    bool has_place = false;
    /// Why it was closed; empty until then.
    std::string_view cut_for{};
  };

  /// How many may stand without a place. Past half of that, each newcomer pushes out one that has said nothing.
  static constexpr std::size_t kSpare = 512;

  explicit Connections(const Settings& settings);
  Connections(const Connections&) = delete;
  Connections& operator=(const Connections&) = delete;
  ~Connections();

  /// The socket must stay open until `remove`.
  Connection& add(int socket);
  void remove(Connection& connection);
  /// Whether it has a place. Waits until any client that is silent now has had its second.
  bool admit(Connection& connection);
  void enter(Connection& connection, Phase phase);
  /// Notes that the client has sent or taken bytes.
  void moved(Connection& connection, std::size_t bytes);
  [[nodiscard]] std::string_view cut_for(const Connection& connection) const;
  [[nodiscard]] std::size_t count() const;
  /// Closes connections as they fall silent between requests, and returns when there is none.
  void drain();

 private:
  void watch();
  [[nodiscard]] std::string_view overdue(const Connection& connection, Clock::time_point now) const;
  bool find_place(Connection& newcomer);
  void thin_out_unplaced();
  void cut(Connection& connection, std::string_view reason);

  const Settings& settings_;
  mutable std::mutex mutex_;
  std::condition_variable changed_;
  std::list<Connection> all_;
  std::size_t placed_ = 0;
  bool draining_ = false;
  bool ending_ = false;
  std::thread watcher_;
};

}  // namespace xhe::serve
