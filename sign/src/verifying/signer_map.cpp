#include "sign/src/verifying/signer_map.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/escape.h"
#include "crypto/src/keys/internals.h"
#include "sign/src/names.h"
#include "xhe/error.h"

namespace xhe::sign {
namespace {

constexpr std::uint64_t kLongestSignerMap = std::uint64_t{256} << 20;

/// UTF-8, or UTF-16 as Windows editors save it.
std::string read_text(const Source& source) {
  const Source decoded(source.name(), [&] { return std::make_unique<xml::DecodingReader>(source.open()); });
  try {
    return detail::read_all(decoded, kLongestSignerMap);
  } catch (const detail::Rejected& rejected) {
    throw Error(fmt::format("{}: {}", detail::printable(source.name()), rejected.finding.message));
  }
}

/// Takes a word, or text in double quotes, and the space after it.
std::string_view take_field(std::string_view& line) {
  const bool quoted = line.starts_with('"');
  const std::size_t end = quoted ? line.find('"', 1) : std::min(line.find_first_of(" \t"), line.size());
  if (end == std::string_view::npos) throw Error("the opening double quote has no closing one");
  const std::string_view field = quoted ? line.substr(1, end - 1) : line.substr(0, end);
  line = detail::trim(line.substr(quoted ? end + 1 : end));
  return field;
}

std::string_view without_quotes(std::string_view value) {
  const bool quoted = value.size() > 1 && value.starts_with('"') && value.ends_with('"');
  return quoted ? value.substr(1, value.size() - 2) : value;
}

/// `openssl x509` prints a label before a subject or a fingerprint, which gets pasted with it.
std::string_view without_label(std::string_view value, std::string_view label) {
  return detail::to_lower(value).starts_with(label) ? value.substr(label.size()) : value;
}

/// A name that could match no certificate would have every envelope of its party taken for a forgery.
std::string read_subject(std::string_view value) {
  const std::string_view name = without_label(value, "subject=");
  if (!crypto::is_name(name)) {
    throw Error(fmt::format("{} is not a subject, which reads like CN=Acme,O=Acme AB,C=SE; copy it from `xhe verify`",
                            detail::quote(value)));
  }
  return std::string(name);
}

std::string read_fingerprint(std::string_view value) {
  std::string digits = detail::to_lower(without_label(value, "sha256 fingerprint="));
  std::erase_if(digits, [](char c) { return c == ':' || c == ' '; });
  if (digits.size() != 64 || digits.find_first_not_of("0123456789abcdef") != std::string::npos) {
    throw Error(fmt::format("{} is not a SHA-256 fingerprint, which has 64 hexadecimal digits", detail::quote(value)));
  }
  return digits;
}

/// The `ID` elements that identify the sender. Without the schema pass, any step on the way may be repeated.
std::vector<const xml::Node*> sender_ids(const detail::Document& document) {
  std::vector<const xml::Node*> nodes{&document.root()};
  for (const std::string_view step : {"Header", "FromParty", "PartyIdentification", "ID"}) {
    std::vector<const xml::Node*> below;
    for (const xml::Node* node : nodes) {
      const auto children = node->children_named(step == "ID" ? document.ns().basic : document.ns().aggregate, step);
      below.insert(below.end(), children.begin(), children.end());
    }
    nodes = std::move(below);
  }
  return nodes;
}

}  // namespace

bool SignerMap::Allowed::has(const crypto::Certificate& certificate) const {
  const X509_NAME* const subject = X509_get_subject_name(crypto::Internals::x509(certificate));
  return std::ranges::find(fingerprints, certificate.fingerprint()) != fingerprints.end() ||
         std::ranges::any_of(subjects, [&](const std::string& text) { return crypto::is_same_name(text, subject); });
}

void SignerMap::add_line(std::string_view line, const std::filesystem::path& folder) {
  if (const std::optional<std::string> fault = xml::unwritable(line)) {
    throw Error(fmt::format("the line has {}; save the file as UTF-8", *fault));
  }
  const std::string_view party_text = take_field(line);
  const std::string kind = detail::to_lower(take_field(line));
  const std::string_view value = without_quotes(line);
  if (value.empty() || (kind != "certificate" && kind != "sha256" && kind != "subject")) {
    throw Error(
        "a line must be PARTY certificate FILE, PARTY sha256 FINGERPRINT or PARTY subject NAME, with double quotes "
        "around a party that has spaces");
  }
  const Identifier id = party(party_text).ids.front();
  Allowed& allowed = parties_[{id.scheme_id.value_or(""), id.value}];
  if (kind == "sha256") {
    allowed.fingerprints.push_back(read_fingerprint(value));
  } else if (kind == "certificate") {
    for (const auto& certificate : crypto::end_entities(crypto::Certificate::load(Source::file(folder / value)))) {
      allowed.fingerprints.push_back(certificate.fingerprint());
    }
  } else {
    allowed.subjects.push_back(read_subject(value));
  }
}

SignerMap SignerMap::load(const Source& source) {
  SignerMap map;
  map.name_ = source.name().empty() ? "the list of signers" : detail::printable(source.name());
  const std::string text = read_text(source);
  std::string_view rest = text;
  for (std::size_t number = 1; !rest.empty(); ++number) {
    const std::size_t end = std::min(rest.find_first_of("\r\n"), rest.size());
    const std::string_view line = detail::trim(rest.substr(0, end));
    rest.remove_prefix(std::min(rest.size(), end + (rest.substr(end).starts_with("\r\n") ? 2 : 1)));
    try {
      if (!line.empty() && !line.starts_with('#')) map.add_line(line, source.path().parent_path());
    } catch (const Error& error) {
      throw Error(fmt::format("{}:{}: {}", map.name_, number, error.what()));
    }
  }
  if (map.parties_.empty()) {
    throw Error(fmt::format("{} lists no party; add a line such as: GLN::123 certificate sender.pem", map.name_));
  }
  return map;
}

void SignerMap::check(const detail::Document& document, std::span<const crypto::Certificate> signers,
                      Report& report) const {
  const std::vector<const xml::Node*> ids = sender_ids(document);
  if (ids.empty()) {
    report.add(document.root().finding(
        "SIG-SIGNER", fmt::format("the envelope has no FromParty, so {} cannot say who must have signed it", name_)));
  }
  // A receiver may act on any of the identifications, so one that is true does not excuse another.
  for (const xml::Node* id : ids) {
    const std::string scheme(detail::trim(id->attribute("schemeID").value_or("")));
    const std::string value(detail::trim(id->text));
    const auto listed = parties_.find({scheme, value});
    const auto may_sign = [&](const crypto::Certificate& signer) { return listed->second.has(signer); };
    if (listed != parties_.end() && std::ranges::any_of(signers, may_sign)) continue;
    const std::string sender = detail::quote(scheme.empty() ? value : fmt::format("{}::{}", scheme, value));
    const std::string signed_by = crypto::describe(signers.front()) + (signers.size() > 1 ? " and others" : "");
    report.add(id->finding(
        "SIG-SIGNER",
        listed == parties_.end()
            ? fmt::format("the sender {} is not in {}; add it there if {} may sign for it", sender, name_, signed_by)
            : fmt::format("the envelope says that it is from {}, but it is signed by {}, whom {} does not list for "
                          "that party",
                          sender, signed_by, name_)));
  }
}

}  // namespace xhe::sign
