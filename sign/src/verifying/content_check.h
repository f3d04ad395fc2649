#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <string>

#include "sign/src/reading/survey.h"
#include "sign/src/syntax/signature.h"

namespace xhe::sign {

/// Checks the references of signatures against the document. Where the first reading did not guess what a signature
/// needs, the document is read once more, for all of them together: `plan` each, `run`, then `check` each.
class ContentCheck final : private xml::Handler {
 public:
  ContentCheck(const SignedText& document, const Survey& survey, EnvelopeDigester& guess)
      : document_(document), survey_(survey), guess_(guess), tracker_(document.holder) {}

  /// These three throw `Rejected`.
  void plan(const Signature& signature);
  void run();
  void check(const Signature& signature);

  /// The digester that `run` will feed for a recipe, unless that is the guess. `place` is blamed for a limit.
  EnvelopeDigester& digester_for(Recipe recipe, const xml::Node& place);

 private:
  void start(const xml::StartTag& tag, const xml::Cursor& cursor) override;
  void end(const xml::Name& name, const xml::Cursor& cursor) override;
  void text(std::string_view text, const xml::Cursor& cursor) override;
  void comment(std::string_view text, const xml::Cursor& cursor) override;
  void instruction(std::string_view target, std::string_view data, const xml::Cursor& cursor) override;

  EnvelopeDigester& digester_for(const Signature& signature, const Reference& reference);
  void check_whole(const Signature& signature, const Reference& reference);
  /// Returns the bytes of work that it took.
  [[nodiscard]] std::size_t check_part(const Reference& reference) const;
  void check_types(const Signature& signature) const;
  void note_name(const xml::Name& name);

  const SignedText& document_;
  const Survey& survey_;
  EnvelopeDigester& guess_;

  // What the second reading works out.
  Growth growth_;
  std::deque<EnvelopeDigester> digesters_;
  /// How often each referenced Id occurs, where the survey could not count them all.
  std::map<std::string_view, std::size_t> ids_;
  /// What `xsi:type` relies on and no signed name does.
  PlacedBindings types_only_;
  SignatureTracker tracker_;
};

/// Whether some reference of the signature signs every declaration of a prefix, whether or not a name uses it.
bool covers_declarations(const Signature& signature, const std::string& prefix);
bool covers_all_declarations(const Signature& signature);

}  // namespace xhe::sign
