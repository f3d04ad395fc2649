#include "xhe/unwrap.h"

#include <fmt/format.h>

#include <map>
#include <set>

#include "base/src/text.h"
#include "cli/src/batch.h"
#include "cli/src/options/check_options.h"
#include "cli/src/options/encryption_options.h"
#include "cli/src/options/selection_options.h"
#include "cli/src/options/signature_options.h"
#include "cli/src/options/smp_options.h"
#include "cli/src/summary.h"
#include "xhe/net/response.h"
#include "xhe/src/network/profile.h"

namespace xhe::cli {
namespace {

/// A distinct folder for each envelope, named after its file.
std::vector<std::string> folder_names(const std::vector<std::string>& files) {
  std::vector<std::string> names;
  std::set<std::string> taken;
  std::map<std::string, std::size_t> repeats;
  for (const std::string& file : files) {
    std::string stem = std::filesystem::path(file).stem();
    if (file == "-" || stem.empty() || stem.starts_with('.')) stem = "envelope";
    std::string name = stem;
    while (!taken.insert(detail::to_lower(name)).second) name = fmt::format("{}-{}", stem, ++repeats[stem] + 1);
    names.push_back(name);
  }
  return names;
}

class UnwrapCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.arguments("ENVELOPE", files_, "An envelope, or a document with an embedded header; - is standard input");
    options.value("-d,--directory", "DIR", folder_,
                  "Write the payloads into this folder; several envelopes get one each");
    options.flag("--subfolders", subfolders_,
                 "Give each envelope a folder of its own in DIR, even if there is only one");
    options.flag("--add-extension", add_extension_, "Give a file name that has no extension that of its media type");
    output_.declare(options);
    selection_.declare(options);
    options.choice("--content", {"auto", "xml", "text", "base64"}, content_,
                   "How to decode text content (default auto: by network and media type)");
    options.flag("--no-validate", no_validate_, "Skip the schema, the conformance clauses and the value checks");
    options.flag("--no-verify", no_verify_, "Take the payloads of a signed envelope without checking the signature");
    options.flag("--no-decrypt", no_decrypt_, "Extract the ciphertext of encrypted payloads");
    reporter_.declare(options);
    batch_.declare(options);
    check_.declare(options);
    trust_.declare(options);
    smp_.declare(options);
    decrypt_.declare(options);
  }

  Status run() override {
    if (folder_.has_value() == output_.given())
      throw UsageError("give either -d DIR for all the payloads, or -o FILE for one");
    if (output_.given() && files_.size() > 1)
      throw UsageError("-o takes one payload of one envelope; give -d DIR for several");
    if (!folder_ && (subfolders_ || add_extension_)) {
      throw UsageError(fmt::format("{} is about the files in -d DIR; with -o you name the file yourself",
                                   subfolders_ ? "--subfolders" : "--add-extension"));
    }
    reporter_.require_own_output(output_);
    UnwrapOptions options;
    options.select = selection_.selection();
    options.content = content_form_named(content_.value_or("auto")).value();
    options.insecure_skip_validation = no_validate_;
    options.insecure_skip_verification = no_verify_;
    options.keep_encrypted = no_decrypt_;
    options.observer = &responses_;
    options.check = check_.load();
    options.verifier = smp_.verifier(trust_, options.check.network);
    detail::require_tied_signer(options.check.network, options.verifier);
    options.decryptor = decrypt_.load(trust_.allow_weak());
    const std::vector<std::string> folders = folder_names(files_);
    const auto job = [&](const Source& source, std::size_t index) {
      if (!folder_) return unwrap(source, output_.sink(), options);
      const std::filesystem::path top = *folder_;
      Folder folder = output_.folder(files_.size() == 1 && !subfolders_ ? top : top / folders[index]);
      folder.add_extension = add_extension_;
      return unwrap(source, folder, options);
    };
    return batch_.run(files_, reporter_, job,
                      [&](const Report& report, const std::string& file) { return show(report, file); });
  }

 private:
  [[nodiscard]] Status show(const Report& report, const std::string& file) const {
    const Status status = reporter_.diagnose(report, file, false);
    if (reporter_.json() || reporter_.quiet()) return status;
    std::string listing;
    for (const PayloadOutcome& payload : report.payloads) {
      if (payload.withheld) {
        print_diagnostic(
            detail::printable(fmt::format("{}: payload {} is an attachment with a fault, and is not written", file,
                                          payload.position)) +
            '\n');
      } else if (!payload.external.empty()) {
        listing += detail::printable(fmt::format("{}: payload {} is external, and is not fetched: {}", file,
                                                 payload.position, payload.external)) +
                   '\n';
      } else if (folder_) {
        listing += detail::printable(payload.file) + '\n';
      }
    }
    if (folder_ && report.valid() && report.payloads.empty())
      print_diagnostic("xhe: note: there is no payload to unwrap\n");
    folder_ ? print(listing) : print_diagnostic(listing);
    print_diagnostic(response_text(report));
    return status;
  }

  std::vector<std::string> files_;
  std::optional<std::string> folder_;
  std::optional<std::string> content_;
  bool subfolders_ = false;
  bool add_extension_ = false;
  bool no_validate_ = false;
  bool no_verify_ = false;
  bool no_decrypt_ = false;
  OutputOptions output_;
  SelectionOptions selection_;
  Reporter reporter_;
  Batch batch_;
  CheckGroup check_;
  TrustGroup trust_;
  SmpGroup smp_;
  DecryptGroup decrypt_;
  net::ResponseReader responses_;
};

const Registration kUnwrap({11, "unwrap", "Check an envelope and take its payloads out",
                            "xhe unwrap val/three-payloads.xml --payload 2 -o -", create<UnwrapCommand>});

}  // namespace
}  // namespace xhe::cli
