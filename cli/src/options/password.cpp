#include "cli/src/options/password.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <termios.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <map>
#include <vector>

#include "base/src/io/file.h"
#include "base/src/io/streams.h"
#include "base/src/xml/encoding.h"
#include "cli/src/console.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

/// Room is reserved at once, since a string that grows leaves copies behind.
constexpr std::size_t kLongestPassword = 4096;

void wipe_from(std::string& text, std::size_t size) {
  if (size >= text.size()) return;
  explicit_bzero(text.data() + size, text.size() - size);
  text.resize(size);
}

/// Windows tools save text with a byte-order mark, and PowerShell saves it as UTF-16.
void decode_password_file(std::string& text, const std::string& name) {
  if (text.starts_with("\xEF\xBB\xBF")) {
    std::memmove(text.data(), text.data() + 3, text.size() - 3);
    wipe_from(text, text.size() - 3);
  }
  if (!text.starts_with("\xFF\xFE") && !text.starts_with("\xFE\xFF")) return;
  std::string decoded;
  decoded.reserve(2 * kLongestPassword);
  try {
    detail::StringWriter writer(decoded);
    detail::xml::Transcoder transcoder(text[0] == '\xFF' ? "UTF-16LE" : "UTF-16BE", "UTF-8", writer);
    transcoder.write(std::string_view(text).substr(2));
    transcoder.finish();
  } catch (const std::exception&) {
    throw Error(fmt::format("the password file {} is not valid UTF-16; save it as UTF-8", name));
  }
  text.swap(decoded);
  wipe_from(decoded, 0);
}

std::string password_from_file(const std::string& name) {
  std::string text(kLongestPassword, '\0');
  text.resize(detail::read_fully(*input(name).open(), text.data(), text.size()));
  decode_password_file(text, name);
  wipe_from(text, text.find_first_of("\r\n"));
  return text;
}

/// Turns a terminal's echo off for as long as it lives. The interrupt key then only ends the line, so that the
/// terminal is restored before the program ends.
class HiddenTyping {
 public:
  explicit HiddenTyping(int terminal) : terminal_(terminal) {
    if (tcgetattr(terminal_, &saved_) != 0) detail::throw_system_error("ask for a password on", "the terminal");
    termios hidden = saved_;
    hidden.c_lflag &= ~static_cast<tcflag_t>(ECHO | ISIG);
    hidden.c_cc[VEOL] = saved_.c_cc[VINTR];
    tcsetattr(terminal_, TCSANOW, &hidden);
  }
  HiddenTyping(const HiddenTyping&) = delete;
  HiddenTyping& operator=(const HiddenTyping&) = delete;
  ~HiddenTyping() { tcsetattr(terminal_, TCSANOW, &saved_); }

  [[nodiscard]] char interrupt_key() const { return static_cast<char>(saved_.c_cc[VINTR]); }

 private:
  int terminal_;
  termios saved_{};
};

std::string password_from_terminal(int terminal, const std::string& key_name) {
  std::string line(kLongestPassword, '\0');
  bool interrupted = false;
  {
    const HiddenTyping hidden(terminal);
    detail::write_fully(terminal, fmt::format("Password for {}: ", key_name), "the terminal");
    ssize_t size = 0;
    do {
      size = ::read(terminal, line.data(), line.size());
    } while (size < 0 && errno == EINTR);
    if (size < 0) detail::throw_system_error("read a password from", "the terminal");
    line.resize(static_cast<std::size_t>(size));
    interrupted = line.ends_with(hidden.interrupt_key());
    detail::write_fully(terminal, "\n", "the terminal");
  }
  wipe_from(line, interrupted ? 0 : line.find_first_of("\r\n"));
  if (interrupted) {
    ::kill(getpid(), SIGINT);
    throw Error(fmt::format("no password was typed for {}", key_name));
  }
  return line;
}

std::string password_without_file(const std::string& key_name) {
  if (const char* password = std::getenv("XHE_KEY_PASSWORD")) return password;
  if (isatty(STDIN_FILENO) != 0) {
    const detail::Descriptor terminal(::open("/dev/tty", O_RDWR | O_CLOEXEC | O_NOCTTY));
    if (terminal) return password_from_terminal(terminal.get(), key_name);
  }
  throw Error(fmt::format("{} is protected by a password; give it with --password-file or XHE_KEY_PASSWORD", key_name));
}

}  // namespace

/// A file may be a pipe, which gives its line once, and several keys may need it.
class PasswordOption::Lines {
 public:
  Lines() = default;
  Lines(const Lines&) = delete;
  Lines& operator=(const Lines&) = delete;
  ~Lines() {
    for (auto& [file, line] : lines_) wipe_from(line, 0);
  }

  /// The one that is in use, or else a new one.
  static std::shared_ptr<Lines> shared() {
    static std::weak_ptr<Lines> in_use;
    auto lines = in_use.lock();
    if (!lines) in_use = lines = std::make_shared<Lines>();
    return lines;
  }

  const std::string& of(const std::string& file) {
    if (!lines_.contains(file)) lines_.emplace(file, password_from_file(file));
    return lines_.at(file);
  }

 private:
  std::map<std::string, std::string> lines_;
};

void PasswordOption::declare(Options& options) {
  files_.declare(options, "--password-file",
                 "A file whose first line is a key's password; each is tried (default: XHE_KEY_PASSWORD, or a prompt)");
  if (files_.is_borrowed()) kept_ = Lines::shared();
}

crypto::PasswordCallback PasswordOption::callback() const {
  if (!given()) return password_without_file;
  std::vector<crypto::PasswordCallback> passwords;
  passwords.reserve(files_.get().size());
  for (const std::string& file : files_.get()) {
    passwords.emplace_back(
        [file, lines = Lines::shared()](const std::string& /*key_name*/) { return lines->of(file); });
  }
  return crypto::any_password_of(passwords);
}

}  // namespace xhe::cli
