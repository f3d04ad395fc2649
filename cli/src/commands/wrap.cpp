#include "xhe/wrap.h"

#include <fmt/format.h>

#include <algorithm>

#include "cli/src/console.h"
#include "cli/src/options/check_options.h"
#include "cli/src/options/encryption_options.h"
#include "cli/src/options/header_options.h"
#include "cli/src/options/signature_options.h"
#include "xhe/error.h"
#include "xhe/src/payload/inputs.h"

namespace xhe::cli {
namespace {

class WrapCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.arguments("FILE", files_, "A payload; - is standard input").required = false;
    header_.declare(options);
    options.group("Payloads");
    options.values("--external", "URL", external_, "A payload by reference");
    options.value("--content-type", "TYPE", content_type_,
                  "The media type of each FILE (default: from its content and name)");
    options.choice("--content", {"auto", "xml", "text", "base64"}, content_, "How each FILE travels (default auto)");
    options.flag("--hash", hash_, "Write each payload's SHA-256 as InstanceHashValue");
    options.value("--embed-in", "DOC", host_, "Write DOC with the header inside it; any FILEs follow DOC as payloads");
    options.value("--at", "XPATH", at_, "The element of DOC whose last child the header becomes");
    options.group("Options");
    output_.declare(options);
    reporter_.declare(options);
    check_.declare(options);
    encrypt_.declare(options);
    sign_.declare(options);
  }

  Status run() override {
    check_call();
    Envelope envelope = header_.envelope();
    detail::add_payloads(inputs(), envelope.payloads);
    WrapOptions options{.check = check_.load(), .hash = hash_};
    // A network names everything that is missing in one message, the recipient included.
    if (envelope.header.to.empty() && options.check.network == nullptr) {
      throw UsageError("an envelope needs a recipient; give --to ID or --to SCHEME::ID");
    }
    if (host_ && at_) options.embed = {input(*host_), *at_, check_.values().namespaces()};
    options.encryptor = encrypt_.load(options.check.network);
    options.signer = sign_.load();
    const Sink sink = output_.sink();
    return reporter_.diagnose(wrap(envelope, sink, options), sink.name(), output_.is_standard_output());
  }

 private:
  void check_call() const {
    reporter_.require_own_output(output_);
    if (host_.has_value() != at_.has_value())
      throw UsageError("--embed-in DOC and --at XPATH go together; '/*' is DOC's root");
    if (files_.empty() && external_.empty() && !host_ && !header_.has_manifest()) {
      throw UsageError("there is nothing to wrap; give a FILE, - for standard input, or --external URL");
    }
    if (std::ranges::count(files_, "-") + (host_ == "-" ? 1 : 0) + (header_.reads_standard_input() ? 1 : 0) > 1) {
      throw UsageError("standard input can be read only once");
    }
  }

  [[nodiscard]] detail::PayloadInputs inputs() const {
    detail::PayloadInputs inputs{.external = external_,
                                 .form = content_form_named(content_.value_or("auto")).value(),
                                 .content_type = content_type_,
                                 .has_host = host_.has_value()};
    inputs.files.reserve(files_.size());
    for (const std::string& file : files_) inputs.files.push_back(input(file));
    return inputs;
  }

  std::vector<std::string> files_;
  std::vector<std::string> external_;
  std::optional<std::string> content_type_;
  std::optional<std::string> content_;
  std::optional<std::string> host_;
  std::optional<std::string> at_;
  bool hash_ = false;
  HeaderOptions header_;
  OutputOptions output_;
  Reporter reporter_;
  CheckGroup check_;
  EncryptGroup encrypt_;
  SignGroup sign_;
};

const Registration kWrap({10, "wrap", "Put files into an envelope",
                          "xhe wrap val/invoice.xml --from GLN::5790000435951 --to GLN::7300010000001",
                          create<WrapCommand>});

}  // namespace
}  // namespace xhe::cli
