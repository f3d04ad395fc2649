#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "base/src/io/outputs.h"
#include "xhe/src/read/document.h"
#include "xhe/src/services.h"
#include "xhe/validate.h"

namespace xhe::detail {

/// Changes to a document's text, made by copying everything else byte for byte. They must not overlap.
class Edits {
 public:
  explicit Edits(Slice text) : text_(std::move(text)) {}

  /// At one offset, what is added first comes first.
  void replace(std::uint64_t begin, std::uint64_t end, Slice bytes) {
    edits_.push_back({begin, end, std::move(bytes)});
  }
  void replace(std::uint64_t begin, std::uint64_t end, std::string_view bytes) {
    replace(begin, end, Slice::of(bytes));
  }
  void insert(std::uint64_t offset, std::string_view bytes) { replace(offset, offset, bytes); }
  /// With the whitespace before it, so that no blank line is left.
  void remove(const xml::Node& element);

  /// Writes the edited text, in UTF-8.
  void write(Writer& writer) const;
  /// Writes it as a file in the encoding of the text, mark included, in which all that was not edited keeps its bytes.
  /// Throws `Rejected` where the encoding does not allow that.
  void write(const xml::Encoding& encoding, Writer& writer) const;
  [[nodiscard]] Slice apply() const;
  /// The encoding that goes with what `apply` gives, for further edits. Throws as `write` does.
  [[nodiscard]] xml::Encoding encoding_after(xml::Encoding encoding) const;
  /// Of the edited text.
  [[nodiscard]] std::uint64_t size() const;
  /// If what is added may not fit the document's encoding, declares UTF-8 instead and says so in a note.
  /// Returns the encoding in which to save the result, with these edits or after applying them.
  xml::Encoding settle_encoding(const xml::Prolog& prolog, Report& report);

 private:
  struct Edit {
    std::uint64_t begin;
    std::uint64_t end;
    Slice bytes;
  };

  [[nodiscard]] std::vector<const Edit*> in_order() const;
  /// The edits made in a legacy encoding's stored bytes; nothing if those would then read as another text.
  [[nodiscard]] std::optional<Slice> apply_to_stored(const xml::Encoding& encoding) const;

  Slice text_;
  std::vector<Edit> edits_;
};

/// Writes the edited text to the sink, in an encoding, and releases it.
void save(const Edits& edits, const xml::Encoding& encoding, const Sink& sink, Outputs& outputs);

/// The same, after reading the result again: its errors go to the report, and then nothing is released.
void save_if_conformant(const Edits& edits, const xml::Encoding& encoding, const Sink& sink, Outputs& outputs,
                        const Limits& limits, Report& report);

/// Removes the signatures, which a change has broken, with a note that says so. `change` is as in "decrypting".
void drop_signatures(const Document& document, std::string_view change, Edits& edits, Report& report);

/// Finishes a signature over a valid document and returns the text with it. The network, if any, judges the result.
Edits signed_text(const Document& document, Signing& signing, const Network* network, Report& report);

/// Adds the findings about an operation's result. They have no line, since the user never sees that text.
void add_findings_of_result(const Report& result, bool with_warnings, Report& report);

}  // namespace xhe::detail
