#include "xhe/src/read/no_envelope.h"

#include <fmt/format.h>

#include "base/src/text.h"
#include "xhe/src/editions.h"

namespace xhe::detail {

std::optional<Predecessor> predecessor_of(const xml::Name& root) {
  if (root.is(kSbdhNamespace, "StandardBusinessDocument") ||
      root.is(kSbdhNamespace, "StandardBusinessDocumentHeader")) {
    return Predecessor::sbdh;
  }
  if (root.is(kBdeNamespace, "Envelope")) return Predecessor::bde;
  return std::nullopt;
}

void NoEnvelope::see(const xml::StartTag& tag, const xml::Cursor& cursor) {
  const bool is_root = cursor.depth() == 1;
  if (specific_ || (!is_root && tag.name.local != "XHE")) return;
  const std::string place = tag.name.ns.empty() ? "no namespace" : "the namespace " + quote(tag.name.ns);
  finding_ = {"XSD", "", cursor.position(), is_root ? fmt::format("/{}", tag.name.local) : ""};
  specific_ = true;
  if (const auto predecessor = predecessor_of(tag.name)) {
    finding_.message = fmt::format("this is {}, not an XHE envelope; make one from it with: xhe convert FILE --as os",
                                   *predecessor == Predecessor::sbdh ? "an SBDH (Standard Business Document Header)"
                                                                     : "a BDE (Business Document Envelope)");
  } else if (tag.name.local == "XHE") {
    finding_.message =
        fmt::format("<{}> is in {}, which is no edition of XHE; \"{}\" or \"{}\" is expected", tag.name.qualified,
                    place, namespaces_of(Edition::os).envelope, namespaces_of(Edition::cs02).envelope);
  } else {
    finding_.message = fmt::format(
        "there is no XHE element in this document, whose root is <{}> in {}; to put it in an envelope, use xhe wrap",
        tag.name.qualified, place);
    specific_ = false;
  }
}

}  // namespace xhe::detail
