#include <fmt/format.h>

#include "base/src/rejected.h"
#include "xhe/error.h"
#include "xhe/rewrite.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/model/to_xml.h"
#include "xhe/src/payload/hash.h"
#include "xhe/src/payload/media_type.h"
#include "xhe/src/receiving.h"
#include "xhe/src/rewrite/payload_editor.h"

namespace xhe {
namespace detail {
namespace {

/// Puts the plaintext of payloads in the place of their ciphertext.
class PlaintextRestorer {
 public:
  PlaintextRestorer(const Received& received, const PayloadDecryptor& decryptor, const CheckOptions& options,
                    Edits& edits)
      : received_(received),
        options_(options),
        edits_(edits),
        opener_(received.document, &decryptor, received.coverage, *spool_),
        packer_(*spool_) {}

  /// Leaves a payload that has a fault as it is, and returns whether it had none.
  bool restore(std::size_t index, const std::string& source_name, Report& report) {
    const std::size_t errors = report.errors();
    const Payload payload = payload_of(received_.document, index);
    const Markup& ciphertext = *payload.content.value().markup();
    const std::string_view type = media_type_of(payload);
    const Decrypted decrypted = opener_.decrypt(ciphertext, {.carriage = received_.carriage, .media_type = type});
    for (const Finding& warning : decrypted.warnings) report.add(at_payload(warning, received_.document, index));
    check_stated_hash(received_.document, index, decrypted.body, decrypted.plaintext.bytes, report);
    check_opened({received_.document, received_.outline.header, payload, index, decrypted.body, /*was_encrypted=*/true},
                 source_name, options_, report);
    if (report.errors() != errors) return false;

    const Packed packed = pack(decrypted.body, type, ciphertext);
    PayloadEditor editor(received_.document, index, edits_);
    const std::uint64_t start = spool_->size();
    packed.body.write_content(*spool_);
    editor.set_content(spool_->since(start));
    editor.set_encryption(false, "");
    if (editor.has_hash()) editor.update_hash(instance_hash(packed.body));
    if (packed.media_type == type) return true;
    editor.set_content_type(packed.media_type);
    if (type.empty()) return true;
    report.notes.push_back(
        fmt::format("payload {} cannot be carried as {}, so its type is now {}", index + 1, type, packed.media_type));
    return true;
  }

 private:
  /// As `wrap` would carry it. Where the stated type does not allow that, the type gives way and the bytes do not.
  Packed pack(const Body& body, std::string_view type, const Markup& ciphertext) {
    Slice bytes = body.bytes;
    if (body.xml) {
      const std::uint64_t start = spool_->size();
      body.write_file(*spool_);
      bytes = spool_->since(start);
    }
    Surroundings surroundings{received_.document.edition(), ciphertext.scope, kLevelsAroundContent, received_.carriage,
                              options_.limits};
    for (const xml::Node* host = received_.document.root().parent; host != nullptr; host = host->parent)
      ++surroundings.depth;
    try {
      Packed packed = packer_.pack(bytes, "", ContentForm::automatic, body.xml ? kXmlType : type, surroundings);
      if (body.xml && !type.empty() && (packed.body.xml || is_xml_type(type))) packed.media_type = type;
      // Bytes that nobody called XML must come out of `unwrap` as the same bytes.
      if (!body.xml && type.empty() && packed.body.xml) packed.body = {nullptr, bytes, ContentForm::base64};
      return packed;
    } catch (const UsageError&) {
      return {{nullptr, bytes, ContentForm::base64}, std::string(kBinaryType)};
    } catch (const Rejected&) {
      return {{nullptr, bytes, ContentForm::base64}, std::string(is_xml_type(type) ? type : kBinaryType)};
    }
  }

  const Received& received_;
  const CheckOptions& options_;
  Edits& edits_;
  std::shared_ptr<Spool> spool_ = Spool::create();
  PayloadOpener opener_;
  Packer packer_;
};

}  // namespace
}  // namespace detail

Report decrypt(const Source& source, const Sink& sink, const PayloadDecryptor& decryptor,
               const DecryptOptions& options) {
  using namespace detail;
  Outputs outputs({source.path()});
  outputs.check(sink);
  return collect(Report(options.check.strict, options.check.limits), [&](Report& report) {
    std::optional<Received> received = receive(source,
                                               {.check = options.check,
                                                .select = options.select,
                                                .verifier = options.verifier,
                                                .insecure_skip_verification = options.insecure_skip_verification},
                                               report);
    if (!received) return;
    const Document& document = received->document;
    Edits edits(document.text());
    PlaintextRestorer restorer(*received, decryptor, options.check, edits);
    bool any_encrypted = false;
    bool changed = false;
    for (const std::size_t index : received->selected) {
      if (!document.payload_content(*document.payloads()[index]) || !is_encrypted(document, index)) continue;
      any_encrypted = true;
      received->attachments.check_one(document, index, report,
                                      [&](Report& found) { changed |= restorer.restore(index, source.name(), found); });
    }
    check_plain_payloads(document, source.name(), options.check, report);
    if (report.errors() != 0) return;

    if (changed) {
      drop_signatures(document, "decrypting", edits, report);
    } else if (!any_encrypted) {
      report.notes.emplace_back("no chosen payload is encrypted, so the envelope is as it was");
    }
    const xml::Encoding encoding = edits.settle_encoding(document.prolog(), report);
    save_if_conformant(edits, encoding, sink, outputs, options.check.limits, report);
  });
}

}  // namespace xhe
