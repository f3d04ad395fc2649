#pragma once

#include <optional>
#include <string_view>

#include "base/src/namespaces.h"
#include "base/src/xml/parser.h"
#include "xhe/envelope.h"

namespace xhe::detail {

inline constexpr std::string_view kSbdhNamespace =
    "http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader";
inline constexpr std::string_view kBdeNamespace = "http://docs.oasis-open.org/bdxr/ns/bde/1.0/Envelope";

/// The namespaces in which one edition has elements (XHE 5.2).
struct EditionNamespaces {
  /// What all of the edition's namespaces start with.
  std::string_view stem;
  std::string_view envelope;
  std::string_view aggregate;
  std::string_view basic;
  std::string_view extension;

  [[nodiscard]] bool has(std::string_view ns) const {
    return ns == basic || ns == aggregate || ns == envelope || ns == extension;
  }
};

const EditionNamespaces& namespaces_of(Edition edition);
/// "os" or "cs02".
std::string_view name_of(Edition edition);
/// The edition, if the name is that of an XHE element.
std::optional<Edition> envelope_edition(std::string_view ns, std::string_view local);
/// Whether it is one of the signature vocabularies that XHE's schemas import.
bool is_signature_namespace(std::string_view ns);

/// The envelopes that XHE succeeds.
enum class Predecessor { sbdh, bde };

/// Which of them has a root element of this name, if either.
std::optional<Predecessor> predecessor_of(const xml::Name& root);

bool is_sbdh_header(const xml::Name& name);

}  // namespace xhe::detail
