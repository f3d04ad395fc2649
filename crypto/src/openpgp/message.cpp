#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "crypto/src/openpgp/openpgp.h"
#include "crypto/src/openpgp/packets.h"
#include "xhe/crypto/encryption.h"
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

/// A whole packet of those that precede the data.
struct KeyPacket {
  std::string bytes;
  std::size_t body_at;

  [[nodiscard]] bool is_marker() const { return packet_tag(bytes) == PacketTag::marker; }
  /// Of version 3 (RFC 4880, 5.1), which is the one that RNP reads.
  [[nodiscard]] bool is_session_key() const {
    return packet_tag(bytes) == PacketTag::session_key && bytes.size() > id_at() + kKeyIdSize && bytes[body_at] == 3;
  }
  [[nodiscard]] std::size_t id_at() const { return body_at + 1; }
  [[nodiscard]] std::string id() const { return bytes.substr(id_at(), kKeyIdSize); }
  [[nodiscard]] bool is_anonymous() const { return id() == std::string(kKeyIdSize, '\0'); }

  [[nodiscard]] RecipientName name() const {
    if (is_session_key()) return {.key_id = is_anonymous() ? "" : id()};
    if (packet_tag(bytes) == PacketTag::password_key) return {.other_kind = "a password"};
    return {.other_kind = "a key in a newer format than RFC 4880's, such as RFC 9580's"};
  }
};

/// Takes the packet at the start of `data`; nothing if it is damaged.
std::optional<KeyPacket> take_key_packet(detail::Slice& data) {
  // ElGamal of 16,384 bits makes a packet of half this size.
  constexpr std::size_t kLargestPacket = 8192;
  const auto size = packet_size(data.head(6));
  if (!size || size->body > kLargestPacket || size->header + size->body > data.size()) return std::nullopt;
  KeyPacket packet{data.head(size->header + size->body), size->header};
  data = data.part(packet.bytes.size(), data.size());
  return packet;
}

struct MessageParts {
  std::vector<KeyPacket> keys;
  detail::Slice data;
};

MessageParts split_message(const Opening& opening, const detail::Slice& message) {
  MessageParts parts{.data = message};
  for (std::size_t count = 1; precedes_data(packet_tag(parts.data.head(1))); ++count) {
    opening.count_recipients(count);
    auto packet = take_key_packet(parts.data);
    if (!packet) opening.fail();
    if (!packet->is_marker()) parts.keys.push_back(std::move(*packet));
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

std::vector<RecipientName> names_in(const std::vector<KeyPacket>& packets) {
  std::vector<RecipientName> names;
  names.reserve(packets.size());
  for (const KeyPacket& packet : packets) names.push_back(packet.name());
  return names;
}

/// The packets that name one of our keys or, without one, the anonymous ones, once under each of our names.
std::string our_session_keys(Opening& opening, const std::vector<KeyPacket>& packets,
                             const std::vector<std::string>& ids) {
  // RNP takes no more than 16,384 packets.
  constexpr std::size_t kMostAttempts = 16'000;
  std::string named;
  std::string guessed;
  std::size_t guesses = 0;
  for (const KeyPacket& packet : packets) {
    if (!packet.is_session_key()) continue;
    for (const std::string& id : ids) {
      if (packet.id() == id) named += packet.bytes;
      if (packet.is_anonymous() && ++guesses <= kMostAttempts) {
        guessed += std::string(packet.bytes).replace(packet.id_at(), kKeyIdSize, id);
      }
    }
  }
  if (!named.empty()) return named;
  if (guessed.empty()) opening.reject_keys(names_in(packets));
  opening.expect_wrong_key(names_in(packets));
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

constexpr std::size_t kNestedStart = 32;

/// `gpg --sign` and then `gpg --encrypt` make two messages, one inside the other. A packet shows by its first byte
/// alone, so this is said only where the envelope promises XML, which never starts so.
void warn_about_inner_message(const detail::Ciphertext& ciphertext, std::string_view start) {
  if (ciphertext.warnings == nullptr || !ciphertext.media_type.ends_with("xml")) return;
  if (!looks_like_openpgp(start) && !start.starts_with("-----BEGIN PGP ")) return;
  ciphertext.warnings->push_back(
      {.rule = "ENC-NESTED",
       .message = "what was decrypted is not yet the document, but another OpenPGP message; open it with `gpg "
                  "--decrypt`, or ask the sender to encrypt the document itself and to sign the envelope",
       .severity = Severity::warning});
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
  if (openpgp_version().empty()) {
    throw detail::Rejected("ENC-ALGORITHM",
                           "the payload is an OpenPGP message, and this build of xhe has no OpenPGP; "
                           "ask the sender for XML Encryption or CMS");
  }
  if (keys == nullptr) opening.reject_keys(names_in(parts.keys));
  std::string session_keys = our_session_keys(opening, parts.keys, keys->ids());

  EnvelopeAccount& account = opening.account();
  const std::uint64_t most = std::min(largest_plaintext(opening, message.size()), account.openpgp_plaintext);
  std::uint64_t written = 0;
  std::string start;
  detail::FunctionWriter bounded([&](std::string_view bytes) {
    written += bytes.size();
    if (written > most) {
      throw detail::Rejected("LIMIT", fmt::format("the OpenPGP message of {} expands to more than {}, which is the "
                                                  "limit; ask the sender to encrypt it without compression",
                                                  detail::byte_count(message.size()), detail::byte_count(most)));
    }
    account.openpgp_plaintext -= bytes.size();
    start += bytes.substr(0, kNestedStart - start.size());
    plaintext.write(bytes);
  });
  const Source ours = detail::concatenate({Source::bytes(std::move(session_keys)), parts.data.source()});
  const Confined result = keys->decrypt(ours, bounded, account);
  if (result == Confined::too_costly) {
    throw detail::Rejected("LIMIT",
                           "the envelope's OpenPGP messages take more time or memory than the limit for its size; take "
                           "one payload at a time with --payload, or ask the sender to encrypt without compression "
                           "and without hidden recipients");
  }
  if (result == Confined::failed) opening.fail();
  warn_about_inner_message(opening.ciphertext(), start);
}

bool read_openpgp_names(const detail::Slice& message, const NameTaker& take) {
  detail::Slice rest = message;
  // Only the first packet is ever a marker.
  for (bool is_first = true; precedes_data(packet_tag(rest.head(1))); is_first = false) {
    const auto packet = take_key_packet(rest);
    if (!packet || (packet->is_marker() && !is_first)) return false;
    if (!packet->is_marker() && !take(packet->name())) break;
  }
  return true;
}

}  // namespace xhe::crypto
