#pragma once

#include <algorithm>
#include <cstdint>

#include "xhe/limits.h"

namespace xhe::cva::dom {

/// The tree of a real document takes some ten times its bytes. One that takes far more, such as a run of `<a/>`, is
/// stopped with room left for the parser and the findings, so that a small file cannot bring the program past the
/// limit.
inline Limits limits_for_tree(Limits limits, std::uint64_t document_size) {
  constexpr std::uint64_t kMostGrowth = 16;
  constexpr std::uint64_t kRoomForTheRest = std::uint64_t{96} << 20;
  if (limits.in_memory_size < 2 * kRoomForTheRest) return limits;
  limits.in_memory_size =
      std::clamp(kMostGrowth * document_size, limits.in_memory_size - kRoomForTheRest, limits.in_memory_size);
  return limits;
}

}  // namespace xhe::cva::dom
