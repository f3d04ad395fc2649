#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "xhe/values.h"

namespace xhe::net::smp {

/// A participant or a document type, without whitespace around it.
struct Name {
  static Name of(const Identifier& identifier);
  /// From `SCHEME::VALUE`.
  static Name parse(std::string_view text);

  std::string scheme{};
  std::string value{};

  /// `SCHEME::VALUE`, or the value alone.
  [[nodiscard]] std::string text() const;
  /// For a message. Document types are long and differ near their ends, so it is cut short later than other values.
  [[nodiscard]] std::string quoted() const;
  /// Without regard to case, as both editions of SMP compare.
  [[nodiscard]] bool is(const Name& other) const;
};

/// What a record is about, and the resource under which a publisher serves it.
struct Subject {
  /// From an address that ends in `PARTICIPANT/services/DOCUMENT`.
  static std::optional<Subject> from_address(std::string_view address);

  Name participant{};
  Name document_type{};

  /// `/PARTICIPANT/services/DOCUMENT`, percent-encoded.
  [[nodiscard]] std::string path() const;
  /// `"PARTICIPANT" for the document type "DOCUMENT"`.
  [[nodiscard]] std::string text() const;
};

/// Printable and in quotes, and cut short only past any real address or document type.
std::string quoted_in_full(std::string_view text);

}  // namespace xhe::net::smp
