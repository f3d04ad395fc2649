#include "cva/src/genericode/grammar.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "base/src/text.h"
#include "base/src/uri.h"
#include "base/src/xml/ncname.h"
#include "base/src/xml/parser.h"
#include "cva/src/grammar/grammar.h"
#include "cva/src/lists/datatype.h"
#include "cva/src/lists/names.h"

namespace xhe::cva::lists {
namespace {

/// Genericode 4.3.
constexpr grammar::Form kGenericodeForms[] = {
    {"CodeList", "Annotation? Identification ColumnSet|ColumnSetRef SimpleCodeList?", "xml:base?"},
    {"/ColumnSet", "Annotation? Identification Column|ColumnRef* Key|KeyRef*", "DatatypeLibrary? xml:base?"},
    {"CodeListSet", "Annotation? Identification CodeListRef|CodeListSet|CodeListSetRef*", "xml:base?"},
    {"Annotation", "Description* AppInfo?"},
    {"Description", "#foreign", "xml:lang?"},
    {"AppInfo", "#foreign"},
    {"Identification",
     "ShortName LongName* Version CanonicalUri CanonicalVersionUri LocationUri* AlternateFormatLocationUri* Agency?"},
    {"Agency", "ShortName? LongName* Identifier*"},
    {"ShortName", "#text", "xml:lang?"},
    {"LongName", "#text", "Identifier? xml:lang?"},
    {"Identifier", "#text", "Identifier? xml:lang?"},
    {"Version", "#text"},
    {"LocationUri", "#text"},
    {"AlternateFormatLocationUri", "#text", "MimeType?"},
    {"ColumnSet", "Column|ColumnRef* Key|KeyRef*", "DatatypeLibrary? xml:base?"},
    {"ColumnSetRef", "Annotation? CanonicalVersionUri LocationUri*", "xml:base?"},
    {"Column", "Annotation? ShortName LongName* CanonicalUri? CanonicalVersionUri? Data", "Id Use"},
    {"ColumnRef", "Annotation? CanonicalVersionUri LocationUri* Data?", "Id ExternalRef Use? xml:base?"},
    {"Data", "Annotation? Parameter*", "Type DatatypeLibrary? Lang?"},
    {"ColumnRef/Data", "Parameter*", "Lang?"},
    {"Parameter", "#text", "ShortName LongName?"},
    {"Key", "Annotation? ShortName LongName* CanonicalUri? CanonicalVersionUri? ColumnRef+", "Id"},
    {"Key/ColumnRef", "Annotation?", "Ref"},
    {"KeyRef", "Annotation? CanonicalVersionUri LocationUri*", "Id ExternalRef xml:base?"},
    {"SimpleCodeList", "Annotation? Row*"},
    {"Row", "Annotation? Value+"},
    {"Value", "Annotation? SimpleValue|ComplexValue?", "ColumnRef?"},
    {"SimpleValue", "#text"},
    {"ComplexValue", "#foreign"},
    {"CodeListRef", "Annotation? CanonicalUri CanonicalVersionUri? LocationUri*", "xml:base?"},
    {"CodeListSetRef", "Annotation? CanonicalUri CanonicalVersionUri? LocationUri*", "xml:base?"},
    {"CanonicalUri", "#text"},
    {"CanonicalVersionUri", "#text"},
};

/// The rule that wants the text of an element to be an absolute URI; empty if none does.
std::string_view absolute_uri_rule(std::string_view parent, std::string_view name) {
  struct Rules {
    std::string_view parent, canonical, version;
  };
  constexpr Rules kRules[] = {{"CodeListRef", "GC-R4", "GC-R6"},
                              {"Identification", "GC-R25", "GC-R44"},
                              {"CodeListSetRef", "GC-R48", "GC-R50"},
                              {"Column", "GC-R30", "GC-R32"},
                              {"Key", "GC-R30", "GC-R32"}};
  if (!name.starts_with("Canonical")) return {};
  const Rules* own = std::ranges::find(kRules, parent, &Rules::parent);
  const Rules rules = own != std::end(kRules) ? *own : Rules{"", "GC-R30", "GC-R27"};
  return name == "CanonicalUri" ? rules.canonical : rules.version;
}

class GenericodeGrammar final : public detail::xml::Handler {
 public:
  explicit GenericodeGrammar(Report& report) : report_(report) {}

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override {
    if (cursor.depth() != open_.size() + 1) return;
    latest_ = cursor.position();
    if (!open_.empty() && !admit(tag.name)) return;
    const grammar::Type& type = grammar_.type(open_.empty() ? "" : open_.back().name, tag.name.local);
    open_.push_back(
        {{type, [this](const grammar::Fault& fault) { report(fault); }}, std::string(tag.name.local), latest_});
    check_namespace(tag.name);
    check_attributes(tag);
  }

  void text(std::string_view text, const detail::xml::Cursor& cursor) override {
    if (cursor.depth() == open_.size() && (!open_.back().text.empty() || !detail::is_blank(text))) {
      open_.back().text += text;
    }
  }

  void end(const detail::xml::Name& /*name*/, const detail::xml::Cursor& cursor) override {
    if (cursor.depth() != open_.size()) return;
    open_.back().element.require_children();
    check_text(detail::trim(open_.back().text));
    open_.pop_back();
  }

  [[nodiscard]] bool done() const override { return report_.full(); }

 private:
  struct Open {
    grammar::Element element;
    std::string name;
    Position position;
    std::string text{};
  };

  void error(std::string_view rule, std::string message, std::optional<Position> position = {}) {
    std::string path;
    for (std::size_t i = 0; i < open_.size(); ++i) {
      path += "/" + open_[i].name;
      if (open_[i].name == "Row" || open_[i].name == "Value")
        path += fmt::format("[{}]", open_[i - 1].element.matched());
    }
    report_.error(std::string(rule), std::move(message), position.value_or(open_.back().position), std::move(path));
  }

  void report(const grammar::Fault& fault) {
    using enum grammar::Fault::Kind;
    const std::string& name = open_.back().name;
    switch (fault.kind) {
      case unknown_attribute:
        return error("XSD", fmt::format("{} cannot have the attribute {}", name, fault.subject));
      case missing_attribute:
        return error("XSD", fmt::format("{} lacks the attribute {}", name, fault.subject));
      case child_in_text:
        return error("XSD", fmt::format("{} is not allowed here; {} holds only text", fault.subject, name), latest_);
      case child_not_foreign:
        return error("XSD", fmt::format("{} in {} needs a namespace other than genericode's", fault.subject, name),
                     latest_);
      case misplaced_child:
        return error("XSD",
                     fmt::format("{} is not allowed here; {} holds {}", fault.subject, name,
                                 open_.back().element.type().form.children),
                     latest_);
      case missing_child:
        return error("XSD", fmt::format("{} lacks {}", name, fault.subject));
      case stray_text:
        return error(
            "XSD", fmt::format("{} holds the text {}, but may hold only elements", name, detail::quote(fault.subject)));
    }
  }

  bool admit(const detail::xml::Name& child) {
    Open& parent = open_.back();
    const grammar::Particle* previous = parent.element.last_particle();
    if (!parent.element.admit(child, root_namespace_)) return false;
    // The schema has the two canonical URIs of a column or key as one optional group.
    const bool needs_first = parent.element.type().form.children.find("CanonicalUri? ") != std::string_view::npos;
    const bool has_first = previous != nullptr && previous->allows("CanonicalUri");
    if (child.local == "CanonicalVersionUri" && needs_first && !has_first) {
      error("XSD", fmt::format("{} has a CanonicalVersionUri, so it needs a CanonicalUri before it", parent.name));
    }
    return true;
  }

  void check_namespace(const detail::xml::Name& name) {
    if (open_.size() == 1) {
      root_namespace_ = name.ns;
      if (name.ns == kGenericode) return;
      error("XSD",
            fmt::format("the namespace is {}; that of Genericode 1.0 is {}", detail::quote(name.ns), kGenericode));
    } else if (!name.ns.empty() && !std::exchange(said_qualified_, true)) {
      error("XSD", fmt::format("{} is in the namespace {}; only the root has one, so bind it to a prefix", name.local,
                               detail::quote(name.ns)));
    }
  }

  void check_attributes(const detail::xml::StartTag& tag) {
    const grammar::Element& element = open_.back().element;
    for (const auto& [name, value] : tag.attributes) {
      if (element.admit_attribute(name)) check_attribute(name.qualified, detail::trim(value));
      if (name.is(kXsiNamespace, "nil")) report({grammar::Fault::Kind::unknown_attribute, std::string(name.qualified)});
    }
    element.require_attributes(tag.attributes);
  }

  void check_attribute(std::string_view name, std::string_view value) {
    const auto wrong = [&](std::string_view rule, std::string_view advice) {
      error(rule, fmt::format("{} is {}; {}", name, detail::quote(value), advice));
    };
    if (name == "ExternalRef" && value.starts_with('#')) {
      wrong("GC-R24", "leave out the #");
    } else if ((name == "Id" || name.ends_with("Ref")) && !detail::xml::is_ncname(value)) {
      wrong("XSD", "it must be an XML name, with no space or colon and no digit first");
    } else if (name == "Id" && !ids_.emplace(value).second) {
      wrong("XSD", "another column or key has that ID");
    } else if (name == "Use" && value != "required" && value != "optional") {
      wrong("XSD", "it must be required or optional");
    } else if (name == "Type" && value.find(':') != std::string_view::npos) {
      wrong("GC-R19", "leave out the prefix");
    } else if ((name == "Lang" || (name == "xml:lang" && !value.empty())) && language_ && !language_->parse(value)) {
      wrong("XSD", "it must be a language tag such as en or en-GB");
    }
  }

  void check_text(std::string_view text) {
    const Open& element = open_.back();
    element.element.admit_text(text);
    // Genericode's foreign content is elements alone.
    if (element.element.type().form.children == grammar::kForeign && !text.empty()) {
      report({grammar::Fault::Kind::stray_text, std::string(text)});
    }
    const std::string_view uri_rule =
        open_.size() < 2 ? "" : absolute_uri_rule(open_[open_.size() - 2].name, element.name);
    if (!uri_rule.empty() && !detail::is_absolute_uri(text)) {
      error(uri_rule, fmt::format("{} is {}; it must be an absolute URI, with a scheme such as urn: or https:",
                                  element.name, detail::quote(text)));
    } else if (element.name == "ShortName" && std::ranges::any_of(text, detail::is_space)) {
      error("GC-R39", fmt::format("the ShortName {} holds whitespace; use a LongName for that", detail::quote(text)));
    }
  }

  Report& report_;
  grammar::Grammar grammar_{kGenericodeForms};
  /// The open elements, down to the first that is foreign or out of place.
  std::vector<Open> open_;
  /// Of the last start tag.
  Position latest_;
  std::string root_namespace_;
  bool said_qualified_ = false;
  std::set<std::string> ids_;
  std::optional<Datatype> language_ = Datatype::named("language");
};

}  // namespace

void check_grammar(const Source& text, const Limits& limits, Report& report) {
  GenericodeGrammar check(report);
  detail::xml::parse(text, check, {.limits = limits, .allow_doctype = true});
}

}  // namespace xhe::cva::lists
