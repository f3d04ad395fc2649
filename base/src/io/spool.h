#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "base/src/io/file.h"
#include "xhe/io.h"

namespace xhe::detail {

class Spool;

/// A run of bytes in a spool, which it keeps alive. It can be read any number of times, and never changes.
class Slice {
 public:
  Slice() = default;
  Slice(std::shared_ptr<const Spool> spool, std::uint64_t offset, std::uint64_t size)
      : spool_(std::move(spool)), offset_(offset), size_(size) {}
  /// A slice over a copy of `bytes`.
  static Slice of(std::string_view bytes);

  [[nodiscard]] std::uint64_t size() const { return size_; }
  /// The bytes from `begin` up to `end`, counted from the start of this slice.
  [[nodiscard]] Slice part(std::uint64_t begin, std::uint64_t end) const;
  [[nodiscard]] Source source(std::string name = {}) const;
  void copy_to(Writer& writer) const;
  /// All of it in memory: for slices known to be small.
  [[nodiscard]] std::string string() const;
  /// Up to `most` bytes from the start.
  [[nodiscard]] std::string head(std::size_t most) const;

 private:
  std::shared_ptr<const Spool> spool_;
  std::uint64_t offset_ = 0;
  std::uint64_t size_ = 0;
};

/// A private store that only grows. Up to a mebibyte stays in memory; more goes to a file under `TMPDIR` that has no
/// name, so nobody else can open it and nothing is left however the process ends. One spool serves all the payloads
/// of an operation. Reading while writing is fine on one thread; once written, any number of threads may read.
class Spool final : public Writer, public std::enable_shared_from_this<Spool> {
 public:
  static std::shared_ptr<Spool> create() { return std::make_shared<Spool>(); }
  ~Spool() override;

  void write(std::string_view bytes) override;
  [[nodiscard]] std::uint64_t size() const { return on_disk_ + tail_.size(); }
  /// What was written since the spool had `offset` bytes.
  [[nodiscard]] Slice since(std::uint64_t offset) const { return {shared_from_this(), offset, size() - offset}; }
  /// Appends a source. Throws `Rejected` (`LIMIT`) past `most` bytes.
  Slice store(const Source& source, std::uint64_t most);

  void read(std::uint64_t offset, char* buffer, std::size_t size) const;

 private:
  void write_to_disk(std::string_view bytes);

  Descriptor file_;
  std::uint64_t on_disk_ = 0;
  std::string tail_;
};

}  // namespace xhe::detail
