#include "xhe/src/editions.h"

namespace xhe::detail {

const EditionNamespaces& namespaces_of(Edition edition) {
  static constexpr EditionNamespaces kOs{
      "http://docs.oasis-open.org/bdxr/ns/XHE/1/",
      "http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope",
      "http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents",
      "http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents",
      "http://docs.oasis-open.org/bdxr/ns/XHE/1/ExtensionComponents",
  };
  static constexpr EditionNamespaces kCs02{
      "oasis-cefact-xhe-1.0-",
      "oasis-cefact-xhe-1.0-ExchangeHeaderEnvelope",
      "oasis-cefact-xhe-1.0-AggregateComponents",
      "oasis-cefact-xhe-1.0-BasicComponents",
      "oasis-cefact-xhe-1.0-ExtensionComponents",
  };
  return edition == Edition::os ? kOs : kCs02;
}

std::string_view name_of(Edition edition) { return edition == Edition::os ? "os" : "cs02"; }

std::optional<Edition> envelope_edition(std::string_view ns, std::string_view local) {
  if (local != "XHE") return std::nullopt;
  for (const Edition edition : {Edition::os, Edition::cs02}) {
    if (ns == namespaces_of(edition).envelope) return edition;
  }
  return std::nullopt;
}

bool is_signature_namespace(std::string_view ns) {
  return ns == kDsigNamespace || ns == kDsig11Namespace || ns.starts_with("http://uri.etsi.org/01903/");
}

bool is_sbdh_header(const xml::Name& name) { return name.is(kSbdhNamespace, "StandardBusinessDocumentHeader"); }

std::optional<Predecessor> predecessor_of(const xml::Name& root) {
  if (root.is(kSbdhNamespace, "StandardBusinessDocument") || is_sbdh_header(root)) return Predecessor::sbdh;
  if (root.is(kBdeNamespace, "Envelope")) return Predecessor::bde;
  return std::nullopt;
}

}  // namespace xhe::detail
