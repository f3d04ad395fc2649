#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "crypto/src/openpgp/openpgp.h"
#include "crypto/src/openpgp/packets.h"
#include "xhe/src/read/document.h"

// RNP decrypts whatever it is given, protected or not, and only afterwards says what that was. So the packets that
// anyone can read are judged here first, and RNP sees only the session keys that may be ours.

namespace xhe::crypto {
namespace {

bool precedes_data(PacketTag tag) {
  return tag == PacketTag::session_key || tag == PacketTag::password_key || tag == PacketTag::marker;
}

bool is_plain_message(PacketTag tag) {
  return tag == PacketTag::signature || tag == PacketTag::one_pass_signature || tag == PacketTag::compressed ||
         tag == PacketTag::literal;
}

constexpr std::size_t kKeyIdSize = 8;

/// A whole session key packet of version 3 (RFC 4880, 5.1).
struct SessionKeyPacket {
  std::string bytes;
  std::size_t id_at;

  [[nodiscard]] std::string id() const { return bytes.substr(id_at, kKeyIdSize); }
  [[nodiscard]] bool is_anonymous() const { return id() == std::string(kKeyIdSize, '\0'); }
};

struct MessageParts {
  std::vector<SessionKeyPacket> keys;
  detail::Slice data;
};

MessageParts split_message(const Opening& opening, const detail::Slice& message) {
  // ElGamal of 16,384 bits makes a packet of half this size.
  constexpr std::size_t kLargestPacket = 8192;
  MessageParts parts{.data = message};
  for (std::size_t count = 1; precedes_data(packet_tag(parts.data.head(1))); ++count) {
    opening.count_recipients(count);
    const auto size = packet_size(parts.data.head(6));
    if (!size || size->body > kLargestPacket || size->header + size->body > parts.data.size()) opening.fail();
    std::string packet = parts.data.head(size->header + size->body);
    parts.data = parts.data.part(packet.size(), parts.data.size());
    if (packet_tag(packet) == PacketTag::session_key && size->body > kKeyIdSize && packet[size->header] == 3) {
      parts.keys.push_back({std::move(packet), size->header + 1});
    }
  }
  return parts;
}

void require_protection(const Opening& opening, const detail::Slice& data) {
  const std::string head = data.head(1);
  const PacketTag tag = packet_tag(head);
  if (tag == PacketTag::unprotected_data) {
    throw detail::Rejected("ENC-INTEGRITY",
                           "the OpenPGP message has no integrity protection, so a change to it would go unnoticed; "
                           "ask the sender to encrypt it with a modification detection code (MDC)");
  }
  if (is_plain_message(tag)) {
    throw detail::Rejected("ENC-FORMAT",
                           "the payload is marked as encrypted, but its OpenPGP message is not encrypted; ask the "
                           "sender to encrypt it to your key");
  }
  if (tag != PacketTag::protected_data && tag != PacketTag::authenticated_data) opening.fail();
}

/// The packets that name one of our keys or, without one, the anonymous ones, once under each of our names.
std::string our_session_keys(Opening& opening, const std::vector<SessionKeyPacket>& packets,
                             const std::vector<std::string>& ids) {
  // RNP takes no more than 16,384 packets.
  constexpr std::size_t kMostAttempts = 16'000;
  std::string named;
  std::string guessed;
  std::size_t guesses = 0;
  std::vector<RecipientName> names;
  for (const SessionKeyPacket& packet : packets) {
    names.push_back({.key_id = packet.is_anonymous() ? "" : packet.id()});
    for (const std::string& id : ids) {
      if (packet.id() == id) named += packet.bytes;
      if (packet.is_anonymous() && ++guesses <= kMostAttempts) {
        guessed += std::string(packet.bytes).replace(packet.id_at, kKeyIdSize, id);
      }
    }
  }
  if (!named.empty()) return named;
  if (guessed.empty()) Opening::reject_keys(names);
  opening.expect_wrong_key(names);
  return guessed;
}

/// A short message may expand further than the limit on the ratio, since a small, regular file does so honestly.
/// The payloads of an envelope share that allowance.
std::uint64_t largest_plaintext(const Opening& opening, std::uint64_t message_size) {
  constexpr std::uint64_t kAllowance = std::uint64_t{8} << 20;
  const Limits& limits = opening.limits();
  const std::size_t payloads = std::max<std::size_t>(opening.ciphertext().document.payloads().size(), 1);
  const bool exceeds_size = limits.expansion > limits.size / message_size;
  return exceeds_size ? limits.size
                      : std::min(limits.size, std::max(message_size * limits.expansion, kAllowance / payloads));
}

}  // namespace

bool looks_like_openpgp(std::string_view head) {
  const PacketTag tag = packet_tag(head);
  // One byte says little: a few words of text, read as base64, often start like a packet.
  constexpr std::size_t kShortestMessage = 8;
  return head.size() >= kShortestMessage && (precedes_data(tag) || is_plain_message(tag));
}

void decrypt_openpgp(Opening& opening, const OpenpgpKeys* keys, const detail::Slice& message, Writer& plaintext) {
  const MessageParts parts = split_message(opening, message);
  require_protection(opening, parts.data);
  if (keys == nullptr) {
    // Throws in a build without OpenPGP, where asking for another key would not help.
    const auto no_keys = make_openpgp_keys();
    return decrypt_openpgp(opening, no_keys.get(), message, plaintext);
  }
  std::string session_keys = our_session_keys(opening, parts.keys, keys->ids());

  const std::uint64_t most = largest_plaintext(opening, message.size());
  std::uint64_t written = 0;
  detail::FunctionWriter bounded([&](std::string_view bytes) {
    written += bytes.size();
    if (written > most) {
      throw detail::Rejected("LIMIT", fmt::format("the OpenPGP message of {} expands to more than {}, which is the "
                                                  "limit; ask the sender to encrypt it without compression",
                                                  detail::byte_count(message.size()), detail::byte_count(most)));
    }
    plaintext.write(bytes);
  });
  if (!keys->decrypt(detail::concatenate({Source::bytes(std::move(session_keys)), parts.data.source()}), bounded)) {
    opening.fail();
  }
}

}  // namespace xhe::crypto
