#pragma once

#include <deque>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "ndr/src/model/entity.h"
#include "xhe/cva/code_list.h"

namespace xhe::ndr {

struct ReadOptions {
  Limits limits{};
  /// The `ModelName` of the ABIE library. If empty, it is inferred.
  std::string library{};
  /// The column that narrows the model to a subset. If empty, the whole model is read.
  std::string subset_column{};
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
  /// Nothing if there is no such column. Headings may differ in case and spaces.
  [[nodiscard]] std::optional<std::size_t> column(std::string_view heading) const;
  [[nodiscard]] bool has_column(Field field) const { return columns_.at(static_cast<std::size_t>(field)).has_value(); }

  /// A finding about a row, which its message names.
  [[nodiscard]] Finding finding(const Entity& entity, std::string rule, std::string_view message,
                                Severity severity = Severity::error) const;
  /// An error about the model as a whole.
  [[nodiscard]] Finding finding(std::string rule, std::string message) const;

 private:
  using Columns = std::array<std::optional<std::size_t>, kFieldCount>;

  [[nodiscard]] Columns find_columns() const;
  void read_row(const cva::Row& row, Report& report);
  void read_member_values(Entity& entity, Report& report) const;
  void narrow_to_subset(std::size_t column, Report& report);
  bool stays_in_subset(Entity& member, std::string_view wanted, Report& report) const;
  void note_unused_subsets(Report& report) const;
  void group_members(Report& report);

  std::string file_;
  cva::CodeList table_;
  Columns columns_;
  std::deque<Entity> entities_;
  std::vector<Entity*> aggregates_;
  std::map<std::string, Entity*> by_class_;
};

/// Sets `is_document` on the ABIEs that are not in the library. No column says so: see docs/models.md.
void mark_documents(const std::vector<Entity*>& aggregates, const std::string& library);

}  // namespace xhe::ndr
