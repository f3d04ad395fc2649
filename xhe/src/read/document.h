#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/src/io/spool.h"
#include "base/src/xml/tree.h"
#include "xhe/envelope.h"
#include "xhe/limits.h"
#include "xhe/src/editions.h"
#include "xhe/src/read/markup.h"

namespace xhe::detail {

/// Content that was scanned before and is missing from a text, by the offset at which it belongs.
using LeftOut = std::map<std::uint64_t, std::shared_ptr<const Markup>>;

struct DocumentOptions {
  Limits limits{};
  /// Without a private copy, content cannot be read again: enough for `validate` with no second pass.
  bool keep_copy = true;
  /// Also gets every event of the reading, host and payloads included.
  xml::Handler* observer = nullptr;
  /// Stands for the content of those elements. The observer, `text` and `replay` do not have it.
  const LeftOut* left_out = nullptr;
};

/// One reading of an envelope, or of a host with an embedded header: the header as a tree, and a private copy of the
/// text from which everything else is taken. So what is checked is what is extracted, whatever happens to the input.
/// Nothing here has been validated.
class Document {
 public:
  struct InDocumentOrder {
    bool operator()(const xml::Node* a, const xml::Node* b) const { return a->begin < b->begin; }
  };
  using Contents = std::map<const xml::Node*, std::shared_ptr<Markup>, InDocumentOrder>;

  /// Throws `Rejected` if the input is malformed, passes a limit, or does not hold exactly one XHE element.
  static Document read(const Source& source, const DocumentOptions& options = {});
  /// The same for UTF-8 text that is private already.
  static Document read(const Slice& text, const DocumentOptions& options = {});

  [[nodiscard]] Edition edition() const { return edition_; }
  [[nodiscard]] const EditionNamespaces& ns() const { return namespaces_of(edition_); }
  /// The XHE element, with everything in it except payload and extension content. Signatures are there in full.
  /// If the header is embedded, `parent` leads through the host's elements to its root; those have their names,
  /// attributes and declarations, and no other child.
  [[nodiscard]] const xml::Node& root() const { return *root_; }
  [[nodiscard]] bool embedded() const { return root_->parent != nullptr; }
  /// The `Payload` elements.
  [[nodiscard]] const std::vector<const xml::Node*>& payloads() const { return payloads_; }
  /// The `ds:Signature` children of the XHE element.
  [[nodiscard]] const std::vector<const xml::Node*>& signatures() const { return signatures_; }
  /// What a `PayloadContent` or `ExtensionContent` element holds; null for any other node.
  [[nodiscard]] std::shared_ptr<const Markup> content(const xml::Node& node) const;
  /// Each of those elements, with what it holds, in document order.
  [[nodiscard]] const Contents& contents() const { return contents_; }
  /// The content of a `Payload` element; null if it has none.
  [[nodiscard]] std::shared_ptr<const Markup> payload_content(const xml::Node& payload) const;

  /// The whole document in UTF-8, without a byte-order mark. Node offsets count in this.
  [[nodiscard]] const Slice& text() const { return text_; }
  [[nodiscard]] const xml::Prolog& prolog() const { return prolog_; }
  [[nodiscard]] const Limits& limits() const { return limits_; }
  /// Parses the private copy again.
  void replay(xml::Handler& handler) const;

 private:
  class Builder;
  Document() = default;

  Edition edition_ = Edition::os;
  std::unique_ptr<xml::Tree> tree_;
  const xml::Node* root_ = nullptr;
  std::vector<const xml::Node*> payloads_;
  std::vector<const xml::Node*> signatures_;
  Contents contents_;
  Slice text_;
  xml::Prolog prolog_;
  Limits limits_;
};

/// Whether a node is the `PayloadContent` of a payload or the `ExtensionContent` of an extension.
bool holds_foreign_content(const xml::Node& node, const EditionNamespaces& ns);

/// The envelope as a value. Where the document has not passed the schema, what is missing is left empty.
Envelope to_model(const Document& document);

}  // namespace xhe::detail
