#pragma once

#include <string>
#include <vector>

#include "base/src/io/spool.h"
#include "base/src/xml/parser.h"
#include "xhe/src/write/edits.h"
#include "xhe/wrap.h"

namespace xhe::detail {

/// A document that is about to get a header (XHE 4, clause 2), and the element that gets it.
struct Host {
  /// In UTF-8.
  Slice text;
  xml::Prolog prolog;
  std::string root_namespace;
  std::string root_name;
  bool is_signed = false;

  std::string element_name;
  /// Its end tag, which is empty for `<a/>`.
  std::uint64_t end_tag_begin = 0;
  std::uint64_t end_tag_end = 0;
  std::size_t depth = 0;
  std::vector<xml::Binding> scope;

  /// The text with `header` as that element's last child.
  [[nodiscard]] Edits with_header(const Slice& header) const;
};

/// Throws `Rejected` if the document is malformed or has a header already, and `UsageError` unless the expression
/// selects exactly one element.
Host read_host(const Embedding& embedding, const Limits& limits, Spool& spool);

}  // namespace xhe::detail
