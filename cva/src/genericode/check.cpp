#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "cva/src/genericode/check_rows.h"
#include "cva/src/genericode/genericode.h"
#include "cva/src/genericode/grammar.h"
#include "cva/src/lists/doubts.h"
#include "cva/src/niem/targets.h"

namespace xhe::cva::lists {
namespace {

/// Follows the members of a code list set that are on this machine. A set may name others that are only known by
/// their URIs (Genericode 3.5), so those are counted and are no fault.
class SetCheck {
 public:
  SetCheck(References& references, Report& report) : references_(references), report_(report) {}

  void run(const ListFile& file) {
    check_file(file);
    if (elsewhere_ == 0) return;
    report_.notes.push_back(
        fmt::format("{} not followed, for want of a local copy", detail::counted(elsewhere_, "reference")));
  }

 private:
  void check_file(const ListFile& file) {
    if (!checked_.insert(&file).second) return;
    open_.push_back(&file);
    // In document order, which takes in embedded sets without recursion.
    for (const Node& node : file.header.nodes()) {
      if (node.name.local == "CodeListRef" || node.name.local == "CodeListSetRef") check_member({&file, &node});
    }
    open_.pop_back();
  }

  void check_member(Place member) {
    if (references_.candidates(member).empty()) {
      ++elsewhere_;
      return;
    }
    const bool is_set = member.node->name.local == "CodeListSetRef";
    try {
      const ListFile& target = references_.follow(member, is_set ? "GC-R47" : "GC-R3", is_set ? "GC-R53" : "GC-R9",
                                                  [](const ListFile& /*file*/) { return ""; });
      check_kind(member, target, is_set);
      if (!is_set || target.kind != DocumentKind::code_list_set) return;
      if (std::ranges::count(open_, &target) > 0) {
        report_.add(
            references_.finding(member, "GC-R47", "the reference leads in a circle: the set would hold itself"));
      }
      check_file(target);
    } catch (const detail::Rejected& rejected) {
      if (rejected.finding.rule == "LIMIT") throw;
      report_.add(rejected.finding);
    }
  }

  void check_kind(Place member, const ListFile& target, bool is_set) {
    const DocumentKind wanted = is_set ? DocumentKind::code_list_set : DocumentKind::code_list;
    const bool has_content =
        is_set ? std::ranges::any_of(target.root().children,
                                     [](const Node* n) { return n->name.local.starts_with("CodeList"); })
               : target.has_rows;
    std::string fault;
    if (target.kind != wanted) {
      fault = fmt::format("is a {}, not a {}", describe(target.kind), describe(wanted));
    } else if (has_content && part(*member.node, "CanonicalVersionUri") == nullptr && is_location(member, target)) {
      fault = "is more than metadata, which is all that a reference with no CanonicalVersionUri may locate";
    }
    if (fault.empty()) return;
    report_.add(references_.finding(member, is_set ? "GC-R52" : "GC-R8", fmt::format("{} {}", target.name, fault)));
  }

  /// As opposed to a local copy, which the catalog has under the canonical URI and which may be any version.
  [[nodiscard]] bool is_location(Place member, const ListFile& target) const {
    return references_.local_copy(*member.node) != target.path;
  }

  References& references_;
  Report& report_;
  std::set<const ListFile*> checked_;
  std::vector<const ListFile*> open_;
  std::size_t elsewhere_ = 0;
};

/// NIEM's rules apply to a document that claims one of its conformance targets.
void check_niem_claims(const ListFile& file, Report& report) {
  const bool is_list = file.kind == DocumentKind::code_list;
  if (const auto claim = false_claim(file.conformance_targets, is_list ? kGenericodeTarget : "", describe(file.kind))) {
    report.add(file.root().finding(claim->rule, claim->message));
  }
  if (!claims(file.conformance_targets, kGenericodeTarget)) return;
  if (!is_list) {
    report.add(file.root().finding(
        "NIEM-6-1", fmt::format("a NIEM code list has the root CodeList, not {}", file.root().name.local)));
  }
  const auto breaks_schema = [](const Finding& finding) { return finding.rule == "XSD"; };
  if (std::ranges::any_of(report.findings(), breaks_schema)) {
    report.add(file.root().finding("NIEM-6-4", "a NIEM code list must be valid against genericode's schema"));
  }
}

}  // namespace

void check_genericode(const Source& text, const std::filesystem::path& path, const ListOptions& options,
                      Report& report) {
  const auto file = read_list_file(text, path, Reading::rows_and_positions, options.limits);
  check_grammar(text, options.limits, report);
  check_niem_claims(*file, report);
  References references(*file, options);
  if (file->kind == DocumentKind::code_list_set) {
    SetCheck(references, report).run(*file);
  } else {
    const TableBuilder built(*file, references, &report);
    check_rows(built, references, report);
    check_codes_and_ranges(built.table, report);
  }
}

}  // namespace xhe::cva::lists
