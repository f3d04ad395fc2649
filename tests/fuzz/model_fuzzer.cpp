#include <cstdint>
#include <cstdlib>

#include "base/src/json/value.h"
#include "base/src/rejected.h"
#include "base/src/xml/parser.h"
#include "ndr/src/generate/artefacts.h"
#include "xhe/ndr/model.h"

// The first line of the input is a configuration and the rest a model. Whatever is generated must be well-formed.

namespace {

void expect_well_formed(const xhe::ndr::Artefact& artefact) {
  const xhe::Source source = xhe::Source::bytes(artefact.bytes);
  xhe::detail::xml::Handler nothing;
  try {
    if (artefact.bytes.starts_with('{')) {
      xhe::detail::parse_json(source, {});
    } else {
      xhe::detail::xml::parse(source, nothing);
    }
  } catch (const xhe::detail::Rejected&) {
    std::abort();
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string input(data, data + size);
  const std::size_t line_end = std::min(input.find('\n'), size);
  const xhe::Source configuration = xhe::Source::bytes(input.substr(0, line_end));
  const xhe::Source model = xhe::Source::bytes(input.substr(std::min(line_end + 1, size)));
  xhe::ndr::diff_models(model, model);
  xhe::detail::collect(xhe::Report(), [&](xhe::Report& report) {
    // A fuzzer should not open the files that it happens to name.
    const auto settings = xhe::ndr::read_configuration(configuration, {});
    if (settings.base || !settings.copies.empty() || !settings.published_core_types.empty()) return;
    const auto project = xhe::ndr::load_project(model, configuration, {}, report);
    if (report.errors() > 0) return;
    for (const auto& artefact : xhe::ndr::make_artefacts(*project, {}, report)) expect_well_formed(artefact);
  });
  return 0;
}
