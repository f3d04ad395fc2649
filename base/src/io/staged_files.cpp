#include "base/src/io/staged_files.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <set>

#include "base/src/text.h"
#include "xhe/error.h"

namespace xhe::detail {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kMostNameless = 16;
constexpr std::size_t kBytesBeforeWriteBack = std::size_t{8} << 20;

/// The hidden folders of the whole process. Whoever changes names on disk holds the mutex, so that
/// `abandon_outputs` never meets half a commit.
struct HiddenFolders {
  std::recursive_mutex mutex;
  std::set<fs::path> paths;
};

HiddenFolders& hidden_registry() {
  static auto* const registry = new HiddenFolders;  // Never destroyed: a signal may come during exit.
  return *registry;
}

fs::path folder_of(const fs::path& path) { return path.has_parent_path() ? path.parent_path() : "."; }

fs::path nearest_existing(fs::path folder) {
  std::error_code ignored;
  while (!fs::exists(folder, ignored) && folder != folder_of(folder)) folder = folder_of(folder);
  return folder;
}

std::string link_to(const Descriptor& descriptor) { return "/proc/self/fd/" + std::to_string(descriptor.get()); }

bool give_name(const Descriptor& nameless, const fs::path& path) {
  return ::linkat(AT_FDCWD, link_to(nameless).c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

bool rename_as(const fs::path& from, const fs::path& to, unsigned flags) {
  return ::renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), flags) == 0;
}

Descriptor open_folder(const fs::path& path) { return Descriptor(::open(path.c_str(), O_RDONLY | O_CLOEXEC)); }

}  // namespace

void throw_exists(const fs::path& path) {
  throw Error(fmt::format("{} already exists; give --force to replace it", printable(path.string())));
}

StagedFiles::~StagedFiles() {
  if (hidden_folders_.empty()) return;
  const std::lock_guard lock(hidden_registry().mutex);
  for (const auto& [base, folder] : hidden_folders_) {
    std::error_code ignored;
    fs::remove_all(folder, ignored);
    hidden_registry().paths.erase(folder);
  }
}

void StagedFiles::make_folder(const fs::path& path) { folders_.push_back(path); }

fs::path StagedFiles::hidden_name(const File& file) {
  if (!hidden_folders_.contains(file.base)) {
    std::string name = (fs::path(file.base) / ".xhe-XXXXXX").string();
    if (::mkdtemp(name.data()) == nullptr) throw_system_error("create", file.destination);
    hidden_folders_[file.base] = name;
    hidden_registry().paths.insert(name);
  }
  return hidden_folders_[file.base] / std::to_string(++hidden_count_);
}

void StagedFiles::add(const fs::path& destination, Existing existing) {
  if (!files_.empty() && !files_.back().hidden.empty()) files_.back().descriptor = {};
  const fs::path folder = folder_of(destination);
  File file{destination, existing, folders_.empty() ? folder : nearest_existing(folder)};
  if (files_.size() < kMostNameless) {
    file.descriptor = Descriptor(::open(file.base.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666));
  }
  if (!file.descriptor || ::access(link_to(file.descriptor).c_str(), F_OK) != 0) {
    const std::lock_guard lock(hidden_registry().mutex);
    file.hidden = hidden_name(file);
    file.descriptor = Descriptor(::open(file.hidden.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666));
    if (!file.descriptor) throw_system_error("create", destination);
  }
  files_.push_back(std::move(file));
}

void StagedFiles::write(std::string_view bytes) {
  write_fully(files_.back().descriptor.get(), bytes, files_.back().destination);
  unflushed_ += bytes.size();
  if (unflushed_ < kBytesBeforeWriteBack) return;
  // Only a hint, so that the disk works while we do; `flush` waits, and reports any failure.
  ::sync_file_range(files_.back().descriptor.get(), 0, 0, SYNC_FILE_RANGE_WRITE);
  unflushed_ = 0;
}

void StagedFiles::flush() {
  for (const File& file : files_) {
    if (file.hidden.empty() && ::fsync(file.descriptor.get()) != 0) throw_system_error("write to", file.destination);
  }
  // One call for thousands of files.
  for (const auto& [base, folder] : hidden_folders_) {
    if (::syncfs(open_folder(folder).get()) != 0) throw_system_error("write to", base);
  }
}

void StagedFiles::make_folders(std::vector<fs::path>& made) const {
  for (const fs::path& folder : folders_) {
    fs::path partial;
    for (const fs::path& part : folder) {
      partial /= part;
      std::error_code ignored;
      if (::mkdir(partial.c_str(), 0777) == 0) {
        made.push_back(partial);
      } else if (const int cause = errno; !fs::is_directory(partial, ignored)) {
        errno = cause;
        throw_system_error("make the folder", partial);
      }
    }
  }
}

void StagedFiles::publish(File& file) {
  // Each of these calls fails if the name is taken, so two runs cannot both win it.
  const bool created = file.hidden.empty()
                           ? give_name(file.descriptor, file.destination)
                           : rename_as(file.hidden, file.destination, RENAME_NOREPLACE) ||
                                 (errno == EINVAL && ::link(file.hidden.c_str(), file.destination.c_str()) == 0);
  if (created) {
    file.state = File::State::created;
  } else if (errno != EEXIST) {
    throw_system_error("create", file.destination);
  } else if (file.existing == Existing::refuse) {
    throw_exists(file.destination);
  } else {
    replace(file);
  }
}

void StagedFiles::replace(File& file) {
  if (file.hidden.empty()) {
    file.hidden = hidden_name(file);
    if (!give_name(file.descriptor, file.hidden)) throw_system_error("create", file.destination);
  }
  struct stat old {};
  if (::lstat(file.destination.c_str(), &old) == 0) {
    if (S_ISDIR(old.st_mode)) throw Error(printable(file.destination) + " is a folder, and is not replaced");
    // A file that was private stays private.
    if (S_ISREG(old.st_mode)) ::chmod(file.hidden.c_str(), old.st_mode & 0666);
  }
  if (rename_as(file.hidden, file.destination, RENAME_EXCHANGE)) {
    file.state = File::State::exchanged;
  } else if (rename_as(file.hidden, file.destination, 0)) {
    file.state = File::State::overwritten;
  } else {
    throw_system_error("replace", file.destination);
  }
}

void StagedFiles::commit() {
  flush();
  std::vector<fs::path> made;
  {
    const std::lock_guard lock(hidden_registry().mutex);
    try {
      make_folders(made);
      for (File& file : files_) publish(file);
    } catch (...) {
      for (const File& file : files_) {
        if (file.state == File::State::created) ::unlink(file.destination.c_str());
        if (file.state == File::State::exchanged) rename_as(file.hidden, file.destination, RENAME_EXCHANGE);
      }
      for (; !made.empty(); made.pop_back()) ::rmdir(made.back().c_str());
      throw;
    }
  }
  std::set<fs::path> changed;
  for (const File& file : files_) changed.insert(folder_of(file.destination));
  for (const fs::path& folder : made) changed.insert(folder_of(folder));
  for (const fs::path& folder : changed) {
    // A drop folder may be writable and not readable, and some file systems cannot flush a folder.
    const Descriptor entries = open_folder(folder);
    if (entries && ::fsync(entries.get()) != 0 && errno != EINVAL) throw_system_error("write to", folder);
  }
}

}  // namespace xhe::detail

void xhe::abandon_outputs() {
  detail::hidden_registry().mutex.lock();
  for (const auto& folder : detail::hidden_registry().paths) {
    std::error_code ignored;
    std::filesystem::remove_all(folder, ignored);
  }
}
