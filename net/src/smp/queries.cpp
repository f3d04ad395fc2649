#include "net/src/smp/queries.h"

#include <fmt/format.h>

#include "base/src/text.h"
#include "xhe/error.h"

namespace xhe::net::smp {
namespace {

std::string scope_value(const Envelope& envelope, std::string_view code) {
  const std::vector<std::string_view> values = detail::scope_values(envelope.header, code);
  return values.empty() ? "" : std::string(values.front());
}

Name type_in_scope(const detail::NetworkSettings& settings, const Envelope& envelope) {
  Name type{scope_value(envelope, settings.smp.document_scheme_scope),
            scope_value(envelope, settings.smp.document_scope)};
  if (type.value.empty()) {
    throw UsageError(fmt::format("the envelope has no {} in its scope, so nothing says which SMP record counts",
                                 detail::printable(settings.smp.document_scope)));
  }
  return type;
}

/// An envelope from another tool may leave out the customization that its document states.
Name customization_of_first_payload(const detail::NetworkSettings& settings, const Envelope& envelope,
                                    const detail::Draft::Item* item) {
  if (!envelope.payloads.empty() && envelope.payloads.front().customization_id) {
    return Name::of(*envelope.payloads.front().customization_id);
  }
  if (item == nullptr || !item->xml) return {};
  detail::XmlInput document = *item->xml;
  document.options.allow_doctype = true;
  const auto found = detail::read_values(document, {settings.customization_id_from});
  const std::optional<detail::FoundValue>& stated = found.front();
  return stated ? Name::of(stated->value) : Name{};
}

/// The business document is the first payload. Its type is `NAMESPACE::ROOT##CUSTOMIZATION` (SMP 2.0, 3.7.1.2), or
/// `SCHEMA##CUSTOMIZATION` for JSON; a network may have documents state all of that as their customization.
Name type_of_first_payload(const detail::NetworkSettings& settings, const Envelope& envelope,
                           const detail::Draft::Item* item) {
  Name type = customization_of_first_payload(settings, envelope, item);
  const bool is_xml = item != nullptr && !item->root_name.empty();
  if (is_xml && type.value.find("##") == std::string::npos) {
    const std::string root = fmt::format("{}::{}", item->root_namespace, item->root_name);
    if (!type.value.starts_with(root)) type = {"", type.value.empty() ? root : fmt::format("{}##{}", root, type.value)};
  }
  if (type.value.empty()) {
    throw UsageError(
        "the first payload is not XML and has no CustomizationID, so nothing says which SMP record counts; give its "
        "document type as customization_id in a manifest");
  }
  if (type.scheme.empty() && is_xml) type.scheme = "bdx-docid-qns";
  return type;
}

Query query_for(const detail::NetworkSettings& settings, Subject subject, const std::string& type_code) {
  // Only SMP 1.0 needs an extension to publish a certificate; 2.0 has its edition in the path.
  return {std::move(subject),
          {type_code, settings.smp.extension_id},
          settings.smp.extension_id.empty() ? "/bdxr-smp-2" : ""};
}

Name document_type(const detail::NetworkSettings& settings, const Envelope& envelope,
                   const detail::Draft::Item* first) {
  return settings.smp.document_scope.empty() ? type_of_first_payload(settings, envelope, first)
                                             : type_in_scope(settings, envelope);
}

void require_type_code(const detail::NetworkSettings* settings, const std::string& network, Use use) {
  const bool signing = use == Use::signing;
  if (settings != nullptr && !(signing ? settings->smp.signing_type : settings->smp.encryption_type).empty()) return;
  throw UsageError(fmt::format("the network {} publishes no {} certificates in SMP records; give {} instead of --smp",
                               detail::printable(network), signing ? "signing" : "encryption",
                               signing ? "--signers" : "--encrypt-to"));
}

}  // namespace

void require_publication(const Network* network, Use use) {
  if (network != nullptr) require_type_code(detail::settings_of(network), network->name(), use);
}

const detail::NetworkSettings& settings_for(const Network* network, const Envelope& envelope, Use use) {
  const detail::NetworkSettings* settings = detail::settings_of(network);
  const std::optional<KnownNetwork> known = network == nullptr ? recognise_network(envelope) : std::nullopt;
  for (const detail::NetworkSettings& built_in : detail::built_in_networks()) {
    if (known && built_in.name == known->name) settings = &built_in;
  }
  if (settings == nullptr) {
    throw UsageError("--smp needs --network, which says what record and what certificate in it count");
  }
  require_type_code(settings, settings->name, use);
  return *settings;
}

Query signer_query(const detail::NetworkSettings& settings, const Envelope& envelope, const Identifier& sender) {
  Name type = Name::of(settings.smp.signing_document);
  if (type.value.empty()) type = document_type(settings, envelope, nullptr);
  return query_for(settings, {Name::of(sender), std::move(type)}, settings.smp.signing_type);
}

Query recipient_query(const detail::NetworkSettings& settings, const detail::Draft& draft,
                      const Identifier& recipient) {
  Name type = document_type(settings, draft.envelope, draft.items.empty() ? nullptr : &draft.items.front());
  return query_for(settings, {Name::of(recipient), std::move(type)}, settings.smp.encryption_type);
}

}  // namespace xhe::net::smp
