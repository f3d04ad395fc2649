#include "cva/src/genericode/grammar.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "base/src/text.h"
#include "base/src/uri.h"
#include "base/src/words.h"
#include "base/src/xml/ncname.h"
#include "base/src/xml/parser.h"
#include "cva/src/lists/datatype.h"
#include "cva/src/lists/names.h"

namespace xhe::cva::lists {
namespace {

/// What an element may hold (Genericode 4.3). The key is `Parent/Name`, or `Name` for any other parent. In both lists,
/// `?`, `*` and `+` mean what they do in a DTD; `#text` and `#foreign` stand for all of the content.
struct ElementForm {
  std::string_view key;
  std::string_view children;
  std::string_view attributes{};
  /// The rule that wants the text to be an absolute URI.
  std::string_view uri_rule{};
};

constexpr ElementForm kElementForms[] = {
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
    {"CodeListRef/CanonicalUri", "#text", "", "GC-R4"},
    {"CodeListRef/CanonicalVersionUri", "#text", "", "GC-R6"},
    {"Identification/CanonicalUri", "#text", "", "GC-R25"},
    {"Identification/CanonicalVersionUri", "#text", "", "GC-R44"},
    {"CodeListSetRef/CanonicalUri", "#text", "", "GC-R48"},
    {"CodeListSetRef/CanonicalVersionUri", "#text", "", "GC-R50"},
    {"Column/CanonicalVersionUri", "#text", "", "GC-R32"},
    {"Key/CanonicalVersionUri", "#text", "", "GC-R32"},
    {"CanonicalUri", "#text", "", "GC-R30"},
    {"CanonicalVersionUri", "#text", "", "GC-R27"},
};

struct Particle {
  std::vector<std::string> names;
  bool optional = false;
  bool repeats = false;

  [[nodiscard]] bool allows(std::string_view name) const { return std::ranges::count(names, name) > 0; }
};

std::vector<Particle> particles_of(std::string_view notation) {
  std::vector<Particle> particles;
  for (const std::string_view word : detail::words_of(notation)) {
    std::string names(word.substr(0, word.find_first_of("?*+")));
    std::ranges::replace(names, '|', ' ');
    const std::vector<std::string_view> choices = detail::words_of(names);
    particles.push_back({{choices.begin(), choices.end()},
                         word.ends_with('?') || word.ends_with('*'),
                         word.ends_with('*') || word.ends_with('+')});
  }
  return particles;
}

class GrammarCheck final : public detail::xml::Handler {
 public:
  explicit GrammarCheck(Report& report) : report_(report) {
    for (const ElementForm& form : kElementForms) {
      types_[std::string(form.key)] = {&form, particles_of(form.children), particles_of(form.attributes)};
    }
  }

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override {
    if (cursor.depth() != open_.size() + 1) return;
    const Position position = cursor.position();
    if (!open_.empty() && !admit(tag.name, position)) return;
    const std::string name(tag.name.local);
    auto type = types_.find((open_.empty() ? "" : open_.back().name) + "/" + name);
    if (type == types_.end()) type = types_.find(name);
    open_.push_back({&type->second, name, position});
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
    const Open& element = open_.back();
    if (!element.type->form->children.starts_with('#')) report_missing(element.type->children.size());
    check_text(detail::trim(element.text));
    open_.pop_back();
  }

  [[nodiscard]] bool done() const override { return report_.full(); }

 private:
  struct Type {
    const ElementForm* form = nullptr;
    std::vector<Particle> children;
    std::vector<Particle> attributes;
  };
  struct Open {
    const Type* type;
    std::string name;
    Position position;
    /// The particle that the last child matched, and how many in a row have.
    std::size_t particle = 0;
    std::size_t matched = 0;
    std::string text{};
  };

  void error(std::string_view rule, std::string message, std::optional<Position> position = {}) {
    std::string path;
    for (std::size_t i = 0; i < open_.size(); ++i) {
      path += "/" + open_[i].name;
      if (open_[i].name == "Row" || open_[i].name == "Value") path += fmt::format("[{}]", open_[i - 1].matched);
    }
    report_.error(std::string(rule), std::move(message), position.value_or(open_.back().position), std::move(path));
  }

  /// Whether a child of the innermost element is one of genericode's, to be checked in its turn.
  bool admit(const detail::xml::Name& child, Position position) {
    Open& parent = open_.back();
    const std::vector<Particle>& particles = parent.type->children;
    if (parent.type->form->children == "#foreign") {
      if (child.ns.empty() || child.ns == root_namespace_) {
        error("XSD", fmt::format("{} in {} needs a namespace other than genericode's", child.local, parent.name),
              position);
      }
      return false;
    }
    std::size_t next = parent.particle + (parent.matched > 0 && !particles[parent.particle].repeats ? 1 : 0);
    while (next < particles.size() && !particles[next].allows(child.local)) ++next;
    if (next == particles.size()) {
      const std::string_view model = parent.type->form->children;
      error("XSD",
            fmt::format("{} is not allowed here; {} holds {}", child.qualified, parent.name,
                        model == "#text" ? "only text" : model),
            position);
      return false;
    }
    report_missing(next);
    // The schema has the two canonical URIs of a column or key as one optional group.
    if (child.local == "CanonicalVersionUri" && next > 0 && particles[next - 1].allows("CanonicalUri") &&
        particles[next - 1].optional && parent.particle != next - 1) {
      error("XSD", fmt::format("{} has a CanonicalVersionUri, so it needs a CanonicalUri before it", parent.name));
    }
    parent.matched = next == parent.particle ? parent.matched + 1 : 1;
    parent.particle = next;
    return true;
  }

  void report_missing(std::size_t before) {
    const Open& element = open_.back();
    for (std::size_t i = element.particle + (element.matched > 0 ? 1 : 0); i < before; ++i) {
      const Particle& particle = element.type->children[i];
      if (!particle.optional)
        error("XSD", fmt::format("{} lacks {}", element.name, detail::listed(particle.names, "or")));
    }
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
    const std::vector<Particle>& allowed = open_.back().type->attributes;
    for (const auto& [name, value] : tag.attributes) {
      if (std::ranges::any_of(allowed, [&n = name](const Particle& p) { return p.allows(n.qualified); })) {
        check_attribute(name.qualified, detail::trim(value));
      } else if (name.ns != kXsiNamespace || name.local == "nil") {
        error("XSD", fmt::format("{} cannot have the attribute {}", tag.name.local, name.qualified));
      }
    }
    for (const Particle& particle : allowed) {
      if (particle.optional || tag.attribute(particle.names[0])) continue;
      error("XSD", fmt::format("{} lacks the attribute {}", tag.name.local, particle.names[0]));
    }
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
    const ElementForm& form = *element.type->form;
    if (form.children != "#text" && !text.empty()) {
      error("XSD", fmt::format("{} holds the text {}, but may hold only elements", element.name, detail::quote(text)));
    } else if (!form.uri_rule.empty() && !detail::is_absolute_uri(text)) {
      error(form.uri_rule, fmt::format("{} is {}; it must be an absolute URI, with a scheme such as urn: or https:",
                                       element.name, detail::quote(text)));
    } else if (element.name == "ShortName" && std::ranges::any_of(text, detail::is_space)) {
      error("GC-R39", fmt::format("the ShortName {} holds whitespace; use a LongName for that", detail::quote(text)));
    }
  }

  Report& report_;
  std::map<std::string, Type> types_;
  /// The open elements, down to the first that is foreign or out of place.
  std::vector<Open> open_;
  std::string root_namespace_;
  bool said_qualified_ = false;
  std::set<std::string> ids_;
  std::optional<Datatype> language_ = Datatype::named("language");
};

}  // namespace

void check_grammar(const Source& text, const Limits& limits, Report& report) {
  GrammarCheck check(report);
  detail::xml::parse(text, check, {.limits = limits, .allow_doctype = true});
}

}  // namespace xhe::cva::lists
