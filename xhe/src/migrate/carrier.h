#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string_view>

#include "base/src/xml/tree.h"
#include "xhe/src/payload/packer.h"
#include "xhe/validate.h"

namespace xhe::detail::migrate {

/// How the source says that the text of a payload is to be read.
enum class OldCoding { literal, base64, by_media_type };

/// Whether text has the form `type/subtype`, with or without parameters.
bool is_media_type(std::string_view text);

/// Gives the source's payloads a form and a media type under which `unwrap` returns them unchanged.
class Carrier {
 public:
  using Scopes = std::map<std::size_t, std::shared_ptr<const std::vector<xml::Binding>>>;

  /// The envelope is the one being made, which may come to name a network that carries text in its own way.
  Carrier(const Envelope& envelope, const CheckOptions& options, Report& report)
      : envelope_(envelope), options_(options), report_(report) {}

  /// Sets the content of the envelope's last payload. Its `content_type` is what the source claims, if anything, and is
  /// replaced if that cannot stand. `place` is for findings. Returns what `unwrap` will give, unless there was an error
  /// or the payload is encrypted.
  std::optional<Body> carry(const xml::Node& place, const std::shared_ptr<const Markup>& content, OldCoding coding,
                            Payload& payload);

  /// Whether an element that stands alone can be, or be a child of, the element in `ExtensionContent`.
  bool fits_extension(std::string_view element);

  /// The declarations that were in force around each `EncryptedData`, by the index of its payload.
  [[nodiscard]] const Scopes& ciphertext_scopes() const { return ciphertext_scopes_; }

 private:
  bool is_text_or_element(const xml::Node& place, const Markup& content, OldCoding coding);
  Packed pack_element(const xml::Node& place, const Markup& content, std::string_view claim);
  std::optional<Packed> pack_text(const xml::Node& place, const std::shared_ptr<const Markup>& content,
                                  OldCoding coding, std::string_view claim);
  std::optional<Packed> pack_bytes_as(const Slice& bytes, std::string_view type);
  [[nodiscard]] Surroundings surroundings() const;
  [[nodiscard]] std::size_t last_index() const { return envelope_.payloads.size() - 1; }

  const Envelope& envelope_;
  const CheckOptions& options_;
  Report& report_;
  std::shared_ptr<Spool> spool_ = Spool::create();
  Packer packer_{*spool_};
  Scopes ciphertext_scopes_;
};

}  // namespace xhe::detail::migrate
