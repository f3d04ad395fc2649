#include "cva/src/rules/compile.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/src/namespaces.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "cva/src/rules/grammar.h"
#include "cva/src/rules/missing_files.h"

namespace xhe::cva::rules {
namespace {

std::string_view xml_id(const xmlNode& element) { return token(element, "id", detail::kXmlNamespace); }

/// The children named `name` of `parent`, which may be null.
std::vector<xmlNode*> all_named(const xmlNode* parent, std::string_view name) {
  std::vector<xmlNode*> found;
  if (parent == nullptr) return found;
  for (xmlNode& child : dom::Children(*parent)) {
    if (dom::local_name(child) == name) found.push_back(&child);
  }
  return found;
}

/// Compiles what one file declares. Identifiers hold within their file only.
class FileCompiler {
 public:
  FileCompiler(const CvaFile& file, RuleSet& rules) : file_(file), rules_(rules) {}

  void run(ListLoader& loader) {
    for (xmlNode* element : declared("ValueTests", "ValueTest")) add_test(*element);
    for (xmlNode* element : declared("ValueLists", "ValueList")) {
      ListLoader::Loaded loaded = loader.load(*element, file_);
      lists_[xml_id(*element)] = {&rules_.lists.emplace_back(std::move(loaded.list)), std::move(loaded.identities)};
    }
    for (xmlNode* element : declared("InstanceMetadataSets", "InstanceMetadataSet")) add_metadata(*element);
    for (xmlNode* element : declared("Contexts", "Context")) add_context(*element);
  }

 private:
  struct DeclaredList {
    const ValueList* list = nullptr;
    Identities identities{};
  };

  [[nodiscard]] std::vector<xmlNode*> declared(std::string_view section, std::string_view name) const {
    return all_named(dom::find_child(&file_.root(), section), name);
  }

  std::optional<Label> label_of(const xmlNode& annotated) const {
    const xmlNode* info = dom::find_child(dom::find_child(&annotated, "Annotation"), "AppInfo");
    xmlNode* element = dom::find_child(info, "finding", kLabelNamespace);
    if (element == nullptr) return std::nullopt;
    Label label{std::string(token(*element, "rule")), std::nullopt, Message(*element, file_)};
    const std::string_view severity = token(*element, "severity");
    if (severity == "error") label.severity = Severity::error;
    if (severity == "warning") label.severity = Severity::warning;
    if (label.rule.empty() || (!severity.empty() && !label.severity)) {
      file_.fail(*element, "CVA-D1", "finding needs the attribute rule, and its severity, if any, is error or warning");
    }
    return label;
  }

  void add_test(xmlNode& element) {
    rules_.tests.push_back({std::string(xml_id(element)),
                            xpath::Expression(token(element, "test"), file_.scope(element, "CVA-D13")),
                            label_of(element)});
    tests_[xml_id(element)] = &rules_.tests.back();
  }

  xpath::Expression address(xmlNode& element, std::string_view attribute, const char* rule) const {
    xpath::Expression expression(token(element, attribute), file_.scope(element, "CVA-D12"));
    if (expression.type() != XPATH_NODESET) {
      file_.fail(element, rule,
                 fmt::format("{}={} computes a value; it must point to an element or an attribute", attribute,
                             detail::quote(expression.text())));
    }
    return expression;
  }

  void add_metadata(xmlNode& set_element) {
    MetadataSet& set = rules_.metadata_sets.emplace_back();
    metadata_[xml_id(set_element)] = &set;
    for (xmlNode* element : all_named(&set_element, "InstanceMetadata")) {
      set.push_back({address(*element, "address", "CVA-D5"), address(*element, "identification", "CVA-D6")});
      const std::string& text = set.back().identification.text();
      if (text.starts_with('/') || text.starts_with("..") || text == "." || text.starts_with("Identification")) {
        file_.fail(*element, "CVA-D6",
                   fmt::format("identification={} must lead down from a list's Identification, as \"Version\" and "
                               "\"Agency/Identifier\" do",
                               detail::quote(text)));
      }
    }
  }

  const MetadataSet* metadata_of(xmlNode& element) const {
    static const MetadataSet kNone;
    if (!dom::attribute(element, "metadata")) return &kNone;
    const auto found = metadata_.find(token(element, "metadata"));
    if (found == metadata_.end()) {
      file_.fail(element, "CVA-D7",
                 fmt::format("metadata={} is not the xml:id of an InstanceMetadataSet in this file",
                             detail::quote(token(element, "metadata"))));
    }
    return found->second;
  }

  void cite(std::string_view id, xmlNode& element, Context& context) const {
    if (const auto test = tests_.find(id); test != tests_.end()) return context.tests.push_back(test->second);
    const auto found = lists_.find(id);
    if (found == lists_.end()) {
      file_.fail(element, "CVA-D8",
                 fmt::format("values names {}, which is not the xml:id of a ValueTest or a ValueList in this file",
                             detail::quote(id)));
    }
    const auto& [list, identities] = found->second;
    if (list->codes->set.empty()) return;
    CitedList& cited = context.lists.emplace_back(CitedList{list, {}});
    for (const InstanceMetadata& metadata : *context.metadata)
      cited.identities.push_back(identities.at(metadata.identification));
  }

  void add_context(xmlNode& element) {
    Context& context = rules_.contexts.emplace_back();
    context.pattern = xpath::parse_pattern(token(element, "address"), file_.scope(element, "CVA-D12"));
    context.metadata = metadata_of(element);
    const std::vector<std::string_view> ids = detail::words_of(token(element, "values"));
    if (ids.empty()) file_.fail(element, "CVA-D1", "values is empty; name at least one ValueTest or ValueList");
    for (const std::string_view id : ids) cite(id, element, context);
    context.mark = token(element, "mark");
    context.label = label_of(element);
    // No useUri has a meaning for us, so the first message is the one (A8, A9).
    if (xmlNode* message = dom::find_child(&element, "Message")) context.message = Message(*message, file_);
  }

  const CvaFile& file_;
  RuleSet& rules_;
  std::map<std::string_view, const ValueTest*> tests_;
  std::map<std::string_view, DeclaredList> lists_;
  std::map<std::string_view, const MetadataSet*> metadata_;
};

/// Follows includes, so that contexts are compiled in order of priority.
class SuiteCompiler {
 public:
  explicit SuiteCompiler(const RuleOptions& options) : options_(options) {}

  std::shared_ptr<const RuleSet> run(const Resource& resource) {
    const CvaFile file(resource, options_);
    if (!is_cva(file)) file.fail(file.root(), "CVA-D1", "this is not a CVA file: " + wrong_root(file));
    for (const auto& [prefix, uri] : options_.namespaces) rules_->bindings.push_back({prefix, uri});
    for (auto& binding : file.scope(file.root(), {}).bindings) rules_->bindings.push_back(std::move(binding));
    rules_->name = resource.source.name();
    try {
      add(file, resource);
    } catch (const Error&) {
      if (missing_.empty()) throw;  // Otherwise the first fault was a missing file.
    }
    missing_.refuse();
    analyse(*rules_);
    return rules_;
  }

 private:
  static bool is_cva(const CvaFile& file) {
    return dom::is_element(&file.root(), detail::kCvaNamespace, "ContextValueAssociation");
  }
  static std::string wrong_root(const CvaFile& file) {
    return fmt::format("its root is {} in the namespace {}, not ContextValueAssociation in \"{}\"",
                       dom::local_name(file.root()), detail::quote(dom::namespace_name(file.root())),
                       detail::kCvaNamespace);
  }

  void add(const CvaFile& file, const Resource& resource) {
    check_grammar(file);
    open_.push_back(&resource);
    seen_.insert(resource.identity);
    for (xmlNode* list : all_named(dom::find_child(&file.root(), "ValueLists"), "ValueList")) {
      for (const std::string_view attribute : {"uri", "masqueradeUri"}) {
        if (dom::attribute(*list, attribute)) missing_.follow(file, *list, attribute, "CVA-D9");
      }
    }
    // Once a file is missing, the walk goes on only to name the others.
    if (missing_.empty()) FileCompiler(file, *rules_).run(lists_);
    check_count(file, file.root());
    const std::vector<xmlNode*> includes = all_named(&file.root(), "Include");
    for (auto element = includes.rbegin(); element != includes.rend(); ++element) include(**element, file);
    open_.pop_back();
  }

  void include(xmlNode& element, const CvaFile& file) {
    const std::optional<Resource> found = missing_.follow(file, element, "uri", "CVA-D2");
    if (!found) return;
    const Resource& resource = *found;
    auto link = std::ranges::find(open_, resource.identity, &Resource::identity);
    if (link != open_.end()) {
      std::string cycle;
      for (; link != open_.end(); ++link) cycle += (*link)->source.name() + " includes ";
      file.fail(element, "CVA-D2", "the includes form a cycle: " + cycle + resource.source.name());
    }
    // Its contexts are in already, with a higher priority.
    if (!seen_.insert(resource.identity).second) return;
    check_count(file, element);
    const CvaFile included(resource, options_);
    if (!is_cva(included)) {
      file.fail(element, "CVA-D2",
                fmt::format("{} is not a CVA file: {}", resource.source.name(), wrong_root(included)));
    }
    add(included, resource);
  }

  void check_count(const CvaFile& file, xmlNode& element) const {
    if (seen_.size() - 1 + lists_.files() <= options_.limits.includes) return;
    file.fail(element, "LIMIT", fmt::format("the rules draw in more than {} files", options_.limits.includes));
  }

  const RuleOptions& options_;
  std::shared_ptr<RuleSet> rules_ = std::make_shared<RuleSet>();
  ListLoader lists_;
  MissingFiles missing_;
  std::vector<const Resource*> open_;
  std::set<std::string> seen_;
};

}  // namespace

std::shared_ptr<const RuleSet> compile(const Resource& resource, const RuleOptions& options) {
  return SuiteCompiler(options).run(resource);
}

}  // namespace xhe::cva::rules
