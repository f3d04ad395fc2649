#include "cli/src/progress.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <mutex>
#include <string>

namespace xhe::cli {
namespace {

using Clock = std::chrono::steady_clock;

struct ProgressLine {
  ~ProgressLine() { draw(""); }

  void draw(const std::string& text) {
    if (text.empty() && width == 0) return;
    std::fputs(fmt::format("\r{:{}}\r", text, std::max(width, text.size())).c_str(), stderr);
    width = text.size();
  }

  std::mutex mutex;
  bool enabled = ::isatty(STDERR_FILENO) == 1;
  Clock::time_point next_update = Clock::now() + std::chrono::milliseconds(100);
  std::size_t width = 0;
};

ProgressLine& progress_line() {
  static ProgressLine line;
  return line;
}

}  // namespace

void show_progress(std::uint64_t done, std::uint64_t total, std::string_view label) {
  ProgressLine& line = progress_line();
  const std::lock_guard lock(line.mutex);
  if (!line.enabled || Clock::now() < line.next_update) return;
  line.next_update = Clock::now() + std::chrono::milliseconds(100);
  constexpr std::size_t kBarWidth = 30;
  const std::string filled(total == 0 ? 0 : std::min(done, total) * kBarWidth / total, '#');
  line.draw(total == 0 ? std::string(label) : fmt::format("[{:{}}] {}", filled, kBarWidth, label));
}

void clear_progress() {
  const std::lock_guard lock(progress_line().mutex);
  progress_line().draw("");
}

void disable_progress() { progress_line().enabled = false; }

bool progress_is_enabled() { return progress_line().enabled; }

}  // namespace xhe::cli
