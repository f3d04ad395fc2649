#include <fmt/format.h>

#include "base/src/io/outputs.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/root.h"
#include "ndr/src/convert/json_translator.h"
#include "xhe/error.h"
#include "xhe/ndr/json.h"

namespace xhe::ndr {
namespace {

DocumentType type_of_xml(const detail::xml::Root& root, const CheckOptions& options) {
  try {
    return {root.ns, root.local, options};
  } catch (detail::Rejected& rejected) {
    rejected.finding.position = root.position;
    rejected.finding.path = '/' + root.local;
    throw;
  }
}

/// The text in which the parser counts its offsets.
detail::Slice decoded(const detail::Slice& stored, const detail::xml::Encoding& encoding) {
  if (encoding.is_utf8()) return stored.part(encoding.mark.size(), stored.size());
  const Source reader("", [&] { return std::make_unique<detail::xml::DecodingReader>(stored.source().open()); });
  return detail::Spool::create()->store(reader, UINT64_MAX);
}

void account_for_signatures(std::size_t count, bool drop, Report& report) {
  if (count == 0) return;
  if (!drop) {
    throw UsageError(
        "the document is signed, and a signature cannot survive conversion; give --drop-signatures to "
        "convert it without");
  }
  report.notes.push_back(
      fmt::format("dropped {}, which conversion breaks; keep the original if you need it as evidence",
                  detail::counted(count, "signature")));
}

}  // namespace

Report xml_to_json(const Source& source, const Sink& sink, const ConvertOptions& options) {
  const Limits& limits = options.check.limits;
  return detail::collect(Report(options.check.strict, limits), [&](Report& report) {
    detail::Outputs outputs({source.path()});
    outputs.check(sink);
    // What is validated is what is converted, whatever happens to the input meanwhile.
    const detail::Slice stored = detail::Spool::create()->store(source, limits.size);
    const auto root = detail::xml::read_root(stored.source(), {.limits = limits});
    DocumentType type = type_of_xml(root, options.check);
    report = type.validate(stored.source(source.name()));
    if (!report.valid()) return;

    JsonTranslator translator(type, decoded(stored, root.prolog.encoding), limits, report);
    detail::xml::parse(stored.source(), translator, {.limits = limits});
    account_for_signatures(translator.signatures(), options.drop_signatures, report);
    const JsonBody& json = translator.finish();
    if (report.errors() > 0) return;
    if (json.size() > limits.in_memory_size) {
      report.notes.push_back(fmt::format("the JSON is larger than the {} that can be converted back; keep the XML",
                                         detail::byte_count(limits.in_memory_size)));
    }
    json.copy_to(outputs.add(sink));
    outputs.commit();
  });
}

}  // namespace xhe::ndr
