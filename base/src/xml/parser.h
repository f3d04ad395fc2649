#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/src/xml/encoding.h"
#include "xhe/io.h"
#include "xhe/limits.h"
#include "xhe/report.h"

// The one XML parser for documents from strangers. It streams, on Expat, and knows the byte offset of every tag,
// which is what lets a payload be copied exactly. Every string is UTF-8, and a view lasts for one call only.

namespace xhe::detail::xml {

struct Name {
  std::string_view ns;
  std::string_view local;
  std::string_view prefix;
  /// As written: `prefix:local` or `local`.
  std::string_view qualified;

  [[nodiscard]] bool is(std::string_view other_ns, std::string_view other_local) const {
    return local == other_local && ns == other_ns;
  }
};

struct Attribute {
  Name name;
  /// With references resolved and whitespace normalised as XML 1.0 (3.3.3) says for CDATA attributes.
  std::string_view value;
};

/// A namespace declaration. The default namespace has the prefix "", and `xmlns=""` has the URI "".
struct Binding {
  std::string prefix;
  std::string uri;
  bool operator==(const Binding&) const = default;
};

struct StartTag {
  Name name;
  /// In document order, without the namespace declarations.
  std::span<const Attribute> attributes;
  /// The declarations on this tag, in document order. One for the prefix `xml` is left out.
  std::span<const Binding> declarations;

  [[nodiscard]] std::optional<std::string_view> attribute(std::string_view local, std::string_view ns = {}) const;
};

/// Where the parser is. Offsets count bytes of the document in UTF-8, after any byte-order mark.
class Cursor {
 public:
  /// Of the `<` of the tag, comment or processing instruction. Not meaningful for text.
  [[nodiscard]] virtual Position position() const = 0;
  /// Just after its `>`.
  [[nodiscard]] virtual Position end_position() const = 0;
  /// Its bytes. For `<a/>`, the end event is the empty range after the tag. For text, `begin` is some place
  /// from the start of its run to the end, and `end` means nothing.
  [[nodiscard]] virtual std::uint64_t begin() const = 0;
  [[nodiscard]] virtual std::uint64_t end() const = 0;

  /// Open elements, counting the one whose tag this is: 1 at the root's tags.
  [[nodiscard]] std::size_t depth() const { return depth_; }
  /// Every declaration on the open elements, outermost first, shadowed ones included.
  [[nodiscard]] std::span<const Binding> bindings() const { return bindings_; }
  /// The innermost declaration of a prefix, which points into `bindings()`; null if there is none.
  [[nodiscard]] const Binding* lookup(std::string_view prefix) const;

 protected:
  ~Cursor() = default;
  std::size_t depth_ = 0;
  std::vector<Binding> bindings_;
};

/// The declarations in force: each prefix once, and no `xmlns=""`.
std::vector<Binding> in_force(std::span<const Binding> bindings);

/// Any function may throw, which ends the parse.
class Handler {
 public:
  virtual ~Handler() = default;
  virtual void start(const StartTag& /*tag*/, const Cursor& /*cursor*/) {}
  virtual void end(const Name& /*name*/, const Cursor& /*cursor*/) {}
  /// Character data, CDATA sections included, with references resolved and line ends normalised. One run of text
  /// may come in several pieces, each of whole characters. There is none outside the root element.
  virtual void text(std::string_view /*text*/, const Cursor& /*cursor*/) {}
  virtual void comment(std::string_view /*text*/, const Cursor& /*cursor*/) {}
  virtual void instruction(std::string_view /*target*/, std::string_view /*data*/, const Cursor& /*cursor*/) {}
  /// Asked after each tag; true ends the parse there, without an error.
  [[nodiscard]] virtual bool done() const { return false; }
};

struct ParseOptions {
  Limits limits{};
  /// For the operator's own files. The internal subset is applied; nothing external is ever loaded.
  bool allow_doctype = false;
  /// The input is UTF-8, whatever it declares: a private copy that was decoded already.
  bool decoded = false;
  /// The input is the UTF-8 content of an element: any mix of text and elements, whose top level has depth 1.
  bool fragment = false;
  /// Declarations that are in force around the input.
  std::vector<Binding> scope{};
  /// The position of the input's first character, if it is part of a larger text.
  Position origin{1, 1};
  /// Gets the document as UTF-8 without a byte-order mark, each piece before the events in it. The bytes of a
  /// legacy encoding are then kept too, in `Encoding::original`.
  Writer* copy = nullptr;
};

/// What the start of a document said about it.
struct Prolog {
  Encoding encoding{};
  bool has_declaration = false;
  /// The offset just after the XML declaration, or 0.
  std::uint64_t declaration_end = 0;
  std::string version{};
  bool has_doctype = false;
  /// The bytes that were read, in UTF-8.
  std::uint64_t size = 0;
  /// What the parser held at the end, which grows with each different name.
  std::size_t parser_memory = 0;
};

/// The parser may hold this much, and more in proportion to `Limits::markup_size`.
inline constexpr std::size_t kMemoryForNames = std::size_t{16} << 20;

/// Throws `Rejected` with the rule `XML` or `LIMIT` for a bad document, and `Error` if the source fails.
Prolog parse(const Source& source, Handler& handler, const ParseOptions& options = {});

}  // namespace xhe::detail::xml
