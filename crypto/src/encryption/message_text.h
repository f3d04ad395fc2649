#pragma once

#include <cstdint>
#include <string>

#include "base/src/io/spool.h"
#include "xhe/src/read/markup.h"

namespace xhe::crypto {

/// A CMS or OpenPGP message that travelled as text.
struct DecodedMessage {
  /// In a private store.
  detail::Slice bytes;
  bool is_sound = false;
  bool is_armoured = false;
  std::string mime_type{};
  bool is_signed_text = false;
};

/// Stops soon after `most` bytes, and what it gives is then not sound.
DecodedMessage decode_message(const detail::Markup& content, std::uint64_t most = UINT64_MAX);

}  // namespace xhe::crypto
