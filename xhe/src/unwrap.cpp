#include "xhe/src/unwrap.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/outputs.h"
#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/report_sections.h"
#include "base/src/text.h"
#include "xhe/error.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/check/payload_warnings.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/network/received_section.h"
#include "xhe/src/payload/file_names.h"
#include "xhe/src/payload/media_type.h"
#include "xhe/src/receiving.h"

namespace xhe {
namespace {

using detail::Body;
using detail::Outputs;
using detail::Received;

/// The sink for each selected payload that has content, by its place among those. A file's takes half a kilobyte, so
/// it is made when it is needed.
using Sinks = std::function<Sink(std::size_t)>;
using SinkPlanner = std::function<Sinks(const Received&, const std::vector<std::size_t>& indexes, Outputs&)>;

/// Opens the selected payloads of an envelope that was received, and releases them if all is well.
class Unwrapping {
 public:
  Unwrapping(const Source& source, const UnwrapOptions& options, Received& received, detail::ReceivedSection& section,
             Report& report)
      : source_(source),
        options_(options),
        received_(received),
        document_(received.document),
        section_(section),
        report_(report),
        indexes_(received.selected),
        opener_(document_, options.decryptor, received.coverage, *spool_) {
    std::erase_if(indexes_,
                  [&](std::size_t index) { return !document_.payload_content(*document_.payloads()[index]); });
  }

  void run(const SinkPlanner& plan) {
    require_key();
    Outputs outputs({source_.path()});
    const Sinks sinks = plan(received_, indexes_, outputs);
    bodies_.resize(indexes_.size());
    for (std::size_t i = 0; i < indexes_.size(); ++i) {
      const auto open_it = [&](Report& found) { bodies_[i] = open(indexes_[i], found); };
      received_.attachments.check_one(document_, indexes_[i], report_, open_it);
    }
    if (!options_.insecure_skip_validation) {
      detail::check_inline_content(document_, options_.check, received_.attachments, report_);
      detail::note_unchecked_ciphertext(kept_encrypted_, options_.check, report_);
    }
    if (options_.observer != nullptr) show_to(*options_.observer);
    if (report_.errors() == 0) release(sinks, outputs);
  }

 private:
  void require_key() const {
    if (options_.decryptor != nullptr && options_.keep_encrypted) {
      throw UsageError("--decrypt-key and --no-decrypt contradict each other; give one");
    }
    if (options_.decryptor != nullptr || options_.keep_encrypted) return;
    for (const std::size_t index : indexes_) {
      if (received_.attachments.spares(index) || !detail::is_encrypted(document_, index)) continue;
      throw UsageError(fmt::format("payload {} is encrypted; {}", index + 1, kGiveKey));
    }
  }

  /// Decodes or decrypts a payload, and checks its hash and its values.
  Body open(std::size_t index, Report& report) {
    const Payload payload = detail::payload_of(document_, index);
    const auto& content = payload.content.value().markup();
    const std::string_view type = detail::media_type_of(payload);
    const detail::Decoding decoding{options_.content, received_.carriage, type};
    Body body;
    std::optional<detail::Slice> plaintext;
    if (!detail::is_encrypted(payload)) {
      body = opener_.decode(content, decoding);
    } else if (options_.keep_encrypted) {
      if (kept_encrypted_++ == 0) section_.note_skipped("decryption");
      // The media type describes the plaintext. Ciphertext is base64 or, like OpenPGP's armour, plain text.
      return opener_.decode(content, {.form = options_.content, .media_type = detail::kXmlType});
    } else if (options_.decryptor == nullptr) {
      throw detail::Rejected("ENC-DECRYPT", fmt::format("the attachment is encrypted; {}", kGiveKey));
    } else {
      const detail::Decrypted decrypted = opener_.decrypt(*content, decoding);
      for (const Finding& warning : decrypted.warnings) report.add(detail::at_payload(warning, document_, index));
      body = decrypted.body;
      plaintext = decrypted.plaintext.bytes;
    }
    if (index == 0) section_.note_content(body);
    detail::check_stated_hash(document_, index, body, plaintext, report);
    if (const auto warning = detail::warn_about_literal_text(body, type);
        warning && options_.content != ContentForm::text) {
      report.add(detail::at_payload(*warning, document_, index));
    }
    if (!options_.insecure_skip_validation) {
      detail::check_opened({document_, received_.outline.header, payload, index, body, plaintext.has_value()},
                           source_.name(), options_.check, report);
    }
    return body;
  }

  void show_to(const PayloadObserver& observer) {
    Envelope envelope = received_.outline;
    for (std::size_t i = 0; i < indexes_.size() && report_.errors() == 0; ++i) {
      const std::size_t index = indexes_[i];
      if (received_.attachments.has_fault(index)) continue;
      if (options_.keep_encrypted && detail::is_encrypted(document_, index)) continue;
      envelope.payloads.clear();
      envelope.payloads.push_back(detail::payload_of(document_, index));
      observer.observe(envelope, index + 1, bodies_[i].source(), options_.check.limits, report_);
    }
  }

  [[nodiscard]] PayloadOutcome outcome_of(std::size_t index) const {
    const Payload payload = detail::payload_of(document_, index);
    return {
        .position = index + 1,
        .id = payload.id ? std::string(detail::trim(payload.id->value)) : "",
        .content_type = std::string(detail::media_type_of(payload)),
        .external = payload.external && !payload.content ? std::string(detail::trim(payload.external->id.value)) : "",
        .withheld = received_.attachments.has_fault(index)};
  }

  void release(const Sinks& sinks, Outputs& outputs) {
    std::vector<PayloadOutcome> outcomes;
    outcomes.reserve(received_.selected.size());
    std::size_t next = 0;
    for (const std::size_t index : received_.selected) {
      PayloadOutcome outcome = outcome_of(index);
      const bool has_content = next < indexes_.size() && indexes_[next] == index;
      if (has_content && !outcome.withheld) {
        const Sink sink = sinks(next);
        Writer& output = outputs.add(sink);
        detail::FunctionWriter counting([&](std::string_view bytes) {
          outcome.size += bytes.size();
          output.write(bytes);
        });
        outcome.file = sink.name();
        bodies_[next].write_file(counting);
      }
      if (has_content) ++next;
      if (has_content || !outcome.external.empty()) outcomes.push_back(std::move(outcome));
    }
    outputs.commit();
    report_.payloads = std::move(outcomes);
  }

  static constexpr std::string_view kGiveKey =
      "give --decrypt-key with your private key, or, on the command line, --no-decrypt to extract the ciphertext";

  const Source& source_;
  const UnwrapOptions& options_;
  Received& received_;
  const detail::Document& document_;
  detail::ReceivedSection& section_;
  Report& report_;
  /// Of the selected payloads that have content; `bodies_` has one for each.
  std::vector<std::size_t> indexes_;
  std::vector<Body> bodies_;
  std::size_t kept_encrypted_ = 0;
  std::shared_ptr<detail::Spool> spool_ = detail::Spool::create();
  detail::PayloadOpener opener_;
};

Report unwrap_to(const Source& source, const SinkPlanner& plan, const UnwrapOptions& options) {
  detail::require_tied_signer(options.check.network, options.verifier);
  return detail::collect(Report(options.check.strict, options.check.limits), [&](Report& report) {
    detail::ReceivedSection section(options, report);
    const auto on_read = [&](const detail::Document& document, const Header& header) {
      detail::report_header(document, header, report);
      section.note_envelope(document);
      detail::require_tied_signer(options.check.network, options.verifier, header, report);
    };
    detail::keeping_sections(report, [&] {
      std::optional<Received> received = detail::receive(source, options, report, on_read);
      if (!received) return;
      const bool chooses = options.select.position || options.select.id;
      if (chooses && received->document.payloads().size() > 1) section.note_skipped("payloads");
      Unwrapping(source, options, *received, section, report).run(plan);
    });
  });
}

/// The sinks for these payloads, by their file names.
Sinks sinks_by_name(const detail::Document& document, const std::vector<std::size_t>& indexes,
                    detail::PayloadNames naming, std::function<Sink(const std::string&)> sink_for) {
  for (std::size_t i = 0; i < document.payloads().size(); ++i) naming.add(detail::payload_of(document, i));
  return [indexes, names = naming.names(), named = std::move(sink_for)](std::size_t place) {
    return named(names[indexes[place]]);
  };
}

}  // namespace

Report detail::unwrap_by_name(const Source& source, const std::function<Sink(const std::string&)>& sink_for,
                              const UnwrapOptions& options) {
  const auto plan = [&](const Received& received, const std::vector<std::size_t>& indexes, Outputs& /*outputs*/) {
    return sinks_by_name(received.document, indexes, {options.keep_encrypted, /*add_extension=*/false}, sink_for);
  };
  return unwrap_to(source, plan, options);
}

Report unwrap(const Source& source, const Folder& folder, const UnwrapOptions& options) {
  if (folder.path.empty()) throw UsageError("the output folder has an empty name");
  const auto plan = [&](const Received& received, const std::vector<std::size_t>& indexes, Outputs& outputs) {
    outputs.keep(folder.keep);
    outputs.make_folder(folder.path);
    return sinks_by_name(received.document, indexes, {options.keep_encrypted, folder.add_extension},
                         [&](const std::string& name) { return Sink::file(folder.path / name, folder.existing); });
  };
  return unwrap_to(source, plan, options);
}

Report unwrap(const Source& source, const SinkChooser& choose, const UnwrapOptions& options) {
  const auto plan = [&](const Received& received, const std::vector<std::size_t>& indexes, Outputs& /*outputs*/) {
    const Envelope envelope = detail::to_model(received.document);
    std::vector<Sink> sinks;
    sinks.reserve(indexes.size());
    for (const std::size_t index : indexes) sinks.push_back(choose(envelope, index + 1));
    return Sinks([chosen = std::move(sinks)](std::size_t place) { return chosen[place]; });
  };
  return unwrap_to(source, plan, options);
}

Report unwrap(const Source& source, const Sink& sink, const UnwrapOptions& options) {
  const auto plan = [&](const Received& /*received*/, const std::vector<std::size_t>& indexes, Outputs& /*outputs*/) {
    if (indexes.size() == 1) return Sinks([&sink](std::size_t /*place*/) { return sink; });
    throw UsageError(
        indexes.empty()
            ? "there is no payload content to write; xhe inspect shows what the payloads refer to"
            : fmt::format("the envelope has {} payloads, and one output takes one; choose with "
                          "--payload or --payload-id, or take all, with -d DIR or in the service's JSON answer",
                          indexes.size()));
  };
  return unwrap_to(source, plan, options);
}

}  // namespace xhe
