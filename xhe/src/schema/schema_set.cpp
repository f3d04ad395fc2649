#include "xhe/src/schema/schema_set.h"

#include <mutex>
#include <xercesc/framework/XMLGrammarPoolImpl.hpp>
#include <xercesc/framework/psvi/XSModel.hpp>
#include <xercesc/framework/psvi/XSNamespaceItem.hpp>
#include <xercesc/validators/schema/SchemaGrammar.hpp>

#include "base/src/xml/locate.h"
#include "base/src/xml/shared_datatypes.h"
#include "base/src/xml/xerces.h"
#include "xhe/src/editions.h"
#include "xhe/src/schema/schema_loader.h"
#include "xhe/src/schema/schema_validator.h"

namespace xhe {
namespace detail {
namespace {

/// Xerces builds these on first use even in a locked pool, which would be a race between threads.
void build_lazy_parts(xercesc::SchemaGrammar& grammar) {
  prepare_for_threads(grammar.getDatatypeRegistry()->getUserDefinedRegistry());
  if (auto* const registry = grammar.getComplexTypeRegistry()) {
    for (xercesc::RefHashTableOfEnumerator<xercesc::ComplexTypeInfo> types(registry); types.hasMoreElements();) {
      xercesc::ComplexTypeInfo& type = types.nextElement();
      type.getContentModel();
      type.getFormattedContentModel();
      xercesc::XMLAttDefList& attributes = type.getAttDefList();
      for (XMLSize_t i = 0; i < attributes.getAttDefCount(); ++i) attributes.getAttDef(i).getFullName();
    }
  }
  for (auto elements = grammar.getElemEnumerator(); elements.hasMoreElements();) {
    const xercesc::SchemaElementDecl& element = elements.nextElement();
    element.getFullName();
    element.getFormattedContentModel();
  }
}

}  // namespace

struct SchemaSet::State {
  void lock() {
    for (auto grammars = pool.getGrammarEnumerator(); grammars.hasMoreElements();) {
      if (auto* const grammar = dynamic_cast<xercesc::SchemaGrammar*>(&grammars.nextElement()))
        build_lazy_parts(*grammar);
    }
    names = pool.getURIStringPool();
    pool.lockPool();
    bool changed = false;
    model = pool.getXSModel(changed);
  }

  xercesc::XMLGrammarPoolImpl pool;
  const xercesc::XMLStringPool* names = nullptr;
  xercesc::XSModel* model = nullptr;
  std::vector<std::filesystem::path> files;
  std::mutex mutex;
  std::vector<std::unique_ptr<SchemaValidator>> idle;
};

SchemaSet::SchemaSet() {
  start_xerces();
  state_ = std::make_unique<State>();
}

SchemaSet::~SchemaSet() = default;

const SchemaSet& SchemaSet::built_in(Edition edition) {
  // Never destroyed, since the program may have shut Xerces down by then.
  const auto compile = [edition] {
    auto* const set = new SchemaSet;
    load_schemas({std::filesystem::path(name_of(edition)) / "XHE-1.0.xsd"}, embedded_schemas(), {}, set->state_->pool);
    set->state_->lock();
    return set;
  };
  if (edition == Edition::os) {
    static const SchemaSet* const os = compile();
    return *os;
  }
  static const SchemaSet* const cs02 = compile();
  return *cs02;
}

std::shared_ptr<const SchemaSet> SchemaSet::load(const std::vector<std::filesystem::path>& files,
                                                 const Schemas::Resolver& resolver,
                                                 std::span<const EmbeddedFile> embedded) {
  std::shared_ptr<SchemaSet> set(new SchemaSet);
  set->state_->files = load_schemas(files, embedded, resolver, set->state_->pool);
  set->state_->lock();
  return set;
}

xercesc::XSModel& SchemaSet::model() const { return *state_->model; }

const std::vector<std::filesystem::path>& SchemaSet::files() const { return state_->files; }

bool SchemaSet::has_namespace(std::string_view ns) const {
  xercesc::XSNamespaceItemList& items = *model().getNamespaceItems();
  for (XMLSize_t i = 0; i < items.size(); ++i) {
    if (from_xerces(items.elementAt(i)->getSchemaNamespace()) == ns) return true;
  }
  return false;
}

bool SchemaSet::declares_element(std::string_view ns, std::string_view local) const {
  return model().getElementDeclaration(to_xerces(local).c_str(), to_xerces(ns).c_str()) != nullptr;
}

// Validators cost more to make than a small envelope does to check, so they are reused.
std::vector<SchemaFault> SchemaSet::faults_in(const Source& utf8, const Limits& limits) const {
  std::unique_ptr<SchemaValidator> validator;
  {
    const std::lock_guard lock(state_->mutex);
    if (state_->idle.empty())
      state_->idle.push_back(std::make_unique<SchemaValidator>(state_->pool, *state_->names, model()));
    validator = std::move(state_->idle.back());
    state_->idle.pop_back();
  }
  std::vector<SchemaFault> faults = validator->validate(utf8, limits.findings);
  if (validator->is_reusable()) {
    const std::lock_guard lock(state_->mutex);
    state_->idle.push_back(std::move(validator));
  }
  return faults;
}

bool SchemaSet::check(const Source& utf8, const std::function<void(xml::Handler&)>& replay, const std::string& path,
                      const Limits& limits, Report& report) const {
  std::vector<SchemaFault> faults = faults_in(utf8, limits);
  if (faults.empty()) return true;
  std::vector<std::size_t> elements;
  elements.reserve(faults.size());
  for (const SchemaFault& fault : faults) elements.push_back(fault.element);
  const std::vector<xml::Place> places = xml::locate(elements, replay);
  for (std::size_t i = 0; i < faults.size(); ++i) {
    report.error("XSD", std::move(faults[i].message), places[i].position, path + places[i].path);
  }
  return false;
}

}  // namespace detail

Schemas Schemas::load(const std::vector<std::filesystem::path>& files, const Resolver& resolver) {
  return Schemas(detail::SchemaSet::load(files, resolver));
}

}  // namespace xhe
