#include <array>

#include "xhe/src/editions.h"
#include "xhe/src/migrate/grammar.h"
#include "xhe/src/migrate/migration.h"
#include "xhe/src/migrate/onward.h"

namespace xhe::detail::migrate {
namespace {

namespace bde_schema {

using enum Occurs;

constexpr std::array<Part, 10> kExtensionParts{{
    {kBdeExtension, "ExtensionID"},
    {kBdeExtension, "ExtensionName"},
    {kBdeExtension, "ExtensionAgencyID"},
    {kBdeExtension, "ExtensionAgencyName"},
    {kBdeExtension, "ExtensionAgencyURI"},
    {kBdeExtension, "ExtensionVersionID"},
    {kBdeExtension, "ExtensionURI"},
    {kBdeExtension, "ExtensionReasonCode"},
    {kBdeExtension, "ExtensionReason"},
    {kBdeExtension, "ExtensionContent", once, Holds::one_element},
}};
constexpr std::array<Part, 1> kExtensions{{
    {kBdeExtension, "BDEExtension", at_least_once, Holds::parts, kExtensionParts},
}};
constexpr std::array<Part, 1> kParty{{{kBdeBasic, "ID", at_least_once}}};
constexpr std::array<Part, 5> kReference{{
    {kBdeBasic, "ID", once},
    {kBdeBasic, "AvailabilityStartDateTime", optional, Holds::date_time},
    {kBdeBasic, "AvailabilityEndDateTime", optional, Holds::date_time},
    {kBdeBasic, "Login"},
    {kBdeBasic, "Password"},
}};
constexpr std::array<Part, 16> kPayload{{
    {kBdeBasic, "ID"},
    {kBdeBasic, "DocumentTypeCode"},
    {kBdeBasic, "CustomizationID"},
    {kBdeBasic, "ProfileID"},
    {kBdeBasic, "ProfileExecutionID"},
    {kBdeBasic, "HandlingServiceID"},
    {kBdeBasic, "InstanceSyntaxID"},
    {kBdeBasic, "InstanceEncryptionIndicator", optional, Holds::boolean},
    {kBdeBasic, "InstanceEncryptionMethod"},
    {kBdeBasic, "InstanceHashValue"},
    {kBdeBasic, "InstanceHashAlgorithm"},
    {kBdeAggregate, "InstanceDecryptionInformationExternalReference", optional, Holds::parts, kReference},
    {kBdeAggregate, "InstanceDecryptionKeyExternalReference", optional, Holds::parts, kReference},
    {kBdeAggregate, "RelevantExternalReference", any_number, Holds::parts, kReference},
    {kBdeAggregate, "PayloadExternalReference", optional, Holds::parts, kReference},
    {kBdeAggregate, "PayloadContent", optional, Holds::anything},
}};
constexpr std::array<Part, 9> kEnvelopeParts{{
    {kBdeExtension, "BDEExtensions", optional, Holds::parts, kExtensions},
    {kBdeBasic, "BDEVersionID"},
    {kBdeBasic, "CustomizationID"},
    {kBdeBasic, "ID", once},
    {kBdeBasic, "CreationDateTime", once, Holds::date_time},
    {kBdeBasic, "TestIndicator", optional, Holds::boolean},
    {kBdeAggregate, "FromParty", optional, Holds::parts, kParty},
    {kBdeAggregate, "ToParty", at_least_once, Holds::parts, kParty},
    {kBdeAggregate, "Payload", at_least_once, Holds::parts, kPayload},
}};
constexpr Part kEnvelope{kBdeNamespace, "Envelope", once, Holds::parts, kEnvelopeParts};

}  // namespace bde_schema

class BdeMapper {
 public:
  explicit BdeMapper(Migration& migration)
      : migration_(migration), ledger_(migration.ledger), envelope_(migration.envelope), report_(migration.report) {}

  void run() {
    const xml::Node& root = migration_.source.root();
    map_header(root);
    for (const xml::Node* payload : root.children_named(kBdeAggregate, "Payload")) map_payload(*payload);
    // After the payloads, which have the first claim to an `Id` that both use.
    if (const xml::Node* const extensions = root.child(kBdeExtension, "BDEExtensions")) {
      for (const xml::Node* old : extensions->children_named(kBdeExtension, "BDEExtension")) map_extension(*old);
    }
  }

 private:
  template <typename Value>
  std::optional<Value> take(const xml::Node& parent, std::string_view name, std::string_view ns = kBdeBasic) {
    return ledger_.take<Value>(parent.child(ns, name));
  }

  void map_header(const xml::Node& root) {
    Header& header = envelope_.header;
    envelope_.customization_id = take<Identifier>(root, "CustomizationID");
    header.id = take<Identifier>(root, "ID").value_or(Identifier{});
    migration_.place_of_id = root.child(kBdeBasic, "ID");
    header.created = ledger_.take_date_time(root.child(kBdeBasic, "CreationDateTime")).value_or(DateTime{});
    if (const xml::Node* const from = root.child(kBdeAggregate, "FromParty")) header.from = party_of(*from);
    const auto receivers = root.children_named(kBdeAggregate, "ToParty");
    for (const xml::Node* receiver : receivers) {
      if (auto party = party_of(*receiver)) header.to.push_back(std::move(*party));
    }
    migration_.place_of_receiver = receivers.front()->child(kBdeBasic, "ID");
    if (const xml::Node* const test = root.child(kBdeBasic, "TestIndicator"); test != nullptr && is_true(test->text)) {
      report_.notes.emplace_back(
          "the envelope is marked as a test, and XHE has no such mark; a receiver that does not read the migration "
          "extension will take it for real");
    }
  }

  std::optional<Party> party_of(const xml::Node& node) {
    Party party;
    for (const xml::Node* old : node.children_named(kBdeBasic, "ID")) {
      if (auto id = ledger_.take<Identifier>(old)) party.ids.push_back(std::move(*id));
    }
    return party.ids.empty() ? std::nullopt : std::optional(party);
  }

  std::optional<ExternalReference> reference_of(const xml::Node* node) {
    const auto id = node == nullptr ? std::nullopt : take<Identifier>(*node, "ID");
    if (!id) return std::nullopt;
    return ExternalReference{*id, ledger_.take_date_time(node->child(kBdeBasic, "AvailabilityStartDateTime")),
                             ledger_.take_date_time(node->child(kBdeBasic, "AvailabilityEndDateTime")),
                             take<Text>(*node, "Login"), take<Text>(*node, "Password")};
  }

  void map_payload(const xml::Node& old) {
    Payload& payload = envelope_.payloads.emplace_back(Payload{
        .id = take<Identifier>(old, "ID"),
        .customization_id = take<Identifier>(old, "CustomizationID"),
        .profile_id = take<Identifier>(old, "ProfileID"),
        .profile_execution_id = take<Identifier>(old, "ProfileExecutionID"),
        .handling_service_id = take<Identifier>(old, "HandlingServiceID"),
        .encryption_method = take<Text>(old, "InstanceEncryptionMethod"),
        .decryption_information =
            reference_of(old.child(kBdeAggregate, "InstanceDecryptionInformationExternalReference")),
        .decryption_key = reference_of(old.child(kBdeAggregate, "InstanceDecryptionKeyExternalReference")),
    });
    for (const xml::Node* relevant : old.children_named(kBdeAggregate, "RelevantExternalReference")) {
      if (auto reference = reference_of(relevant)) payload.relevant_references.push_back(std::move(*reference));
    }

    // The content may prove either of these wrong, and only what stands is recorded.
    const xml::Node* const indicator = old.child(kBdeBasic, "InstanceEncryptionIndicator");
    const xml::Node* const syntax = old.child(kBdeBasic, "InstanceSyntaxID");
    payload.encrypted = has_value(indicator) && is_true(indicator->text);
    if (has_value(syntax) && is_media_type(syntax->text)) payload.content_type = Code{std::string(trim(syntax->text))};
    const std::optional<Body> body = map_content(old, payload);
    if (has_value(indicator) && payload.encrypted == is_true(indicator->text)) ledger_.record(*indicator);
    if (payload.content_type && has_value(syntax) && payload.content_type->value == trim(syntax->text)) {
      ledger_.record(*syntax);
      payload.content_type->list_id = ledger_.take_attribute(*syntax, "schemeID");
    }
    if (!derives_document_type(migration_.options.network, payload)) {
      payload.document_type = take<Code>(old, "DocumentTypeCode");
    }
    map_hash(migration_, old, body, payload);
  }

  /// XHE 4, clause 3: content or a reference, and not both.
  std::optional<Body> map_content(const xml::Node& old, Payload& payload) {
    const xml::Node* const reference = old.child(kBdeAggregate, "PayloadExternalReference");
    const xml::Node* const holder = old.child(kBdeAggregate, "PayloadContent");
    const auto content = holder == nullptr ? nullptr : migration_.source.content(*holder);
    if (!content || (!content->element && !content->has_text)) payload.external = reference_of(reference);
    if (payload.external) return std::nullopt;
    if (!content) {
      report_.add(old.finding("XHE-3",
                              "the payload has neither PayloadContent nor a PayloadExternalReference with an ID, and "
                              "XHE needs one of them"));
      return std::nullopt;
    }
    if (reference != nullptr && has_value(reference->child(kBdeBasic, "ID"))) {
      report_.add(reference->finding("XHE-3",
                                     "the payload has both content and a reference, and XHE allows only one; the "
                                     "reference can go only into the migration extension",
                                     Severity::warning));
    }
    ledger_.record(*holder);
    return migration_.carrier.carry(*holder, content, OldCoding::by_media_type, payload);
  }

  /// One whose element cannot stand in `ExtensionContent` is left, whole, to the migration extension.
  void map_extension(const xml::Node& old) {
    const xml::Node& element = *old.child(kBdeExtension, "ExtensionContent")->children.front();
    std::string content = migration_.source.standalone(element);
    extensions_size_.spend(content.size(), element);
    if (!migration_.carrier.fits_extension(content)) return;
    ledger_.record_whole(element);
    envelope_.extensions.push_back({
        .id = take<Identifier>(old, "ExtensionID", kBdeExtension),
        .name = take<Text>(old, "ExtensionName", kBdeExtension),
        .agency_id = take<Identifier>(old, "ExtensionAgencyID", kBdeExtension),
        .agency_name = take<Text>(old, "ExtensionAgencyName", kBdeExtension),
        .version_id = take<Identifier>(old, "ExtensionVersionID", kBdeExtension),
        .agency_uri = take<Identifier>(old, "ExtensionAgencyURI", kBdeExtension),
        .uri = take<Identifier>(old, "ExtensionURI", kBdeExtension),
        .reason_code = take<Code>(old, "ExtensionReasonCode", kBdeExtension),
        .reason = take<Text>(old, "ExtensionReason", kBdeExtension),
        .content = std::move(content),
    });
  }

  Migration& migration_;
  Ledger& ledger_;
  Envelope& envelope_;
  Report& report_;
  Budget extensions_size_ = header_budget(migration_.options.limits, "the content of the extensions");
};

}  // namespace

std::vector<const xml::Node*> check_bde(const OldDocument& source, Report& report) {
  std::vector<const xml::Node*> signatures;
  check_grammar(source.root(), bde_schema::kEnvelope, signatures, report);
  return signatures;
}

void map_bde(Migration& migration) { BdeMapper(migration).run(); }

}  // namespace xhe::detail::migrate
