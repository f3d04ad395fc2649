#include "xhe/cva/network_profile.h"

#include <fmt/format.h>

#include "base/src/io/base64.h"
#include "base/src/io/streams.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "cva/src/rules/compile.h"
#include "cva/src/rules/judge.h"
#include "net/src/profile/complete.h"
#include "net/src/profile/header_view.h"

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

struct NetworkProfile::State {
  detail::NetworkSettings settings;
  std::shared_ptr<const rules::RuleSet> rules;
};

std::vector<std::string> NetworkProfile::built_in_names() {
  std::vector<std::string> names;
  for (const detail::NetworkSettings& settings : detail::built_in_networks()) names.push_back(settings.name);
  return names;
}

NetworkProfile NetworkProfile::built_in(std::string_view name) {
  for (const detail::NetworkSettings& settings : detail::built_in_networks()) {
    if (settings.name != name) continue;
    const auto file = rules::built_in_resource(fmt::format("{}{}/{}", rules::kBuiltInBase, name, settings.rules));
    return NetworkProfile(std::make_shared<State>(State{settings, rules::compile(file, {})}));
  }
  throw UsageError(fmt::format("there is no network {}; use {}, or the folder of a profile of your own",
                               detail::quote(name), detail::listed(built_in_names(), "or")));
}

NetworkProfile NetworkProfile::load(const std::filesystem::path& folder, const RuleOptions& options) {
  const auto settings = detail::read_network_settings(Source::file(folder / detail::kNetworkSettingsFile));
  const rules::Resource file = rules::resource_for(Source::file(folder / settings.rules));
  return NetworkProfile(std::make_shared<State>(State{settings, rules::compile(file, options)}));
}

const std::string& NetworkProfile::name() const { return state_->settings.name; }

const Network::Carriage& NetworkProfile::carriage() const { return state_->settings.carriage; }

const detail::NetworkSettings& NetworkProfile::settings() const { return state_->settings; }

const detail::PayloadRules* NetworkProfile::payload_rules() const { return nullptr; }

void NetworkProfile::complete(detail::Draft& draft) const { network::complete(state_->settings, draft); }

void NetworkProfile::check(const detail::Document& document, Report& report) const {
  network::check_encoding(document, state_->settings.utf8_rule, report);
  network::check_base64(document, state_->settings.base64_rule, report);
  dom::Tree tree(document.limits());
  network::build_header_view(document, tree);
  rules::Judge judge(*state_->rules, tree, document.limits(), /*apart=*/false);
  judge.judge_all(*dom::as_node(&tree.document()), {});
  judge.report_to(report);
}

}  // namespace xhe::cva

namespace xhe::detail {

const NetworkSettings* settings_of(const Network* network) {
  const auto* const profile = dynamic_cast<const cva::NetworkProfile*>(network);
  return profile == nullptr ? nullptr : &profile->settings();
}

}  // namespace xhe::detail
