#include "net/src/smp/label.h"

#include <algorithm>

#include "base/src/io/streams.h"
#include "base/src/text.h"
#include "net/src/smp/record.h"
#include "xhe/error.h"

namespace xhe::net::smp {
namespace {

/// Room for the root's declarations and the first identifiers.
constexpr std::size_t kLabelHeadSize = 2048;

bool is_plain_in_label(char c) { return c > ' ' && c < '\x7F' && c != '&'; }

/// The participant of a record that is spelt as publishers spell them, without the cost of starting a parser. Where
/// a comment, a CDATA section, an extension or a reference could make the text mislead, it gives nothing.
std::optional<std::string_view> plain_participant(std::string_view head) {
  const std::size_t name = std::min(head.find("ParticipantIdentifier scheme="), head.find("ParticipantID schemeID="));
  const std::size_t tag_end = head.find('>', name);
  const std::size_t value_end = head.find('<', tag_end);
  if (value_end == std::string_view::npos || !head.substr(value_end).starts_with("</")) return std::nullopt;
  const std::string_view before = head.substr(0, name);
  for (const std::string_view trap : {"<!", "SMPExtension", "Signature"}) {
    if (before.find(trap) != std::string_view::npos) return std::nullopt;
  }
  const std::string_view value = detail::trim(head.substr(tag_end + 1, value_end - tag_end - 1));
  if (value.empty() || !std::ranges::all_of(value, is_plain_in_label)) return std::nullopt;
  return value;
}

}  // namespace

std::optional<std::string> label_of(const Source& source) {
  detail::ReadBuffer buffer(kLabelHeadSize);
  const std::string_view head = buffer.fill(*source.open());
  const bool may_be_record = head.find("ServiceMetadata") != std::string_view::npos;
  if (const auto participant = may_be_record ? plain_participant(head) : std::nullopt) {
    return detail::to_lower(*participant);
  }
  try {
    const Record record(source);
    return record.subject() ? detail::to_lower(record.subject()->participant.value) : "";
  } catch (const Error& error) {
    if (error.finding() == nullptr) throw;
    return std::nullopt;
  }
}

}  // namespace xhe::net::smp
