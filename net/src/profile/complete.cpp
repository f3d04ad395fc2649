#include "net/src/profile/complete.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"
#include "base/src/words.h"
#include "xhe/error.h"
#include "xhe/src/payload/media_type.h"

namespace xhe::cva::network {
namespace {

using detail::NetworkSettings;

/// Reads identifiers from children of a document's root, and stops once it has them all.
class RootIdentifiers final : public detail::xml::Handler {
 public:
  /// `name` is `{namespace}local`. Nothing is wanted if it is empty, or if `target` is set already.
  void want(std::string_view name, std::optional<Identifier>& target) {
    if (!name.empty() && !target) wanted_.emplace_back(name, &target);
  }

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override {
    if (cursor.depth() != 2) return;
    const auto found = std::ranges::find(wanted_, fmt::format("{{{}}}{}", tag.name.ns, tag.name.local), &Wanted::first);
    if (found == wanted_.end()) return;
    reading_ = found->second;
    wanted_.erase(found);
    identifier_ = {};
    if (const auto scheme = tag.attribute("schemeID"); scheme && !detail::is_blank(*scheme))
      identifier_.scheme_id = *scheme;
  }
  void text(std::string_view text, const detail::xml::Cursor& /*cursor*/) override {
    constexpr std::size_t kLongest = std::size_t{64} << 10;
    if (reading_ == nullptr) return;
    identifier_.value += text;
    if (identifier_.value.size() > kLongest) reading_ = nullptr;
  }
  void end(const detail::xml::Name& /*name*/, const detail::xml::Cursor& /*cursor*/) override {
    if (reading_ == nullptr) return;
    identifier_.value = std::string(detail::trim(identifier_.value));
    if (!identifier_.value.empty()) *reading_ = identifier_;
    reading_ = nullptr;
  }
  [[nodiscard]] bool done() const override { return wanted_.empty() && reading_ == nullptr; }

 private:
  using Wanted = std::pair<std::string_view, std::optional<Identifier>*>;
  std::vector<Wanted> wanted_;
  std::optional<Identifier>* reading_ = nullptr;
  Identifier identifier_;
};

void replace_placeholder(std::string& text, const std::string& placeholder, std::string_view value) {
  for (auto at = text.find(placeholder); at != std::string::npos; at = text.find(placeholder, at + value.size())) {
    text.replace(at, placeholder.size(), value);
  }
}

Code media_type_from_url(std::string_view url) {
  const std::string_view guess = detail::guess_media_type({}, url.substr(0, url.find_first_of("?#")));
  return {std::string(guess.empty() ? detail::kBinaryType : guess)};
}

/// A fixed identifier that the user repeated without its scheme still gets the scheme.
void fix_identifier(std::optional<Identifier>& given, const std::optional<Identifier>& fixed) {
  if (fixed && (!given || *given == Identifier{fixed->value})) given = fixed;
}

class Completion {
 public:
  Completion(const NetworkSettings& settings, detail::Draft& draft)
      : settings_(settings), draft_(draft), header_(draft.envelope.header) {}

  void run() {
    fix_identifier(draft_.envelope.customization_id, settings_.customization_id);
    fix_identifier(draft_.envelope.profile_id, settings_.profile_id);
    complete_parties();
    for (const NetworkSettings::Criterion& criterion : settings_.scope) complete_scope(criterion);
    for (std::size_t i = 0; i < draft_.items.size(); ++i) complete_payload(i);
    if (!missing_.empty()) {
      throw UsageError(fmt::format("the network {} needs {}", settings_.name, detail::listed(missing_, "and")));
    }
  }

 private:
  void need(std::string option) {
    if (std::ranges::find(missing_, option) == missing_.end()) missing_.push_back(std::move(option));
  }

  void complete_parties() {
    const std::string_view form = settings_.scheme_required && settings_.party_scheme.empty() ? "SCHEME::ID" : "ID";
    if (header_.from) complete_party(*header_.from, "--from");
    if (!header_.from && settings_.sender_required) need(fmt::format("--from {} (the sender)", form));
    if (header_.to.empty()) need(fmt::format("--to {} (the recipient)", form));
    for (Party& party : header_.to) complete_party(party, "--to");
  }

  void complete_party(Party& party, std::string_view option) {
    for (Identifier& id : party.ids) {
      if (!id.scheme_id && !settings_.party_scheme.empty()) id.scheme_id = settings_.party_scheme;
      if (!id.scheme_id && settings_.scheme_required) {
        need(fmt::format("{} SCHEME::{} (a party needs its scheme)", option, detail::printable(id.value)));
      }
    }
  }

  void complete_scope(const NetworkSettings::Criterion& wanted) {
    std::vector<ScopeCriterion>& criteria = (header_.scope ? *header_.scope : header_.scope.emplace()).criteria;
    const auto is_it = [&](const ScopeCriterion& given) { return detail::trim(given.type.value) == wanted.code; };
    if (std::ranges::any_of(criteria, is_it)) return;
    if (!wanted.usual_value.empty()) return criteria.push_back({{wanted.code}, {wanted.usual_value}});
    need(fmt::format("--scope {}=VALUE{}", wanted.code, wanted.meaning.empty() ? "" : " (" + wanted.meaning + ")"));
  }

  void complete_payload(std::size_t index) {
    Payload& payload = draft_.envelope.payloads[index];
    const detail::Draft::Item& item = draft_.items[index];
    if (settings_.payload_ids != NetworkSettings::PayloadIds::file_name && item.id_is_default) payload.id.reset();
    if (settings_.payload_ids == NetworkSettings::PayloadIds::position && !payload.id) {
      payload.id = Identifier{std::to_string(index + 1)};
    }
    if (item.xml && item.type_is_default && !settings_.xml_content_type.empty()) {
      payload.content_type = Code{settings_.xml_content_type};
    }
    if (!payload.content_type && payload.external && settings_.content_type_required) {
      payload.content_type = media_type_from_url(payload.external->id.value);
    }
    if (!payload.document_type) payload.document_type = document_type(item);
    if (!item.xml) return;
    RootIdentifiers identifiers;
    identifiers.want(settings_.customization_id_from, payload.customization_id);
    identifiers.want(settings_.profile_id_from, payload.profile_id);
    if (identifiers.done()) return;
    // A document with a DOCTYPE travels as base64, and has identifiers like any other.
    detail::xml::ParseOptions options = item.xml->options;
    options.allow_doctype = true;
    detail::xml::parse(item.xml->bytes.source(), identifiers, options);
  }

  [[nodiscard]] std::optional<Code> document_type(const detail::Draft::Item& item) const {
    std::string type = item.xml ? settings_.xml_document_type : settings_.other_document_type;
    if (type.empty()) return std::nullopt;
    replace_placeholder(type, "<namespace>", item.root_namespace);
    replace_placeholder(type, "<name>", item.root_name);
    for (const ScopeCriterion& criterion : header_.scope.value_or(BusinessScope{}).criteria) {
      replace_placeholder(type, fmt::format("<scope:{}>", detail::trim(criterion.type.value)), criterion.value.value);
    }
    return Code{type};
  }

  const NetworkSettings& settings_;
  detail::Draft& draft_;
  Header& header_;
  std::vector<std::string> missing_;
};

}  // namespace

void complete(const NetworkSettings& settings, detail::Draft& draft) { Completion(settings, draft).run(); }

}  // namespace xhe::cva::network
