#include "net/src/smp/folder.h"

#include <fmt/format.h>
#include <sys/stat.h>

#include <algorithm>

#include "base/src/text.h"
#include "net/src/smp/label.h"
#include "xhe/error.h"

namespace xhe::net::smp {
namespace {

/// A folder's own stamp says nothing of its subfolders, nor of a file that is written over with another's record.
constexpr std::chrono::seconds kLongestBetweenScans(2);

std::vector<std::string> files_below(const std::filesystem::path& folder) {
  std::vector<std::string> files;
  std::error_code error;
  std::filesystem::recursive_directory_iterator entry(
      folder, std::filesystem::directory_options::skip_permission_denied, error);
  // That option is for subfolders such as lost+found; the folder itself must be readable.
  if (!error) (void)std::filesystem::directory_iterator(folder, error);
  for (; !error && entry != std::filesystem::recursive_directory_iterator(); entry.increment(error)) {
    std::error_code vanished;
    if (entry->is_regular_file(vanished)) {
      files.push_back(entry->path().string());
    } else if (entry->path().filename().string().starts_with('.')) {
      entry.disable_recursion_pending();  // Version control and mounted volumes keep old copies in hidden folders.
    }
  }
  if (error)
    throw Error(fmt::format("cannot read the folder {}: {}", detail::printable(folder.string()), error.message()));
  return files;
}

}  // namespace

/// Nothing if the file changed so lately that a further change could get the same time from the file system, whose
/// clock moves in ticks: of some milliseconds, or of up to two seconds where times have no fraction.
std::optional<RecordFolder::Stamp> RecordFolder::settled_stamp(const std::string& path) {
  const auto now = std::chrono::system_clock::now().time_since_epoch();
  struct stat status {};
  if (::stat(path.c_str(), &status) != 0) return std::nullopt;
  const auto changed = std::chrono::seconds(status.st_ctim.tv_sec) + std::chrono::nanoseconds(status.st_ctim.tv_nsec);
  const std::chrono::milliseconds tick(status.st_ctim.tv_nsec == 0 ? 2000 : 50);
  if (std::chrono::abs(now - changed) < tick) return std::nullopt;
  return Stamp{status.st_ino, status.st_size, changed};
}

RecordFolder::Entry RecordFolder::look_at(const std::string& file) {
  // The stamp is taken first, so a change during the reading shows at the next scan.
  const std::optional<Stamp> stamp = settled_stamp(file);
  const auto known = entries_.find(file);
  if (stamp && known != entries_.end() && known->second.stamp == stamp) return known->second;
  try {
    return {stamp, label_of(Source::file(file))};
  } catch (const Error& error) {
    std::error_code unknown;
    if (std::filesystem::exists(file, unknown)) unread_ = error.what();
    return {};
  }
}

void RecordFolder::scan() {
  stamp_.reset();
  unread_.reset();
  const std::optional<Stamp> stamp = settled_stamp(path_.string());
  std::vector<std::string> files = files_below(path_);
  std::unordered_map<std::string, Entry> entries(files.size());
  files_by_label_.clear();
  for (std::string& file : files) {
    Entry entry = look_at(file);
    if (entry.label) files_by_label_[*entry.label].push_back(file);
    entries.emplace(std::move(file), std::move(entry));
  }
  entries_ = std::move(entries);
  stamp_ = stamp;
  scanned_ = std::chrono::steady_clock::now();
}

void RecordFolder::refresh() {
  const std::lock_guard lock(mutex_);
  scan();
}

std::vector<std::string> RecordFolder::files_of(const std::string& label) {
  const std::lock_guard lock(mutex_);
  const bool recent = std::chrono::steady_clock::now() - scanned_ < kLongestBetweenScans;
  if (!stamp_ || !recent || settled_stamp(path_.string()) != stamp_) scan();
  const auto found = files_by_label_.find(label);
  if (found == files_by_label_.end()) return {};
  std::vector<std::string> files = found->second;
  std::ranges::sort(files);
  return files;
}

std::optional<std::string> RecordFolder::unread() {
  const std::lock_guard lock(mutex_);
  return unread_;
}

}  // namespace xhe::net::smp
