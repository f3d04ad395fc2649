#include "cli/src/batch.h"
#include "cli/src/options/check_options.h"
#include "cli/src/options/signature_options.h"
#include "cli/src/options/smp_options.h"
#include "xhe/error.h"
#include "xhe/src/network/profile.h"
#include "xhe/validate.h"

namespace xhe::cli {
namespace {

class VerifyCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.arguments("ENVELOPE", files_, "A signed envelope; - is standard input");
    trust_.declare(options);
    smp_.declare(options);
    options.group("Options");
    reporter_.declare(options);
    batch_.declare(options);
    check_.declare(options);
  }

  Status run() override {
    const CheckOptions check = check_.load();
    const EnvelopeVerifier* const verifier = smp_.verifier(trust_, check.network);
    if (verifier == nullptr)
      throw UsageError("give --trust with the signer's certificate or its CA; nobody is trusted by default");
    detail::require_tied_signer(check.network, verifier);
    return batch_.run(files_, reporter_,
                      [&](const Source& source, std::size_t /*index*/) { return verify(source, *verifier, check); });
  }

 private:
  std::vector<std::string> files_;
  TrustGroup trust_;
  SmpGroup smp_;
  Reporter reporter_;
  Batch batch_;
  CheckGroup check_;
};

const Registration kVerify({15, "verify", "Validate envelopes, then check every signature",
                            "sh val/make-keys.sh\n  xhe sign val/three-payloads.xml --sign-key sender.key --sign-cert "
                            "sender.pem |\n  xhe verify - --trust ca.pem",
                            create<VerifyCommand>});

}  // namespace
}  // namespace xhe::cli
