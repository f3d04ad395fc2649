#include "xhe/src/inspect.h"
#include "cli/src/console.h"
#include "cli/src/options/check_options.h"
#include "cli/src/summary.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

class InspectCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.argument("ENVELOPE", file_, "An envelope, or a document with an embedded header; - is standard input");
    reporter_.declare(options);
    limits_.declare(options);
  }

  Status run() override {
    const std::string& file = file_.value();
    const Limits limits = limits_.limits();
    try {
      return show(net::inspect(input(file), {.limits = limits}), file);
    } catch (const Error& failure) {
      reporter_.failure(describe(failure), file);
      return status_of(failure);
    }
  }

 private:
  [[nodiscard]] Status show(const net::Inspection& inspection, const std::string& file) const {
    const Report& report = inspection.result.report;
    if (reporter_.json()) {
      print_pieces([&](Writer& writer) {
        detail::write_json(inspection, file, writer);
        writer.write("\n");
      });
      return verdict(report);
    }
    if (inspection.result.envelope) print_pieces([&](Writer& writer) { write_summary(inspection, writer); });
    if (!report.findings().empty()) return reporter_.report(report, file);
    reporter_.print_notes(report);
    return verdict(report);
  }

  std::optional<std::string> file_;
  Reporter reporter_;
  LimitOptions limits_;
};

const Registration kInspect({13, "inspect", "Show who sends what to whom", "xhe inspect val/three-payloads.xml",
                             create<InspectCommand>});

}  // namespace
}  // namespace xhe::cli
