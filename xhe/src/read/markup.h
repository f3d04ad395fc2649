#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/src/io/spool.h"
#include "base/src/xml/parser.h"

namespace xhe::detail {

/// Foreign content: what stands between the tags of `PayloadContent` or `ExtensionContent`, or a payload document
/// after its XML declaration. The bytes stay in a spool; this is what one reading learnt about them.
struct Markup {
  /// A top-level element.
  struct Element {
    std::string ns;
    std::string local;
    std::string qualified;
    Position position;
    /// Offsets in `bytes`, from its first `<` to just after its last `>`.
    std::uint64_t begin = 0;
    std::uint64_t end = 0;
  };
  /// The `Id` of a part of an XML signature, or an `xml:id`, which must be unique in the whole envelope.
  struct SignatureId {
    std::string value;
    Position position;
  };

  /// UTF-8. Only `size()` works if the reading kept no copy.
  Slice bytes;
  /// Of the first byte.
  Position position{1, 1};
  /// The declarations in force around the content. Never null.
  std::shared_ptr<const std::vector<xml::Binding>> scope;

  std::optional<Element> element;
  /// A second top-level element, which XHE does not allow.
  std::optional<Element> second_element;
  /// Whether there is text other than whitespace at the top level.
  bool has_text = false;
  /// The first few characters of that text, for messages.
  std::string text_start;
  /// Whether there is a comment or processing instruction at the top level.
  bool has_neighbours = false;
  /// Whether the payload is marked as encrypted, and can be read nonetheless.
  bool is_false_ciphertext = false;

  /// The declarations from `scope` that element or attribute names rely on.
  std::vector<xml::Binding> used_in_names;
  /// The others from `scope` whose prefix appears in a value, as in `xsi:type="q:T"`.
  std::vector<xml::Binding> used_in_values;
  /// Whether a name is in no namespace only because no default namespace is in force.
  bool relies_on_no_default = false;

  /// The first `xsi:type`, which a receiver's lax validation cannot resolve.
  std::optional<Position> xsi_type;
  /// The first relative namespace name that the content declares.
  std::optional<std::string> relative_namespace;
  std::vector<SignatureId> signature_ids;
  /// Levels of elements.
  std::size_t depth = 0;

  [[nodiscard]] bool is_element(std::string_view ns, std::string_view local) const {
    return element && element->local == local && element->ns == ns;
  }
  /// Bytes of the names and lists above, so that what many payloads leave in memory can be bounded.
  [[nodiscard]] std::size_t noted_size() const;
  /// The element as `write_element` gives it.
  [[nodiscard]] Source element_source() const;
  /// Parses the content again, as a fragment, with positions in the document that holds it.
  void replay(xml::Handler& handler, const Limits& limits = {}) const;
  /// Writes the character data of content that has no element, unescaped.
  void write_text(Writer& writer) const;
  /// Writes the element byte for byte, except that its start tag gains the inherited declarations that it uses.
  void write_element(Writer& writer) const;
  /// Writes all the content likewise: the element with its neighbours, or the text, still escaped.
  void write_content(Writer& writer) const;
  /// Writes the element and its neighbours as a UTF-8 document, with an XML declaration.
  void write_document(Writer& writer) const;
};

/// Learns a `Markup` from the events of the content, and of nothing else.
class MarkupScanner final : public xml::Handler {
 public:
  /// `offset` and `position` are those of the content's first byte in the text being parsed, and `outer_bindings`
  /// is how many of the cursor's bindings were declared outside the content.
  MarkupScanner(std::uint64_t offset, Position position, std::shared_ptr<const std::vector<xml::Binding>> scope,
                std::size_t outer_bindings);

  void start(const xml::StartTag& tag, const xml::Cursor& cursor) override;
  void end(const xml::Name& name, const xml::Cursor& cursor) override;
  void text(std::string_view text, const xml::Cursor& cursor) override;
  void comment(std::string_view text, const xml::Cursor& cursor) override;
  void instruction(std::string_view target, std::string_view data, const xml::Cursor& cursor) override;

  /// Elements of the content that are open.
  [[nodiscard]] std::size_t depth() const { return depth_; }
  /// Ends the scan. `bytes` is the content.
  Markup finish(Slice bytes);

 private:
  /// The identifiers serve a warning only, so a flood of them is not kept.
  static constexpr std::size_t kMostSignatureIds = 4096;
  static constexpr std::size_t kLongestSignatureId = 256;

  enum class Use : std::uint8_t { none, in_value, in_name };
  void note_use(std::string_view prefix, Use use, const xml::Cursor& cursor);
  void scan_value(std::string_view value, const xml::Cursor& cursor);
  void note_attributes(const xml::StartTag& tag, const xml::Cursor& cursor);

  Markup markup_;
  std::uint64_t offset_;
  std::size_t outer_bindings_;
  std::size_t depth_ = 0;
  std::size_t top_level_elements_ = 0;
  /// For each declaration in the scope.
  std::vector<Use> uses_;
  /// Whether any declaration in the scope could be what a value means.
  bool scans_values_ = false;
  std::size_t longest_prefix_ = 0;
  /// The end of the previous piece of text, since a prefix may straddle two pieces.
  std::string text_tail_;
};

/// For parsing content again. It was read under the caller's limits once, so those on size and shape are lifted.
Limits already_checked(Limits limits);

/// Scans UTF-8 content that stands alone, such as decrypted plaintext. Throws `Rejected` if it is not well-formed.
Markup scan_fragment(const Slice& bytes, std::shared_ptr<const std::vector<xml::Binding>> scope, const Limits& limits);

}  // namespace xhe::detail
