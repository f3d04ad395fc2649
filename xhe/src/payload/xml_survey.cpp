#include "xhe/src/payload/xml_survey.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"
#include "xhe/src/editions.h"
#include "xhe/src/payload/lax_probe.h"

namespace xhe::detail {
namespace {

/// Room for the envelope's own declarations.
constexpr std::size_t kEnvelopeDeclarations = 8;

enum class Extent { start, whole };

class Surveyor final : public xml::Handler {
 public:
  Surveyor(const Surroundings& surroundings, Extent extent)
      : scanner(0, {1, 1}, surroundings.scope, 0), probe(surroundings.edition, surroundings.limits), extent_(extent) {}

  void start(const xml::StartTag& tag, const xml::Cursor& cursor) override {
    most_bindings = std::max(most_bindings, cursor.bindings().size());
    scanner.start(tag, cursor);
    probe.start(tag, cursor);
  }
  void end(const xml::Name& name, const xml::Cursor& cursor) override {
    scanner.end(name, cursor);
    probe.end(name, cursor);
  }
  void text(std::string_view text, const xml::Cursor& cursor) override {
    scanner.text(text, cursor);
    probe.text(text, cursor);
  }
  void comment(std::string_view text, const xml::Cursor& cursor) override { scanner.comment(text, cursor); }
  void instruction(std::string_view target, std::string_view data, const xml::Cursor& cursor) override {
    scanner.instruction(target, data, cursor);
  }
  [[nodiscard]] bool done() const override { return extent_ == Extent::start; }

  MarkupScanner scanner;
  LaxProbe probe;
  std::size_t most_bindings = 0;

 private:
  Extent extent_;
};

std::optional<std::string> why_impossible(const Markup& markup, const xml::Prolog& prolog, std::size_t bindings,
                                          const Surroundings& surroundings) {
  const std::string& ns = markup.element.value().ns;
  if (prolog.has_doctype) return "it has a DOCTYPE";
  if (ns.empty()) return "its root is in no namespace, which XHE's schemas forbid";
  if (ns == namespaces_of(surroundings.edition).aggregate)
    return "its root is in the namespace of PayloadContent itself";
  if (prolog.has_declaration && prolog.version != "1.0") return "it is XML " + prolog.version;
  if (markup.depth + surroundings.depth > surroundings.limits.depth ||
      bindings + surroundings.scope->size() + kEnvelopeDeclarations > surroundings.limits.namespaces) {
    return "inside an envelope it would pass the limit on depth or on namespaces";
  }
  if (!markup.used_in_names.empty() || !markup.used_in_values.empty()) {
    return "the namespace declarations around it would change its meaning";
  }
  return std::nullopt;
}

std::optional<std::string> why_unwise(const Markup& markup, const LaxProbe& probe) {
  if (markup.relative_namespace) {
    return fmt::format("its namespace {} is relative, which cannot be signed", quote(*markup.relative_namespace));
  }
  if (markup.xsi_type) {
    return fmt::format("it uses xsi:type on line {}, which a receiver's schemas cannot resolve", markup.xsi_type->line);
  }
  return probe.fault();
}

xml::Encoding encoding_of(const Slice& document) { return xml::detect_encoding(document.head(4096)); }

XmlSurvey survey_extent(Extent extent, const Slice& document, const Surroundings& surroundings, Spool& spool) {
  const xml::Encoding encoding = encoding_of(document);
  const std::uint64_t start = spool.size();
  Surveyor surveyor(surroundings, extent);
  const xml::Prolog prolog =
      xml::parse(document.source(), surveyor,
                 {.limits = surroundings.limits, .allow_doctype = true, .copy = encoding.is_utf8() ? nullptr : &spool});
  const Slice utf8 = encoding.is_utf8() ? document.part(encoding.mark.size(), document.size()) : spool.since(start);

  XmlSurvey survey{surveyor.scanner.finish(utf8.part(prolog.declaration_end, utf8.size()))};
  Markup::Element& root = survey.markup.element.value();
  root.begin -= prolog.declaration_end;
  root.end -= prolog.declaration_end;
  survey.parser_memory = prolog.parser_memory;
  survey.impossible = why_impossible(survey.markup, prolog, surveyor.most_bindings, surroundings);
  survey.unwise = why_unwise(survey.markup, surveyor.probe);
  return survey;
}

}  // namespace

XmlSurvey survey_xml(const Slice& document, const Surroundings& surroundings, Spool& spool) {
  return survey_extent(Extent::whole, document, surroundings, spool);
}

bool is_in_utf8(const Slice& document) { return encoding_of(document).is_utf8(); }

XmlSurvey survey_start_of_xml(const Slice& document, const Surroundings& surroundings) {
  return survey_extent(Extent::start, document, surroundings, *Spool::create());
}

}  // namespace xhe::detail
