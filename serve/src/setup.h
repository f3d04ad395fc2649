#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "serve/src/answer.h"
#include "serve/src/request.h"
#include "serve/src/token.h"

namespace xhe::serve {

/// A query parameter, as the description shows it.
struct Parameter {
  std::string name{};
  std::string help{};
  std::vector<std::string> choices{};
  bool repeatable = false;
  bool is_flag = false;
};

/// What `POST /v1/NAME` does.
struct Operation {
  std::string name{};
  /// A request with any other is refused before `run`.
  std::vector<Parameter> parameters{};
  /// What the service was not given and the operation needs, as a message. Empty if it can run.
  std::string lacks{};
  /// Called on many threads. It may throw, as a command may.
  std::function<Answer(const Request&)> run{};
  /// Whether the body may be `multipart/form-data`.
  bool takes_form = false;
};

/// All that is read from files, and so is loaded anew as one. A request keeps the setup that it began with.
struct Setup {
  std::vector<Operation> operations{};
  std::optional<Token> token{};
  /// Bytes of one request's body.
  std::uint64_t max_size = 0;
  /// The name of the network whose profile is enforced, if any.
  std::string network{};
};

/// What stays as it is for as long as the service runs. docs/limits.md has the same figures.
struct Settings {
  /// Requests that are worked on at a time.
  std::size_t jobs = 1;
  /// Whole requests that may wait for their turn.
  std::size_t queue = 128;
  std::size_t connections = 512;
  /// For a request's head to arrive, and between any two pieces of its body or of its answer.
  std::chrono::seconds idle_time{30};
  /// For a request to arrive and get its turn, and again for its answer to be taken.
  std::chrono::seconds total_time{600};
  /// Names under which the service is reached, besides its address.
  std::vector<std::string> hosts{};
};

}  // namespace xhe::serve
