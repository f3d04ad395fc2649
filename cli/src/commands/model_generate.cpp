#include "cli/src/console.h"
#include "cli/src/options/check_options.h"
#include "xhe/ndr/model.h"

namespace xhe::cli {
namespace {

class ModelGenerateCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.argument("MODEL", model_, "A CCTS model in genericode, CSV, ODS or XLSX; - is standard input");
    options.value("--config", "FILE", configuration_, "The model's JSON configuration").required = true;
    options.value("-d,--directory", "DIR", folder_, "Write the files below this folder").required = true;
    options.flag("--force", force_, "Replace files that exist");
    options.flag("--strict", strict_, "Make warnings errors");
    limits_.declare(options);
    reporter_.declare(options);
  }

  Status run() override {
    const ndr::GenerateOptions options{force_ ? Existing::replace : Existing::refuse, strict_, limits_.limits()};
    const Report report = ndr::generate(input(model_.value()), input(configuration_.value()), folder_.value(), options);
    return reporter_.diagnose(report, model_.value(), false);
  }

 private:
  std::optional<std::string> model_;
  std::optional<std::string> configuration_;
  std::optional<std::string> folder_;
  bool force_ = false;
  bool strict_ = false;
  LimitOptions limits_;
  Reporter reporter_;
};

const Registration kModelGenerate({51, "model generate", "Write a model's XML Schemas, JSON schemas and CVA file",
                                   "xhe model generate val/model/shop.csv --config val/model/shop.json -d shop",
                                   create<ModelGenerateCommand>});

}  // namespace
}  // namespace xhe::cli
