#include "cli/src/batch.h"
#include "cli/src/options/list_options.h"

namespace xhe::cli {
namespace {

class CodelistCheck final : public Command {
 public:
  void declare(Options& options) override {
    options.arguments("FILE", files_,
                      "A genericode code list, column set or code list set, or a list in CSV, ODS or XLSX");
    list_.declare(options);
    options.flag("--strict", strict_, "Make warnings errors");
    reporter_.declare(options);
    batch_.declare(options);
  }

  Status run() override {
    cva::ListOptions options = list_.load();
    options.strict = strict_;
    return batch_.run(files_, reporter_, [&](const Source& source, std::size_t /*index*/) {
      return cva::check_code_list(source, options);
    });
  }

 private:
  std::vector<std::string> files_;
  ListGroup list_;
  bool strict_ = false;
  Reporter reporter_;
  Batch batch_;
};

const Registration kCodelistCheck({.order = 40,
                                   .name = "codelist check",
                                   .summary = "Check code lists in genericode, CSV or a workbook",
                                   .example = "xhe codelist check val/lists/carriers.gc val/lists/weight-bands.csv",
                                   .create = create<CodelistCheck>});

}  // namespace
}  // namespace xhe::cli
