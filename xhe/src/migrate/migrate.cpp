#include "xhe/src/migrate/migrate.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/xml/escape.h"
#include "xhe/error.h"
#include "xhe/src/editions.h"
#include "xhe/src/migrate/migration.h"
#include "xhe/src/write/edits.h"
#include "xhe/wrap.h"

namespace xhe::detail::migrate {
namespace {

void drop_old_signatures(const std::vector<const xml::Node*>& signatures, bool allowed, Migration& migration) {
  if (signatures.empty()) return;
  if (!allowed) {
    throw UsageError(
        fmt::format("the envelope is signed on line {}, and a signature cannot survive conversion; give "
                    "--drop-signatures",
                    signatures.front()->position.line));
  }
  for (const xml::Node* signature : signatures) migration.ledger.record_whole(*signature);
  migration.report.notes.push_back(
      fmt::format("dropped {}, unverified, which converting breaks; keep the original if you need it as evidence",
                  counted(signatures.size(), "signature")));
}

/// One inside an extension or an unknown element is kept as part of that, and may cover more than it.
void warn_of_kept_signatures(const xml::Node& node, Migration& migration) {
  if (migration.ledger.has_all_of(node) || migration.source.content(node)) return;
  if (node.name.is(kDsigNamespace, "Signature")) {
    return migration.report.add(
        node.finding("SIG-MIGRATED",
                     "this signature is kept with the element around it, but if it covers the old envelope, it will "
                     "not verify in the new one; keep the original as evidence",
                     Severity::warning));
  }
  for (const xml::Node* child : node.children) warn_of_kept_signatures(*child, migration);
}

/// XML Encryption parses plaintext where its `EncryptedData` stood (4.5), and nobody can see from outside which of the
/// declarations there it relies on. So `PayloadContent` gets them all.
void declare_around_ciphertext(const Document& document, const Carrier::Scopes& scopes, Edits& edits) {
  Budget size = header_budget(document.limits(), "what has to be declared around the encrypted payloads");
  for (const auto& [index, inherited] : scopes) {
    const xml::Node& holder = *document.payloads()[index]->child(document.ns().aggregate, "PayloadContent");
    std::vector<xml::Binding> scope = *inherited;
    std::string prefix(holder.name.prefix);
    while (std::ranges::find(scope, prefix, &xml::Binding::prefix) != scope.end()) prefix += '_';
    if (prefix != holder.name.prefix) scope.push_back({prefix, std::string(holder.name.ns)});
    std::string tag = fmt::format("<{}:PayloadContent", prefix);
    xml::append_declarations(tag, scope);
    size.spend(tag.size(), {});
    edits.replace(holder.begin, holder.content_begin, tag + '>');
    edits.replace(holder.content_end, holder.end, fmt::format("</{}:PayloadContent>", prefix));
  }
}

void write_migrated(Migration& migration, const Sink& sink) {
  const auto wrap_to = [&](const Sink& target) {
    add_findings_of_conversion(wrap(migration.envelope, target, {.check = migration.options}), migration.report);
  };
  const Carrier::Scopes& scopes = migration.carrier.ciphertext_scopes();
  if (scopes.empty()) return wrap_to(sink);

  const auto text = Spool::create();
  wrap_to(Sink("", [&](std::string_view bytes) { text->write(bytes); }));
  if (migration.report.errors() != 0) return;
  const Document document = Document::read(text->since(0), {migration.options.limits});
  Edits edits(document.text());
  declare_around_ciphertext(document, scopes, edits);
  Outputs outputs;
  save_if_conformant(edits, {}, sink, outputs, migration.options.limits, migration.report);
}

/// The whole document is the payload and keeps its header, so a fault there loses nothing. Only what XHE needs and does
/// not get is an error.
void warn_of_faults_inside(const OldDocument& header, const Limits& limits, Report& report) {
  Report faults(false, limits);
  check_sbdh(header, faults);
  for (Finding finding : faults.findings()) {
    if (finding.rule != "LIMIT") finding.severity = Severity::warning;
    report.add(std::move(finding));
  }
}

void require_header_fields(const Migration& migration) {
  const auto require = [&](bool has, const xml::Node& place, std::string_view field, std::string_view option) {
    if (has) return;
    const bool is_empty = place.children.empty() && is_blank(place.text);
    migration.report.add(place.finding(
        "XHE-1", fmt::format("<{}> {}, and XHE needs {}; give it a value, or give {}", place.name.qualified,
                             is_empty ? "is empty" : "has no value that serves", field, option)));
  };
  const Header& header = migration.envelope.header;
  require(!header.id.value.empty(), *migration.place_of_id, "the envelope's ID", "--id");
  require(!header.created.value.empty(), *migration.place_of_time, "its time", "--created");
  require(!header.to.empty(), *migration.place_of_receiver, "a ToParty", "--to");
}

}  // namespace

void migrate(const Identified& input, const Sink& sink, Edition edition, const ConvertOptions& options,
             Report& report) {
  const Predecessor format = input.format.value();
  const bool is_sbdh = format == Predecessor::sbdh;
  OldDocument old(input.source, format, options.check.limits);
  Migration migration{old, options.check, report, {.edition = edition}};
  if (input.header_inside) {
    migration.host = Source("the document", [&] { return input.source.open(); });
    warn_of_faults_inside(old, options.check.limits, report);
  } else {
    const std::vector<const xml::Node*> signatures = is_sbdh ? check_sbdh(old, report) : check_bde(old, report);
    if (report.errors() != 0) return;
    drop_old_signatures(signatures, options.drop_signatures, migration);
    warn_of_kept_signatures(old.root(), migration);
  }

  is_sbdh ? map_sbdh(migration) : map_bde(migration);
  if (report.errors() == 0) apply_change(options, migration.envelope);
  require_header_fields(migration);
  if (report.errors() == 0 && !input.header_inside && !options.drop_old_header) keep_leftovers(migration, format);
  if (report.errors() == 0) write_migrated(migration, sink);
  // The notes speak of an envelope that was not made.
  if (report.errors() != 0) report.notes.clear();
}

}  // namespace xhe::detail::migrate
