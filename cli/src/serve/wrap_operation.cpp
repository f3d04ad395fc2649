#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "base/src/text.h"
#include "cli/src/options/header_options.h"
#include "cli/src/options/payload_options.h"
#include "cli/src/options/stray_keys.h"
#include "cli/src/serve/operations.h"
#include "cli/src/serve/parameters.h"
#include "serve/src/form.h"
#include "serve/src/payloads.h"
#include "xhe/error.h"
#include "xhe/manifest.h"
#include "xhe/src/wrap.h"

namespace xhe::cli {
namespace {

struct WrapParameters {
  void declare(Options& options) {
    header.declare(options);
    payloads.declare(options);
  }

  HeaderOptions header;
  PayloadOptions payloads;
};

/// What the command would read from files.
struct Uploads {
  std::vector<Source> files;
  std::vector<Source> manifests;
  std::vector<Source> recipients;
  std::vector<Source> records;
};

Uploads uploads_of(const serve::Request& request, const Limits& limits, bool has_references) {
  Uploads uploads;
  const auto parts = serve::read_form(request, limits.payloads + limits.recipients);
  if (!parts) {
    if (request.body.size() != 0 || !has_references) uploads.files.push_back(request.source());
    return uploads;
  }
  for (const serve::FormPart& part : *parts) {
    const Source named = part.bytes.source(part.file_name.empty() ? "the part " + part.name : part.file_name);
    if (part.name == "file") {
      uploads.files.push_back(part.file_name.empty() ? part.bytes.source(serve::kBodyName) : named);
    } else if (part.name == "manifest") {
      uploads.manifests.push_back(named);
    } else if (part.name == "encrypt-to") {
      uploads.recipients.push_back(named);
    } else if (part.name == "smp") {
      uploads.records.push_back(named);
    } else {
      throw UsageError(
          fmt::format("there is no part {}; the form takes file, manifest, encrypt-to and smp, and the "
                      "rest goes into the query",
                      detail::quote(part.name)));
    }
  }
  return uploads;
}

/// For the command, a broken manifest, certificate or record is the operator's fault, to be mended and tried again.
/// Here it comes with the call, and no retry could help.
template <typename Read>
auto read_upload(const Read& read) {
  try {
    return read();
  } catch (const Error& failure) {
    throw UsageError(failure.what());
  }
}

Envelope manifest_of(const Uploads& uploads) {
  if (uploads.manifests.empty()) return {};
  if (uploads.manifests.size() > 1) throw UsageError("the form has more than one manifest");
  Envelope envelope = read_upload([&] { return read_manifest(uploads.manifests.front()); });
  // Reading a manifest opens nothing: a file that it names is only a handle so far.
  if (std::ranges::any_of(envelope.payloads, [](const Payload& payload) { return payload.content.has_value(); })) {
    throw UsageError(R"(a manifest in a request cannot name a file; leave "file" out, and send a file part for it)");
  }
  return envelope;
}

/// What the service's own trust refuses has the command's status: its CA or its revocation list may be what is amiss.
crypto::Encryptor encryptor_for(const std::vector<Source>& recipients, crypto::EncryptorOptions options) {
  try {
    return crypto::Encryptor::load(recipients, options);
  } catch (const Error&) {
    options.trust.reset();
    read_upload([&] { return crypto::Encryptor::load(recipients, options); });
    throw;
  }
}

/// Whom to encrypt to. What the service was started with holds unless the request names recipients of its own.
class Recipients {
 public:
  Recipients(const Equipment& with, const Uploads& uploads, WrapOptions& options) {
    const bool has_own = !uploads.recipients.empty() || !uploads.records.empty();
    if (!uploads.recipients.empty() && !uploads.records.empty()) {
      throw UsageError("encrypt-to and smp parts both say whom to encrypt to; give one kind");
    }
    if (has_own && with.encryptor != nullptr) {
      throw UsageError("this service was started with --encrypt-to, and encrypts to nobody else");
    }
    if (!uploads.recipients.empty()) {
      if (with.chooser != nullptr) {
        throw UsageError("this service was started with --smp, and encrypts only to published certificates");
      }
      options.encryptor = &encryptor_.emplace(encryptor_for(uploads.recipients, with.encryption));
    } else if (!uploads.records.empty()) {
      if (!with.records)
        throw UsageError("this service trusts no SMP, so it takes no record; start it with --smp-trust");
      net::SmpRecords records = read_upload([&] { return with.records->with(uploads.records); });
      options.choose_encryptor = &chooser_.emplace(std::move(records), with.check.network, with.encryption);
    } else {
      options.encryptor = with.encryptor;
      options.choose_encryptor = with.chooser;
    }
  }

 private:
  std::optional<crypto::Encryptor> encryptor_;
  std::optional<net::PublishedRecipients> chooser_;
};

serve::Answer answer_wrap(const Equipment& with, const serve::Request& request) {
  const auto given = from_query<WrapParameters>(request);
  const Uploads uploads = uploads_of(request, with.check.limits, given.payloads.has_external());
  if (uploads.files.empty() && uploads.manifests.empty() && !given.payloads.has_external()) {
    throw UsageError("there is nothing to wrap; send a part named file");
  }
  Envelope envelope = given.header.envelope(manifest_of(uploads));
  detail::add_payloads(given.payloads.inputs(uploads.files), envelope.payloads);
  given.header.apply_to_payloads(envelope.payloads);
  if (envelope.header.to.empty() && with.check.network == nullptr) {
    throw UsageError("an envelope needs a recipient; give the parameter to, as ID or SCHEME::ID");
  }
  WrapOptions options{.check = with.check, .hash = given.payloads.hash(), .signer = with.signer};
  const Recipients recipients(with, uploads, options);
  const auto written = detail::Spool::create();
  detail::WrapContext context = watching_for_keys();
  context.names_are_files = true;
  const Report report = detail::wrap_in_context(envelope, serve::sink_into(*written), options, context);
  return serve::document_answer(report, written->since(0), "application/xml");
}

}  // namespace

serve::Operation wrap_operation(const std::shared_ptr<const Equipment>& equipment) {
  return {.name = "wrap",
          .parameters = parameters_of<WrapParameters>(),
          .lacks = equipment->cannot_wrap,
          .run = [equipment](const serve::Request& request) { return answer_wrap(*equipment, request); },
          .takes_form = true};
}

}  // namespace xhe::cli
