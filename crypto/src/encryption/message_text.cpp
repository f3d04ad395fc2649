#include "crypto/src/encryption/message_text.h"

#include <functional>

#include "base/src/io/streams.h"
#include "crypto/src/encryption/armour.h"

namespace xhe::crypto {
namespace {

struct EnoughDecoded {};

DecodedMessage decode_once(const std::function<void(Writer&)>& write_text, std::uint64_t most) {
  const auto spool = detail::Spool::create();
  detail::FunctionWriter bounded([&](std::string_view bytes) {
    spool->write(bytes);
    if (spool->size() > most) throw EnoughDecoded();
  });
  ArmourDecoder decoder(bounded);
  bool is_sound = false;
  try {
    write_text(decoder);
    is_sound = decoder.finish();
  } catch (const EnoughDecoded&) {
    is_sound = false;
  }
  return {spool->since(0), is_sound, decoder.is_armoured(), decoder.mime_type()};
}

}  // namespace

DecodedMessage decode_message(const detail::Markup& content, std::uint64_t most) {
  DecodedMessage outer = decode_once([&](Writer& decoder) { content.write_text(decoder); }, most);
  // Some networks carry all text as base64, an armoured message too.
  if (outer.is_armoured || !looks_like_armour(outer.bytes.head(64))) return outer;
  DecodedMessage inner = decode_once([&](Writer& decoder) { outer.bytes.copy_to(decoder); }, most);
  inner.is_sound = inner.is_sound && outer.is_sound;
  return inner;
}

}  // namespace xhe::crypto
