#include "cli/src/console.h"
#include "cli/src/options/check_options.h"
#include "xhe/ndr/model.h"

namespace xhe::cli {
namespace {

class ModelDiffCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.argument("OLD", old_, "The model as it was, in genericode, CSV, ODS or XLSX");
    options.argument("NEW", new_, "Its revision or subset");
    options.flag("--subset", subset_, "NEW is meant as a subset of OLD, not as a revision");
    options.flag("--list-changes", lists_changes_, "Also list the changes that are allowed, as notes");
    limits_.declare(options);
    reporter_.declare(options);
  }

  Status run() override {
    const Report report =
        ndr::diff_models(input(old_.value()), input(new_.value()), {subset_, limits_.limits(), lists_changes_});
    return reporter_.report(report, new_.value(), subset_ ? "valid as a subset" : "valid as a revision");
  }

 private:
  std::optional<std::string> old_;
  std::optional<std::string> new_;
  bool subset_ = false;
  bool lists_changes_ = false;
  LimitOptions limits_;
  Reporter reporter_;
};

const Registration kModelDiff({52, "model diff", "Check that a model is a compatible revision, or a subset, of another",
                               "xhe model diff val/model/shop.csv val/model/shop.csv --subset",
                               create<ModelDiffCommand>});

}  // namespace
}  // namespace xhe::cli
