#include "xhe/src/write/composer.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "xhe/error.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/model/to_xml.h"
#include "xhe/src/payload/file_names.h"
#include "xhe/src/payload/hash.h"
#include "xhe/src/payload/media_type.h"
#include "xhe/src/payload/protection.h"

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

Composer::Composer(const Envelope& envelope, const WrapOptions& options, Report& report)
    : options_(options),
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
  if (const auto& embedding = options_.embed)
    within_file(embedding->host.name(), report_, [&] { take_host(*embedding); });
  if (envelope.payloads.size() > surroundings_.limits.payloads) {
    report_.error("LIMIT", fmt::format("there are more than the limit of {} payloads", surroundings_.limits.payloads));
  }
  if (report_.errors() != 0) return std::nullopt;

  items_.resize(envelope.payloads.size());
  draft_.items.resize(items_.size());
  for (std::size_t i = 0; i < items_.size(); ++i) draft_.items[i].id_is_default |= has_default_id(envelope.payloads[i]);
  settle_default_ids(envelope.payloads);
  for (std::size_t i = 0; i < items_.size(); ++i) within_file(name_of_payload(i), report_, [&] { take_payload(i); });
  if (report_.errors() != 0) return std::nullopt;

  if (options_.check.network != nullptr) options_.check.network->complete(draft_);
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
  }
  if (will_encrypt(payload) || (options_.hash && !is_encrypted(payload))) {
    const Decoding decoding{.carriage = surroundings_.carriage, .media_type = media_type_of(payload)};
    items_[index].packed = Packed{decode_content(markup, decoding, *spool_)};
  }
}

void Composer::take_document(std::size_t index) {
  Payload& payload = draft_.envelope.payloads[index];
  const Content& content = payload.content.value();
  const std::string name = name_of_payload(index);
  const Slice bytes = spool_->store(content.source(), surroundings_.limits.size);
  if (payload.encrypted && !will_encrypt(payload)) {
    // The caller's own ciphertext. Its type and hash describe a plaintext that we do not have.
    Surroundings anywhere = surroundings_;
    anywhere.carriage = {};
    const Packed& own = items_[index].packed.emplace(packer_.pack(bytes, "", content.form(), "", anywhere));
    if (own.root_namespace != kXencNamespace) {
      report_.notes.push_back(
          name + " is marked as encrypted already, and travels as it is; to encrypt it, give --encrypt-to");
    }
    return;
  }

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

Composer::Result Composer::write() {
  const auto text = Spool::create();
  if (!host_) text->write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  const bool host_has_default = host_ && host_->scope.size() != surroundings_.scope->size();
  write_xhe_element(
      draft_.envelope, [&](std::size_t index, Writer& writer) { write_content(index, writer); }, host_has_default,
      *text);
  if (!host_) {
    text->write("\n");
    return {text->since(0), {}};
  }
  Edits edits = host_->with_header(text->since(0));
  const xml::Encoding encoding = edits.settle_encoding(host_->prolog, report_);
  return {edits.apply(), encoding};
}

}  // namespace xhe::detail
