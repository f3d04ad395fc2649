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

/// A criterion replaces those of its code, and `CODE=` only removes them.
void change_scope(Header& header, const std::vector<std::string>& criteria) {
  if (criteria.empty()) return;
  BusinessScope scope = header.scope.value_or(BusinessScope{});
  for (const std::string& text : criteria) {
    const std::string code = text.substr(0, text.find('='));
    std::erase_if(scope.criteria, [&](const ScopeCriterion& old) { return detail::trim(old.type.value) == code; });
  }
  for (const std::string& text : criteria) {
    const bool only_removes = text.size() > 1 && text.find('=') == text.size() - 1;
    if (!only_removes) scope.criteria.push_back(parse_criterion(text));
  }
  header.scope = scope == BusinessScope{} ? std::nullopt : std::optional(std::move(scope));
}

/// A manifest that describes the payloads must describe them all. Their content, and whether it is encrypted, stay.
void lay_payloads_over(std::vector<Payload> described, std::vector<Payload>& payloads) {
  if (described.empty()) return;
  if (described.size() != payloads.size()) {
    throw UsageError(fmt::format("the manifest has {} and the envelope {}; describe each of them, or none",
                                 detail::counted(described.size(), "payload"), payloads.size()));
  }
  for (std::size_t i = 0; i < payloads.size(); ++i) {
    if (described[i].content)
      throw UsageError("convert keeps the payloads, so its manifest names no file; use xhe wrap");
    described[i].content = payloads[i].content;
    described[i].encrypted = payloads[i].encrypted;
    if (!described[i].content_type) described[i].content_type = payloads[i].content_type;
    if (!described[i].external) described[i].external = payloads[i].external;
  }
  payloads = std::move(described);
}

void lay_over(const Envelope& manifest, Envelope& envelope) {
  const auto take = [](const auto& stated, auto& field) {
    if (stated != std::remove_reference_t<decltype(field)>{}) field = stated;
  };
  take(manifest.extensions, envelope.extensions);
  take(manifest.customization_id, envelope.customization_id);
  take(manifest.profile_id, envelope.profile_id);
  take(manifest.profile_execution_id, envelope.profile_execution_id);
  take(manifest.header.id, envelope.header.id);
  take(manifest.header.uuid, envelope.header.uuid);
  take(manifest.header.created, envelope.header.created);
  take(manifest.header.scope, envelope.header.scope);
  take(manifest.header.from, envelope.header.from);
  take(manifest.header.to, envelope.header.to);
  lay_payloads_over(manifest.payloads, envelope.payloads);
}

}  // namespace

void HeaderOptions::declare(Options& options) {
  options.group("Header");
  options.values("--to", "PARTY", to_, "A recipient, as ID or SCHEME::ID");
  options.value("--from", "PARTY", from_, "The sender, as ID or SCHEME::ID");
  options.value("--id", "ID", id_, "The envelope's ID (default for wrap: a new UUID)");
  options.value("--uuid", "UUID", uuid_, "A further identifier of the envelope");
  options.value("--created", "TIME", created_, "As 2026-01-31T12:00:00Z (default for wrap: now)");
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

void HeaderOptions::apply_to_header(Envelope& envelope) const {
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
}

Envelope HeaderOptions::envelope() const { return envelope(manifest_ ? read_manifest(input(*manifest_)) : Envelope{}); }

Envelope HeaderOptions::envelope(Envelope manifest) const {
  apply_to_header(manifest);
  if (edition_) manifest.edition = *edition_ == "os" ? Edition::os : Edition::cs02;
  if (!scope_.empty()) {
    BusinessScope scope{.references = manifest.header.scope.value_or(BusinessScope{}).references};
    for (const std::string& criterion : scope_) scope.criteria.push_back(parse_criterion(criterion));
    manifest.header.scope = std::move(scope);
  }
  return manifest;
}

std::function<void(Envelope&)> HeaderOptions::change() const {
  if (to_.empty() && scope_.empty() && !from_ && !id_ && !uuid_ && !created_ && !customization_id_ && !profile_id_ &&
      !profile_execution_id_ && !handling_service_ && !manifest_) {
    return {};
  }
  const auto manifest = manifest_ ? std::optional(read_manifest(input(*manifest_))) : std::nullopt;
  return [this, manifest](Envelope& envelope) {
    if (manifest) lay_over(*manifest, envelope);
    apply_to_header(envelope);
    change_scope(envelope.header, scope_);
    apply_to_payloads(envelope.payloads);
  };
}

void HeaderOptions::apply_to_payloads(std::vector<Payload>& payloads) const {
  if (!handling_service_) return;
  for (Payload& payload : payloads) payload.handling_service_id = {*handling_service_};
}

}  // namespace xhe::cli
