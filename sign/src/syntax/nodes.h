#pragma once

#include <fmt/format.h>

#include <string>
#include <string_view>

#include "base/src/io/base64.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/tree.h"
#include "sign/src/names.h"

// Small steps in reading the elements of a signature.

namespace xhe::sign {

[[noreturn]] inline void reject(const xml::Node& node, std::string rule, std::string message) {
  throw detail::Rejected(node.finding(std::move(rule), std::move(message)));
}

inline std::string_view algorithm_of(const xml::Node& node) {
  return detail::trim(node.attribute("Algorithm").value_or(""));
}

/// The bytes that an element holds in base64.
inline std::string decoded_text(const xml::Node& node) {
  std::optional<std::string> bytes = detail::from_base64(node.text);
  if (!bytes || !node.children.empty()) {
    reject(node, "SIG-STRUCTURE", fmt::format("{} must hold base64 and nothing else", node.name.local));
  }
  return std::move(*bytes);
}

/// Calls `visit` for `node` and what is below it, in document order. Where it returns false, goes no deeper.
template <typename Visit>
void walk(const xml::Node& node, const Visit& visit) {
  if (!visit(node)) return;
  for (const xml::Node* child : node.children) walk(*child, visit);
}

}  // namespace xhe::sign
