#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>

#include "xhe/envelope.h"
#include "xhe/src/editions.h"

// The one table of how the model maps to XML and to JSON. Reading and writing either form walks it, so that no field
// can be known to one and lost by another.

namespace xhe::detail {

/// Picks one of an edition's namespaces.
using Module = std::string_view EditionNamespaces::*;
inline constexpr Module kAggregate = &EditionNamespaces::aggregate;
inline constexpr Module kBasic = &EditionNamespaces::basic;
inline constexpr Module kExtension = &EditionNamespaces::extension;

struct Field {
  Module module;
  std::string_view element;
  std::string_view key;
  /// An element of the same module that holds all the items of a list, and is absent if there is none.
  std::string_view container{};
  /// Whether the element holds its value in an `xhb:ID` child.
  bool value_in_id = false;
};

template <typename Value>
struct ValueAttribute {
  std::string_view name;
  std::string_view key;
  std::optional<std::string> Value::*member;
};

inline constexpr std::array<ValueAttribute<Identifier>, 7> kIdentifierAttributes{{
    {"schemeID", "scheme_id", &Identifier::scheme_id},
    {"schemeName", "scheme_name", &Identifier::scheme_name},
    {"schemeAgencyID", "scheme_agency_id", &Identifier::scheme_agency_id},
    {"schemeAgencyName", "scheme_agency_name", &Identifier::scheme_agency_name},
    {"schemeVersionID", "scheme_version_id", &Identifier::scheme_version_id},
    {"schemeDataURI", "scheme_data_uri", &Identifier::scheme_data_uri},
    {"schemeURI", "scheme_uri", &Identifier::scheme_uri},
}};

inline constexpr std::array<ValueAttribute<Code>, 9> kCodeAttributes{{
    {"listID", "list_id", &Code::list_id},
    {"listAgencyID", "list_agency_id", &Code::list_agency_id},
    {"listAgencyName", "list_agency_name", &Code::list_agency_name},
    {"listName", "list_name", &Code::list_name},
    {"listVersionID", "list_version_id", &Code::list_version_id},
    {"name", "name", &Code::name},
    {"languageID", "language_id", &Code::language_id},
    {"listURI", "list_uri", &Code::list_uri},
    {"listSchemeURI", "list_scheme_uri", &Code::list_scheme_uri},
}};

inline constexpr std::array<ValueAttribute<Text>, 2> kTextAttributes{{
    {"languageID", "language_id", &Text::language_id},
    {"languageLocaleID", "language_locale_id", &Text::language_locale_id},
}};

inline std::span<const ValueAttribute<Identifier>> attributes_of(const Identifier& /*value*/) {
  return kIdentifierAttributes;
}
inline std::span<const ValueAttribute<Code>> attributes_of(const Code& /*value*/) { return kCodeAttributes; }
inline std::span<const ValueAttribute<Text>> attributes_of(const Text& /*value*/) { return kTextAttributes; }
inline std::span<const ValueAttribute<DateTime>> attributes_of(const DateTime& /*value*/) { return {}; }

/// An element with text and attributes, as opposed to one with children.
template <typename T>
concept SimpleValue = requires(const T& value) {
  attributes_of(value);
};

/// `T` is `Model`, constant or not.
template <typename T, typename Model>
concept Is = std::is_same_v<std::remove_const_t<T>, Model>;

// Each of these calls `visit(field, member)` for every member, in the order of the schema.

void for_each_field(Is<ExternalReference> auto& reference, const auto& visit) {
  visit({kBasic, "ID", "id"}, reference.id);
  visit({kBasic, "AvailabilityStartDateTime", "available_from"}, reference.available_from);
  visit({kBasic, "AvailabilityEndDateTime", "available_until"}, reference.available_until);
  visit({kBasic, "Login", "login"}, reference.login);
  visit({kBasic, "Password", "password"}, reference.password);
}

void for_each_field(Is<Party> auto& party, const auto& visit) {
  visit({.module = kAggregate, .element = "PartyIdentification", .key = "ids", .value_in_id = true}, party.ids);
}

void for_each_field(Is<ScopeCriterion> auto& criterion, const auto& visit) {
  visit({kBasic, "BusinessScopeCriterionTypeCode", "type"}, criterion.type);
  visit({kBasic, "BusinessScopeCriterionValue", "value"}, criterion.value);
}

void for_each_field(Is<BusinessScope> auto& scope, const auto& visit) {
  visit({kAggregate, "BusinessScopeCriterion", "criteria"}, scope.criteria);
  visit({kAggregate, "ExternalReference", "references"}, scope.references);
}

void for_each_field(Is<Header> auto& header, const auto& visit) {
  visit({kBasic, "ID", "id"}, header.id);
  visit({kBasic, "UUID", "uuid"}, header.uuid);
  visit({kBasic, "CreationDateTime", "created"}, header.created);
  visit({kAggregate, "BusinessScope", "scope"}, header.scope);
  visit({kAggregate, "FromParty", "from"}, header.from);
  visit({kAggregate, "ToParty", "to"}, header.to);
}

void for_each_field(Is<Payload> auto& payload, const auto& visit) {
  visit({kBasic, "ID", "id"}, payload.id);
  visit({kBasic, "Description", "descriptions"}, payload.descriptions);
  visit({kBasic, "DocumentTypeCode", "document_type"}, payload.document_type);
  visit({kBasic, "ContentTypeCode", "content_type"}, payload.content_type);
  visit({kBasic, "CustomizationID", "customization_id"}, payload.customization_id);
  visit({kBasic, "ProfileID", "profile_id"}, payload.profile_id);
  visit({kBasic, "ProfileExecutionID", "profile_execution_id"}, payload.profile_execution_id);
  visit({kBasic, "HandlingServiceID", "handling_service_id"}, payload.handling_service_id);
  visit({kBasic, "ValidationTypeCode", "validation_type"}, payload.validation_type);
  visit({kBasic, "ValidationVersionID", "validation_version_id"}, payload.validation_version_id);
  visit({kBasic, "InstanceEncryptionIndicator", "encrypted"}, payload.encrypted);
  visit({kBasic, "InstanceEncryptionMethod", "encryption_method"}, payload.encryption_method);
  visit({kBasic, "InstanceHashValue", "hash"}, payload.hash);
  visit({kAggregate, "InstanceDecryptionInformationExternalReference", "decryption_information"},
        payload.decryption_information);
  visit({kAggregate, "InstanceDecryptionKeyExternalReference", "decryption_key"}, payload.decryption_key);
  visit({kAggregate, "RelevantExternalReference", "relevant_references"}, payload.relevant_references);
  visit({kAggregate, "PayloadExternalReference", "external"}, payload.external);
  visit({kAggregate, "PayloadContent", "content"}, payload.content);
}

void for_each_field(Is<Extension> auto& extension, const auto& visit) {
  visit({kBasic, "ID", "id"}, extension.id);
  visit({kExtension, "Name", "name"}, extension.name);
  visit({kExtension, "ExtensionAgencyID", "agency_id"}, extension.agency_id);
  visit({kExtension, "ExtensionAgencyName", "agency_name"}, extension.agency_name);
  visit({kExtension, "ExtensionVersionID", "version_id"}, extension.version_id);
  visit({kExtension, "ExtensionAgencyURI", "agency_uri"}, extension.agency_uri);
  visit({kExtension, "ExtensionURI", "uri"}, extension.uri);
  visit({kExtension, "ExtensionReasonCode", "reason_code"}, extension.reason_code);
  visit({kExtension, "ExtensionReason", "reason"}, extension.reason);
  visit({kExtension, "ExtensionContent", "content"}, extension.content);
}

void for_each_field(Is<Envelope> auto& envelope, const auto& visit) {
  visit({kExtension, "XHEExtension", "extensions", "XHEExtensions"}, envelope.extensions);
  visit({kBasic, "XHEVersionID", "version"}, envelope.version);
  visit({kBasic, "CustomizationID", "customization_id"}, envelope.customization_id);
  visit({kBasic, "ProfileID", "profile_id"}, envelope.profile_id);
  visit({kBasic, "ProfileExecutionID", "profile_execution_id"}, envelope.profile_execution_id);
  visit({kAggregate, "Header", "header"}, envelope.header);
  visit({kAggregate, "Payload", "payloads", "Payloads"}, envelope.payloads);
}

}  // namespace xhe::detail
