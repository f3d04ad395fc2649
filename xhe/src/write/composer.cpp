#include "xhe/src/write/composer.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "xhe/error.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/check/readable.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/model/to_xml.h"
#include "xhe/src/payload/file_names.h"
#include "xhe/src/payload/hash.h"
#include "xhe/src/payload/head_start.h"
#include "xhe/src/payload/media_type.h"
#include "xhe/src/payload/protection.h"
#include "xhe/src/write/parties.h"

namespace xhe::detail {
namespace {

/// Runs a step whose faults are in another file than the envelope.
template <typename Step>
void within_file(const std::string& name, Report& report, const Step& step) {
  try {
    step();
  } catch (const Rejected& rejected) {
    Finding finding = rejected.finding;
    finding.file = name;
    report.add(std::move(finding));
  }
}

}  // namespace

Composer::Composer(const Envelope& envelope, const WrapOptions& options, const WrapContext& context,
                   HeadStart* head_start, Report& report)
    : options_(options),
      context_(context),
      head_start_(head_start),
      report_(report),
      encryptor_(options.encryptor),
      draft_{.envelope = envelope,
             .id_is_default = envelope.header.id.value.empty(),
             .will_encrypt = options.encryptor != nullptr || options.choose_encryptor != nullptr,
             .will_sign = options.signer != nullptr},
      surroundings_{.edition = envelope.edition,
                    .depth = kLevelsAroundContent,
                    .carriage = carriage_for(envelope, options.check),
                    .limits = options.check.limits} {}

std::optional<Composer::Result> Composer::compose() {
  if (encryptor_ != nullptr && options_.choose_encryptor != nullptr) {
    throw UsageError("--encrypt-to and --smp both say whom to encrypt to; give one");
  }
  Envelope& envelope = draft_.envelope;
  if (draft_.id_is_default) envelope.header.id.value = new_uuid();
  if (envelope.header.created.value.empty()) envelope.header.created = DateTime::now();
  trim_parties(envelope.header);
  if (const auto& embedding = options_.embed)
    within_file(embedding->host.name(), report_, [&] { take_host(*embedding); });
  if (envelope.payloads.size() > surroundings_.limits.payloads) {
    report_.error("LIMIT", fmt::format("there are more than the limit of {} payloads", surroundings_.limits.payloads));
  }
  if (report_.errors() != 0) return std::nullopt;

  items_.resize(envelope.payloads.size());
  draft_.items.resize(items_.size());
  for (std::size_t i = 0; i < items_.size(); ++i) {
    draft_.items[i].id_is_default |= has_default_id(envelope.payloads[i], context_.names_are_files);
  }
  warn_about_misplaced_files(envelope.payloads, context_.names_are_files, report_);
  settle_default_ids(envelope.payloads, context_.names_are_files);
  for (std::size_t i = 0; i < items_.size(); ++i) within_file(name_of_payload(i), report_, [&] { take_payload(i); });
  if (report_.errors() != 0) return std::nullopt;

  if (options_.check.network != nullptr) options_.check.network->complete(draft_);
  check_by_network();
  if (report_.errors() != 0) return std::nullopt;
  if (options_.choose_encryptor != nullptr) {
    chosen_ = options_.choose_encryptor->choose(draft_, report_);
    if (report_.errors() != 0) return std::nullopt;
    encryptor_ = chosen_.get();
  }
  if (encryptor_ != nullptr) warn_about_missing_keys(envelope, *encryptor_, report_);
  for (std::size_t i = 0; i < items_.size(); ++i) protect(i);
  if (report_.errors() != 0) return std::nullopt;
  if (options_.hash &&
      std::ranges::none_of(envelope.payloads, [](const Payload& one) { return one.hash.has_value(); })) {
    report_.notes.emplace_back("no hash is written, because no payload has plain content in the envelope");
  }
  return write();
}

std::string Composer::name_of_payload(std::size_t index) const {
  const std::optional<Content>& content = draft_.envelope.payloads[index].content;
  return content && !content->source().name().empty() ? content->source().name() : fmt::format("payload {}", index + 1);
}

bool Composer::will_encrypt(const Payload& payload) const {
  return draft_.will_encrypt && payload.content && !(payload.content->markup() && is_encrypted(payload));
}

void Composer::take_host(const Embedding& embedding) {
  const Host& host = host_.emplace(read_host(embedding, surroundings_.limits, *spool_));
  // The header undeclares the host's default namespace.
  std::vector<xml::Binding> scope = host.scope;
  std::erase_if(scope, [](const xml::Binding& binding) { return binding.prefix.empty(); });
  surroundings_.scope = std::make_shared<const std::vector<xml::Binding>>(std::move(scope));
  surroundings_.depth += host.depth;
  if (host.is_signed)
    report_.notes.push_back(embedding.host.name() + " has a signature, which adding the header may break");

  Draft::Item item{XmlInput{host.text, {.limits = surroundings_.limits, .decoded = true}}, host.root_namespace,
                   host.root_name};
  std::vector<Payload>& payloads = draft_.envelope.payloads;
  if (payloads.empty() || payloads.front().content || payloads.front().external) {
    payloads.insert(payloads.begin(), Payload{.content_type = Code{std::string(kXmlType)}});
    item.type_is_default = true;
  }
  draft_.items = {item};
}

void Composer::take_payload(std::size_t index) {
  Payload& payload = draft_.envelope.payloads[index];
  if (!payload.content) return;
  const auto& markup = payload.content->markup();
  if (!markup) return take_document(index);
  if (const auto& root = markup->element; root && !is_encrypted(payload)) {
    draft_.items[index].root_namespace = root->ns;
    draft_.items[index].root_name = root->local;
    draft_.items[index].xml = as_document({markup}, surroundings_.limits);
  }
  const bool needs_plaintext = options_.hash || policy_of(options_.check.network).checks_payloads;
  if (will_encrypt(payload) || (needs_plaintext && !is_encrypted(payload))) {
    const Decoding decoding{.carriage = surroundings_.carriage, .media_type = media_type_of(payload)};
    items_[index].packed = Packed{decode_content(markup, decoding, *spool_)};
  }
}

void Composer::take_document(std::size_t index) {
  Payload& payload = draft_.envelope.payloads[index];
  const Content& content = payload.content.value();
  const std::string name = name_of_payload(index);
  const std::uint64_t most = surroundings_.limits.size;
  const Slice bytes =
      head_start_ != nullptr ? head_start_->store(content.source(), most) : spool_->store(content.source(), most);
  if (context_.holds_private_key != nullptr && context_.holds_private_key(bytes)) {
    report_.add(
        {.rule = "PAYLOAD-KEY",
         .message = "this file holds a private key, and is sent as a payload; if that is a mistake, send nothing",
         .severity = Severity::warning,
         .file = name});
  }
  if (payload.encrypted && !will_encrypt(payload)) return take_ciphertext(index, bytes);

  Surroundings place = surroundings_;
  place.hidden = will_encrypt(payload) && place.carriage.encrypt_as_content;
  const Packed& packed =
      items_[index].packed.emplace(packer_.pack(bytes, name, content.form(), media_type_of(payload), place));
  Draft::Item& item = draft_.items[index];
  item = {packed.xml, packed.root_namespace, packed.root_name, item.id_is_default, !payload.content_type};
  if (!payload.content_type) payload.content_type = Code{packed.media_type};
  if (!packed.obstacle.empty() && !will_encrypt(payload)) {
    report_.notes.push_back(fmt::format("{} travels as base64 because {}", name, packed.obstacle));
  }
  // Checked here, a fault has its line in the user's own file. Warnings wait for the check of the whole envelope,
  // unless that will see only ciphertext.
  if (!packed.xml || !checks_content(options_.check)) return;
  Report own(options_.check.strict, options_.check.limits);
  check_xml(*packed.xml, false, name, options_.check, own);
  add_findings_of_result(own, will_encrypt(payload), report_);
}

/// The caller's own ciphertext. Its type and hash describe a plaintext that we do not have.
void Composer::take_ciphertext(std::size_t index, const Slice& bytes) {
  const Payload& payload = draft_.envelope.payloads[index];
  const std::string name = name_of_payload(index);
  // Where a network fixes the cipher, the indicator alone states it.
  const std::string cipher =
      payload.encryption_method ? payload.encryption_method->value : surroundings_.carriage.cipher;
  if (names_a_cipher(cipher) && reads_as_plaintext(bytes)) {
    throw UsageError(
        fmt::format("{} can be read as it is, and the manifest says that it is encrypted with {}; give "
                    "--encrypt-to to encrypt it, or take \"encrypted\" and \"encryption_method\" out",
                    name, quote(cipher)));
  }
  Surroundings anywhere = surroundings_;
  anywhere.carriage = {};
  const Packed& own =
      items_[index].packed.emplace(packer_.pack(bytes, "", payload.content.value().form(), "", anywhere));
  if (own.root_namespace != kXencNamespace) {
    report_.notes.push_back(name +
                            " is marked as encrypted already, and travels as it is; to encrypt it, give --encrypt-to");
  }
}

/// Checked here, a fault has its line in the user's own file, and nothing is encrypted yet.
void Composer::check_by_network() {
  const Envelope& envelope = draft_.envelope;
  std::size_t unchecked = 0;
  for (std::size_t i = 0; i < items_.size(); ++i) {
    const Payload& payload = envelope.payloads[i];
    if (!payload.content) continue;
    const std::optional<Packed>& packed = items_[i].packed;
    if (is_encrypted(payload) && !will_encrypt(payload)) {
      ++unchecked;
    } else if (packed && policy_of(options_.check.network).checks_payloads) {
      const XmlInput carried = as_document(packed->body, surroundings_.limits);
      const bool is_xml = packed->xml || packed->body.xml || is_xml_type(media_type_of(payload));
      detail::check_by_network(
          {envelope.header, payload, i, packed->xml.value_or(carried), is_xml, carried.bytes.size()},
          name_of_payload(i), "", options_.check, report_);
    }
  }
  note_unchecked_ciphertext(unchecked, options_.check, report_);
}

void Composer::protect(std::size_t index) {
  Payload& payload = draft_.envelope.payloads[index];
  Item& item = items_[index];
  const bool encrypts = will_encrypt(payload);
  if (!item.packed || (payload.encrypted && !encrypts)) return;
  std::optional<Slice> plaintext;
  if (encrypts) {
    plaintext =
        item.plaintext.emplace(plaintext_of(*item.packed, *encryptor_, surroundings_.carriage, *spool_, report_)).bytes;
    payload.encrypted = true;
    payload.encryption_method.reset();
    if (surroundings_.carriage.states_encryption_method) payload.encryption_method = Text{encryptor_->method()};
  }
  if (payload.hash && !options_.hash) {
    if (auto fault = check_hash(payload.hash->value, item.packed->body, plaintext)) {
      fault->message += "; --hash computes it anew";
      fault->file = name_of_payload(index);
      return report_.add(*fault);
    }
  }
  if (options_.hash || (payload.hash && encrypts)) payload.hash = Text{instance_hash(item.packed->body, plaintext)};
}

void Composer::write_content(std::size_t index, Writer& writer) const {
  const Item& item = items_[index];
  if (item.plaintext) {
    encryptor_->encrypt(*item.plaintext, writer);
  } else if (item.packed) {
    item.packed->body.write_content(writer);
  } else {
    draft_.envelope.payloads[index].content.value().markup()->write_content(writer);
  }
}

/// The packer's parse has shown that the element is well-formed, relies on nothing around it, and stays within the
/// limits where it is going. Reading it back would tell more only to a signer, to the operator's checks, which see it
/// in its place, and to the warnings that give a line for an `xsi:type` or an `Id`.
bool Composer::needs_no_second_parse(std::size_t index) const {
  const Item& item = items_[index];
  if (host_ || draft_.will_sign || checks_content(options_.check) || draft_.envelope.payloads[index].encrypted)
    return false;
  if (!item.packed || !item.packed->original || !item.packed->body.xml) return false;
  const Markup& markup = *item.packed->body.xml;
  return !markup.xsi_type && markup.signature_ids.empty();
}

Composer::Result Composer::write() {
  const auto text = Spool::create();
  Result result;
  const auto write_or_leave_out = [&](std::size_t index, Writer& writer) {
    if (!needs_no_second_parse(index)) return write_content(index, writer);
    const Packed& packed = items_[index].packed.value();
    result.left_out.emplace(text->size(), packed.body.xml);
    result.parser_memory += packed.parser_memory;
  };
  if (!host_) text->write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  const bool host_has_default = host_ && host_->scope.size() != surroundings_.scope->size();
  write_xhe_element(draft_.envelope, write_or_leave_out, host_has_default, *text);
  if (!host_) {
    text->write("\n");
    result.utf8 = text->since(0);
    return result;
  }
  Edits edits = host_->with_header(text->since(0));
  const xml::Encoding encoding = edits.settle_encoding(host_->prolog, report_);
  return {edits.apply(), encoding};
}

}  // namespace xhe::detail
