#include "cli/src/console.h"
#include "cli/src/options/check_options.h"
#include "xhe/ndr/model.h"

namespace xhe::cli {
namespace {

class ModelCheckCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.argument("MODEL", model_, "A CCTS model in genericode, CSV, ODS or XLSX; - is standard input");
    options.value("--config", "FILE", configuration_,
                  "The model's JSON configuration, for its abbreviations and its base");
    options.flag("--strict", strict_, "Make warnings errors");
    limits_.declare(options);
    reporter_.declare(options);
  }

  Status run() override {
    ndr::ModelOptions options{.strict = strict_, .limits = limits_.limits()};
    if (configuration_) options.configuration = input(*configuration_);
    return reporter_.report(ndr::check_model(input(model_.value()), options), model_.value());
  }

 private:
  std::optional<std::string> model_;
  std::optional<std::string> configuration_;
  bool strict_ = false;
  LimitOptions limits_;
  Reporter reporter_;
};

const Registration kModelCheck({50, "model check", "Check a CCTS model against the naming and design rules",
                                "xhe model check val/model/shop.csv --config val/model/shop.json",
                                create<ModelCheckCommand>});

}  // namespace
}  // namespace xhe::cli
