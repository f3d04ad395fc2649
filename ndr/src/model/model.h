#pragma once

#include <array>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ndr/src/model/entity.h"
#include "ndr/src/model/subset.h"
#include "xhe/cva/code_list.h"

namespace xhe::ndr {

struct ReadOptions {
  Limits limits{};
  /// The `ModelName` of the ABIE library. If empty, it is inferred.
  std::string library{};
  /// The column that narrows the model to a subset. If empty, the whole model is read.
  std::string subset_column{};
  BlankInSubset subset_blank = BlankInSubset::unsaid;
  /// The report is about another file, so findings must name this one.
  bool names_its_file = false;
};

/// The rows of a CCTS model, with each BIE under its ABIE.
class Model {
 public:
  /// Reports the rows that cannot be placed or understood, and leaves the other rules to rules.h.
  /// Throws `Rejected` for a file that is no model at all.
  Model(const Source& source, const ReadOptions& options, Report& report);
  Model(const Model&) = delete;
  Model& operator=(const Model&) = delete;

  [[nodiscard]] const std::deque<Entity>& entities() const { return entities_; }
  /// The ABIEs, in the order of the rows.
  [[nodiscard]] const std::vector<Entity*>& aggregates() const { return aggregates_; }
  /// Null if no ABIE has this qualified object class.
  [[nodiscard]] const Entity* aggregate(const std::string& qualified_class) const;
  /// Whether any sheet has the column. Headings may differ in case and spaces.
  [[nodiscard]] bool has_column(std::string_view heading) const;
  [[nodiscard]] bool has_column(Field field) const;
  /// Whether only the want of an ASBIE that refers to them made documents of ABIEs.
  [[nodiscard]] bool guessed_documents() const { return guessed_documents_; }

  /// A finding about a row, which its message names.
  [[nodiscard]] Finding finding(const Entity& entity, std::string rule, std::string_view message,
                                Severity severity = Severity::error) const;
  /// An error about the model as a whole.
  [[nodiscard]] Finding finding(std::string rule, std::string message) const;

 private:
  using Columns = std::array<std::optional<std::size_t>, kFieldCount>;

  /// One table of the model. Only a workbook has several.
  struct Sheet {
    cva::CodeList table;
    Columns columns;
  };

  void add_sheets(const std::vector<cva::CodeList>& tables, Report& report);
  void read_sheet(const Sheet& sheet, const ReadOptions& options, Report& report);
  void read_row(Entity entity, const Sheet& sheet, const cva::Row& row, Report& report);
  void read_member_values(Entity& entity, Report& report) const;
  void narrow_to_subset(const ReadOptions& options, Report& report);
  bool stays_in_subset(Entity& member, Report& report) const;
  void note_unused_subsets(Report& report) const;
  void group_members(Report& report);

  std::string file_;
  std::vector<Sheet> sheets_;
  bool guessed_documents_ = false;
  std::deque<Entity> entities_;
  std::vector<Entity*> aggregates_;
  std::map<std::string, Entity*> by_class_;
};

/// Sets `is_document` on the ABIEs that are not in the library. No column says so: see docs/models.md.
/// Returns false if nothing named the library, so that it was taken to be the ABIEs to which some ASBIE refers.
bool mark_documents(const std::vector<Entity*>& aggregates, const std::string& library);
/// A library that was saved without its documents looks like many documents.
void note_guessed_documents(const Model& model, Report& report);

}  // namespace xhe::ndr
