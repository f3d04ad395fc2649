#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <iosfwd>
#include <memory>
#include <string>
#include <string_view>

namespace xhe {

/// Gives bytes in pieces.
class Reader {
 public:
  virtual ~Reader() = default;
  /// Fills up to `size` bytes and returns how many; 0 only at the end. Throws `Error` if it cannot read.
  virtual std::size_t read(char* buffer, std::size_t size) = 0;
};

/// Takes bytes in pieces.
class Writer {
 public:
  virtual ~Writer() = default;
  /// Takes all of `bytes` or throws `Error`.
  virtual void write(std::string_view bytes) = 0;
};

/// Where bytes come from. A cheap handle: nothing is opened until an operation reads it, and it reads it once.
class Source {
 public:
  using Opener = std::function<std::unique_ptr<Reader>()>;
  /// Told how many bytes were read so far.
  using Progress = std::function<void(std::uint64_t)>;

  /// `name` stands for the source in messages.
  Source(std::string name, Opener opener) : name_(std::move(name)), opener_(std::move(opener)) {}

  static Source file(const std::filesystem::path& path);
  static Source bytes(std::string bytes, std::string name = {});
  static Source standard_input();
  /// `stream` must outlive the source.
  static Source stream(std::istream& stream, std::string name = {});

  [[nodiscard]] Source with_progress(Progress progress) const;

  [[nodiscard]] const std::string& name() const { return name_; }
  /// Empty unless the source is a file.
  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  /// Throws `Error` if the source cannot be opened.
  [[nodiscard]] std::unique_ptr<Reader> open() const { return opener_(); }

 private:
  std::string name_;
  Opener opener_;
  std::filesystem::path path_;
};

/// What to do when an output file exists.
enum class Existing { refuse, replace };

/// Where a result goes. It gets no byte until every check has passed, and a file appears whole or not at all.
class Sink {
 public:
  using Consumer = std::function<void(std::string_view)>;

  /// `consumer` is given the result in pieces.
  Sink(std::string name, Consumer consumer) : name_(std::move(name)), consumer_(std::move(consumer)) {}

  /// A symbolic link at `path` counts as an existing file; replacing it never writes to its target.
  static Sink file(const std::filesystem::path& path, Existing existing = Existing::refuse);
  /// Refuses to write binary data to a terminal.
  static Sink standard_output();
  /// Appends to `target`, which must outlive the sink.
  static Sink string(std::string& target);
  /// `stream` must outlive the sink.
  static Sink stream(std::ostream& stream);

  [[nodiscard]] const std::string& name() const { return name_; }
  /// Empty unless the sink is a file.
  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  [[nodiscard]] Existing existing() const { return existing_; }
  /// Empty if the sink is a file.
  [[nodiscard]] const Consumer& consumer() const { return consumer_; }
  [[nodiscard]] bool is_terminal() const { return terminal_; }

 private:
  std::string name_;
  Consumer consumer_;
  std::filesystem::path path_;
  Existing existing_ = Existing::refuse;
  bool terminal_ = false;
};

/// Removes what unfinished operations have put on disk, and makes any further output wait for ever. For a program
/// that is about to end on a signal. Call it from an ordinary thread (after `sigwait`), not from a signal handler.
void abandon_outputs();

}  // namespace xhe
