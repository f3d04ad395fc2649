#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/src/namespaces.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "cva/src/xpath/expression.h"
#include "ndr/src/generate/artefacts.h"
#include "ndr/src/generate/text_writers.h"

namespace xhe::ndr {
namespace {

/// DTQ06: the attribute that says which list a value is from, and what it must equal in that list's identification.
struct MetadataLink {
  std::string_view set;
  std::string_view address;
  std::string_view identification;
};
constexpr MetadataLink kMetadataLinks[] = {
    {"Amount-currencyID", "../@currencyCodeListVersionID", "Version"},
    {"Code", "@listName", "LongName[not(@Identifier='listID')]"},
    {"Code", "@listID", "LongName[@Identifier='listID']"},
    {"Code", "@listVersionID", "Version"},
    {"Code", "@listSchemeURI", "CanonicalUri"},
    {"Code", "@listURI", "LocationUri"},
    {"Code", "@listAgencyName", "Agency/LongName"},
    {"Code", "@listAgencyID", "Agency/Identifier"},
    {"Identifier", "@schemeName", "LongName[not(@Identifier='listID')]"},
    {"Identifier", "@schemeID", "LongName[@Identifier='listID']"},
    {"Identifier", "@schemeVersionID", "Version"},
    {"Identifier", "@schemeURI", "CanonicalUri"},
    {"Identifier", "@schemeDataURI", "LocationUri"},
    {"Identifier", "@schemeAgencyName", "Agency/LongName"},
    {"Identifier", "@schemeAgencyID", "Agency/Identifier"},
    {"Measure-unitCode", "../@unitCodeListVersionID", "Version"},
    {"Quantity-unitCode", "../@unitCodeListID", "LongName[@Identifier='listID']"},
    {"Quantity-unitCode", "../@unitCodeListAgencyName", "Agency/LongName"},
    {"Quantity-unitCode", "../@unitCodeListAgencyID", "Agency/Identifier"},
};

/// A BBIE in one ABIE.
struct BasicUse {
  const Aggregate* owner;
  const Member* member;
};

class CvaFile {
 public:
  CvaFile(const Project& project, Report& report)
      : project_(project), configuration_(project.configuration), report_(report) {
    for (const auto* aggregates : {&project.declarations.documents, &project.declarations.library}) {
      for (const Aggregate& aggregate : *aggregates) collect_uses(aggregate);
    }
  }

  std::string write() {
    check_tests();
    add_qualifier_contexts();
    add_attribute_contexts();
    TagWriter head(1);
    write_constraints(head, "ValueTest", "test", tests_);
    write_constraints(head, "ValueList", "uri", lists_);
    write_metadata_sets(head);
    std::vector<std::pair<std::string, std::string>> attributes = {{"xmlns:cva", std::string(detail::kCvaNamespace)}};
    for (const auto& [prefix, ns] : namespaces_) attributes.emplace_back("xmlns:" + prefix, ns);
    attributes.insert(attributes.end(), {{"name", configuration_.name + "-DataTypeQualifications"},
                                         {"version", configuration_.schema_version}});
    return xml_document("The data type qualifications of a CCTS model. Generated.", "cva:ContextValueAssociation",
                        attributes, head.bytes() + "  <Contexts>\n" + contexts_.bytes() + "  </Contexts>\n");
  }

 private:
  void collect_uses(const Aggregate& aggregate) {
    for (const Member& member : aggregate.members) {
      if (member.kind != Member::Kind::basic) continue;
      uses_.push_back({&aggregate, &member});
      types_of_name_[member.element.name].insert((*member.entity)[Field::data_type]);
    }
  }

  static std::string prefix_of(const Fragment& fragment, const std::string& name) {
    return fragment.prefix.empty() ? "doc-" + name : fragment.prefix;
  }

  /// The prefixes that a test may use.
  [[nodiscard]] std::vector<detail::xml::Binding> vocabulary() const {
    const Configuration& foundation = project_.foundation().configuration;
    std::vector<detail::xml::Binding> bindings;
    for (const Fragment* fragment : {&configuration_.aggregates, &configuration_.basics, &foundation.aggregates,
                                     &foundation.basics, &foundation.extensions}) {
      bindings.push_back({fragment->prefix, fragment->ns});
    }
    for (const Aggregate& document : project_.declarations.documents)
      bindings.push_back({prefix_of(*document.fragment, document.name), document.fragment->ns});
    return bindings;
  }

  /// DTQ04: each is compiled as a reader of the file will, and its prefixes are declared.
  void check_tests() {
    const cva::xpath::Scope scope{.bindings = vocabulary()};
    for (const Qualification& given : configuration_.qualifications) {
      for (std::size_t i = 0; i < given.tests.size(); ++i) {
        try {
          const cva::xpath::Expression test(given.tests[i], scope);
          for (const auto& [prefix, uri] : test.bindings()) {
            if (prefix != "xml") namespaces_[prefix] = uri;
          }
        } catch (const Error& error) {
          if (error.finding() == nullptr) throw;
          std::string message = error.finding()->message;
          // That advice is for the author of a CVA file.
          if (const auto advice = message.rfind("; declare xmlns:"); advice != std::string::npos)
            message.replace(advice, std::string::npos, "; use the prefixes of the schemas");
          report_.add(configuration_.finding("DTQ04", message, &given.setting->find("tests")->items[i]));
        }
      }
    }
  }

  std::string step(const Fragment& fragment, const std::string& name) {
    const std::string prefix = prefix_of(fragment, name);
    namespaces_[prefix] = fragment.ns;
    return prefix + ':' + name;
  }

  /// The element's name alone, unless that name has another data type elsewhere or belongs to the base model.
  void add_addresses(const BasicUse& use, const std::string& suffix, std::set<std::string>& addresses) {
    const Reference& element = use.member->element;
    const std::string last = step(*element.fragment, element.name) + suffix;
    if (element.fragment == &configuration_.basics &&
        (!suffix.empty() || types_of_name_.at(element.name).size() == 1)) {
      addresses.insert(last);
    } else if (use.owner->entity->is_document) {
      addresses.insert(step(*use.owner->fragment, use.owner->name) + '/' + last);
    } else {
      for (const auto& [name, parent] : project_.declarations.aggregate_elements) {
        if (parent.type.fragment != use.owner->fragment || parent.type.name != use.owner->name) continue;
        addresses.insert(step(configuration_.aggregates, name) + '/' + last);
      }
    }
  }

  /// DTQ02.
  void add_qualifier_contexts() {
    std::map<std::pair<std::string_view, std::string_view>, std::set<std::string>> by_type;
    std::set<std::string_view> qualifiers;
    for (const BasicUse& use : uses_) {
      const Entity& basic = *use.member->entity;
      if (basic[Field::type_qualifier].empty()) continue;
      qualifiers.insert(basic[Field::type_qualifier]);
      add_addresses(use, "", by_type[{basic[Field::type_qualifier], basic.data_type->term}]);
    }
    std::vector<std::string> open;
    for (const auto& [type, addresses] : by_type) {
      const auto given = std::ranges::find(configuration_.qualifications, type.first, &Qualification::qualifier);
      const bool constrained = given != configuration_.qualifications.end();
      add_context(addresses, constrained ? *given : Qualification{.tests = {"true()"}}, type.second);
      if (!constrained) open.push_back(detail::quote(type.first));
    }
    if (!open.empty())
      report_.notes.push_back(
          "the CVA file allows any value for these qualifiers, which the configuration's \"values\" does not "
          "mention: " +
          detail::joined(open));
    for (const Qualification& given : configuration_.qualifications) {
      if (given.type != nullptr || qualifiers.contains(given.qualifier)) continue;
      Finding finding = configuration_.finding(
          "DTQ02", "no BBIE has this DataTypeQualifier, so its values constrain nothing", given.setting);
      finding.severity = Severity::warning;
      report_.add(std::move(finding));
    }
  }

  /// DTQ03.
  void add_attribute_contexts() {
    for (const Qualification& given : configuration_.qualifications) {
      std::set<std::string> addresses;
      for (const BasicUse& use : uses_) {
        if (use.member->entity->data_type == given.type) add_addresses(use, "/@" + given.attribute, addresses);
      }
      if (!addresses.empty()) add_context(addresses, given, fmt::format("{}-{}", given.type->term, given.attribute));
    }
  }

  void add_context(const std::set<std::string>& addresses, const Qualification& allowed, std::string_view metadata) {
    const std::string address = detail::joined(addresses, " | ");
    std::string values;
    for (const std::string& test : allowed.tests) values += ' ' + identify("ValueTest", tests_, test);
    for (const std::string& list : allowed.lists) values += ' ' + identify("ValueList", lists_, list);
    const bool has_metadata =
        !allowed.lists.empty() && std::ranges::count(kMetadataLinks, metadata, &MetadataLink::set) > 0;
    contexts_.empty(
        "Context",
        {{"address", address}, {"values", detail::trim(values)}, {"metadata", has_metadata ? metadata : ""}});
  }

  /// The ID of a test or list, which is declared once however many contexts use it.
  static std::string identify(std::string_view element, std::vector<std::string>& known, const std::string& value) {
    if (std::ranges::count(known, value) == 0) known.push_back(value);
    return fmt::format("{}-{}", element, std::ranges::find(known, value) - known.begin() + 1);
  }

  /// DTQ04, DTQ05.
  static void write_constraints(TagWriter& out, const std::string& element, std::string_view attribute,
                                const std::vector<std::string>& values) {
    if (values.empty()) return;
    out.open(element + 's');
    for (std::size_t i = 0; i < values.size(); ++i) {
      out.empty(element, {{"xml:id", fmt::format("{}-{}", element, i + 1)}, {attribute, values[i]}});
    }
    out.close();
  }

  static void write_metadata_sets(TagWriter& out) {
    out.open("InstanceMetadataSets");
    std::string_view set;
    for (const MetadataLink& link : kMetadataLinks) {
      if (link.set != set) {
        if (!set.empty()) out.close();
        set = link.set;
        out.open("InstanceMetadataSet", {{"xml:id", set}});
      }
      out.empty("InstanceMetadata", {{"address", link.address}, {"identification", link.identification}});
    }
    out.close();
    out.close();
  }

  const Project& project_;
  const Configuration& configuration_;
  Report& report_;
  std::vector<BasicUse> uses_;
  std::map<std::string, std::set<std::string_view>> types_of_name_;
  std::map<std::string, std::string> namespaces_;
  std::vector<std::string> tests_;
  std::vector<std::string> lists_;
  TagWriter contexts_{2};
};

}  // namespace

void add_cva_file(const Project& project, Artefacts& artefacts, Report& report) {
  artefacts.push_back({project.configuration.cva_file, CvaFile(project, report).write()});
}

}  // namespace xhe::ndr
