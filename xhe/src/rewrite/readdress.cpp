#include "xhe/src/rewrite/readdress.h"

#include <fmt/format.h>

#include "base/src/io/text_sniffer.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/root.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/migrate/migrate.h"
#include "xhe/src/migrate/onward.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/payload/declared_encoding.h"
#include "xhe/src/payload/hash.h"
#include "xhe/src/payload/media_type.h"
#include "xhe/src/payload/packer.h"
#include "xhe/src/rewrite/field_edits.h"
#include "xhe/src/rewrite/payload_editor.h"

namespace xhe::detail {
namespace {

std::string_view customization_of(const Envelope& envelope) {
  return envelope.customization_id ? trim(envelope.customization_id->value) : "";
}

class Readdresser {
 public:
  Readdresser(const Document& document, const ConvertOptions& options, Edits& edits, Report& report)
      : document_(document), options_(options), edits_(edits), report_(report), old_(to_model(document)) {}

  bool run() {
    const Network* const network = options_.check.network;
    Envelope wanted = network != nullptr ? completed(*network) : changed(old_);
    // The CustomizationID tells a receiver how text is coded. If it stays, the text is coded as it should be.
    const bool moves = customization_of(wanted) != customization_of(old_);
    const Network::Carriage to = carriage_for(wanted, options_.check);
    const Network::Carriage from = moves ? carriage_for(old_, {}) : to;
    bool edited = false;
    for (std::size_t i = 0; i < old_.payloads.size(); ++i) {
      try {
        edited = carry_anew(i, from, to, wanted.payloads[i]) || edited;
      } catch (const Rejected& rejected) {
        report_.add(at_payload(rejected.finding, document_, i));
      }
    }
    if (moves && !customization_of(old_).empty() && network != nullptr) {
      report_.notes.push_back(fmt::format("the CustomizationID {} gives way to that of {}",
                                          quote(customization_of(old_)), network->name()));
    }
    return edit_fields(document_, old_, wanted, edits_) || edited;
  }

 private:
  [[nodiscard]] Envelope changed(Envelope envelope) const {
    if (options_.drop_old_header) std::erase_if(envelope.extensions, migrate::is_migration_extension);
    migrate::apply_change(options_, envelope);
    return envelope;
  }

  /// An envelope that comes from elsewhere gets the network's own identifiers, as if it were wrapped anew. One that is
  /// of this network already has only its gaps filled.
  Envelope completed(const Network& network) {
    Draft draft{old_};
    for (std::size_t i = 0; i < old_.payloads.size(); ++i) {
      draft.items.push_back(item_for(i));
      if (will_be_element(i)) migrate::adopt_xml_type(&network, i, draft.envelope.payloads[i], report_);
    }
    Draft moved = draft;
    moved.envelope.customization_id.reset();
    moved.envelope.profile_id.reset();
    for (Draft::Item& item : moved.items) item.id_is_default = true;
    for (Payload& payload : moved.envelope.payloads) {
      if (migrate::derives_document_type(&network, payload)) payload.document_type.reset();
    }
    const auto complete = [&](Draft& one) {
      one.envelope = changed(std::move(one.envelope));
      network.complete(one);
    };
    complete(moved);
    if (moved.envelope.customization_id && customization_of(moved.envelope) != customization_of(old_))
      return moved.envelope;
    complete(draft);
    return draft.envelope;
  }

  /// Under a network: whether the payload is XML that travels as an element, unless something in it prevents that.
  [[nodiscard]] bool will_be_element(std::size_t index) const {
    const Payload& payload = old_.payloads[index];
    return is_plain(payload) && (payload.content->markup()->element ||
                                 migrate::becomes_element(options_.check.network, index, media_type_of(payload)));
  }

  /// What a network reads from a payload that is XML.
  Draft::Item item_for(std::size_t index) {
    const Payload& payload = old_.payloads[index];
    Draft::Item item{.type_is_default = !payload.content_type};
    try {
      if (index == 0 && document_.embedded() && !payload.content) {
        item.xml = {document_.text(), {.limits = document_.limits(), .decoded = true}};
      } else if (is_plain(payload) && (payload.content->markup()->element || is_xml_type(media_type_of(payload)))) {
        item.xml = {as_file(decode_content(payload.content->markup(), {.media_type = kXmlType}, *spool_)),
                    {.limits = document_.limits()}};
      } else {
        return item;
      }
      xml::ParseOptions options = item.xml->options;
      options.allow_doctype = true;
      const xml::Root root = xml::read_root(item.xml->bytes.source(), options);
      item.root_namespace = root.ns;
      item.root_name = root.local;
    } catch (const Rejected&) {
      item.xml.reset();  // Carrying it anew says what is wrong.
    }
    return item;
  }

  static bool is_plain(const Payload& payload) { return payload.content && !is_encrypted(payload); }

  Slice as_file(const Body& body) {
    if (!body.xml) {
      const auto mended = body.form == ContentForm::text ? declare_as_utf8(body.bytes, *spool_) : std::nullopt;
      return mended ? mended->bytes : body.bytes;
    }
    const std::uint64_t start = spool_->size();
    body.write_file(*spool_);
    return spool_->since(start);
  }

  /// Recodes text content that would be misread, or that a network wants as an element.
  bool carry_anew(std::size_t index, const Network::Carriage& from, const Network::Carriage& to, Payload& wanted) {
    const Payload& payload = old_.payloads[index];
    if (!is_plain(payload) || payload.content->markup()->element) return false;
    const std::string_view type = media_type_of(payload);
    if (!will_be_element(index) && text_coding(type, from) == text_coding(media_type_of(wanted), to)) return false;

    const Body body = decode_content(payload.content->markup(), {.carriage = from, .media_type = type}, *spool_);
    // A hash that was wrong must not be made right.
    if (payload.hash) {
      if (auto fault = check_hash(payload.hash->value, body)) throw Rejected(std::move(*fault));
    }
    const Packed packed = pack(index, as_file(body), to, wanted);
    if (packed.body.form == body.form) return false;
    if (wanted.hash) wanted.hash = Text{instance_hash(packed.body)};
    const std::uint64_t start = spool_->size();
    packed.body.write_content(*spool_);
    PayloadEditor(document_, index, edits_).set_content(spool_->since(start));
    return true;
  }

  Packed pack(std::size_t index, const Slice& bytes, const Network::Carriage& to, Payload& wanted) {
    const xml::Node& holder = *document_.payloads()[index]->child(document_.ns().aggregate, "PayloadContent");
    Surroundings around{document_.edition(), document_.content(holder)->scope, 0, to, document_.limits()};
    for (const xml::Node* node = &holder; node != nullptr; node = node->parent) ++around.depth;
    const std::string name = fmt::format("payload {}", index + 1);
    const std::string type(media_type_of(wanted));
    const bool can_be_text = text_coding(type, to) != TextCoding::literal || is_text_for_xml(bytes);
    if (!can_be_text || type.empty()) {
      wanted.content_type = Code{std::string(can_be_text ? kTextType : kBinaryType)};
      report_.notes.push_back(
          fmt::format("{} gets the type {}, under which it is read rightly", name, wanted.content_type->value));
    }
    Packed packed = packer_.pack(bytes, name, ContentForm::automatic, media_type_of(wanted), around);
    if (!packed.obstacle.empty())
      report_.notes.push_back(fmt::format("{} travels as base64 because {}", name, packed.obstacle));
    return packed;
  }

  static bool is_text_for_xml(const Slice& bytes) {
    TextSniffer sniffer;
    bytes.copy_to(sniffer);
    return sniffer.fits_xml() && !sniffer.is_blank();
  }

  const Document& document_;
  const ConvertOptions& options_;
  Edits& edits_;
  Report& report_;
  const Envelope old_;
  std::shared_ptr<Spool> spool_ = Spool::create();
  Packer packer_{*spool_};
};

}  // namespace

bool readdress(const Document& document, const ConvertOptions& options, Edits& edits, Report& report) {
  return Readdresser(document, options, edits, report).run();
}

}  // namespace xhe::detail
