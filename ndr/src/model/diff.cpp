#include <fmt/format.h>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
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

/// A model with no column for it still has it in the data type, as in `Currency_ Code. Type`.
std::string_view type_qualifier_of(const Entity& member) {
  if (!member[Field::type_qualifier].empty()) return member[Field::type_qualifier];
  const std::size_t end = member[Field::data_type].rfind('_');
  return end == std::string_view::npos ? "" : member[Field::data_type].substr(0, end);
}

/// A revision must allow every old document (3.4), and a subset only old documents (3.5). Cardinality is what the
/// rules spell out; order and type decide it just as much.
class ModelDiff {
 public:
  ModelDiff(const Model& old_model, const Model& new_model, const DiffOptions& options, Report& report)
      : old_(old_model),
        new_(new_model),
        subset_(options.subset),
        lists_changes_(options.list_changes),
        report_(report) {}

  void run() {
    auto old_aggregates = by_component(old_.aggregates());
    for (const Entity* aggregate : new_.aggregates()) {
      if (const auto match = old_aggregates.extract(component_key(*aggregate))) {
        compare_aggregates(*match.mapped(), *aggregate);
      } else if (subset_) {
        add(new_, *aggregate, "the old model has no such ABIE; a subset may add nothing");
      } else {
        allow(*aggregate, "the ABIE is new");
      }
    }
    for (const auto& [key, gone] : old_aggregates) {
      if (subset_) {
        allow(*gone, "the ABIE is left out");
      } else {
        add(old_, *gone, "the new model lacks this ABIE; a revision must keep it");
      }
    }
  }

 private:
  void add(const Model& model, const Entity& entity, std::string_view message) {
    report_.add(model.finding(entity, subset_ ? "MOD07" : "MOD05", message));
  }

  void allow(const Entity& entity, std::string_view change) {
    if (!lists_changes_) return;
    const std::string name =
        entity.kind == Entity::Kind::aggregate ? entity.name() : entity.own_class() + '/' + entity.name();
    report_.notes.push_back(fmt::format("allowed: {}: {}", detail::quote(name), change));
  }

  void compare_definitions(const Entity& before, const Entity& after) {
    if (detail::collapsed(before[Field::definition]) != detail::collapsed(after[Field::definition]))
      allow(after, "the definition has changed");
  }

  void compare_aggregates(const Entity& before, const Entity& after) {
    compare_definitions(before, after);
    auto old_members = by_component(before.members);
    const Entity* previous = nullptr;
    for (const Entity* member : after.members) {
      const auto match = old_members.extract(component_key(*member));
      if (!match) {
        check_added(*member);
        continue;
      }
      compare_members(*match.mapped(), *member);
      if (previous != nullptr && match.mapped()->order < previous->order) {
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
    } else {
      allow(member, fmt::format("it is new, with the cardinality {}", member.cardinality.text()));
    }
  }

  void check_removed(const Entity& member, const Entity& aggregate) {
    if (subset_ && !member.cardinality.required) return allow(member, "it is left out");
    add(new_, aggregate,
        fmt::format("it lacks {} ({} of the old model, cardinality {}); {}", detail::quote(member.name()),
                    member.place(), member.cardinality.text(),
                    subset_ ? "a subset may omit only what is optional" : "a revision must keep it"));
  }

  void compare_members(const Entity& before, const Entity& after) {
    const bool fits =
        subset_ ? before.cardinality.includes(after.cardinality) : after.cardinality.includes(before.cardinality);
    if (!fits) {
      add(new_, after,
          fmt::format("the cardinality went from {} to {}; a {}", before.cardinality.text(), after.cardinality.text(),
                      subset_ ? "subset may only narrow it" : "revision may only widen it"));
    } else if (before.cardinality.text() != after.cardinality.text()) {
      allow(after,
            fmt::format("the cardinality went from {} to {}", before.cardinality.text(), after.cardinality.text()));
    }
    compare_types(before, after);
    compare_definitions(before, after);
  }

  void compare_types(const Entity& before, const Entity& after) {
    const bool same_type = after.kind == Entity::Kind::basic ? before.data_type->is_like(*after.data_type)
                                                             : before.associated_class() == after.associated_class();
    const std::string change = fmt::format("the type went from {} to {}", detail::quote(type_of_member(before)),
                                           detail::quote(type_of_member(after)));
    if (!same_type) return add(new_, after, change + "; keep it");
    if (type_of_member(before) != type_of_member(after)) allow(after, change);
    // The qualifier chooses the code list or the test, and so decides which values a document may hold.
    if (after.kind != Entity::Kind::basic || type_qualifier_of(before) == type_qualifier_of(after)) return;
    const auto shown = [](const Entity& member) {
      return type_qualifier_of(member).empty() ? "none" : detail::quote(type_qualifier_of(member));
    };
    add(new_, after, fmt::format("the data type qualifier went from {} to {}; keep it", shown(before), shown(after)));
  }

  const Model& old_;
  const Model& new_;
  bool subset_;
  bool lists_changes_;
  Report& report_;
};

}  // namespace

Report diff_models(const Source& old_model, const Source& new_model, const DiffOptions& options) {
  return detail::collect(Report(false, options.limits), [&](Report& report) {
    const Model before(old_model, {.limits = options.limits, .names_its_file = true}, report);
    const Model after(new_model, {.limits = options.limits}, report);
    if (report.errors() == 0) ModelDiff(before, after, options, report).run();
  });
}

}  // namespace xhe::ndr
