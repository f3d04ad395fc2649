#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/src/io/spool.h"
#include "serve/src/service.h"

namespace xhe::serve {

/// One request, from its first line to its line in the log. One thread calls `begin`, `receive` for each piece of the
/// body, and `finish`, and stops as soon as it is given an answer.
///
/// The body is stored whole before the request waits for its turn, and the answer is stored whole before it is sent.
/// So no client, however slow, holds one of the jobs, and no byte goes out before every check has passed.
class Exchange {
 public:
  explicit Exchange(Service& service) : service_(service), setup_(service.setup()) {}

  /// A refusal, if the head is enough to tell. `has_place` is false if there are too many connections.
  std::optional<Answer> begin(Head head, bool has_place);
  /// A refusal, if the body cannot be taken.
  std::optional<Answer> receive(std::string_view bytes);
  Answer finish();
  /// Writes the log's line. `lost_for` says why, if the answer did not reach the client.
  void end(std::string_view lost_for);

  [[nodiscard]] const Head& head() const { return head_; }

 private:
  void find_route();
  [[nodiscard]] std::optional<Answer> refuse_caller() const;
  [[nodiscard]] std::optional<Answer> refuse_call() const;
  Answer respond();
  /// Counts the request before its answer goes out, so that a client which then asks for the metrics finds it there.
  Answer recorded(Answer answer);
  void count();
  [[nodiscard]] std::string_view verdict() const;

  Service& service_;
  std::shared_ptr<const Setup> setup_;
  Clock::time_point began_ = Clock::now();
  Head head_;
  /// The path if the service has it. Any other could hold anything, and so is neither logged nor counted by itself.
  std::string route_ = "other";
  const Operation* operation_ = nullptr;
  std::optional<Answer> page_;
  std::shared_ptr<detail::Spool> body_ = detail::Spool::create();

  std::uint64_t received_ = 0;
  std::uint64_t answer_size_ = 0;
  std::optional<HttpStatus> status_;
  std::vector<std::string> rules_;
};

}  // namespace xhe::serve
