#include "xhe/unwrap.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/outputs.h"
#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "xhe/error.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/check/payload_warnings.h"
#include "xhe/src/payload/file_names.h"
#include "xhe/src/payload/media_type.h"
#include "xhe/src/receiving.h"

namespace xhe {
namespace {

using detail::Body;
using detail::Outputs;
using detail::Received;

/// Gives the sinks for the selected payloads that have content, in their order.
using SinkPlanner =
    std::function<std::vector<Sink>(const Received&, const std::vector<std::size_t>& indexes, Outputs&)>;

void require_key(const Received& received, const std::vector<std::size_t>& indexes, const UnwrapOptions& options) {
  if (options.decryptor != nullptr && options.keep_encrypted) {
    throw UsageError("--decrypt-key and --no-decrypt contradict each other; give one");
  }
  if (options.decryptor != nullptr || options.keep_encrypted) return;
  for (const std::size_t index : indexes) {
    if (!detail::is_encrypted(received.envelope.payloads[index])) continue;
    throw UsageError(
        fmt::format("payload {} is encrypted; give --decrypt-key with your private key, or --no-decrypt to "
                    "extract the ciphertext",
                    index + 1));
  }
}

/// Decodes or decrypts a payload, and checks its hash and its values.
Body open_payload(const Received& received, std::size_t index, detail::PayloadOpener& opener,
                  const std::string& source_name, const UnwrapOptions& options, Report& report) {
  const Payload& payload = received.envelope.payloads[index];
  const auto& content = payload.content.value().markup();
  const std::string_view type = detail::media_type_of(payload);
  const detail::Decoding decoding{options.content, received.carriage, type};
  Body body;
  std::optional<detail::Slice> plaintext;
  if (!detail::is_encrypted(payload)) {
    body = opener.decode(content, decoding);
  } else if (options.keep_encrypted) {
    // The media type describes the plaintext. Ciphertext is base64 or, like OpenPGP's armour, plain text.
    return opener.decode(content, {.form = options.content, .media_type = detail::kXmlType});
  } else {
    const detail::Decrypted decrypted = opener.decrypt(*content, decoding);
    body = decrypted.body;
    plaintext = decrypted.plaintext.bytes;
  }
  detail::check_stated_hash(received.document, index, body, plaintext, report);
  if (const auto warning = detail::warn_about_literal_text(body, type);
      warning && options.content != ContentForm::text) {
    report.add(detail::at_payload(*warning, received.document, index));
  }
  if (!options.insecure_skip_validation && (plaintext || !body.xml)) {
    detail::check_body(body, type, detail::payload_label(source_name, index), options.check, report);
  }
  return body;
}

PayloadOutcome outcome_of(const Envelope& envelope, std::size_t index) {
  const Payload& payload = envelope.payloads[index];
  return {
      .position = index + 1,
      .id = payload.id ? std::string(detail::trim(payload.id->value)) : "",
      .content_type = std::string(detail::media_type_of(payload)),
      .external = payload.external && !payload.content ? std::string(detail::trim(payload.external->id.value)) : ""};
}

void release(const Received& received, const std::vector<Body>& bodies, const std::vector<Sink>& sinks,
             Outputs& outputs, Report& report) {
  std::vector<PayloadOutcome> outcomes;
  std::size_t next = 0;
  for (const std::size_t index : received.selected) {
    PayloadOutcome outcome = outcome_of(received.envelope, index);
    if (received.envelope.payloads[index].content) {
      Writer& output = outputs.add(sinks[next]);
      detail::FunctionWriter counting([&](std::string_view bytes) {
        outcome.size += bytes.size();
        output.write(bytes);
      });
      outcome.file = sinks[next].name();
      bodies[next++].write_file(counting);
    } else if (outcome.external.empty()) {
      continue;
    }
    outcomes.push_back(std::move(outcome));
  }
  outputs.commit();
  report.payloads = std::move(outcomes);
}

Report unwrap_to(const Source& source, const SinkPlanner& plan, const UnwrapOptions& options) {
  return detail::collect(Report(options.check.strict, options.check.limits), [&](Report& report) {
    const std::optional<Received> received = detail::receive(source, options, report);
    if (!received) return;
    std::vector<std::size_t> indexes = received->selected;
    std::erase_if(indexes, [&](std::size_t index) { return !received->envelope.payloads[index].content; });
    require_key(*received, indexes, options);
    Outputs outputs({source.path()});
    const std::vector<Sink> sinks = plan(*received, indexes, outputs);

    const auto spool = detail::Spool::create();
    detail::PayloadOpener opener(received->document, options.decryptor, received->coverage, *spool);
    std::vector<Body> bodies;
    for (const std::size_t index : indexes) {
      try {
        bodies.push_back(open_payload(*received, index, opener, source.name(), options, report));
      } catch (const detail::Rejected& rejected) {
        report.add(detail::at_payload(rejected.finding, received->document, index));
      }
    }
    if (!options.insecure_skip_validation) detail::check_inline_content(received->document, options.check, report);
    for (std::size_t i = 0; i < indexes.size() && options.observer != nullptr && report.errors() == 0; ++i) {
      if (options.keep_encrypted && detail::is_encrypted(received->envelope.payloads[indexes[i]])) continue;
      options.observer->observe(received->envelope, indexes[i] + 1, bodies[i].source(), options.check.limits, report);
    }
    if (report.errors() == 0) release(*received, bodies, sinks, outputs, report);
  });
}

}  // namespace

Report unwrap(const Source& source, const Folder& folder, const UnwrapOptions& options) {
  if (folder.path.empty()) throw UsageError("the output folder has an empty name");
  const auto plan = [&](const Received& received, const std::vector<std::size_t>& indexes, Outputs& outputs) {
    const auto names = detail::payload_file_names(received.envelope.payloads, options.keep_encrypted);
    outputs.keep(folder.keep);
    outputs.make_folder(folder.path);
    std::vector<Sink> sinks;
    sinks.reserve(indexes.size());
    for (const std::size_t index : indexes) sinks.push_back(Sink::file(folder.path / names[index], folder.existing));
    return sinks;
  };
  return unwrap_to(source, plan, options);
}

Report unwrap(const Source& source, const SinkChooser& choose, const UnwrapOptions& options) {
  const auto plan = [&](const Received& received, const std::vector<std::size_t>& indexes, Outputs& /*outputs*/) {
    std::vector<Sink> sinks;
    sinks.reserve(indexes.size());
    for (const std::size_t index : indexes) sinks.push_back(choose(received.envelope, index + 1));
    return sinks;
  };
  return unwrap_to(source, plan, options);
}

Report unwrap(const Source& source, const Sink& sink, const UnwrapOptions& options) {
  const auto plan = [&](const Received& /*received*/, const std::vector<std::size_t>& indexes, Outputs& /*outputs*/) {
    if (indexes.size() == 1) return std::vector{sink};
    throw UsageError(indexes.empty()
                         ? "there is no payload content to write; xhe inspect shows what the payloads refer to"
                         : fmt::format("the envelope has {} payloads, and one output takes one; choose with "
                                       "--payload or --payload-id, or give -d DIR for all",
                                       indexes.size()));
  };
  return unwrap_to(source, plan, options);
}

}  // namespace xhe
