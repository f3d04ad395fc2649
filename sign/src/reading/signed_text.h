#pragma once

#include <cstdint>
#include <span>

#include "sign/src/names.h"
#include "xhe/src/read/document.h"

namespace xhe::sign {

/// The element whose `ds:Signature` children count.
enum class Holder : std::uint8_t { envelope, root };

/// What checking signatures needs of a document, be it an envelope or a record. It owns nothing.
struct SignedText {
  static SignedText of(const detail::Document& document) {
    return {Holder::envelope, document.text(), document.prolog(), document.signatures(), document.limits()};
  }

  Holder holder;
  /// The private copy in UTF-8, in which the offsets of nodes count.
  const detail::Slice& text;
  const xml::Prolog& prolog;
  std::span<const xml::Node* const> signatures;
  const Limits& limits;

  void replay(xml::Handler& handler) const { xml::parse(text.source(), handler, {.limits = limits, .decoded = true}); }
  [[nodiscard]] Source source_of(const xml::Node& node) const { return text.part(node.begin, node.end).source(); }
};

}  // namespace xhe::sign
