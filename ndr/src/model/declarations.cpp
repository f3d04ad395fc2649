#include "ndr/src/model/declarations.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"
#include "base/src/xml/ncname.h"
#include "ndr/src/model/project.h"

namespace xhe::ndr {
namespace {

std::string with_name(std::string pattern, std::string_view name) {
  for (auto at = pattern.find("%n"); at != std::string::npos; at = pattern.find("%n", at + name.size())) {
    pattern.replace(at, 2, name);
  }
  return pattern;
}

class Declarer {
 public:
  Declarer(Project& project, Report& report)
      : configuration_(project.configuration),
        foundation_(project.foundation().configuration),
        model_(*project.model),
        base_(project.base.get()),
        result_(project.declarations),
        report_(report) {}

  void run() {
    for (const Entity* entity : model_.aggregates()) declare_name(*entity);
    for (const Entity* entity : model_.aggregates()) {
      (entity->is_document ? result_.documents : result_.library).push_back(aggregate(*entity));
    }
    if (base_ == nullptr) declare_scaffolding();
    for (const Addition& addition : configuration_.additions) add(addition);
  }

 private:
  void clash(const Entity& entity, std::string rule, const Entity& first, std::string_view difference) {
    report_.add(model_.finding(entity, std::move(rule),
                               fmt::format("{} has the name {} too, {}; rename one of them", first.place(),
                                           detail::quote(entity.name()), difference)));
  }

  void declare_name(const Entity& entity) {
    auto& names = entity.is_document ? document_names_ : result_.aggregate_elements;
    const auto [first, is_new] =
        names.emplace(entity.name(), AggregateElement{{&configuration_.aggregates, entity.name()}, &entity});
    if (!is_new) clash(entity, "DCL04", *first->second.first, "and each ABIE needs a type of its own");
  }

  [[nodiscard]] std::string collection_name() const { return foundation_.name + "Extensions"; }

  /// DCL06 to DCL08. What is itself an extension has no extension point, as in UBL's signature extension.
  [[nodiscard]] bool has_extension_point(const Entity& entity) const {
    if (configuration_.base && !configuration_.base->adds_documents) return false;
    return entity.is_document || foundation_.extends_every_aggregate;
  }

  Aggregate aggregate(const Entity& entity) {
    Aggregate result{&configuration_.aggregates, entity.name(), std::string(entity[Field::definition]), {}, &entity};
    if (entity.is_document) {
      const Fragment& pattern = configuration_.documents;
      result.fragment = &result_.fragments.emplace_back(
          Fragment{with_name(pattern.ns, result.name), "", with_name(pattern.file, result.name)});
    }
    if (has_extension_point(entity)) {
      result.members.push_back({Member::Kind::aggregate,
                                {&foundation_.extensions, collection_name()},
                                {},
                                "Information that the model does not provide for."});
    }
    std::map<std::pair<Entity::Kind, std::string>, const Entity*> seen;
    for (const Entity* member : entity.members) {
      const bool basic = member->kind == Entity::Kind::basic;
      const auto [first, is_new] = seen.emplace(std::pair(member->kind, member->name()), member);
      if (!is_new) clash(*member, "DCL02", *first->second, "in the same ABIE");
      result.members.push_back({basic ? Member::Kind::basic : Member::Kind::aggregate,
                                basic ? basic_element(*member) : association_element(*member), member->cardinality,
                                std::string((*member)[Field::definition]), member});
    }
    return result;
  }

  /// NAM02: an extension reuses the elements of its base where it can.
  Reference association_element(const Entity& entity) {
    const std::string name = entity.name();
    const Entity* own = model_.aggregate(entity.associated_class());
    Reference type{&configuration_.aggregates, own == nullptr ? "" : own->name()};
    if (own == nullptr) {
      type = {&base_->configuration.aggregates, base_->model->aggregate(entity.associated_class())->name()};
      const auto& elements = base_->declarations.aggregate_elements;
      const auto reused = elements.find(name);
      if (reused != elements.end() && reused->second.type.name == type.name) return {type.fragment, name};
    }
    const AggregateElement& element =
        result_.aggregate_elements.emplace(name, AggregateElement{type, &entity}).first->second;
    if (element.type.name != type.name || element.type.fragment != type.fragment) {
      clash(entity, "DCL09", *element.first, "for another ABIE");
    }
    return {&configuration_.aggregates, name};
  }

  Reference basic_element(const Entity& entity) {
    const std::string name = entity.name();
    if (base_ != nullptr && base_declares(entity)) return {&base_->configuration.basics, name};
    const Reference type = qualified_type(entity);
    BasicElement& element =
        result_.basic_elements.emplace(name, BasicElement{entity.data_type, type, &entity}).first->second;
    if (element.data_type != entity.data_type)
      clash(entity, "DCL10", *element.first, "with another representation term");
    // One name may be qualified in some ABIEs only, as UBL's DocumentStatusCode is. No schema can tell those uses
    // apart, and none needs to: the qualification is in the CVA file, which can.
    if (element.qualified_type.fragment == nullptr) element.qualified_type = type;
    return {&configuration_.basics, name};
  }

  [[nodiscard]] bool base_declares(const Entity& entity) const {
    const auto& elements = base_->declarations.basic_elements;
    const auto found = elements.find(entity.name());
    return found != elements.end() && found->second.data_type == entity.data_type &&
           found->second.qualified_type.name == qualified_type_name(entity);
  }

  Reference qualified_type(const Entity& entity) {
    const std::string name = qualified_type_name(entity);
    if (name.empty()) return {};
    if (base_ != nullptr) {
      const auto& types = base_->declarations.qualified_types;
      const auto reused = types.find(name);
      if (reused != types.end() && (*reused->second)[Field::data_type] == entity[Field::data_type]) {
        return {&base_->configuration.qualified_types, name};
      }
    }
    const Entity& first = *result_.qualified_types.emplace(name, &entity).first->second;
    if (!detail::xml::is_ncname(name)) {
      report_.add(model_.finding(entity, "QDT02", detail::quote(name) + " cannot name a type; use letters and digits"));
    } else if (first[Field::data_type] != entity[Field::data_type]) {
      report_.add(model_.finding(entity, "QDT02",
                                 fmt::format("the data type of {} is also declared as {}; change one qualifier",
                                             first.place(), detail::quote(name))));
    }
    return {&configuration_.qualified_types, name};
  }

  /// EXT01 to EXT04.
  void declare_scaffolding() {
    const Fragment* fragment = &configuration_.extensions;
    Aggregate item{fragment, configuration_.name + "Extension", "One extension, after what identifies it."};
    for (const ExtensionField& field : configuration_.extension_fields) {
      const auto basic = result_.basic_elements.find(field.name);
      const bool reused = basic != result_.basic_elements.end() && basic->second.data_type == field.type;
      if (!reused) result_.extension_fields.push_back(field);
      item.members.push_back({Member::Kind::basic, {reused ? &configuration_.basics : fragment, field.name}});
    }
    item.members.push_back(
        {Member::Kind::aggregate, {fragment, "ExtensionContent"}, {.required = true}, "The extension's own data."});
    Aggregate collection{fragment, collection_name(), "The extensions at one place in a document."};
    collection.members.push_back(
        {Member::Kind::aggregate, {fragment, item.name}, {.required = true, .repeatable = true}});
    result_.scaffolding = {std::move(collection), std::move(item)};
  }

  Aggregate* find_aggregate(const std::string& name) {
    for (auto* aggregates : {&result_.documents, &result_.library}) {
      const auto found = std::ranges::find(*aggregates, name, &Aggregate::name);
      if (found != aggregates->end()) return &*found;
    }
    return nullptr;
  }

  void add(const Addition& addition) {
    Aggregate* owner = find_aggregate(addition.to);
    const auto same_name = [&](const Member& member) { return member.element.name == addition.name; };
    if (owner == nullptr || std::ranges::any_of(owner->members, same_name)) {
      report_.add(configuration_.finding("CONFIG",
                                         owner == nullptr ? "the model has no ABIE named " + detail::quote(addition.to)
                                                          : "that ABIE already has a member of this name",
                                         addition.setting));
      return;
    }
    const bool holder = addition.holds_content();
    owner->members.push_back({holder ? Member::Kind::holder : Member::Kind::foreign,
                              holder ? holder_type(addition, *owner) : Reference{&addition.fragment, addition.name},
                              addition.cardinality, addition.definition});
  }

  Reference holder_type(const Addition& addition, const Aggregate& owner) {
    for (const Reference& type : result_.holder_types) {
      if (type.name == addition.name && type.fragment->ns == owner.fragment->ns) return type;
    }
    if (find_aggregate(addition.name) != nullptr) {
      report_.add(configuration_.finding("CONFIG", "an ABIE has this name; choose another", addition.setting));
    }
    const Fragment& fragment =
        result_.fragments.emplace_back(Fragment{owner.fragment->ns, owner.fragment->prefix, addition.fragment.file});
    return result_.holder_types.emplace_back(Reference{&fragment, addition.name});
  }

  const Configuration& configuration_;
  const Configuration& foundation_;
  const Model& model_;
  const Project* base_;
  Declarations& result_;
  Report& report_;
  std::map<std::string, AggregateElement> document_names_;
};

}  // namespace

void declare(Project& project, Report& report) { Declarer(project, report).run(); }

std::string qualified_type_name(const Entity& basic) {
  if (basic[Field::type_qualifier].empty()) return {};
  return compact(basic[Field::type_qualifier]) + compact(basic[Field::representation_term]);
}

}  // namespace xhe::ndr
