#pragma once

#include <cstdint>
#include <functional>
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
