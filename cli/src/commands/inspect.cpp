#include "xhe/net/inspect.h"

#include "base/src/text.h"
#include "cli/src/console.h"
#include "cli/src/options/check_options.h"
#include "cli/src/summary.h"
#include "xhe/error.h"
#include "xhe/manifest.h"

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
    const ReadResult& result = inspection.read;
    if (reporter_.json()) {
      print(to_json(result, file) + '\n');
    } else {
      if (result.envelope) print(summary_of(inspection));
      if (!result.report.findings().empty()) {
        reporter_.report(result.report, file);
      } else if (!reporter_.quiet()) {
        for (const std::string& note : result.report.notes)
          print_diagnostic("xhe: note: " + detail::printable(note) + '\n');
      }
    }
    return result.report.valid() ? Status::good : Status::bad_document;
  }

  std::optional<std::string> file_;
  Reporter reporter_;
  LimitOptions limits_;
};

const Registration kInspect({13, "inspect", "Show who sends what to whom", "xhe inspect val/three-payloads.xml",
                             create<InspectCommand>});

}  // namespace
}  // namespace xhe::cli
