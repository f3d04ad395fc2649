#include "xhe/cva/network_profile.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/src/io/base64.h"
#include "base/src/io/streams.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "base/src/xml/root.h"
#include "cva/src/profile_rules.h"
#include "net/src/profile/complete.h"
#include "net/src/profile/documents.h"
#include "net/src/profile/party_forms.h"

namespace xhe::cva {
namespace network {
namespace {

void check_encoding(const detail::Document& document, const std::string& rule, Report& report) {
  const detail::xml::Encoding& encoding = document.prolog().encoding;
  if (rule.empty() || encoding.is_utf8()) return;
  report.error(rule, fmt::format("the envelope is in {}; save it as UTF-8", encoding.name), {1, 1}, "/");
}

void check_base64(const detail::Document& document, const std::string& rule, Report& report) {
  if (rule.empty()) return;
  for (const detail::xml::Node* payload : document.payloads()) {
    const auto content = document.payload_content(*payload);
    if (!content || content->element) continue;
    detail::FunctionWriter nowhere([](std::string_view /*bytes*/) {});
    detail::Base64Decoder decoder(nowhere);
    content->write_text(decoder);
    if (const std::optional<std::string> fault = decoder.finish()) {
      report.add(payload->child(document.ns().aggregate, "PayloadContent")
                     ->finding(rule, fmt::format("the content is not base64 ({}); this network carries all that is "
                                                 "not XML as base64, text too",
                                                 *fault)));
    }
  }
}

}  // namespace
}  // namespace network

struct NetworkProfile::State final : detail::PayloadRules {
  State(detail::NetworkSettings read, const RuleOptions& options)
      : settings(std::move(read)),
        for_every_payload(settings.payload_files, options),
        for_header(settings.rules, options) {
    for (const detail::DocumentSettings& document : settings.documents) {
      for_documents.try_emplace(&document, document.files, options);
    }
  }

  [[nodiscard]] const detail::ReceivingPolicy& policy() const override { return settings.policy; }

  [[nodiscard]] bool travels_unsigned(const Header& header) const override {
    const detail::DocumentSettings::Type* const type = settings.find_type(settings.type_in(header));
    return type != nullptr && type->signature == detail::DocumentSettings::Demand::forbidden;
  }

  void check_before_signing(const detail::Document& document, Report& report) const override {
    check_envelope(document, /*signature_to_come=*/true, report);
  }

  void check_payload(const detail::PlainPayload& payload, Report& report) const override {
    const detail::DocumentSettings* const kind = settings.document_of_type(settings.type_in(payload.header));
    if (kind != nullptr && payload.index == 0) {
      network::check_business_document(*kind, for_documents.at(kind), payload, report);
    }
    if (settings.payload_files.empty() || !payload.is_xml) return;
    const detail::XmlInput& input = payload.content;
    const detail::xml::Root root = detail::xml::read_root(input.bytes.source(), input.options);
    if (for_every_payload.has_schema_for(root.ns)) {
      if (!for_every_payload.check_schemas(input, {}, report)) return;
    } else if (payload.index == 0 && !settings.payload_files.schemas.empty()) {
      report.warning("PAYLOAD-SCHEMA",
                     fmt::format("none of the network's schemas is for the namespace {}, so the payload is not checked "
                                 "against one",
                                 detail::quote(root.ns)),
                     root.position, "/" + root.local);
    }
    for_every_payload.check_schematron(input, report);
  }

  void check_envelope(const detail::Document& document, bool signature_to_come, Report& report) const {
    network::check_encoding(document, settings.utf8_rule, report);
    network::check_base64(document, settings.base64_rule, report);
    for_header.check(document, report);
    network::check_party_forms(settings, document, report);
    network::check_document_type(settings, document, signature_to_come, report);
    network::note_fuller_profile(settings, document, report);
  }

  detail::NetworkSettings settings;
  network::ContentRules for_every_payload;
  HeaderRules for_header;
  std::map<const detail::DocumentSettings*, network::ContentRules> for_documents;
};

std::vector<std::string> NetworkProfile::built_in_names() { return detail::built_in_network_names(); }

NetworkProfile NetworkProfile::built_in(std::string_view name) {
  const std::vector<std::string> names = built_in_names();
  if (std::ranges::find(names, name) == names.end()) {
    throw UsageError(fmt::format("there is no network {}; use {}, or the folder of a profile of your own",
                                 detail::quote(name), detail::listed(names, "or")));
  }
  return NetworkProfile(std::make_shared<State>(detail::read_network_settings({name, true}), RuleOptions{}));
}

NetworkProfile NetworkProfile::load(const std::filesystem::path& folder, const RuleOptions& options) {
  return NetworkProfile(std::make_shared<State>(detail::read_network_settings({folder}), options));
}

const std::string& NetworkProfile::name() const { return state_->settings.name; }

const Network::Carriage& NetworkProfile::carriage() const { return state_->settings.carriage; }

const detail::NetworkSettings& NetworkProfile::settings() const { return state_->settings; }

const detail::PayloadRules* NetworkProfile::payload_rules() const { return state_.get(); }

void NetworkProfile::complete(detail::Draft& draft) const { network::complete(state_->settings, draft); }

void NetworkProfile::check(const detail::Document& document, Report& report) const {
  state_->check_envelope(document, /*signature_to_come=*/false, report);
}

}  // namespace xhe::cva

namespace xhe::detail {

const NetworkSettings* settings_of(const Network* network) {
  const auto* const profile = dynamic_cast<const cva::NetworkProfile*>(network);
  return profile == nullptr ? nullptr : &profile->settings();
}

}  // namespace xhe::detail
