#include "xhe/src/check/parties.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <vector>

#include "base/src/text.h"

namespace xhe::detail {
namespace {

/// Also with what comes along when an ID is copied from a web page: a no-break or zero-width space, a byte-order mark.
bool is_padded(std::string_view value) {
  constexpr std::array<std::string_view, 7> kPadding{" ", "\t", "\n", "\r", "\xC2\xA0", "\xE2\x80\x8B", "\xEF\xBB\xBF"};
  const auto is_at_an_end = [&](std::string_view space) { return value.starts_with(space) || value.ends_with(space); };
  return !is_blank(value) && std::ranges::any_of(kPadding, is_at_an_end);
}

std::vector<const xml::Node*> party_ids(const Document& document) {
  const EditionNamespaces& ns = document.ns();
  std::vector<const xml::Node*> ids;
  const xml::Node* const header = document.root().child(ns.aggregate, "Header");
  if (header == nullptr) return ids;
  for (const xml::Node* party : header->children) {
    for (const xml::Node* identification : party->children_named(ns.aggregate, "PartyIdentification")) {
      if (const xml::Node* const id = identification->child(ns.basic, "ID")) ids.push_back(id);
    }
  }
  return ids;
}

}  // namespace

void note_padded_parties(const Document& document, Report& report) {
  constexpr std::size_t kMostNotes = 10;
  std::size_t padded = 0;
  const auto check = [&](const xml::Node& id, std::string_view what, std::string_view value) {
    if (!is_padded(value) || ++padded > kMostNotes) return;
    report.notes.push_back(
        fmt::format("the {} {} of {} has whitespace around it, which is part of the value, so routing by it may fail",
                    what, quote(value), id.parent->parent->name.local));
  };
  for (const xml::Node* id : party_ids(document)) {
    check(*id, "ID", id->text);
    check(*id, "scheme", id->attribute("schemeID").value_or(""));
  }
  if (padded > kMostNotes) report.notes.push_back(fmt::format("the parties have {} such values in all", padded));
}

}  // namespace xhe::detail
