#include "xhe/src/wrap.h"

#include <fmt/format.h>

#include <algorithm>

#include "cli/src/console.h"
#include "cli/src/options/check_options.h"
#include "cli/src/options/encryption_options.h"
#include "cli/src/options/header_options.h"
#include "cli/src/options/payload_options.h"
#include "cli/src/options/signature_options.h"
#include "cli/src/options/smp_options.h"
#include "cli/src/options/stray_keys.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

class WrapCommand final : public Command {
 public:
  void declare(Options& options) override {
    command_line_ = &options;
    options.arguments("FILE", files_, "A payload; - is standard input").required = false;
    header_.declare(options);
    payloads_.declare(options);
    options.value("--embed-in", "DOC", host_, "Write DOC with the header inside it; any FILEs follow DOC as payloads");
    options.value("--at", "XPATH", at_, "The element of DOC whose last child the header becomes");
    options.group("Options");
    output_.declare(options);
    reporter_.declare(options);
    check_.declare(options);
    encrypt_.declare(options);
    smp_.declare(options);
    sign_.declare(options);
  }

  Status run() override {
    check_call();
    detail::WrapContext context = watching_for_keys();
    context.warnings = check_for_stray_keys(*command_line_);
    context.notes = note_stray_files(*command_line_);
    Envelope envelope = header_.envelope();
    detail::add_payloads(payloads_.inputs(sources(), host_.has_value()), envelope.payloads);
    header_.apply_to_payloads(envelope.payloads);
    WrapOptions options{.check = check_.load(), .hash = payloads_.hash()};
    // A network names everything that is missing in one message, the recipient included.
    if (envelope.header.to.empty() && options.check.network == nullptr) {
      throw UsageError("an envelope needs a recipient; give --to ID or --to SCHEME::ID");
    }
    if (host_ && at_) options.embed = {input(*host_), *at_, check_.values().namespaces()};
    options.choose_encryptor = smp_.chooser(encrypt_, options.check.network);
    if (options.choose_encryptor == nullptr) options.encryptor = encrypt_.load(options.check.network);
    options.signer = sign_.load();
    const Sink sink = output_.sink();
    return reporter_.diagnose(detail::wrap_in_context(envelope, sink, options, context), sink.name(),
                              output_.is_standard_output());
  }

 private:
  void check_call() const {
    reporter_.require_own_output(output_);
    if (host_.has_value() != at_.has_value())
      throw UsageError("--embed-in DOC and --at XPATH go together; '/*' is DOC's root");
    if (files_.empty() && !payloads_.has_external() && !host_ && !header_.has_manifest()) {
      throw UsageError("there is nothing to wrap; give a FILE, - for standard input, or --external URL");
    }
    if (std::ranges::count(files_, "-") + (host_ == "-" ? 1 : 0) + (header_.reads_standard_input() ? 1 : 0) > 1) {
      throw UsageError("standard input can be read only once");
    }
  }

  [[nodiscard]] std::vector<Source> sources() const {
    std::vector<Source> sources;
    sources.reserve(files_.size());
    for (const std::string& file : files_) sources.push_back(input(file));
    return sources;
  }

  const Options* command_line_ = nullptr;
  std::vector<std::string> files_;
  std::optional<std::string> host_;
  std::optional<std::string> at_;
  HeaderOptions header_;
  PayloadOptions payloads_;
  OutputOptions output_;
  Reporter reporter_;
  CheckGroup check_;
  EncryptGroup encrypt_;
  SmpGroup smp_;
  SignGroup sign_;
};

const Registration kWrap({10, "wrap", "Put files into an envelope",
                          "xhe wrap val/invoice.xml --from GLN::5790000435951 --to GLN::7300010000001",
                          create<WrapCommand>});

}  // namespace
}  // namespace xhe::cli
