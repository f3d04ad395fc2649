#include "ndr/src/convert/json_body.h"

#include <algorithm>

namespace xhe::ndr {

void JsonBody::characters(std::string_view text) {
  // XML 1.0 has no other character that JSON must escape.
  const auto is_special = [](char c) { return c == '"' || c == '\\' || c == '\n' || c == '\r' || c == '\t'; };
  escaped_.clear();
  for (auto next = text.begin(); next != text.end();) {
    const auto special = std::find_if(next, text.end(), is_special);
    escaped_.append(next, special);
    if (special == text.end()) break;
    escaped_ += '\\';
    escaped_ += *special == '\n' ? 'n' : *special == '\r' ? 'r' : *special == '\t' ? 't' : *special;
    next = special + 1;
  }
  raw(escaped_);
}

void JsonBody::copy_to(Writer& writer) const {
  const detail::Slice all = spool_->since(0);
  std::uint64_t copied = 0;
  for (const auto& [offset, json] : insertions_) {
    all.part(copied, offset).copy_to(writer);
    writer.write(json);
    copied = offset;
  }
  all.part(copied, all.size()).copy_to(writer);
}

}  // namespace xhe::ndr
