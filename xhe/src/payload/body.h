#pragma once

#include <memory>
#include <string_view>

#include "base/src/io/spool.h"
#include "xhe/envelope.h"
#include "xhe/network.h"
#include "xhe/src/read/markup.h"

namespace xhe::detail {

/// A payload as its recipient gets it: an XML element with its neighbours, or bytes.
struct Body {
  /// Null unless the payload is an element.
  std::shared_ptr<const Markup> xml{};
  Slice bytes{};
  /// How it stood, or would stand, in `PayloadContent`. Never `automatic`.
  ContentForm form = ContentForm::xml;

  /// What `unwrap` gives.
  void write_file(Writer& writer) const;
  /// The same to be read, except that an element comes alone.
  [[nodiscard]] Source source() const { return xml ? xml->element_source() : bytes.source(); }
  /// What goes between the tags of `PayloadContent`.
  void write_content(Writer& writer) const;
};

/// What decides how text content is decoded, in order of precedence.
struct Decoding {
  ContentForm form = ContentForm::automatic;
  Network::Carriage carriage{};
  std::string_view media_type{};
};

/// Turns content into a body, decoding text into the spool. Throws `Rejected` for bad base64, and for content that
/// is neither text nor one element.
Body decode_content(const std::shared_ptr<const Markup>& content, const Decoding& decoding, Spool& spool);

/// Whether this text, under an XML or EDI type, is decoded or refused as base64 rather than taken literally.
bool is_taken_for_base64(const Slice& text);

}  // namespace xhe::detail
