#include "base/src/rejected.h"
#include "xhe/error.h"
#include "xhe/rewrite.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/migrate/migrate.h"
#include "xhe/src/rewrite/edition.h"
#include "xhe/src/rewrite/readdress.h"
#include "xhe/src/services.h"
#include "xhe/src/write/parties.h"

namespace xhe {
namespace detail {
namespace {

void require_unsigned(const Document& document) {
  if (document.signatures().empty()) return;
  throw UsageError("the envelope is signed, and a signature cannot survive conversion; give --drop-signatures");
}

/// The document after the steps so far, and the encoding in which to save it.
struct Converted {
  Document document;
  xml::Encoding encoding = document.prolog().encoding;

  /// Before `apply`, for edits that may hold characters which the encoding lacks.
  void settle_encoding(Edits& edits, Report& report) {
    xml::Prolog prolog = document.prolog();
    prolog.encoding = encoding;
    encoding = edits.settle_encoding(prolog, report);
  }

  void apply(const Edits& edits) {
    encoding = edits.encoding_after(encoding);
    // The old tree goes before the new one is built, since two of the largest would not fit in 256 MiB.
    const Limits limits = Document(std::move(document)).limits();
    document = Document::read(edits.apply(), {limits});
  }
};

void change_edition(Converted& converted, Edition edition) {
  if (converted.document.edition() == edition) return;
  require_unsigned(converted.document);
  Edits edits(converted.document.text());
  edit_edition(converted.document, edition, edits);
  converted.apply(edits);
}

/// Returns whether anything changed. A signed envelope stays as it is.
bool trim_party_ids(Converted& converted, Report& report) {
  Edits edits(converted.document.text());
  if (!converted.document.signatures().empty() || !trim_parties(converted.document, edits)) return false;
  // A character that was written as a reference may not fit the encoding.
  converted.settle_encoding(edits, report);
  converted.apply(edits);
  return true;
}

/// Returns whether anything changed.
bool change_fields(Converted& converted, const ConvertOptions& options, Report& report) {
  // A signed envelope that is only to be checked against its network stays as it is.
  const bool completes = options.check.network != nullptr && converted.document.signatures().empty();
  if (!options.change && !options.drop_old_header && !completes) return false;
  Edits edits(converted.document.text());
  if (!readdress(converted.document, options, edits, report) || report.errors() != 0) return false;
  require_unsigned(converted.document);
  converted.settle_encoding(edits, report);
  if (options.check.network != nullptr && !converted.encoding.is_utf8()) {
    edits.replace(0, converted.document.prolog().declaration_end, R"(<?xml version="1.0" encoding="UTF-8"?>)");
    converted.encoding = {};
  }
  converted.apply(edits);
  return true;
}

void convert_envelope(const Source& source, const Sink& sink, Outputs& outputs, Edition edition,
                      const ConvertOptions& options, Report& report) {
  const Limits& limits = options.check.limits;
  const auto check = [&](const Document& document, const CheckOptions& checks) {
    return collect(Report(false, limits),
                   [&](Report& found) { check_everything(document, source.name(), checks, found); });
  };
  Converted converted{Document::read(source, {limits})};
  const Report of_input = check(converted.document, options.check);
  // The new fields may mend what a network or the operator's rules find, but not what is no envelope.
  const bool is_sound = of_input.valid() || check(converted.document, {.limits = limits}).valid();

  bool rewritten = false;
  bool has_new_fields = false;
  if (is_sound) {
    if (options.drop_signatures && !converted.document.signatures().empty()) {
      Edits edits(converted.document.text());
      drop_signatures(converted.document, "converting", edits, report);
      converted.apply(edits);
      rewritten = true;
    }
    if (options.keep_edition) edition = converted.document.edition();
    rewritten = rewritten || edition != converted.document.edition();
    change_edition(converted, edition);
    has_new_fields = trim_party_ids(converted, report);
    has_new_fields = change_fields(converted, options, report) || has_new_fields;
  }
  if (has_new_fields) {
    migrate::add_findings_of_conversion(check(converted.document, options.check), report);
  } else {
    for (const Finding& finding : of_input.findings()) report.add(finding);
    if (rewritten && report.errors() == 0)
      add_findings_of_result(check(converted.document, {.limits = limits}), false, report);
    add_new_notes(of_input, report);
  }
  if (report.errors() == 0) return save(Edits(converted.document.text()), converted.encoding, sink, outputs);
  // The notes speak of an envelope that was not made.
  report.notes.clear();
}

}  // namespace
}  // namespace detail

Report convert(const Source& source, const Sink& sink, Edition edition, const ConvertOptions& options) {
  using namespace detail;
  Outputs outputs({source.path()});
  outputs.check(sink);
  return collect(Report(options.check.strict, options.check.limits), [&](Report& report) {
    const migrate::Identified input = migrate::identify(source, options.check.limits);
    try {
      if (input.format) return migrate::migrate(input, sink, edition, options, report);
      convert_envelope({source.name(), [&] { return input.source.open(); }}, sink, outputs, edition, options, report);
    } catch (const KeysNeeded&) {
      throw UsageError(
          "the network wants this document signed or encrypted, which convert cannot do; convert without --network, "
          "take the document out with unwrap, and give it to wrap with --network and the keys");
    }
  });
}

}  // namespace xhe
