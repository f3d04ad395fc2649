#include "xhe/validate.h"

#include "cli/src/batch.h"
#include "cli/src/options/check_options.h"

namespace xhe::cli {
namespace {

class ValidateCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.arguments("ENVELOPE", files_, "An envelope, or a document with an embedded header; - is standard input");
    reporter_.declare(options);
    batch_.declare(options);
    check_.declare(options);
  }

  Status run() override {
    const CheckOptions check = check_.load();
    return batch_.run(files_, reporter_,
                      [&](const Source& source, std::size_t /*index*/) { return validate(source, check); });
  }

 private:
  std::vector<std::string> files_;
  Reporter reporter_;
  Batch batch_;
  CheckGroup check_;
};

const Registration kValidate({12, "validate", "Check envelopes: schema, conformance clauses, then values",
                              "xhe validate val/three-payloads.xml", create<ValidateCommand>});

}  // namespace
}  // namespace xhe::cli
