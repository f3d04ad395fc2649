#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/src/io/byte_buffer.h"
#include "base/src/xml/parser.h"
#include "xhe/io.h"

namespace xhe::detail::xml {

/// A canonicalisation algorithm with its parameters.
struct CanonicalForm {
  bool exclusive = false;
  bool comments = false;
  /// The `InclusiveNamespaces` of the exclusive method; "" is the default namespace.
  std::set<std::string> prefixes{};
  /// Canonical XML 1.1 rather than 1.0. They differ only in which attributes an element inherits.
  bool version_1_1 = false;

  bool operator==(const CanonicalForm&) const = default;
};

/// Writes the canonical form of the events that it is given: Canonical XML 1.0 and 1.1, and Exclusive XML
/// Canonicalization 1.0. The events are those of a document or of one element. Leaving a whole element out of either
/// only takes its bytes out of the result, so no other node-set is needed. Relative namespaces are not refused here.
/// Text outside the element, which only a fragment can have, is dropped.
class Canonicaliser final : public Handler {
 public:
  /// `inherited` are attributes that the first element gains, and does not have itself. They must outlive its tag.
  Canonicaliser(CanonicalForm form, Writer& target, std::vector<Attribute> inherited = {})
      : form_(std::move(form)), target_(target), inherited_(std::move(inherited)) {}

  void start(const StartTag& tag, const Cursor& cursor) override;
  void end(const Name& name, const Cursor& cursor) override;
  void text(std::string_view text, const Cursor& cursor) override;
  void comment(std::string_view text, const Cursor& cursor) override;
  void instruction(std::string_view target, std::string_view data, const Cursor& cursor) override;

  /// Gives the target every byte so far.
  void flush();
  /// How many characters of text have been written as references. Nearly all text has none.
  [[nodiscard]] std::size_t escapes_in_text() const { return escapes_in_text_; }

 private:
  void offer(std::string_view prefix, const Cursor& cursor);
  void put_declarations(const StartTag& tag, const Cursor& cursor);
  void put_attributes(const StartTag& tag);
  void put_value(std::string_view value);
  void put_aside(const std::string& markup);
  void put_run(std::string_view bytes);

  CanonicalForm form_;
  Writer& target_;
  std::vector<Attribute> inherited_;
  ByteBuffer buffer_;
  /// The declarations written on the open elements, as places in the cursor's bindings.
  std::vector<std::size_t> rendered_;
  /// For each open element, the size of `rendered_` before it.
  std::vector<std::size_t> marks_;
  bool seen_element_ = false;
  std::size_t escapes_in_text_ = 0;
  /// Kept between tags only to save allocations.
  std::vector<const Binding*> declarations_;
  std::vector<const Attribute*> attributes_;
};

}  // namespace xhe::detail::xml
