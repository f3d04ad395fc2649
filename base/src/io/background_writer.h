#pragma once

#include <cstddef>
#include <memory>
#include <string_view>

#include "xhe/io.h"

namespace xhe::detail {

/// On less input than this, a thread costs more than it saves.
inline constexpr std::size_t kBytesBeforeThread = std::size_t{1} << 20;

/// Passes bytes on from a thread of its own, so that a digest, a cipher or the disk works while the parser does.
/// The first mebibyte goes straight through, so small inputs start no thread. At most two pieces are held.
/// Nobody else may touch the target between a `write` and the next `drain`.
class BackgroundWriter final : public Writer {
 public:
  /// `target` must outlive this object.
  explicit BackgroundWriter(Writer& target);
  /// Drops what was not drained.
  ~BackgroundWriter() override;

  /// May throw what the target threw for earlier bytes.
  void write(std::string_view bytes) override;
  /// Returns once the target has had every byte, or throws what it threw.
  void drain();

 private:
  class Worker;

  Writer& target_;
  std::size_t passed_straight_ = 0;
  std::unique_ptr<Worker> worker_;
};

}  // namespace xhe::detail
