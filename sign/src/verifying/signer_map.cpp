#include "sign/src/verifying/signer_map.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/escape.h"
#include "crypto/src/keys/internals.h"
#include "sign/src/verifying/signer_identity.h"
#include "sign/src/verifying/signer_line.h"
#include "xhe/error.h"
#include "xhe/src/model/from_xml.h"

namespace xhe::sign {
namespace {

constexpr std::uint64_t kLongestSignerMap = std::uint64_t{256} << 20;
/// Each may cost a comparison of every signer with every name, and one is enough to refuse the envelope.
constexpr std::size_t kMostSignerFaults = 16;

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

}  // namespace

bool SignerMap::Allowed::has(const crypto::Certificate& certificate) const {
  const X509_NAME* const subject = X509_get_subject_name(crypto::Internals::x509(certificate));
  return std::ranges::find(fingerprints, certificate.fingerprint()) != fingerprints.end() ||
         std::ranges::any_of(subjects, [&](const std::string& text) { return crypto::is_same_name(text, subject); });
}

bool SignerMap::Allowed::has_but_for_comment(const crypto::Certificate& certificate) const {
  const X509_NAME* const subject = X509_get_subject_name(crypto::Internals::x509(certificate));
  return std::ranges::any_of(subjects, [&](std::string_view text) {
    const std::size_t mark = text.find(" #");
    return mark != std::string_view::npos && crypto::is_same_name(text.substr(0, mark), subject);
  });
}

void SignerMap::add_line(std::string_view line, const std::filesystem::path& folder) {
  if (const std::optional<std::string> fault = xml::unwritable(line)) {
    throw Error(fmt::format("the line has {}; save the file as UTF-8", *fault));
  }
  const std::string_view party_text = take_field(line);
  const std::string kind = detail::to_lower(take_field(line));
  if (line.empty() || line == "\"\"" || (kind != "certificate" && kind != "sha256" && kind != "subject")) {
    throw Error(
        "a line must be PARTY certificate FILE, PARTY sha256 FINGERPRINT or PARTY subject NAME, with double quotes "
        "around a party that has spaces");
  }
  const Identifier id = party(party_text).ids.front();
  Allowed& allowed = parties_[{id.scheme_id.value_or(""), id.value}];
  if (kind == "sha256") {
    allowed.fingerprints.push_back(read_fingerprint(line));
  } else if (kind == "certificate") {
    const Source file = Source::file(read_file_name(line, folder));
    for (const auto& certificate : crypto::end_entities(crypto::Certificate::load(file))) {
      allowed.fingerprints.push_back(certificate.fingerprint());
    }
  } else {
    for (std::string& subject : read_subjects(line)) allowed.subjects.push_back(std::move(subject));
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
  const std::vector<const xml::Node*> ids = detail::sender_ids(document);
  if (ids.empty()) {
    report.add(document.root().finding(
        "SIG-SIGNER", fmt::format("the envelope has no FromParty, so {} cannot say who must have signed it", name_)));
  }
  // A receiver may act on any of the identifications, so one that is true does not excuse another.
  std::set<const Allowed*> satisfied;
  std::size_t faults = 0;
  for (const xml::Node* id : ids) {
    const std::string scheme(detail::trim(id->attribute("schemeID").value_or("")));
    const std::string value(detail::trim(id->text));
    const auto listed = parties_.find({scheme, value});
    const auto may_sign = [&](const crypto::Certificate& signer) { return listed->second.has(signer); };
    if (listed != parties_.end() && (satisfied.contains(&listed->second) || std::ranges::any_of(signers, may_sign))) {
      satisfied.insert(&listed->second);
      continue;
    }
    if (++faults > kMostSignerFaults) return;
    const std::string sender = detail::quote(scheme.empty() ? value : fmt::format("{}::{}", scheme, value));
    const std::string signed_by = crypto::describe(signers.front()) + (signers.size() > 1 ? " and others" : "");
    const bool lacks_space = listed != parties_.end() && listed->second.has_but_for_comment(signers.front());
    const std::string_view hint =
        lacks_space ? "; its subject there goes on after a #, so if that is a comment, put two spaces before it" : "";
    report.add(id->finding(
        "SIG-SIGNER",
        listed == parties_.end()
            ? fmt::format("the sender {} is not in {}; add it there if {} may sign for it", sender, name_, signed_by)
            : fmt::format("the envelope says that it is from {}, but it is signed by {}, whom {} does not list for "
                          "that party{}",
                          sender, signed_by, name_, hint)));
  }
}

}  // namespace xhe::sign
