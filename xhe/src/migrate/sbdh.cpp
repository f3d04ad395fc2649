#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "xhe/src/editions.h"
#include "xhe/src/migrate/grammar.h"
#include "xhe/src/migrate/migration.h"
#include "xhe/src/migrate/onward.h"
#include "xhe/src/payload/media_type.h"

namespace xhe::detail::migrate {
namespace {

namespace sbdh_schema {

using enum Occurs;
constexpr std::string_view kNs = kSbdhNamespace;

constexpr std::array<Part, 5> kContact{{
    {kNs, "Contact", once},
    {kNs, "EmailAddress"},
    {kNs, "FaxNumber"},
    {kNs, "TelephoneNumber"},
    {kNs, "ContactTypeIdentifier"},
}};
constexpr std::array<Part, 2> kPartner{{
    {kNs, "Identifier", once},
    {kNs, "ContactInformation", any_number, Holds::parts, kContact},
}};
constexpr std::array<Part, 6> kIdentification{{
    {kNs, "Standard", once},
    {kNs, "TypeVersion", once},
    {kNs, "InstanceIdentifier", once},
    {kNs, "Type", once},
    {kNs, "MultipleType", optional, Holds::boolean},
    {kNs, "CreationDateAndTime", once, Holds::date_time},
}};
constexpr std::array<Part, 4> kManifestItem{{
    {kNs, "MimeTypeQualifierCode", once},
    {kNs, "UniformResourceIdentifier", once},
    {kNs, "Description"},
    {kNs, "LanguageCode"},
}};
constexpr std::array<Part, 2> kManifest{{
    {kNs, "NumberOfItems", once, Holds::integer},
    {kNs, "ManifestItem", at_least_once, Holds::parts, kManifestItem},
}};
constexpr std::array<Part, 3> kScope{{
    {kNs, "Type", once},
    {kNs, "InstanceIdentifier", once},
    {kNs, "Identifier"},
}};
constexpr std::array<Part, 1> kBusinessScope{{{kNs, "Scope", any_number, Holds::parts_and_more, kScope}}};
constexpr std::array<Part, 6> kHeaderParts{{
    {kNs, "HeaderVersion", once},
    {kNs, "Sender", at_least_once, Holds::parts, kPartner},
    {kNs, "Receiver", at_least_once, Holds::parts, kPartner},
    {kNs, "DocumentIdentification", once, Holds::parts, kIdentification},
    {kNs, "Manifest", optional, Holds::parts, kManifest},
    {kNs, "BusinessScope", optional, Holds::parts, kBusinessScope},
}};
constexpr Part kHeader{kNs, "StandardBusinessDocumentHeader", once, Holds::parts, kHeaderParts};

}  // namespace sbdh_schema

/// The children of a `StandardBusinessDocument`, sorted; or the header alone.
struct SbdhLayout {
  std::vector<const xml::Node*> headers;
  std::vector<const xml::Node*> payloads;
  std::vector<const xml::Node*> signatures;
};

SbdhLayout layout_of(const OldDocument& source) {
  if (source.root().name.local == sbdh_schema::kHeader.name) return {.headers = {&source.root()}};
  SbdhLayout layout;
  for (const xml::Node* child : source.root().children) {
    const bool is_signature = child->name.is(kDsigNamespace, "Signature");
    (!source.content(*child) ? layout.headers : is_signature ? layout.signatures : layout.payloads).push_back(child);
  }
  // With no document beside it, a signature is itself the document, and may well have the business content inside.
  if (layout.payloads.empty()) layout.payloads.swap(layout.signatures);
  return layout;
}

class SbdhMapper {
 public:
  explicit SbdhMapper(Migration& migration)
      : migration_(migration), ledger_(migration.ledger), envelope_(migration.envelope), report_(migration.report) {}

  void run() {
    const SbdhLayout layout = layout_of(migration_.source);
    const xml::Node& header = *layout.headers.front();
    const xml::Node* const stated = child(header, "DocumentIdentification");
    const xml::Node& identification = stated != nullptr ? *stated : header;
    map_identification(identification);
    map_partners(header);
    if (const xml::Node* const scopes = child(header, "BusinessScope")) map_scopes(*scopes);
    for (const xml::Node* payload : layout.payloads) map_payload(*payload);
    if (migration_.host) {
      envelope_.payloads.push_back({.content_type = Code{std::string(kXmlType)}, .content = Content(*migration_.host)});
    }
    if (const xml::Node* const manifest = child(header, "Manifest")) map_manifest(*manifest);

    const bool describes_first = layout.payloads.size() == 1 || migration_.host || envelope_.payloads.empty();
    if (envelope_.payloads.empty()) refer_to_absent_document();
    Payload& first = envelope_.payloads.front();
    if (!describes_first || derives_document_type(migration_.options.network, first)) return;
    if (const auto type = ledger_.take_text(child(identification, "Type"))) first.document_type = Code{*type};
  }

 private:
  static const xml::Node* child(const xml::Node& node, std::string_view name) {
    return node.child(kSbdhNamespace, name);
  }

  /// The child, or if it is missing the element that should hold it.
  static const xml::Node* place_of(const xml::Node& node, std::string_view name) {
    return child(node, name) != nullptr ? child(node, name) : &node;
  }

  void map_identification(const xml::Node& identification) {
    envelope_.header.id.value = ledger_.take_text(child(identification, "InstanceIdentifier")).value_or("");
    migration_.place_of_id = place_of(identification, "InstanceIdentifier");
    const auto created = ledger_.take_date_time(child(identification, "CreationDateAndTime"));
    if (created && is_schema_value(created->value, "dateTime")) envelope_.header.created = *created;
    migration_.place_of_time = place_of(identification, "CreationDateAndTime");
  }

  std::vector<Identifier> identifiers_of(const xml::Node& header, std::string_view role) {
    std::vector<Identifier> ids;
    for (const xml::Node* partner : header.children_named(kSbdhNamespace, role)) {
      const xml::Node* const id = child(*partner, "Identifier");
      if (const auto value = ledger_.take_text(id)) ids.push_back({*value, ledger_.take_attribute(*id, "Authority")});
    }
    return ids;
  }

  /// XHE has one sender, who may have several identifiers.
  void map_partners(const xml::Node& header) {
    if (auto ids = identifiers_of(header, "Sender"); !ids.empty()) envelope_.header.from = Party{std::move(ids)};
    for (const Identifier& id : identifiers_of(header, "Receiver")) envelope_.header.to.push_back({{id}});
    migration_.place_of_receiver = place_of(*place_of(header, "Receiver"), "Identifier");
  }

  void map_scopes(const xml::Node& scopes) {
    BusinessScope scope;
    for (const xml::Node* old : scopes.children_named(kSbdhNamespace, "Scope")) {
      const xml::Node* const type = child(*old, "Type");
      const xml::Node* const value = child(*old, "InstanceIdentifier");
      if (!has_value(type) || !has_value(value)) continue;
      scope.criteria.push_back({{type->text}, {value->text}});
      ledger_.record(*type);
      ledger_.record(*value);
    }
    if (!scope.criteria.empty()) envelope_.header.scope = std::move(scope);
  }

  void map_payload(const xml::Node& node) {
    Payload& payload = envelope_.payloads.emplace_back();
    const auto content = migration_.source.content(node);
    if (!is_peppol_content(node.name)) {
      migration_.carrier.carry(node, content, OldCoding::by_media_type, payload);
      return ledger_.record_whole(node);
    }
    const std::string_view claim = trim(node.attribute("mimeType").value_or(""));
    if (is_media_type(claim)) payload.content_type = Code{std::string(claim)};
    const OldCoding coding = node.name.local == "BinaryContent" ? OldCoding::base64 : OldCoding::literal;
    migration_.carrier.carry(node, content, coding, payload);
    ledger_.record(node);
    if (media_type_of(payload) == claim) ledger_.take_attribute(node, "mimeType");
  }

  void map_manifest(const xml::Node& manifest) {
    const auto items = manifest.children_named(kSbdhNamespace, "ManifestItem");
    for (const xml::Node* item : items) map_manifest_item(*item);
    const xml::Node* const count = child(manifest, "NumberOfItems");
    if (count != nullptr && trim(count->text) == std::to_string(items.size())) ledger_.record(*count);
  }

  void map_manifest_item(const xml::Node& item) {
    const auto uri = ledger_.take_text(child(item, "UniformResourceIdentifier"));
    if (!uri) return;
    Payload& payload = envelope_.payloads.emplace_back(Payload::by_reference(std::string(trim(*uri))));
    if (const auto type = ledger_.take_text(child(item, "MimeTypeQualifierCode"))) {
      payload.content_type = Code{std::string(trim(*type))};
    }
    const auto description = ledger_.take_text(child(item, "Description"));
    if (!description) return;
    Text& text = payload.descriptions.emplace_back(Text{*description});
    const xml::Node* const language = child(item, "LanguageCode");
    if (has_value(language) && is_schema_value(language->text, "language")) {
      text.language_id = trim(language->text);
      ledger_.record(*language);
    }
  }

  /// XHE needs a payload, and all that a header alone knows of its document is the identifier.
  void refer_to_absent_document() {
    envelope_.payloads.push_back(Payload::by_reference(envelope_.header.id.value));
    report_.notes.emplace_back(
        "the header comes without its document, so the payload is a reference to that by its InstanceIdentifier");
  }

  Migration& migration_;
  Ledger& ledger_;
  Envelope& envelope_;
  Report& report_;
};

}  // namespace

std::vector<const xml::Node*> check_sbdh(const OldDocument& source, Report& report) {
  const xml::Node& root = source.root();
  SbdhLayout layout = layout_of(source);
  if (layout.headers.empty()) {
    report.add(root.finding("XSD", fmt::format("<{}> has no StandardBusinessDocumentHeader, and XHE needs the receiver "
                                               "from it; take the document out and use xhe wrap",
                                               root.name.qualified)));
    return {};
  }
  check_grammar(*layout.headers.front(), sbdh_schema::kHeader, layout.signatures, report);
  if (layout.headers.front() == &root) return layout.signatures;

  check_no_text(root, report);
  if (layout.headers.size() > 1) {
    report.add(layout.headers[1]->finding("XSD", "this is a second header, and a document may have only one"));
  }
  if (layout.payloads.empty()) {
    report.add(root.finding("XSD", fmt::format("<{}> has no document after its header", root.name.qualified)));
  } else if (layout.payloads.size() > 1) {
    report.add(layout.payloads[1]->finding(
        "XSD", "this is a second document, where SBDH allows one; each becomes a payload", Severity::warning));
  }
  return layout.signatures;
}

void map_sbdh(Migration& migration) { SbdhMapper(migration).run(); }

}  // namespace xhe::detail::migrate
