#include "cva/src/schematron/load.h"

#include <fmt/format.h>

#include <algorithm>
#include <list>

#include "base/src/namespaces.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "base/src/xml/ncname.h"
#include "cva/src/schematron/loading/keys.h"
#include "cva/src/schematron/loading/rules.h"
#include "xhe/src/editions.h"

namespace xhe::cva::schematron {
namespace {

bool belongs_to_payloads(std::string_view ns) {
  return !belongs_to_xhe(ns) && !detail::is_signature_namespace(ns) && ns != detail::kXencNamespace &&
         ns != detail::kXsiNamespace;
}

std::string title_among(const Items& items) {
  const auto title = std::ranges::find_if(items, [](const Item& item) { return item.is("title"); });
  return title == items.end() ? "" : detail::collapsed(dom::string_value(*title->node));
}

class SchemaLoader {
 public:
  SchemaLoader(const rules::Resource& resource, const SchematronOptions& options, Schema& schema)
      : files_(resource, {.catalog = options.catalog, .limits = options.limits}, faults_),
        schema_(schema),
        loading_{files_, faults_, schema},
        scope_(loading_, nullptr),
        items_(files_.children(files_.root(), "title ns p let phase pattern diagnostics properties")) {}

  void run(const std::string& phase) {
    schema_.title = title_among(items_);
    schema_.version = files_.root().token("schemaVersion");
    read_binding();
    for_each("ns", &SchemaLoader::read_prefix);
    for_each("diagnostics", &SchemaLoader::read_remarks);
    for_each("properties", &SchemaLoader::read_remarks);
    scope_.declare_all(items_);
    Keys keys(scope_, items_);
    loading_.key = std::bind_front(&Keys::find, &keys);
    for_each("phase", &SchemaLoader::read_phase);
    choose_phase(phase);
    for_each("pattern", &SchemaLoader::read_pattern);

    scope_.finish();
    keys.finish();
    for (Phase& one : phases_) one.scope.finish();
    for (Instance& instance : instances_) compile(instance);
    faults_.raise();
    if (instances_.empty()) files_.root().fail("the schema has no pattern to run, so it would accept every document");
    assign_to_envelope_or_payloads();
    index_contexts();
  }

 private:
  struct Phase {
    Phase(Loading& loading, Scope& schema) : scope(loading, &schema) {}
    std::string id;
    std::set<std::string> patterns;
    Scope scope;
  };
  /// A pattern that is not abstract.
  struct Instance {
    Instance(Loading& loading, Scope& outer) : scope(loading, &outer) {}
    Pattern pattern;
    bool active = false;
    Items items;
    Scope scope;
  };

  void for_each(std::string_view name, void (SchemaLoader::*read)(const Item&)) {
    for (const Item& item : items_) {
      if (item.is(name)) faults_.attempt([&] { (this->*read)(item); });
    }
  }

  const Item* find_pattern(const std::string& id, bool abstract) const {
    const auto found = std::ranges::find_if(items_, [&](const Item& item) {
      return item.is("pattern") && item.token("id") == id && item.is_abstract() == abstract;
    });
    return found == items_.end() ? nullptr : &*found;
  }

  void read_binding() {
    const std::string binding = detail::to_lower(files_.root().token("queryBinding"));
    if (binding.empty() || binding == "xslt" || binding == "xslt1" || binding == "xpath") return;
    schema_.program.dialect = Dialect::xpath2;
    if (binding == "xslt2" || binding == "xpath2") return;
    faults_.lacks("the query binding " + detail::quote(binding), files_.root().origin());
  }

  void read_prefix(const Item& item) {
    const detail::xml::Binding binding{item.required_token("prefix"), item.required_token("uri")};
    if (!detail::xml::is_ncname(binding.prefix)) item.fail(detail::quote(binding.prefix) + " cannot be a prefix");
    const auto known = std::ranges::find(schema_.prefixes, binding.prefix, &detail::xml::Binding::prefix);
    if (known == schema_.prefixes.end()) return schema_.prefixes.push_back(binding);
    if (*known != binding) item.fail(fmt::format("the prefix \"{}\" is bound to two namespaces", binding.prefix));
  }

  void read_remarks(const Item& list) {
    const bool is_diagnostics = list.is("diagnostics");
    for (const Item& item : files_.children(list, is_diagnostics ? "diagnostic" : "property")) {
      const std::string id = item.required_token("id");
      if (!(is_diagnostics ? remarks_.diagnostics : remarks_.properties).emplace(id, item).second)
        item.fail(fmt::format("the id {} is used a second time", detail::quote(id)));
    }
  }

  void read_phase(const Item& item) {
    const std::string id = item.required_token("id");
    if (std::ranges::count(phases_, id, &Phase::id) > 0) item.fail("there is already a phase " + detail::quote(id));
    if (item.has("from") || item.has("when")) faults_.lacks("<phase> with the attribute from or when", item.origin());
    Phase& phase = phases_.emplace_back(loading_, scope_);
    phase.id = id;
    const Items children = files_.children(item, "active let p title");
    phase.scope.declare_all(children);
    for (const Item& child : children) {
      if (!child.is("active")) continue;
      const std::string pattern = child.required_token("pattern");
      if (find_pattern(pattern, false) == nullptr)
        child.fail("there is no pattern " + detail::quote(pattern) + " to activate");
      phase.patterns.insert(pattern);
    }
  }

  void choose_phase(const std::string& wanted) {
    const auto exists = [&](const std::string& id) {
      return id == "#ALL" || std::ranges::count(phases_, id, &Phase::id) > 0;
    };
    const std::string usual = files_.root().has("defaultPhase") ? files_.root().token("defaultPhase") : "#ALL";
    if (!exists(usual))
      files_.root().fail(fmt::format("defaultPhase is {}, and there is no such phase", detail::quote(usual)));
    const std::string id = wanted.empty() || wanted == "#DEFAULT" ? usual : wanted;
    if (!exists(id)) {
      throw UsageError(fmt::format("{} has no phase {}; choose {}{}#ALL", files_.root().origin().file,
                                   detail::quote(id), detail::joined(phases_, ", ", &Phase::id),
                                   phases_.empty() ? "" : " or "));
    }
    if (id != "#ALL") schema_.phase = id;
  }

  /// A pattern of another phase is compiled too, with that phase's variables: a schema is refused or run as a whole.
  void read_pattern(const Item& item) {
    if (item.is_abstract()) {
      if (!item.has("id") || item.has("is-a")) item.fail("an abstract pattern must have an id, and no is-a");
      return;
    }
    const std::string id = item.token("id");
    const auto activates = [&](const Phase& phase) { return phase.patterns.contains(id); };
    auto phase = std::ranges::find(phases_, schema_.phase, &Phase::id);
    const bool active = phase == phases_.end() || activates(*phase);
    if (!active) phase = std::ranges::find_if(phases_, activates);

    Instance& instance = instances_.emplace_back(loading_, phase == phases_.end() ? scope_ : phase->scope);
    instance.active = active;
    instance.pattern.id = id;
    if (active) loading_.patterns.push_back(&instance.scope);
    const Item& body = item.has("is-a") ? instantiate(item, instance) : item;
    if (item.has("documents") || body.has("documents"))
      faults_.lacks("subordinate documents, by <pattern> with the attribute documents", item.origin());
    instance.items = files_.children(body, "rule let title p");
    if (instance.pattern.title.empty()) instance.pattern.title = title_among(instance.items);
    instance.scope.declare_all(instance.items);
  }

  /// Returns the abstract pattern.
  const Item& instantiate(const Item& item, Instance& instance) {
    const Item* body = find_pattern(item.token("is-a"), true);
    if (body == nullptr) item.fail("there is no abstract pattern " + detail::quote(item.token("is-a")));
    const Items children = files_.children(item, "param title p");
    instance.pattern.title = title_among(children);
    Parameters parameters;
    for (const Item& child : children) {
      if (child.is("param") && !parameters.emplace(child.required_token("name"), child.required("value")).second)
        child.fail(fmt::format("the parameter {} is given a second time", detail::quote(child.token("name"))));
    }
    instance.scope.set_parameters(std::move(parameters));
    return *body;
  }

  void compile(Instance& instance) {
    instance.scope.finish();
    instance.pattern.rules = compile_rules(instance.items, instance.scope, remarks_);
  }

  /// In a schema that names XHE, a pattern is for the envelope unless it names only a payload's vocabulary.
  void assign_to_envelope_or_payloads() {
    const auto names_xhe = [](const Instance& one) {
      return std::ranges::any_of(one.scope.namespaces(), belongs_to_xhe);
    };
    const bool schema_names_xhe = std::ranges::any_of(instances_, names_xhe);
    for (Instance& instance : instances_) {
      const bool names_payload = std::ranges::any_of(instance.scope.namespaces(), belongs_to_payloads);
      instance.pattern.is_for_envelope = names_xhe(instance) || (schema_names_xhe && !names_payload);
      if (instance.active) schema_.patterns.push_back(std::move(instance.pattern));
    }
  }

  void index_contexts() {
    std::size_t rank = 0;
    for (std::size_t i = 0; i < schema_.patterns.size(); ++i) {
      for (const Rule& rule : schema_.patterns[i].rules) {
        for (const xpath::PatternPath& path : rule.context) {
          const std::optional<std::string>& name = path.back().local;
          (name ? schema_.named[*name] : schema_.unnamed).push_back({rank++, i, &rule, &path});
        }
      }
    }
  }

  Faults faults_;
  SchemaFiles files_;
  Schema& schema_;
  Loading loading_;
  Scope scope_;
  Items items_;
  Remarks remarks_;
  std::list<Phase> phases_;
  std::list<Instance> instances_;
};

}  // namespace

Schematron load(const rules::Resource& resource, const SchematronOptions& options) {
  auto schema = std::make_shared<Schema>();
  schema->file = resource.source.name();
  SchemaLoader(resource, options, *schema).run(options.phase);
  return Access::wrap(std::move(schema));
}

}  // namespace xhe::cva::schematron
