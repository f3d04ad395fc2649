#include "cli/src/options/encryption_options.h"
#include "cli/src/options/selection_options.h"
#include "cli/src/options/smp_options.h"
#include "cli/src/rewrite_command.h"
#include "xhe/rewrite.h"

namespace xhe::cli {
namespace {

class EncryptCommand final : public RewriteCommand {
  void declare_own(Options& options) override {
    selection_.declare(options);
    encrypt_.declare(options);
    smp_.declare(options);
  }

  Report rewrite(const Source& source, const Sink& sink, const CheckOptions& check) override {
    if (const EncryptorChooser* const chooser = smp_.chooser(encrypt_, check.network)) {
      return encrypt(source, sink, *chooser, {check, selection_.selection()});
    }
    const PayloadEncryptor* const encryptor = encrypt_.load(check.network);
    if (encryptor == nullptr)
      throw UsageError(
          "give --encrypt-to with each recipient's certificate or public key, or --smp with their records");
    return encrypt(source, sink, *encryptor, {check, selection_.selection()});
  }

  SelectionOptions selection_;
  EncryptGroup encrypt_;
  SmpGroup smp_;
};

const Registration kEncrypt(
    {16, "encrypt", "Encrypt an envelope's payloads to one or more recipients",
     "sh val/make-keys.sh\n  xhe encrypt val/three-payloads.xml --encrypt-to alice.pem --encrypt-to bob.pem",
     create<EncryptCommand>});

}  // namespace
}  // namespace xhe::cli
