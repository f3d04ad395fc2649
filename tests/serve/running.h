#pragma once

#include <sys/types.h>

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "base/src/io/file.h"
#include "tests/support/support.h"

// The vocabulary of the service's tests: the program in the background, and a client that can misbehave.

namespace xhe::test {

/// Waits for a condition. The patience is for a busy machine under a sanitizer; no test waits so long and passes.
testing::AssertionResult eventually(const std::function<bool()>& condition);

/// A program that runs in the scratch folder until it is stopped. Its output goes to `NAME.out` and `NAME.log` there.
class Background {
 public:
  Background(const Scratch& scratch, const Strings& command);
  Background(const Background&) = delete;
  Background& operator=(const Background&) = delete;
  /// Stops it with SIGTERM, and expects status 0, which a sanitizer's finding would change.
  ~Background();

  void signal(int number) const;
  /// Waits for its end, and gives its status: 128 plus the signal if one ended it.
  int wait();
  [[nodiscard]] bool is_running() const;
  [[nodiscard]] pid_t pid() const { return pid_; }
  [[nodiscard]] std::string out() const { return read_file(stem_ + ".out"); }
  [[nodiscard]] std::string log() const { return read_file(stem_ + ".log"); }

 private:
  std::string stem_;
  pid_t pid_ = 0;
};

struct Reply {
  /// 0 if the connection ended without an answer.
  int status = 0;
  /// Names are in lower case.
  std::map<std::string, std::string> headers{};
  std::string body{};
};
std::ostream& operator<<(std::ostream& stream, const Reply& reply);
/// Success if the reply has this status, and `part` in its body.
testing::AssertionResult is(const Reply& reply, int status, std::string_view part = {});

/// One connection, to `http://127.0.0.1:PORT` or to `unix:PATH`.
class Client {
 public:
  explicit Client(const std::string& url);

  [[nodiscard]] bool is_connected() const { return static_cast<bool>(socket_); }
  /// False if the other side has closed.
  bool send(std::string_view bytes);
  Reply reply();
  /// Only the head of an answer.
  Reply reply_head();
  /// Whether the other side has answered or closed.
  [[nodiscard]] bool has_news() const;
  /// Reads until the other side closes, and gives the number of bytes.
  std::uint64_t drain();
  Reply post(std::string_view target, std::string_view body, const Strings& headers = {});

 private:
  bool read_more();

  detail::Descriptor socket_;
  std::string unread_;
};

/// A request's head, with `Host: localhost` unless `headers` has a host.
std::string head_text(std::string_view method, std::string_view target, const Strings& headers = {});
std::string length_header(std::uint64_t size);
std::string chunk(std::string_view bytes);

struct Part {
  std::string name;
  std::string file_name;
  std::string bytes;
};

/// `xhe serve`, ready, on a free port of loopback unless `options` has `--listen`. If they have `--token-file`, the
/// file is written with `kToken`, and `get`, `post` and `post_form` show that.
class RunningService : public Background {
 public:
  static constexpr const char* kToken = "0123456789abcdef-token";

  /// `launcher` stands before the program, as `nohup` would.
  explicit RunningService(const Scratch& scratch, const Strings& options = {}, const Strings& launcher = {});

  [[nodiscard]] const std::string& url() const { return url_; }
  [[nodiscard]] Client connect() const { return Client(url_); }
  [[nodiscard]] Reply get(std::string_view target, Strings headers = {}) const;
  [[nodiscard]] Reply post(std::string_view target, std::string_view body, Strings headers = {}) const;
  [[nodiscard]] Reply post_form(std::string_view target, const std::vector<Part>& parts) const;
  /// Waits until a line of `/metrics` reads so.
  [[nodiscard]] testing::AssertionResult reaches(std::string_view metric) const;
  /// Waits until the log has this.
  [[nodiscard]] testing::AssertionResult logs(std::string_view part) const;

 private:
  std::string url_;
  bool has_token_ = false;
};

/// The bytes of a file under val/.
std::string sample(std::string_view name);
/// The first block of docs/service.md that is marked with this language.
std::string manual_block(std::string_view language);
/// What jq prints for the JSON, compact and with sorted keys, without the last line end.
std::string jq(const std::string& filter, std::string_view json);

}  // namespace xhe::test
