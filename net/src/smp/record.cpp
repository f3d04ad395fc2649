#include "net/src/smp/record.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/base64.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "crypto/src/keys/internals.h"
#include "xhe/error.h"
#include "xhe/sign/verifier.h"

namespace xhe::net::smp {
namespace {

constexpr std::string_view kSmp1 = "http://docs.oasis-open.org/bdxr/ns/SMP/2016/05";
constexpr std::string_view kPeppolSmp = "http://busdox.org/serviceMetadata/publishing/1.0/";
constexpr std::string_view kPeppolIdentifiers = "http://busdox.org/transport/identifiers/1.0/";
constexpr std::string_view kSmp2 = "http://docs.oasis-open.org/bdxr/ns/SMP/2/ServiceMetadata";
constexpr std::string_view kSmpAggregates = "http://docs.oasis-open.org/bdxr/ns/SMP/2/AggregateComponents";
constexpr std::string_view kSmpBasics = "http://docs.oasis-open.org/bdxr/ns/SMP/2/BasicComponents";
constexpr const char* kRecordRule = "SMP-RECORD";

Name name_in(const detail::xml::Node& node, std::string_view scheme_attribute) {
  return Name::of({node.text, std::string(node.attribute(scheme_attribute).value_or(""))});
}

/// What stands between the lines of PEM armour, or all of `text` if it has none.
std::string_view without_armour(std::string_view text) {
  constexpr std::string_view kBegin = "-----BEGIN CERTIFICATE-----";
  const std::size_t begin = text.find(kBegin);
  if (begin == std::string_view::npos) return text;
  text.remove_prefix(begin + kBegin.size());
  return text.substr(0, text.find("-----END CERTIFICATE-----"));
}

/// "PEM, base64-encoded" has been read in three ways: as the body of a PEM file, the whole file, and base64 of that.
std::optional<crypto::Certificate> published_certificate(std::string_view text) {
  std::optional<std::string> der = detail::from_base64(without_armour(text));
  if (!der) return std::nullopt;
  if (auto certificate = crypto::Internals::parse_certificate(*der)) return certificate;
  der = detail::from_base64(without_armour(*der));
  return der ? crypto::Internals::parse_certificate(*der) : std::nullopt;
}

}  // namespace

Record::Record(const Source& source) : name_(source.name().empty() ? "the record" : source.name()) {
  try {
    signed_ = std::make_shared<const sign::SignedRecord>(source);
  } catch (detail::Rejected& rejected) {
    rejected.finding.message = fmt::format("this is no SMP record that can be read: {}", rejected.finding.message);
    fail(std::move(rejected.finding));
  }
  const Node& root = signed_->root();
  version_2_ = root.name.is(kSmp2, "ServiceMetadata");
  const bool version_1 = (root.name.ns == kSmp1 || root.name.ns == kPeppolSmp) &&
                         (root.name.local == "SignedServiceMetadata" || root.name.local == "ServiceMetadata");
  if (version_2_) {
    read_subject_2();
  } else if (version_1) {
    read_subject_1();
  } else if (root.name.local == "ServiceGroup") {
    fail(root.finding(kRecordRule,
                      "this is a ServiceGroup, which only lists a participant's document types; save the record of one "
                      "of them, from /PARTICIPANT/services/DOCUMENT"));
  } else {
    fail(root.finding(kRecordRule, fmt::format("this is no SMP record: its root is {} in the namespace {}, and not the "
                                               "SignedServiceMetadata of SMP 1.0 or the ServiceMetadata of 2.0",
                                               detail::quote(root.name.local), quoted_in_full(root.name.ns))));
  }
}

void Record::fail(Finding finding) const {
  finding.file = name_;
  throw Error(finding);
}

const Record::Node* Record::at_most_one(const Node& parent, std::string_view ns, std::string_view local) const {
  const std::vector<const Node*> found = parent.children_named(ns, local);
  if (found.size() > 1)
    fail(found[1]->finding(kRecordRule, fmt::format("the record repeats {}; fetch it again", local)));
  return found.empty() ? nullptr : found.front();
}

const Record::Node& Record::one(const Node& parent, std::string_view ns, std::string_view local) const {
  const Node* const found = at_most_one(parent, ns, local);
  if (found == nullptr) fail(parent.finding(kRecordRule, fmt::format("the record lacks {}; fetch it again", local)));
  return *found;
}

std::string_view Record::text_of(const Node& parent, std::string_view ns, std::string_view local) const {
  const Node* const found = at_most_one(parent, ns, local);
  return found == nullptr ? std::string_view() : detail::trim(found->text);
}

void Record::read_subject_1() {
  const Node& root = signed_->root();
  const std::string_view ns = root.name.ns;
  // The unsigned form is read so that it can be refused as unsigned, rather than missed.
  const Node& metadata = root.name.local == "ServiceMetadata" ? root : one(root, ns, "ServiceMetadata");
  redirect_ = at_most_one(metadata, ns, "Redirect");
  if (redirect_ != nullptr) {
    subject_ = Subject::from_address(redirects().front());
    return;
  }
  information_ = &one(metadata, ns, "ServiceInformation");
  const std::string_view identifiers = ns == kPeppolSmp ? kPeppolIdentifiers : ns;
  subject_ = Subject{name_in(one(*information_, identifiers, "ParticipantIdentifier"), "scheme"),
                     name_in(one(*information_, identifiers, "DocumentIdentifier"), "scheme")};
}

void Record::read_subject_2() {
  const Node& root = signed_->root();
  subject_ = Subject{name_in(one(root, kSmpBasics, "ParticipantID"), "schemeID"),
                     name_in(one(root, kSmpBasics, "ID"), "schemeID")};
}

std::vector<std::string> Record::redirects() const {
  if (redirect_ != nullptr) return {std::string(detail::trim(redirect_->attribute("href").value_or("")))};
  std::vector<std::string> targets;
  for (const Node* process : signed_->root().children_named(kSmpAggregates, "ProcessMetadata")) {
    const Node* const redirect = at_most_one(*process, kSmpAggregates, "Redirect");
    if (redirect != nullptr) targets.emplace_back(text_of(*redirect, kSmpBasics, "PublisherURI"));
  }
  return targets;
}

/// The start of the day of an `xsd:date`, in its zone or else in UTC.
std::optional<crypto::Time> Record::date_of(const Node& parent, std::string_view local) const {
  constexpr std::size_t kDateSize = std::string_view("2026-01-31").size();
  const Node* const node = at_most_one(parent, kSmpBasics, local);
  if (node == nullptr) return std::nullopt;
  std::string text(detail::trim(node->text));
  if (text.size() > kDateSize && text[kDateSize] != 'T') text.insert(kDateSize, "T00:00:00");
  const std::optional<crypto::Time> time = sign::parse_time(text);
  if (!time)
    fail(node->finding(kRecordRule, fmt::format("{} is not a date such as 2026-01-31", detail::quote(node->text))));
  return time;
}

/// From the day of activation, and no longer on the day of expiry (DBNAlliance's SMP profile, 5.3).
bool Record::is_in_force(const Node& node, crypto::Time at) const {
  const std::optional<crypto::Time> from = date_of(node, "ActivationDate");
  const std::optional<crypto::Time> until = date_of(node, "ExpirationDate");
  return (!from || *from <= at) && (!until || at < *until);
}

std::vector<const Record::Node*> Record::certificate_nodes(const Purpose& purpose, crypto::Time at) const {
  std::vector<const Node*> holders;
  if (information_ != nullptr) {
    const std::string_view ns = information_->name.ns;
    holders = information_->children_named(ns, "Extension");
    std::erase_if(holders, [&](const Node* extension) {
      return !purpose.extension_id.empty() && text_of(*extension, ns, "ExtensionID") != purpose.extension_id;
    });
  } else if (version_2_) {
    for (const Node* process : signed_->root().children_named(kSmpAggregates, "ProcessMetadata")) {
      for (const Node* endpoint : process->children_named(kSmpAggregates, "Endpoint")) {
        if (is_in_force(*endpoint, at)) holders.push_back(endpoint);
      }
    }
  }
  std::vector<const Node*> nodes;
  for (const Node* holder : holders) {
    for (const Node* node : holder->children_named(kSmpAggregates, "Certificate")) {
      if (text_of(*node, kSmpBasics, "TypeCode") == purpose.type_code && is_in_force(*node, at)) nodes.push_back(node);
    }
  }
  return nodes;
}

std::vector<crypto::Certificate> Record::certificates(const Purpose& purpose, crypto::Time at) const {
  std::vector<crypto::Certificate> certificates;
  for (const Node* node : certificate_nodes(purpose, at)) {
    const Node& content = one(*node, kSmpBasics, "ContentBinaryObject");
    std::optional<crypto::Certificate> certificate = published_certificate(content.text);
    if (!certificate) {
      fail(content.finding(kRecordRule,
                           "the published certificate cannot be read; the participant must publish it again"));
    }
    certificates.push_back(std::move(*certificate));
  }
  return crypto::best_first(certificates, at);
}

std::optional<Finding> Record::fault_under(const crypto::TrustStore& trust) const {
  const Report report = signed_->verify(trust);
  if (report.valid()) return std::nullopt;
  Finding fault = report.findings().front();
  fault.file = name_;
  return fault;
}

}  // namespace xhe::net::smp
