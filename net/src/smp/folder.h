#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <mutex>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

namespace xhe::net::smp {

/// Knows which files in and below a folder claim to be whose records, and keeps up as files come, go and change. It
/// holds no record: whoever uses one reads the file then. Thread-safe.
class RecordFolder {
 public:
  explicit RecordFolder(std::filesystem::path path) : path_(std::move(path)) {}

  /// Looks at every file again, and reads the start of those that have changed. Throws `Error` if it cannot.
  void refresh();
  /// The files with that label (see `label_of`), sorted. Refreshes first if a file was added, removed or renamed in
  /// the folder itself, or if the last time was a few seconds ago.
  std::vector<std::string> files_of(const std::string& label);
  /// Why some file could not be read at the last refresh, if that happened.
  std::optional<std::string> unread();

 private:
  /// What changes whenever a file does.
  struct Stamp {
    std::uint64_t inode = 0;
    std::int64_t size = 0;
    std::chrono::nanoseconds changed{};
    bool operator==(const Stamp&) const = default;
  };
  struct Entry {
    std::optional<Stamp> stamp{};
    std::optional<std::string> label{};
  };

  static std::optional<Stamp> settled_stamp(const std::string& path);
  void scan();
  Entry look_at(const std::string& file);

  std::filesystem::path path_;
  std::mutex mutex_;
  std::optional<Stamp> stamp_;
  std::chrono::steady_clock::time_point scanned_;
  std::unordered_map<std::string, Entry> entries_;
  std::unordered_map<std::string, std::vector<std::string>> files_by_label_;
  std::optional<std::string> unread_;
};

}  // namespace xhe::net::smp
