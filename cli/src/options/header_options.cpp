#include "cli/src/options/header_options.h"

#include <fmt/format.h>

#include "base/src/text.h"
#include "cli/src/console.h"
#include "xhe/error.h"
#include "xhe/manifest.h"

namespace xhe::cli {
namespace {

ScopeCriterion parse_criterion(const std::string& text) {
  const std::size_t equals = text.find('=');
  if (equals == std::string::npos || detail::is_blank(text.substr(0, equals)) ||
      detail::is_blank(text.substr(equals + 1))) {
    throw UsageError(fmt::format("--scope takes CODE=VALUE, not {}", detail::quote(text)));
  }
  return {{text.substr(0, equals)}, {text.substr(equals + 1)}};
}

}  // namespace

void HeaderOptions::declare(Options& options) {
  options.group("Header");
  options.values("--to", "PARTY", to_, "A recipient, as ID or SCHEME::ID");
  options.value("--from", "PARTY", from_, "The sender, as ID or SCHEME::ID");
  options.value("--id", "ID", id_, "The envelope's ID (default: a new UUID)");
  options.value("--uuid", "UUID", uuid_, "A further identifier of the envelope");
  options.value("--created", "TIME", created_, "As 2026-01-31T12:00:00Z (default: now)");
  options.value("--customization-id", "ID", customization_id_, "The envelope's CustomizationID");
  options.value("--profile-id", "ID", profile_id_, "The envelope's ProfileID");
  options.value("--profile-execution-id", "ID", profile_execution_id_, "The envelope's ProfileExecutionID");
  options.values("--scope", "CODE=VALUE", scope_, "A business scope criterion");
  options.value("--handling-service", "ID", handling_service_,
                "Each payload's HandlingServiceID: who at the recipient takes it");
  options.choice("--edition", {"os", "cs02"}, edition_, "The namespaces to write (default os, which the networks use)");
  options.value("--manifest", "FILE", manifest_, "Every field, as the JSON that inspect prints; options override it");
  options.group("Options");
}

Envelope HeaderOptions::envelope() const {
  Envelope envelope = manifest_ ? read_manifest(input(*manifest_)) : Envelope{};
  Header& header = envelope.header;
  if (!to_.empty()) header.to.clear();
  for (const std::string& recipient : to_) header.to.push_back(party(recipient));
  if (from_) header.from = party(*from_);
  if (id_) header.id = {*id_};
  if (uuid_) header.uuid = {*uuid_};
  if (created_) header.created = DateTime::parse(*created_);
  if (customization_id_) envelope.customization_id = {*customization_id_};
  if (profile_id_) envelope.profile_id = {*profile_id_};
  if (profile_execution_id_) envelope.profile_execution_id = {*profile_execution_id_};
  if (edition_) envelope.edition = *edition_ == "os" ? Edition::os : Edition::cs02;
  if (!scope_.empty()) {
    BusinessScope scope{.references = header.scope.value_or(BusinessScope{}).references};
    for (const std::string& criterion : scope_) scope.criteria.push_back(parse_criterion(criterion));
    header.scope = std::move(scope);
  }
  return envelope;
}

void HeaderOptions::apply_to_payloads(std::vector<Payload>& payloads) const {
  if (!handling_service_) return;
  for (Payload& payload : payloads) payload.handling_service_id = {*handling_service_};
}

}  // namespace xhe::cli
