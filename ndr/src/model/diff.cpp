#include <fmt/format.h>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "ndr/src/model/model.h"
#include "xhe/ndr/model.h"

namespace xhe::ndr {
namespace {

/// What makes two rows the same component: a document sees only the name, and the kind as a namespace.
using ComponentKey = std::pair<Entity::Kind, std::string>;
ComponentKey component_key(const Entity& entity) { return {entity.kind, entity.name()}; }

template <typename Entities>
std::map<ComponentKey, const Entity*> by_component(const Entities& entities) {
  std::map<ComponentKey, const Entity*> index;
  for (const Entity* entity : entities) index.emplace(component_key(*entity), entity);
  return index;
}

std::string type_of_member(const Entity& member) {
  return member.kind == Entity::Kind::basic ? std::string(member.data_type->term) : member.associated_class();
}

/// A revision must allow every old document (3.4), and a subset only old documents (3.5). Cardinality is what the
/// rules spell out; order and type decide it just as much.
class ModelDiff {
 public:
  ModelDiff(const Model& old_model, const Model& new_model, bool subset, Report& report)
      : old_(old_model), new_(new_model), subset_(subset), report_(report) {}

  void run() {
    auto old_aggregates = by_component(old_.aggregates());
    for (const Entity* aggregate : new_.aggregates()) {
      if (const auto match = old_aggregates.extract(component_key(*aggregate))) {
        compare_aggregates(*match.mapped(), *aggregate);
      } else if (subset_) {
        add(new_, *aggregate, "the old model has no such ABIE; a subset may add nothing");
      }
    }
    if (subset_) return;
    for (const auto& [key, gone] : old_aggregates)
      add(old_, *gone, "the new model lacks this ABIE; a revision must keep it");
  }

 private:
  void add(const Model& model, const Entity& entity, std::string_view message) {
    report_.add(model.finding(entity, subset_ ? "MOD07" : "MOD05", message));
  }

  void compare_aggregates(const Entity& before, const Entity& after) {
    auto old_members = by_component(before.members);
    const Entity* previous = nullptr;
    for (const Entity* member : after.members) {
      const auto match = old_members.extract(component_key(*member));
      if (!match) {
        check_added(*member);
        continue;
      }
      compare_members(*match.mapped(), *member);
      if (previous != nullptr && match.mapped()->row < previous->row) {
        add(new_, *member,
            fmt::format("it came before {} in the old model; keep the order", detail::quote(previous->name())));
      }
      previous = match.mapped();
    }
    for (const auto& [key, gone] : old_members) check_removed(*gone, after);
  }

  void check_added(const Entity& member) {
    if (subset_) {
      add(new_, member, "the old model has no such BIE here; a subset may add nothing");
    } else if (member.cardinality.required) {
      report_.add(new_.finding(member, "MOD06",
                               fmt::format("it is new in an existing ABIE and has the cardinality {}; make it optional",
                                           member.cardinality.text())));
    }
  }

  void check_removed(const Entity& member, const Entity& aggregate) {
    if (subset_ && !member.cardinality.required) return;
    add(new_, aggregate,
        fmt::format("it lacks {} (row {} of the old model, cardinality {}); {}", detail::quote(member.name()),
                    member.row, member.cardinality.text(),
                    subset_ ? "a subset may omit only what is optional" : "a revision must keep it"));
  }

  void compare_members(const Entity& before, const Entity& after) {
    const bool fits =
        subset_ ? before.cardinality.includes(after.cardinality) : after.cardinality.includes(before.cardinality);
    if (!fits) {
      add(new_, after,
          fmt::format("the cardinality went from {} to {}; a {}", before.cardinality.text(), after.cardinality.text(),
                      subset_ ? "subset may only narrow it" : "revision may only widen it"));
    }
    const bool same_type = after.kind == Entity::Kind::basic ? before.data_type->is_like(*after.data_type)
                                                             : before.associated_class() == after.associated_class();
    if (same_type) return;
    add(new_, after,
        fmt::format("the type went from {} to {}; keep it", detail::quote(type_of_member(before)),
                    detail::quote(type_of_member(after))));
  }

  const Model& old_;
  const Model& new_;
  bool subset_;
  Report& report_;
};

}  // namespace

Report diff_models(const Source& old_model, const Source& new_model, const DiffOptions& options) {
  return detail::collect(Report(false, options.limits), [&](Report& report) {
    const Model before(old_model, {.limits = options.limits, .names_its_file = true}, report);
    const Model after(new_model, {.limits = options.limits}, report);
    if (report.errors() == 0) ModelDiff(before, after, options.subset, report).run();
  });
}

}  // namespace xhe::ndr
