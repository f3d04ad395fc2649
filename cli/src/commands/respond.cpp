#include "cli/src/console.h"
#include "cli/src/options/check_options.h"
#include "cli/src/options/response_options.h"
#include "cli/src/options/signature_options.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

class RespondCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.argument("REPORT", report_, "The JSON that unwrap printed for one envelope; - is standard input");
    options.value("--network", "NAME|DIR", network_, "The profile that unwrap was given");
    loading_.declare(options);
    output_.declare(options);
    reporter_.declare(options);
    limits_.declare(options);
    response_.declare(options);
    sign_.declare(options);
  }

  Status run() override {
    if (!network_) throw UsageError("give --network with the profile that unwrap was given, such as dbnalliance");
    reporter_.require_own_output(output_);
    net::RespondOptions options = response_.options();
    options.limits = limits_.limits();
    const cva::NetworkProfile network = load_network(*network_, loading_.options(options.limits));
    options.signer = sign_.load();
    const Sink sink = output_.sink();
    const net::RespondResult result = net::respond(input(report_.value()), network, sink, options);
    return reporter_.diagnose(result.report, sink.name(), output_.is_standard_output());
  }

 private:
  std::optional<std::string> report_;
  std::optional<std::string> network_;
  RuleLoading loading_;
  OutputOptions output_;
  Reporter reporter_;
  LimitOptions limits_;
  ResponseOptions response_;
  SignGroup sign_;
};

const Registration kRespond(
    {19, "respond", "Answer a received envelope as its network demands",
     "xhe unwrap val/fail-model.xml --network dbnalliance -d received --format json > report.json || true\n"
     "  xhe respond report.json --network dbnalliance --from DUNS::123456789 --to DUNS::987654321 --transport-id m1",
     create<RespondCommand>});

}  // namespace
}  // namespace xhe::cli
