#include "xhe/src/payload/declared_encoding.h"

#include <string_view>

#include "base/src/text.h"
#include "xhe/src/write/legacy.h"

namespace xhe::detail {
namespace {

/// How much of a text is searched for its declaration.
constexpr std::size_t kDeclarationSize = 1024;

/// The value of `encoding` in the XML declaration that `head` starts with, as a view into it. Empty if there is none.
std::string_view stated_encoding(std::string_view head) {
  if (head.starts_with("\xEF\xBB\xBF")) head.remove_prefix(3);
  head = trim(head);
  if (!head.starts_with("<?xml") || head.size() < 6 || !is_space(head[5])) return {};
  const std::string_view declaration = head.substr(0, head.find("?>"));
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == std::string_view::npos) return {};
  const std::size_t close = declaration.find(declaration[open], open + 1);
  return close == std::string_view::npos ? "" : declaration.substr(open + 1, close - open - 1);
}

/// Whether UTF-8 bytes read the same in another encoding, as plain ASCII does in most.
bool reads_the_same(const Slice& text, const std::string& encoding) {
  // A slash would pass options to iconv.
  return encoding.find('/') == std::string::npos && decodes_to(text, encoding, text);
}

}  // namespace

bool declaration_misleads(const Slice& text) {
  const std::string declared(stated_encoding(text.head(kDeclarationSize)));
  return !declared.empty() && to_lower(declared) != "utf-8" && !reads_the_same(text, declared);
}

std::optional<Redeclared> declare_as_utf8(const Slice& text, Spool& spool) {
  if (!declaration_misleads(text)) return std::nullopt;
  const std::string head = text.head(kDeclarationSize);
  const std::string_view declared = stated_encoding(head);
  const auto offset = static_cast<std::size_t>(declared.data() - head.data());
  const std::uint64_t start = spool.size();
  spool.write(head.substr(0, offset) + "UTF-8");
  text.part(offset + declared.size(), text.size()).copy_to(spool);
  return Redeclared{spool.since(start), std::string(declared)};
}

}  // namespace xhe::detail
