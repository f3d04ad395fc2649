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

  void start(const xml::StartTag& tag, const xml::Cursor& cursor);
  void end(const xml::Cursor& cursor) { tracker_.leave(cursor); }

  /// The first namespace with no scheme.
  std::optional<Declaration> relative_namespace;
  /// The first namespace with `&` or with a character that a URI cannot have.
  std::optional<Declaration> odd_namespace;
  /// The first `ds:Signature` that is not one of the envelope's, nor inside one; and the first outside the envelope.
  std::optional<Position> other_signature;
  std::optional<Position> host_signature;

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

/// Gives the one reading to a survey and a digester. `Base` is `detail::Signing` or `detail::Verification`.
template <typename Base>
class FirstReading : public Base {
 public:
  explicit FirstReading(Recipe recipe) : digester_(std::move(recipe)) {}

  void start(const xml::StartTag& tag, const xml::Cursor& cursor) final {
    survey_.start(tag, cursor);
    digester_.start(tag, cursor);
  }
  void end(const xml::Name& name, const xml::Cursor& cursor) final {
    survey_.end(cursor);
    digester_.end(name, cursor);
  }
  void text(std::string_view text, const xml::Cursor& cursor) final { digester_.text(text, cursor); }
  void instruction(std::string_view target, std::string_view data, const xml::Cursor& cursor) final {
    digester_.instruction(target, data, cursor);
  }
  void comment(std::string_view text, const xml::Cursor& cursor) final { digester_.comment(text, cursor); }

 protected:
  Survey survey_;
  EnvelopeDigester digester_;
};

}  // namespace xhe::sign
