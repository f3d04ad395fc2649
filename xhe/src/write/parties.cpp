#include "xhe/src/write/parties.h"

#include <string>

#include "base/src/text.h"
#include "base/src/xml/escape.h"

namespace xhe::detail {
namespace {

/// A value with a tab or a line break inside is no address, and stays exact, since a stored manifest that has one must
/// give the envelope that it always gave.
bool is_address(std::string_view id) { return trim(id).find_first_of("\t\r\n") == std::string_view::npos; }

void trim_party(Party& party) {
  for (Identifier& id : party.ids) {
    if (!is_address(id.value)) continue;
    id.value = std::string(trim(id.value));
    if (id.scheme_id) id.scheme_id = std::string(trim(*id.scheme_id));
  }
}

}  // namespace

void trim_parties(Header& header) {
  if (header.from) trim_party(*header.from);
  for (Party& party : header.to) trim_party(party);
}

bool trim_parties(const Document& document, Edits& edits) {
  const EditionNamespaces& ns = document.ns();
  bool edited = false;
  for (const xml::Node* field : document.root().child(ns.aggregate, "Header")->children) {
    for (const xml::Node* identification : field->children_named(ns.aggregate, "PartyIdentification")) {
      const xml::Node& id = *identification->child(ns.basic, "ID");
      if (trim(id.text) == id.text || !is_address(id.text)) continue;
      std::string escaped;
      xml::append_text(escaped, trim(id.text));
      edits.replace(id.content_begin, id.content_end, escaped);
      edited = true;
    }
  }
  return edited;
}

}  // namespace xhe::detail
