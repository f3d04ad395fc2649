#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "base/src/io/background_writer.h"
#include "base/src/io/digest.h"
#include "sign/src/algorithms.h"
#include "sign/src/reading/growth.h"
#include "sign/src/reading/signature_tracker.h"

namespace xhe::sign {

/// Which signatures a reference to the whole document leaves out. Each value leaves out more than the one before.
enum class Omission {
  /// As for a final signature that has yet to be inserted.
  none,
  /// The signature that holds the reference, which is therefore final.
  own,
  /// All of the envelope's signatures.
  siblings,
  /// Those, and any other `ds:Signature` in the document.
  everywhere
};

/// How a document is turned into a digest.
struct Recipe {
  CanonicalForm form{};
  const DigestMethod* method = nullptr;
  /// Which signature `Omission::own` means, from 0. By default the last.
  std::optional<std::size_t> own{};
  bool operator==(const Recipe&) const = default;
};

/// Digests a whole document from its events. What a signature omits is learnt only when the rest has gone by, so the
/// state of the digest is forked where the signatures start, and one reading answers for every omission.
class EnvelopeDigester final : public xml::Handler, private Writer {
 public:
  /// The size of the canonical form is added to `growth`, which must outlive this.
  EnvelopeDigester(Recipe recipe, Holder holder, Growth& growth);
  EnvelopeDigester(const EnvelopeDigester&) = delete;
  EnvelopeDigester& operator=(const EnvelopeDigester&) = delete;

  void start(const xml::StartTag& tag, const xml::Cursor& cursor) override;
  void end(const xml::Name& name, const xml::Cursor& cursor) override;
  void text(std::string_view text, const xml::Cursor& cursor) override { canonicaliser_.text(text, cursor); }
  void comment(std::string_view text, const xml::Cursor& cursor) override { canonicaliser_.comment(text, cursor); }
  void instruction(std::string_view target, std::string_view data, const xml::Cursor& cursor) override {
    canonicaliser_.instruction(target, data, cursor);
  }

  [[nodiscard]] const Recipe& recipe() const { return recipe_; }
  [[nodiscard]] std::size_t escapes_in_text() const { return canonicaliser_.escapes_in_text(); }
  /// After the events of `document`. `Omission::everywhere` is taken as `siblings`: nothing else is ever left out.
  std::string digest(const SignedText& document, Omission omission);

 private:
  void write(std::string_view bytes) override;

  Recipe recipe_;
  Growth& growth_;
  xml::Canonicaliser canonicaliser_;
  SignatureTracker tracker_;
  detail::Digest with_all_;
  /// The way to `with_all_` until the first signature starts, which is nearly all of a large envelope.
  detail::BackgroundWriter before_signatures_{with_all_};
  /// Absent until they differ from `with_all_`.
  std::optional<detail::Digest> without_own_;
  std::optional<detail::Digest> without_any_;
  bool in_own_ = false;
};

}  // namespace xhe::sign
