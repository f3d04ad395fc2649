#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

#include "xhe/error.h"
#include "xhe/src/migrate/migrate.h"
#include "xhe/src/write/edits.h"

// What the caller of `convert` may set, whatever the source is.

namespace xhe::detail::migrate {
namespace {

/// The user did not write the new envelope, so a finding about one of its fields names the option that sets it.
constexpr std::array<std::pair<std::string_view, std::string_view>, 9> kWaysOut{{
    {"/XHE/Header/FromParty", "--from and --to set the parties"},
    {"/XHE/Header/ToParty", "--from and --to set the parties"},
    {"/XHE/Header/ID", "--id sets it"},
    {"/XHE/Header/CreationDateTime", "--created sets it"},
    {"/XHE/Header/BusinessScope", "--scope CODE=VALUE sets a criterion, and --scope CODE= removes one"},
    {"/XHE/CustomizationID", "--customization-id sets it"},
    {"/XHE/ProfileID", "--profile-id sets it"},
    {"/XHE/XHEExtensions", "--drop-old-header leaves out the one that keeps an old header"},
    {"/XHE/Payloads/Payload", "--manifest sets a payload's fields, and drops those that it leaves out"},
}};

}  // namespace

void apply_change(const ConvertOptions& options, Envelope& envelope) {
  if (!options.change) return;
  const Edition edition = envelope.edition;
  const std::size_t payloads = envelope.payloads.size();
  options.change(envelope);
  envelope.edition = edition;
  if (envelope.payloads.size() != payloads) throw UsageError("a conversion cannot add or remove payloads; use wrap");
}

void add_findings_of_conversion(const Report& result, Report& report) {
  Report advised(false, {.findings = SIZE_MAX, .report_size = SIZE_MAX});
  advised.notes = result.notes;
  for (Finding finding : result.findings()) {
    const auto* const way =
        std::ranges::find_if(kWaysOut, [&](const auto& row) { return finding.path.starts_with(row.first); });
    const bool is_of_content = !finding.file.empty() || finding.path.find("/PayloadContent") != std::string::npos;
    if (way != kWaysOut.end() && !is_of_content) finding.message.append("; ").append(way->second);
    advised.add(std::move(finding));
  }
  add_findings_of_result(advised, true, report);
}

}  // namespace xhe::detail::migrate
