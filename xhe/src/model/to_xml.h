#pragma once

#include <cstddef>
#include <functional>

#include "xhe/envelope.h"
#include "xhe/io.h"

namespace xhe::detail {

/// Writes what goes between the tags of `PayloadContent`, for the payload with this index.
using ContentWriter = std::function<void(std::size_t index, Writer& writer)>;

/// Writes the XHE element in UTF-8. Its elements are all prefixed, so that no default namespace leaks into a payload;
/// `undeclare_default` keeps out a host's too. Throws `UsageError` for a value that XML cannot hold.
void write_xhe_element(const Envelope& envelope, const ContentWriter& write_content, bool undeclare_default,
                       Writer& writer);

/// Levels of elements around a payload's root.
inline constexpr std::size_t kLevelsAroundContent = 4;

}  // namespace xhe::detail
