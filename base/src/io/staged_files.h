#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "base/src/io/file.h"
#include "xhe/io.h"

namespace xhe::detail {

/// Files that are written out of sight, on the file system of their destination, and then all given their names.
///
/// The first few have no name at all, so that even SIGKILL leaves nothing. Past those (descriptors are scarce), or on
/// a file system without O_TMPFILE, they lie in a hidden folder that only the owner can enter.
class StagedFiles final : public Writer {
 public:
  StagedFiles() = default;
  StagedFiles(const StagedFiles&) = delete;
  StagedFiles& operator=(const StagedFiles&) = delete;
  ~StagedFiles() override;

  /// A folder to make, with its parents, at `commit`.
  void make_folder(const std::filesystem::path& path);
  /// Starts the file that `write` adds to.
  void add(const std::filesystem::path& destination, Existing existing);
  void write(std::string_view bytes) override;
  /// If any file cannot get its name, the others lose theirs again, and what they replaced comes back.
  void commit();

 private:
  /// Its paths are strings: a `path` also holds each of its parts, which adds up over thousands of files.
  struct File {
    std::string destination;
    Existing existing;
    /// The nearest folder of the destination that exists.
    std::string base;
    Descriptor descriptor{};
    /// In the hidden folder. After an exchange, the replaced file is here.
    std::string hidden{};
    enum class State { staged, created, exchanged, overwritten } state = State::staged;
  };

  std::filesystem::path hidden_name(const File& file);
  void flush();
  void publish(File& file);
  void replace(File& file);
  void make_folders(std::vector<std::filesystem::path>& made) const;

  std::vector<File> files_;
  std::vector<std::filesystem::path> folders_;
  /// By base.
  std::map<std::filesystem::path, std::filesystem::path> hidden_folders_;
  std::size_t hidden_count_ = 0;
  std::size_t unflushed_ = 0;
};

/// Throws the `Error` for an output that exists and may not be replaced.
[[noreturn]] void throw_exists(const std::filesystem::path& path);

}  // namespace xhe::detail
