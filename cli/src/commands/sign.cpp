#include "cli/src/options/signature_options.h"
#include "cli/src/rewrite_command.h"
#include "xhe/error.h"
#include "xhe/rewrite.h"

namespace xhe::cli {
namespace {

class SignCommand final : public RewriteCommand {
  void declare_own(Options& options) override { sign_.declare(options); }

  Report rewrite(const Source& source, const Sink& sink, const CheckOptions& check) override {
    const EnvelopeSigner* const signer = sign_.load();
    if (signer == nullptr)
      throw UsageError("give --sign-key with your private key, and --sign-cert with its certificate");
    return add_signature(source, sink, *signer, check);
  }

  SignGroup sign_;
};

const Registration kSign(
    {14, "sign", "Add a signature to an envelope",
     "sh val/make-keys.sh\n  xhe sign val/three-payloads.xml --sign-key sender.key --sign-cert sender.pem",
     create<SignCommand>});

}  // namespace
}  // namespace xhe::cli
