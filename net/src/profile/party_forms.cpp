#include "net/src/profile/party_forms.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "base/src/text.h"

namespace xhe::cva::network {
namespace {

std::string letters_and_digits(std::string_view text) {
  std::string kept(text);
  std::erase_if(kept, [](char c) { return (c < '0' || c > '9') && (c < 'a' || c > 'z') && (c < 'A' || c > 'Z'); });
  return kept;
}

/// Compares schemes as people mistype them.
std::string loose_scheme(std::string_view scheme) { return detail::to_lower(letters_and_digits(scheme)); }

class PartyForms {
 public:
  explicit PartyForms(const detail::NetworkSettings& settings) : schemes_(settings.party_schemes) {
    for (const std::string& scheme : schemes_) {
      listed_.insert(detail::to_lower(scheme));
      meant_.emplace(loose_scheme(scheme), scheme);
    }
    for (const auto& [alias, scheme] : settings.party_scheme_aliases) meant_.emplace(loose_scheme(alias), scheme);
  }

  /// What is wrong and what would be right; empty if nothing is wrong. `option` is how `wrap` is given this party.
  [[nodiscard]] std::string fault(std::string_view scheme, std::string_view value, std::string_view option) const {
    const bool is_listed = schemes_.empty() || listed_.contains(detail::to_lower(scheme));
    if (is_listed && letters_and_digits(value) == value) return {};
    const std::string fault =
        is_listed ? fmt::format("the party {} has other characters than letters and digits", detail::quote(value))
                  : fmt::format("the party {} has the scheme {}, which this network does not list",
                                detail::quote(value), detail::quote(scheme));
    const Form likely = is_listed ? Form{scheme, value} : likely_form(scheme, value);
    constexpr std::size_t kLongestShown = 100;
    const std::string id = letters_and_digits(likely.value).substr(0, kLongestShown);
    if (!likely.scheme.empty() && !id.empty()) {
      return fmt::format("{}; it is likely meant as {}::{}, which {} takes", fault, likely.scheme, id, option);
    }
    return fmt::format("{}; give {} a listed scheme and only letters and digits, as in {}::{}", fault, option,
                       is_listed ? scheme : std::string_view(schemes_.front()), id.empty() ? "123456789" : id);
  }

 private:
  struct Form {
    std::string_view scheme;
    std::string_view value;
  };

  [[nodiscard]] std::string_view meant_by(std::string_view scheme) const {
    const auto found = meant_.find(loose_scheme(scheme));
    return found == meant_.end() ? std::string_view() : std::string_view(found->second);
  }

  /// The scheme is empty if nothing suggests one.
  [[nodiscard]] Form likely_form(std::string_view scheme, std::string_view value) const {
    if (!meant_by(scheme).empty()) return {meant_by(scheme), value};
    // Peppol has one scheme for all parties, and the real one before a colon in the value.
    if (const std::size_t colon = value.rfind(':'); colon != std::string_view::npos) {
      if (const std::string_view meant = meant_by(value.substr(0, colon)); !meant.empty()) {
        return {meant, value.substr(colon + 1)};
      }
    }
    // A national scheme without its country, which a VAT number starts with.
    if (const std::string_view meant = meant_by(fmt::format("{}{}", value.substr(0, 2), scheme)); !meant.empty()) {
      return {meant, value};
    }
    const std::string ending = ":" + detail::to_lower(scheme);
    const auto ends_so = [&](const std::string& listed) { return detail::to_lower(listed).ends_with(ending); };
    if (std::ranges::count_if(schemes_, ends_so) == 1) return {*std::ranges::find_if(schemes_, ends_so), value};
    return {{}, value};
  }

  const std::vector<std::string>& schemes_;
  std::set<std::string> listed_;
  std::map<std::string, std::string> meant_;
};

}  // namespace

void check_party_forms(const detail::NetworkSettings& settings, const detail::Document& document, Report& report) {
  const detail::EditionNamespaces& ns = document.ns();
  const detail::xml::Node* const header = document.root().child(ns.aggregate, "Header");
  if (settings.party_form_rule.empty() || header == nullptr) return;
  std::optional<PartyForms> forms;
  for (const detail::xml::Node* party : header->children) {
    for (const detail::xml::Node* identification : party->children_named(ns.aggregate, "PartyIdentification")) {
      const detail::xml::Node* const id = identification->child(ns.basic, "ID");
      if (id == nullptr || report.full()) continue;
      // A party with no scheme at all breaks a rule of its own.
      const std::string_view scheme = detail::trim(id->attribute("schemeID").value_or(""));
      const std::string_view value = detail::trim(id->text);
      const bool plainly_right =
          std::ranges::count(settings.party_schemes, scheme) != 0 && letters_and_digits(value) == value;
      if (scheme.empty() || plainly_right) continue;
      if (!forms) forms.emplace(settings);
      const std::string fault = forms->fault(scheme, value, party->name.local == "FromParty" ? "--from" : "--to");
      if (!fault.empty()) report.add(id->finding(settings.party_form_rule, fault, Severity::warning));
    }
  }
}

}  // namespace xhe::cva::network
