#include <fmt/format.h>

#include "base/src/rejected.h"
#include "xhe/error.h"
#include "xhe/rewrite.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/payload/hash.h"
#include "xhe/src/payload/media_type.h"
#include "xhe/src/payload/protection.h"
#include "xhe/src/receiving.h"
#include "xhe/src/rewrite/payload_editor.h"
#include "xhe/src/write/result_limits.h"

namespace xhe {
namespace {

std::vector<std::size_t> payloads_to_encrypt(const detail::Document& document, const Selection& selection,
                                             Report& report) {
  std::vector<std::size_t> indexes = detail::select_payloads(document, selection);
  std::erase_if(indexes, [&](std::size_t index) {
    const bool has_content = document.payload_content(*document.payloads()[index]) != nullptr;
    if (has_content && !detail::is_encrypted(document, index)) return false;
    report.notes.push_back(fmt::format("payload {} is {}, and stays as it is", index + 1,
                                       has_content ? "already encrypted" : "only a reference"));
    return true;
  });
  if (indexes.empty())
    throw UsageError("there is nothing to encrypt: no chosen payload has content that is still plain");
  return indexes;
}

/// The envelope as far as a chooser of keys needs it: with its first payload only.
detail::Draft draft_of(const detail::Document& document) {
  detail::Draft draft{.envelope = detail::outline_of(document), .will_encrypt = true};
  if (document.payloads().empty()) return draft;
  const Payload& first = draft.envelope.payloads.emplace_back(detail::payload_of(document, 0));
  detail::Draft::Item& item = draft.items.emplace_back();
  if (!first.content || detail::is_encrypted(first)) return draft;
  if (const auto& root = first.content->markup()->element) {
    item.xml = detail::as_document({first.content->markup()}, document.limits());
    item.root_namespace = root->ns;
    item.root_name = root->local;
  }
  return draft;
}

/// An encryptor that needs no choosing.
class GivenEncryptor final : public EncryptorChooser {
 public:
  explicit GivenEncryptor(const PayloadEncryptor& encryptor) : encryptor_(encryptor) {}
  [[nodiscard]] std::shared_ptr<const PayloadEncryptor> choose(const detail::Draft& /*draft*/,
                                                               Report& /*report*/) const override {
    return {std::shared_ptr<void>(), &encryptor_};
  }

 private:
  const PayloadEncryptor& encryptor_;
};

void check_encrypted_result(const detail::Document& result, const Network& network, Report& report) {
  const detail::PayloadRules* const rules = network.payload_rules();
  if (rules == nullptr) return network.check(result, report);
  rules->check_before_signing(result, report);
}

}  // namespace

Report encrypt(const Source& source, const Sink& sink, const PayloadEncryptor& encryptor,
               const EncryptOptions& options) {
  return encrypt(source, sink, GivenEncryptor(encryptor), options);
}

Report encrypt(const Source& source, const Sink& sink, const EncryptorChooser& chooser, const EncryptOptions& options) {
  using namespace detail;
  Outputs outputs({source.path()});
  outputs.check(sink);
  return collect(Report(options.check.strict, options.check.limits), [&](Report& report) {
    const Document document = Document::read(source, {options.check.limits});
    // The network's rules include the algorithms, so they judge the result.
    CheckOptions before_encrypting = options.check;
    before_encrypting.network = nullptr;
    if (check_everything(document, source.name(), before_encrypting, report)) {
      check_network_payloads(document, source.name(), options.check, report);
    }
    if (!document.signatures().empty()) {
      report.add(document.signatures().front()->finding(
          "ENC-SIGNED", "the envelope is signed, and encrypting would break the signature; encrypt first, then sign"));
    }
    if (report.errors() != 0) return;

    const Draft draft = draft_of(document);
    const Envelope& envelope = draft.envelope;
    const std::shared_ptr<const PayloadEncryptor> chosen = chooser.choose(draft, report);
    if (report.errors() != 0) return;
    const PayloadEncryptor& encryptor = *chosen;
    const Network::Carriage carriage = carriage_for(envelope, options.check);
    warn_about_missing_keys(envelope, encryptor, report);
    const auto spool = Spool::create();
    // Apart, because an encryptor may write to it on another thread while it reads the plaintext.
    const auto ciphertexts = Spool::create();
    Edits edits(document.text());
    const std::vector<std::size_t> indexes = payloads_to_encrypt(document, options.select, report);
    for (const std::size_t index : indexes) {
      try {
        const Payload payload = payload_of(document, index);
        const Body body = decode_content(payload.content.value().markup(),
                                         {.carriage = carriage, .media_type = media_type_of(payload)}, *spool);
        check_stated_hash(document, index, body, {}, report);
        const Plaintext plaintext = plaintext_of({body}, encryptor, carriage, *spool, report);
        const std::uint64_t start = ciphertexts->size();
        encryptor.encrypt(plaintext, *ciphertexts);

        PayloadEditor editor(document, index, edits);
        editor.set_content(ciphertexts->since(start));
        editor.set_encryption(true, carriage.states_encryption_method ? encryptor.method() : "");
        if (editor.has_hash()) editor.update_hash(instance_hash(body, plaintext.bytes));
        // Once it is bytes, nothing else says that the payload is XML.
        if (body.xml && !payload.content_type) editor.set_content_type(kXmlType);
      } catch (const Rejected& rejected) {
        report.add(at_payload(rejected.finding, document, index));
      }
    }
    const xml::Encoding encoding = edits.settle_encoding(document.prolog(), report);
    // More than a payload's method, media type and hash can add to the header.
    constexpr std::uint64_t kMostGrowth = 1024;
    if (report.errors() == 0) refuse_result_past_limits(document, edits, kMostGrowth * indexes.size());
    if (report.errors() == 0 && options.check.network != nullptr) {
      check_encrypted_result(Document::read(edits.apply(), {options.check.limits}), *options.check.network, report);
    }
    if (report.errors() == 0) save(edits, encoding, sink, outputs);
  });
}

}  // namespace xhe
