#include "base/src/io/outputs.h"
#include "base/src/rejected.h"
#include "ndr/src/generate/artefacts.h"
#include "xhe/ndr/model.h"

namespace xhe::ndr {

Report generate(const Source& model, const Source& configuration, const std::filesystem::path& folder,
                const GenerateOptions& options) {
  return detail::collect(Report(options.strict, options.limits), [&](Report& report) {
    const auto project = load_project(model, configuration, options.limits, report);
    if (report.errors() > 0) return;
    const Artefacts artefacts = make_artefacts(*project, options.limits, report);
    if (report.errors() > 0) return report.notes.clear();  // They speak of files that are not written.

    detail::Outputs outputs({model.path(), configuration.path()});
    for (const Artefact& artefact : artefacts) {
      const std::filesystem::path path = folder / artefact.path;
      outputs.make_folder(path.parent_path());
      outputs.add(Sink::file(path, options.existing)).write(artefact.bytes);
    }
    outputs.commit();
  });
}

}  // namespace xhe::ndr
