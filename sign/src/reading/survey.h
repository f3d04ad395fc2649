#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "sign/src/reading/envelope_digester.h"
#include "xhe/report.h"

namespace xhe::sign {

/// Prefixes with their namespaces, each with the first place where it was met.
using PlacedBindings = std::map<std::pair<std::string, std::string>, Position>;

/// What one reading notes, in bounded memory, about the parts of a document that are not kept as a tree.
class Survey {
 public:
  struct Declaration {
    std::string uri;
    Position position;
    std::uint64_t offset = 0;
  };

  explicit Survey(Holder holder) : tracker_(holder) {}

  void start(const xml::StartTag& tag, const xml::Cursor& cursor);
  void end(const xml::Cursor& cursor) { tracker_.leave(cursor); }
  void text(std::string_view text, const xml::Cursor& cursor);

  /// The first namespace with no scheme.
  std::optional<Declaration> relative_namespace;
  /// The first namespace with `&` or with a character that a URI cannot have.
  std::optional<Declaration> odd_namespace;
  /// The first `ds:Signature` that is not one of the envelope's, nor inside one; and the first outside the envelope.
  std::optional<Position> other_signature;
  std::optional<Position> host_signature;
  /// The first carriage return in text, and the first tab in an attribute, outside the signatures: each as
  /// `Cursor::begin` gave it.
  std::optional<std::uint64_t> carriage_return;
  std::optional<std::uint64_t> attribute_tab;

  /// How often each value of an identifier attribute occurs. Incomplete if `too_many_ids`.
  std::map<std::string, std::size_t, std::less<>> ids;
  bool too_many_ids = false;
  /// What the values of `xsi:type` outside the signatures rely on. Incomplete if `too_many_types`.
  PlacedBindings type_bindings;
  bool too_many_types = false;

 private:
  void note_id(std::string_view value);
  void note_type(std::string_view value, const xml::Cursor& cursor);

  SignatureTracker tracker_;
};

/// Gives the one reading to a survey and a digester. `Base` is `xml::Handler` or derives from it.
template <typename Base>
class FirstReading : public Base {
 public:
  explicit FirstReading(Recipe recipe, Holder holder = Holder::envelope)
      : survey_(holder), digester_(std::move(recipe), holder, growth_) {}

  void start(const xml::StartTag& tag, const xml::Cursor& cursor) final {
    survey_.start(tag, cursor);
    digester_.start(tag, cursor);
    // The size of the whole is not known yet, so the part that has been read sets the bound.
    if (digester_.recipe().form.exclusive) growth_.check(cursor.end());
  }
  void end(const xml::Name& name, const xml::Cursor& cursor) final {
    survey_.end(cursor);
    digester_.end(name, cursor);
  }
  void text(std::string_view text, const xml::Cursor& cursor) final {
    const std::size_t escapes = digester_.escapes_in_text();
    digester_.text(text, cursor);
    // The survey looks only for a carriage return, which is one of those.
    if (digester_.escapes_in_text() != escapes) survey_.text(text, cursor);
  }
  void instruction(std::string_view target, std::string_view data, const xml::Cursor& cursor) final {
    digester_.instruction(target, data, cursor);
  }
  void comment(std::string_view text, const xml::Cursor& cursor) final { digester_.comment(text, cursor); }

 protected:
  Growth growth_;
  Survey survey_;
  EnvelopeDigester digester_;
};

}  // namespace xhe::sign
