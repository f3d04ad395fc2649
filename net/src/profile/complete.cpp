#include "net/src/profile/complete.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "net/src/profile/documents.h"
#include "xhe/error.h"
#include "xhe/src/payload/media_type.h"
#include "xhe/src/services.h"

namespace xhe::cva::network {
namespace {

using detail::DocumentSettings;
using detail::NetworkSettings;

/// A document with a DOCTYPE travels as base64, and has identifiers like any other.
detail::XmlInput with_doctype_allowed(detail::XmlInput input) {
  input.options.allow_doctype = true;
  return input;
}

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
    if (!settings_.documents.empty() && !draft_.items.empty()) take_from_document();
    complete_parties();
    for (const NetworkSettings::Criterion& criterion : settings_.scope) complete_scope(criterion);
    for (std::size_t i = 0; i < draft_.items.size(); ++i) complete_payload(i);
    const std::size_t without_keys = missing_.size();
    require_keys();
    if (!missing_.empty()) {
      const std::string message =
          fmt::format("the network {} needs {}", settings_.name, detail::listed(missing_, "and"));
      if (missing_.size() > without_keys) throw detail::KeysNeeded(message);
      throw UsageError(message);
    }
  }

 private:
  void need(std::string option) {
    if (std::ranges::find(missing_, option) == missing_.end()) missing_.push_back(std::move(option));
  }

  /// The document type, and the fields that must equal the document's own.
  void take_from_document() {
    const detail::Draft::Item& item = draft_.items.front();
    const DocumentSettings* const kind = settings_.document_with_root(item.root_namespace, item.root_name);
    const bool has_type = !detail::scope_values(header_, settings_.policy.type_scope).empty();
    if (kind == nullptr || !item.xml) {
      if (!has_type && !draft_.envelope.payloads.front().encrypted) reject_document(item);
      return;
    }
    const ScopeCriterion usual_type{Code{settings_.policy.type_scope}, Text{kind->types.front().id}};
    if (!has_type) criteria().insert(criteria().begin(), usual_type);
    const auto found = read_equal_values(*kind, with_doctype_allowed(*item.xml));
    for (std::size_t i = 0; i < found.size(); ++i) {
      const DocumentSettings::Equality::Field field = kind->equalities[i].field;
      from_document_.insert(field);
      if (const auto& own = found[i]) fill(field, own->value);
    }
  }

  [[noreturn]] void reject_document(const detail::Draft::Item& item) const {
    const std::string known = detail::joined(settings_.documents, " or ", [](const DocumentSettings& kind) {
      return fmt::format("a {} (<{}> in \"{}\")", kind.name, kind.root.local, kind.root.ns);
    });
    const std::string given =
        item.root_name.empty()
            ? "no XML document"
            : fmt::format("{} in the namespace {}", detail::quote(item.root_name), detail::quote(item.root_namespace));
    throw detail::Rejected(
        settings_.type_rules.unknown,
        fmt::format("the first payload is {}; the network {} carries only {}", given, settings_.name, known));
  }

  void fill(DocumentSettings::Equality::Field field, const Identifier& value) {
    using Field = DocumentSettings::Equality::Field;
    std::optional<Identifier>& service = draft_.envelope.payloads.front().handling_service_id;
    if (field == Field::id && draft_.id_is_default) header_.id.value = value.value;
    if (field == Field::from && !header_.from) header_.from = Party{{value}};
    if (field == Field::to && header_.to.empty()) header_.to.push_back({{value}});
    if (field == Field::handling_service && !service) service = Identifier{value.value};
  }

  void require_keys() {
    using Demand = DocumentSettings::Demand;
    const DocumentSettings::Type* const type = settings_.find_type(settings_.type_in(header_));
    if (type == nullptr || draft_.items.empty()) return;
    const std::string& kind = settings_.document_of_type(type->id)->name;
    if (type->encryption == Demand::forbidden && draft_.will_encrypt) {
      throw UsageError(
          fmt::format("on the network {}, a {} of this type is not encrypted; leave out --encrypt-to and --smp",
                      settings_.name, kind));
    }
    if (type->encryption == Demand::required && !draft_.will_encrypt && !draft_.envelope.payloads.front().encrypted) {
      need(fmt::format("--encrypt-to or --smp (a {} is encrypted)", kind));
    }
    if (type->signature == Demand::required && !draft_.will_sign) {
      need(fmt::format("--sign-key with --sign-cert (a {} is signed)", kind));
    }
  }

  std::vector<ScopeCriterion>& criteria() {
    return (header_.scope ? *header_.scope : header_.scope.emplace()).criteria;
  }

  void complete_parties() {
    // A party that the document should name and does not is a fault of the document, which its checks report.
    const bool asks_sender =
        settings_.sender_required && !from_document_.contains(DocumentSettings::Equality::Field::from);
    const bool asks_recipient = !from_document_.contains(DocumentSettings::Equality::Field::to);
    const std::string_view form = settings_.scheme_required && settings_.party_scheme.empty() ? "SCHEME::ID" : "ID";
    if (header_.from) complete_party(*header_.from, "--from");
    if (!header_.from && asks_sender) need(fmt::format("--from {} (the sender)", form));
    if (header_.to.empty() && asks_recipient) need(fmt::format("--to {} (the recipient)", form));
    for (Party& party : header_.to) complete_party(party, "--to");
  }

  void complete_party(Party& party, std::string_view option) {
    for (Identifier& id : party.ids) {
      if (!id.scheme_id && !settings_.party_scheme.empty()) id.scheme_id = settings_.party_scheme;
      if (!id.scheme_id && settings_.scheme_required) {
        // In GLN:2 the scheme is there, and only a colon is missing.
        const std::string shown = id.value.find(':') == std::string::npos ? detail::printable(id.value) : "ID";
        need(fmt::format("{} SCHEME::{} (a party needs its scheme)", option, shown));
      }
    }
  }

  void complete_scope(const NetworkSettings::Criterion& wanted) {
    if (!detail::scope_values(header_, wanted.code).empty()) return;
    if (!wanted.usual_value.empty()) return criteria().push_back({{wanted.code}, {wanted.usual_value}});
    need(fmt::format("--scope {}=VALUE{}", wanted.code, wanted.meaning.empty() ? "" : " (" + wanted.meaning + ")"));
  }

  void complete_payload(std::size_t index) {
    Payload& payload = draft_.envelope.payloads[index];
    const detail::Draft::Item& item = draft_.items[index];
    if (settings_.payload_ids != NetworkSettings::PayloadIds::file_name && item.id_is_default) payload.id.reset();
    if (settings_.payload_ids == NetworkSettings::PayloadIds::position && !payload.id) {
      payload.id = Identifier{std::to_string(index + 1)};
    }
    if (item.xml && item.type_is_default && !settings_.policy.xml_content_type.empty()) {
      payload.content_type = Code{settings_.policy.xml_content_type};
    }
    if (!payload.content_type && payload.external && settings_.content_type_required) {
      payload.content_type = media_type_from_url(payload.external->id.value);
    }
    if (!payload.document_type) payload.document_type = document_type(item);
    if (!item.xml) return;
    const auto found =
        detail::read_values(with_doctype_allowed(*item.xml),
                            {payload.customization_id ? detail::ElementPath() : settings_.customization_id_from,
                             payload.profile_id ? detail::ElementPath() : settings_.profile_id_from});
    if (const auto& customization = found[0]) payload.customization_id = customization->value;
    if (const auto& profile = found[1]) payload.profile_id = profile->value;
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
  std::set<DocumentSettings::Equality::Field> from_document_;
};

}  // namespace

void complete(const NetworkSettings& settings, detail::Draft& draft) { Completion(settings, draft).run(); }

}  // namespace xhe::cva::network
