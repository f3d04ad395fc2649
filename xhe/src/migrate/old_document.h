#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/src/xml/tree.h"
#include "xhe/src/editions.h"
#include "xhe/src/read/markup.h"

namespace xhe::detail::migrate {

inline constexpr std::string_view kPeppolNamespace = "http://peppol.eu/xsd/ticc/envelope/1.0";
inline constexpr std::string_view kBdeAggregate = "http://docs.oasis-open.org/bdxr/ns/bde/1.0/AggregateComponents";
inline constexpr std::string_view kBdeBasic = "http://docs.oasis-open.org/bdxr/ns/bde/1.0/BasicComponents";
inline constexpr std::string_view kBdeExtension = "http://docs.oasis-open.org/bdxr/ns/bde/1.0/ExtensionComponents";

/// Peppol's wrappers for a payload that is not XML.
inline bool is_peppol_content(const xml::Name& name) {
  return name.is(kPeppolNamespace, "BinaryContent") || name.is(kPeppolNamespace, "TextContent");
}

/// A running total under a limit.
class Budget {
 public:
  /// `message` is that of the `LIMIT` finding.
  Budget(std::uint64_t most, std::string message) : left_(most), message_(std::move(message)) {}
  /// Throws `Rejected`, at the node, past the limit.
  void spend(std::uint64_t amount, const xml::Node& node);

 private:
  std::uint64_t left_;
  std::string message_;
};

/// A budget of `Limits::header_size`. `what` is the subject of its message.
Budget header_budget(const Limits& limits, std::string_view what);

/// A comment, or with a target a processing instruction, outside the payloads.
struct Remark {
  std::string target;
  std::string text;
};

/// One reading of an SBDH or a BDE: all but the payloads as a tree, and a private copy of the text for those.
/// Nothing here has been validated.
class OldDocument {
 public:
  /// Throws `Rejected` if the input is malformed or passes a limit. Of a document with an SBDH inside it, only that
  /// header is read, and is the root.
  OldDocument(const Source& source, Predecessor format, const Limits& limits);

  [[nodiscard]] const xml::Node& root() const { return tree_.root(); }
  /// What BDE's `PayloadContent` or one of Peppol's wrappers holds; for any other payload of an SBDH, the element
  /// itself. Such a node has no children in the tree. Null for every other node.
  [[nodiscard]] std::shared_ptr<const Markup> content(const xml::Node& node) const;
  /// Those directly inside a node; with null, those outside the root.
  [[nodiscard]] const std::vector<Remark>& remarks(const xml::Node* node) const;
  /// An element other than the root, as written, with the inherited declarations that it uses. Throws `Rejected`
  /// (`LIMIT`).
  std::string standalone(const xml::Node& node);

 private:
  class Builder;
  void spend_on_scope(const std::vector<xml::Binding>& scope, const xml::Node& node);

  Limits limits_;
  xml::Tree tree_;
  Slice text_;
  std::map<const xml::Node*, std::shared_ptr<Markup>> contents_;
  std::map<const xml::Node*, std::vector<Remark>> remarks_;
  /// Each part that is taken out costs time in proportion to the declarations around it.
  Budget scopes_;
};

}  // namespace xhe::detail::migrate
