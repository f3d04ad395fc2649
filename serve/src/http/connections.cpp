#include "serve/src/http/connections.h"

#include <fmt/format.h>
#include <sys/socket.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "serve/src/http/farewell.h"

namespace xhe::serve {
namespace {

using Phase = Connections::Phase;

/// How long a client may keep the service waiting before its place can go to another.
constexpr std::chrono::seconds kGrace{1};
constexpr std::chrono::milliseconds kTick{100};
/// Bytes a second. A transfer that is slower can lose its place too.
constexpr double kSlowestRate = 16 << 10;
/// A burst pays ahead for no more than this part of the idle time, or a trickle after it would last for minutes.
constexpr int kShareOfIdleTime = 6;

bool holds_place_in_vain(const Connections::Connection& connection, Clock::time_point now) {
  if (!connection.has_place || connection.phase == Phase::working) return false;
  return now >= connection.phase_began + kGrace && now > connection.paid_until;
}

}  // namespace

Connections::Connections(const Settings& settings) : settings_(settings), watcher_([this] { watch(); }) {}

Connections::~Connections() {
  {
    const std::lock_guard lock(mutex_);
    ending_ = true;
  }
  changed_.notify_all();
  watcher_.join();
}

Connections::Connection& Connections::add(int socket) {
  const std::lock_guard lock(mutex_);
  if (all_.empty()) changed_.notify_all();
  const Clock::time_point now = Clock::now();
  Connection& connection = all_.emplace_back(Connection{.socket = socket, .phase_began = now, .last_moved = now});
  if (!find_place(connection)) thin_out_unplaced();
  return connection;
}

void Connections::remove(Connection& connection) {
  const std::lock_guard lock(mutex_);
  if (connection.has_place) --placed_;
  all_.remove_if([&](const Connection& other) { return &other == &connection; });
  if (draining_) changed_.notify_all();
}

bool Connections::admit(Connection& connection) {
  std::unique_lock lock(mutex_);
  connection.phase = Phase::working;
  if (connection.has_place) return true;
  const Clock::time_point deadline = Clock::now() + kGrace;
  for (bool is_last_try = false; connection.cut_for.empty(); is_last_try = Clock::now() > deadline) {
    if (find_place(connection)) return true;
    if (is_last_try) break;
    changed_.wait_for(lock, kTick);
  }
  return false;
}

void Connections::enter(Connection& connection, Phase phase) {
  const std::lock_guard lock(mutex_);
  connection.phase = phase;
  connection.phase_began = connection.last_moved = connection.paid_until = Clock::now();
}

void Connections::moved(Connection& connection, std::size_t bytes) {
  const std::lock_guard lock(mutex_);
  connection.last_moved = Clock::now();
  const std::chrono::duration<double> worth(static_cast<double>(bytes) / kSlowestRate);
  const Clock::time_point latest = connection.last_moved + std::max(kGrace, settings_.idle_time / kShareOfIdleTime);
  connection.paid_until = std::min(latest, connection.paid_until + std::chrono::duration_cast<Clock::duration>(worth));
}

std::string_view Connections::cut_for(const Connection& connection) const {
  const std::lock_guard lock(mutex_);
  return connection.cut_for;
}

std::size_t Connections::count() const {
  const std::lock_guard lock(mutex_);
  return all_.size();
}

void Connections::drain() {
  std::unique_lock lock(mutex_);
  draining_ = true;
  changed_.wait(lock, [&] { return all_.empty(); });
}

void Connections::watch() {
  std::unique_lock lock(mutex_);
  while (!ending_) {
    const Clock::time_point now = Clock::now();
    for (Connection& connection : all_) {
      if (const std::string_view reason = overdue(connection, now); !reason.empty()) cut(connection, reason);
    }
    if (all_.empty()) {
      changed_.wait(lock);
    } else {
      changed_.wait_for(lock, kTick);
    }
  }
}

std::string_view Connections::overdue(const Connection& connection, Clock::time_point now) const {
  if (connection.phase == Phase::working || !connection.cut_for.empty()) return {};
  const Clock::duration silent = now - connection.last_moved;
  if (silent > settings_.idle_time) return "--idle-timeout";
  if (connection.phase != Phase::awaiting_head) {
    return now - connection.phase_began > settings_.total_time ? "--request-timeout" : "";
  }
  if (!connection.has_place && silent > 2 * kGrace) return "--max-connections";
  // A request that is on its way as the service stops is still answered.
  return draining_ && silent > kGrace ? "the end of the service" : "";
}

bool Connections::find_place(Connection& newcomer) {
  if (placed_ >= settings_.connections) {
    const Clock::time_point now = Clock::now();
    // One that is between requests loses nothing, and so goes first; then the one that has taken longest.
    const auto claim = [&](const Connection& connection) {
      return std::tuple(!holds_place_in_vain(connection, now), connection.phase != Phase::awaiting_head,
                        connection.phase_began);
    };
    Connection& weakest = *std::ranges::min_element(all_, {}, claim);
    if (!holds_place_in_vain(weakest, now)) return false;
    cut(weakest, "--max-connections");
  }
  ++placed_;
  newcomer.has_place = true;
  return true;
}

void Connections::thin_out_unplaced() {
  const auto is_unplaced = [](const Connection& one) { return !one.has_place && one.cut_for.empty(); };
  if (static_cast<std::size_t>(std::ranges::count_if(all_, is_unplaced)) <= kSpare / 2) return;
  // The list is in the order of arrival, and the newcomer, its last, is itself such a one.
  const auto oldest = std::ranges::find_if(
      all_, [&](const Connection& one) { return is_unplaced(one) && one.phase == Phase::awaiting_head; });
  if (&*oldest != &all_.back()) cut(*oldest, "--max-connections");
}

void Connections::cut(Connection& connection, std::string_view reason) {
  // Its own thread writes no answer in this phase, and cannot leave the phase while the lock is held.
  if (connection.phase == Phase::receiving) {
    send_last_answer(connection.socket,
                     refusal(HttpStatus::request_timeout,
                             fmt::format("the body came too slowly for the service's {}; send it again", reason)));
  }
  // This wakes the connection's thread, which then ends the request as if the client had gone.
  ::shutdown(connection.socket, SHUT_RDWR);
  connection.cut_for = reason;
  if (std::exchange(connection.has_place, false)) --placed_;
}

}  // namespace xhe::serve
