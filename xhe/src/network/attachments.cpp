#include "xhe/src/network/attachments.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "base/src/rejected.h"
#include "xhe/src/check/passes.h"

namespace xhe::detail {
namespace {

bool comes_before(const Position& a, const Position& b) {
  return std::tie(a.line, a.column) < std::tie(b.line, b.column);
}

/// The index of the payload in which a finding lies; 0 if it lies in no attachment.
std::size_t attachment_at(const Finding& finding, const Document& document) {
  // After the last payload come signatures, and perhaps the rest of a host.
  const bool after_payloads =
      document.embedded() ||
      (!document.signatures().empty() && !comes_before(finding.position, document.signatures().front()->position));
  if (!finding.file.empty() || after_payloads) return 0;
  const std::vector<const xml::Node*>& payloads = document.payloads();
  const auto next = std::ranges::upper_bound(payloads, finding.position, comes_before, &xml::Node::position);
  return next == payloads.begin() ? 0 : static_cast<std::size_t>(next - payloads.begin()) - 1;
}

}  // namespace

void Attachments::check_one(const Document& document, std::size_t index, Report& report, const Checks& checks) {
  Report own(false, document.limits());
  Report& target = spares(index) ? own : report;
  try {
    checks(target);
  } catch (const Rejected& rejected) {
    target.add(at_payload(rejected.finding, document, index));
  }
  for (const Finding& finding : own.findings()) excuse(finding, index, report);
  add_new_notes(own, report);
}

void Attachments::check_all(const Document& document, Report& report, const Checks& checks,
                            const std::vector<std::string>* only_rules) {
  if (!spared_) return checks(report);
  Report own(false, document.limits());
  checks(own);
  for (const Finding& finding : own.findings()) {
    // A limit ends the checks, perhaps before they were done with the first payload.
    const bool excusable = only_rules == nullptr ? finding.rule != "LIMIT"
                                                 : std::ranges::find(*only_rules, finding.rule) != only_rules->end();
    const std::size_t index = excusable ? attachment_at(finding, document) : 0;
    if (index == 0) {
      report.add(finding);
    } else {
      excuse(finding, index, report);
    }
  }
  add_new_notes(own, report);
}

void Attachments::excuse(Finding finding, std::size_t index, Report& report) {
  // The operator can mend such a fault and try again, and would otherwise lose a good attachment.
  if (finding.operators_fault) return report.add(std::move(finding));
  if (finding.severity == Severity::error) faulty_.insert(index);
  finding.severity = Severity::warning;

  // A full report is an error, which attachments must not be able to bring about.
  constexpr std::size_t kMostShown = 1000;
  constexpr std::size_t kMostBytesShown = std::size_t{1} << 20;
  shown_bytes_ += finding.message.size() + finding.path.size();
  if (++shown_ <= kMostShown && shown_bytes_ <= kMostBytesShown) return report.add(std::move(finding));
  if (std::exchange(has_left_out_, true)) return;
  report.warning("LIMIT", "the attachments have too many faults, and the rest are not reported", finding.position);
}

}  // namespace xhe::detail
