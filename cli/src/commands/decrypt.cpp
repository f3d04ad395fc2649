#include "cli/src/options/encryption_options.h"
#include "cli/src/options/selection_options.h"
#include "cli/src/options/signature_options.h"
#include "cli/src/options/smp_options.h"
#include "cli/src/rewrite_command.h"
#include "xhe/rewrite.h"

namespace xhe::cli {
namespace {

class DecryptCommand final : public RewriteCommand {
  void declare_own(Options& options) override {
    selection_.declare(options);
    options.flag("--no-verify", no_verify_, "Decrypt a signed envelope without checking the signature");
    decrypt_.declare(options);
    trust_.declare(options);
    smp_.declare(options);
  }

  Report rewrite(const Source& source, const Sink& sink, const CheckOptions& check) override {
    const PayloadDecryptor* const decryptor = decrypt_.load(trust_.allow_weak());
    if (decryptor == nullptr) throw UsageError("give --decrypt-key with your private key");
    return decrypt(source, sink, *decryptor,
                   {check, selection_.selection(), smp_.verifier(trust_, check.network), no_verify_});
  }

  bool no_verify_ = false;
  SelectionOptions selection_;
  DecryptGroup decrypt_;
  TrustGroup trust_;
  SmpGroup smp_;
};

const Registration kDecrypt({17, "decrypt", "Write an envelope again with its payloads decrypted",
                             "sh val/make-keys.sh\n  xhe encrypt val/three-payloads.xml --encrypt-to alice.pem |\n  "
                             "xhe decrypt - --decrypt-key alice.key",
                             create<DecryptCommand>});

}  // namespace
}  // namespace xhe::cli
