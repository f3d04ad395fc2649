#include "ndr/src/convert/xml_body.h"

#include <algorithm>

namespace xhe::ndr {

void XmlBody::write(std::string_view bytes) {
  for (const char c : bytes) {
    if (c == '\r' || (c == '\n' && last_ != '\r')) ++line_;  // XML 1.0, 2.11.
    last_ = c;
  }
  spool_->write(bytes);
}

void XmlBody::new_line(std::size_t depth, const Json& origin) {
  // Otherwise three bytes of JSON, deep down, would make hundreds of spaces.
  constexpr std::size_t kDeepestIndent = 24;
  write(std::string(1, '\n').append(2 * std::min(depth, kDeepestIndent), ' '));
  origins_.emplace_back(line_, &origin);
}

Finding XmlBody::in_json(Finding finding) const {
  if (!finding.file.empty()) return finding;  // Its place is in a payload that was decoded.
  const auto after =
      std::ranges::upper_bound(origins_, finding.position.line, {}, [](const auto& origin) { return origin.first; });
  const Json& origin = *(after == origins_.begin() ? after : after - 1)->second;
  Finding moved = origin.finding(finding.rule, finding.message);
  moved.severity = finding.severity;
  moved.mark = std::move(finding.mark);
  return moved;
}

}  // namespace xhe::ndr
