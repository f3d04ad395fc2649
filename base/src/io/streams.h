#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "xhe/io.h"

namespace xhe::detail {

/// The size of the pieces in which content moves.
inline constexpr std::size_t kChunkSize = std::size_t{64} << 10;

/// Reads until `buffer` is full or the reader ends.
std::size_t read_fully(Reader& reader, char* buffer, std::size_t size);
/// Throws `Rejected` (`LIMIT`) past `most` bytes.
void copy(const Source& source, Writer& writer, std::uint64_t most = UINT64_MAX);
/// For files that are small by nature. Throws `Rejected` (`LIMIT`) past `most` bytes.
std::string read_all(const Source& source, std::uint64_t most = UINT64_MAX);
/// The sources one after another.
Source concatenate(std::vector<Source> parts);
/// Throws the `Rejected` for an input of more than `most` bytes.
[[noreturn]] void reject_size(std::uint64_t most);
/// Refuses a file at once if it is larger than that, without reading it.
void check_size(const Source& source, std::uint64_t most);

/// A reader from a function with the signature of `Reader::read`, which may own what it reads from.
template <typename Function>
std::unique_ptr<Reader> make_reader(Function function) {
  class FunctionReader final : public Reader {
   public:
    explicit FunctionReader(Function read) : read_(std::move(read)) {}
    std::size_t read(char* buffer, std::size_t size) override { return read_(buffer, size); }

   private:
    Function read_;
  };
  return std::make_unique<FunctionReader>(std::move(function));
}

/// Room for one read, left uninitialised because clearing it would cost more than a small document does.
class ReadBuffer {
 public:
  explicit ReadBuffer(std::size_t size = kChunkSize) : bytes_(new char[size]), size_(size) {}
  /// The next bytes: a full buffer until the reader ends, then none.
  std::string_view fill(Reader& reader) { return {bytes_.get(), read_fully(reader, bytes_.get(), size_)}; }
  [[nodiscard]] std::size_t size() const { return size_; }

 private:
  std::unique_ptr<char[]> bytes_;
  std::size_t size_;
};

class StringWriter final : public Writer {
 public:
  explicit StringWriter(std::string& target) : target_(target) {}
  void write(std::string_view bytes) override { target_.append(bytes); }

 private:
  std::string& target_;
};

class FunctionWriter final : public Writer {
 public:
  explicit FunctionWriter(std::function<void(std::string_view)> function) : function_(std::move(function)) {}
  void write(std::string_view bytes) override { function_(bytes); }

 private:
  std::function<void(std::string_view)> function_;
};

}  // namespace xhe::detail
