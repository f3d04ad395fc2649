#include "cva/src/rules/grammar.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "base/src/namespaces.h"
#include "base/src/text.h"
#include "base/src/uri.h"
#include "base/src/words.h"
#include "base/src/xml/ncname.h"
#include "cva/src/xpath/tokens.h"

namespace xhe::cva::rules {
namespace {

/// What an element may hold. Both lists have spaces between their words. An attribute that ends in `!` is required. A
/// child may be absent, and may repeat if it ends in `*`.
struct Shape {
  std::string_view name;
  std::string_view attributes;
  std::string_view children;
};
constexpr std::string_view kOnlyText = "#text";
constexpr std::string_view kForeignContent = "#foreign";

constexpr std::array<Shape, 26> kShapes{
    {{"ContextValueAssociation", "name! id version queryBinding xml:base",
      "Annotation Title Include* ValueTests ValueLists InstanceMetadataSets Contexts"},
     {"Annotation", "", "Description* AppInfo"},
     {"Description", "xml:lang", kForeignContent},
     {"AppInfo", "", kForeignContent},
     {"Title", "", kForeignContent},
     {"Include", "uri! xml:base", "Annotation"},
     {"ValueTests", "", "Annotation ValueTest*"},
     {"ValueTest", "xml:id! test!", "Annotation"},
     {"ValueLists", "xml:base", "Annotation ValueList*"},
     {"ValueList", "xml:id! uri! masqueradeUri key xml:base", "Annotation Identification"},
     {"Identification", "",
      "Annotation ShortName LongName* Version CanonicalUri CanonicalVersionUri LocationUri* "
      "AlternateFormatLocationUri* Agency"},
     {"ShortName", "xml:lang", kOnlyText},
     {"LongName", "xml:lang Identifier", kOnlyText},
     {"Version", "", kOnlyText},
     {"CanonicalUri", "", kOnlyText},
     {"CanonicalVersionUri", "", kOnlyText},
     {"LocationUri", "", kOnlyText},
     {"AlternateFormatLocationUri", "MimeType", kOnlyText},
     {"Agency", "", "ShortName LongName* Identifier*"},
     {"Identifier", "xml:lang Identifier", kOnlyText},
     {"InstanceMetadataSets", "", "Annotation InstanceMetadataSet*"},
     {"InstanceMetadataSet", "xml:id!", "Annotation InstanceMetadata*"},
     {"InstanceMetadata", "address! identification!", "Annotation"},
     {"Contexts", "", "Annotation Context*"},
     {"Context", "address! values! metadata mark", "Annotation Message*"},
     {"Message", "useUri", kForeignContent}}};

struct ShapeWord {
  std::string_view name;
  bool flagged;
};

std::vector<ShapeWord> shape_words(std::string_view list) {
  std::vector<ShapeWord> words;
  for (const std::string_view word : detail::words_of(list)) {
    const bool flagged = word.ends_with('!') || word.ends_with('*');
    words.push_back({word.substr(0, word.size() - (flagged ? 1 : 0)), flagged});
  }
  return words;
}

std::string shape_list(const std::vector<ShapeWord>& words) {
  return words.empty() ? "none" : detail::joined(words, ", ", &ShapeWord::name);
}

class GrammarCheck {
 public:
  explicit GrammarCheck(const CvaFile& file) : file_(file) {}

  void check(xmlNode& element) {
    const Shape& shape = *std::ranges::find(kShapes, dom::local_name(element), &Shape::name);
    check_attributes(element, shape);
    check_values(element, shape);
    if (shape.children == kOnlyText || shape.children == kForeignContent) {
      check_mixed(element, shape);
    } else {
      check_children(element, shape);
    }
  }

 private:
  void check_attributes(xmlNode& element, const Shape& shape) const {
    const std::vector<ShapeWord> allowed = shape_words(shape.attributes);
    std::set<std::string, std::less<>> present;
    for (const xmlNode* given = dom::as_node(element.properties); given != nullptr; given = given->next) {
      const std::string name = dom::qualified_name(*given);
      present.insert(name);
      if (dom::namespace_name(*given) == detail::kXsiNamespace) continue;
      if (std::ranges::find(allowed, name, &ShapeWord::name) != allowed.end()) continue;
      file_.fail(
          element, "CVA-D1",
          fmt::format("{} cannot have the attribute {}; it may have: {}", shape.name, name, shape_list(allowed)));
    }
    for (const ShapeWord& word : allowed) {
      if (word.flagged && !present.contains(word.name)) {
        file_.fail(element, "CVA-D1", fmt::format("{} needs the attribute {}", shape.name, word.name));
      }
    }
  }

  void check_values(xmlNode& element, const Shape& shape) {
    for (const std::string_view name : {"name", "queryBinding", "key", "mark"}) {
      if (dom::attribute(element, name)) check_name(element, "CVA-D14", name, token(element, name));
    }
    if (dom::attribute(element, "id", detail::kXmlNamespace)) {
      const std::string_view id = token(element, "id", detail::kXmlNamespace);
      check_name(element, "CVA-D1", "xml:id", id);
      if (!ids_.insert(id).second) {
        file_.fail(element, "CVA-D1", fmt::format("the xml:id {} is used twice in this file", detail::quote(id)));
      }
    }
    if (dom::attribute(element, "useUri")) check_absolute(element, "useUri", token(element, "useUri"));
    if (shape.name.starts_with("Canonical")) {
      // An empty one hides the list's own (CVA 3).
      const std::string uri = dom::string_value(element);
      if (!detail::is_blank(uri)) check_absolute(element, shape.name, detail::trim(uri));
    }
  }

  void check_name(xmlNode& element, const char* rule, std::string_view what, std::string_view value) const {
    if (detail::xml::is_ncname(value)) return;
    file_.fail(
        element, rule,
        fmt::format("{}={} must be an XML name: a letter first, and no space or colon", what, detail::quote(value)));
  }

  void check_absolute(xmlNode& element, std::string_view what, std::string_view uri) const {
    if (detail::is_absolute_uri(uri)) return;
    file_.fail(element, "CVA-D10",
               fmt::format("{} is {}, a relative URI; it must start with a scheme such as urn: or https:", what,
                           detail::quote(uri)));
  }

  void check_mixed(xmlNode& element, const Shape& shape) const {
    for (xmlNode& child : dom::Children(element)) {
      if (shape.children == kOnlyText) file_.fail(child, "CVA-D1", fmt::format("{} may hold only text", shape.name));
      const std::string_view ns = dom::namespace_name(child);
      if (ns.empty() || ns == kCvaNamespace) {
        file_.fail(child, "CVA-D1",
                   fmt::format("{} may hold only elements of other vocabularies; give {} a prefix for its namespace",
                               shape.name, dom::local_name(child)));
      }
    }
  }

  void check_children(xmlNode& element, const Shape& shape) {
    for (const xmlNode* child = element.children; child != nullptr; child = child->next) {
      if (child->type == XML_TEXT_NODE && !detail::is_blank(dom::string_value(*child))) {
        file_.fail(element, "CVA-D1",
                   fmt::format("{} cannot hold text, but holds {}", shape.name,
                               detail::quote(detail::trim(dom::string_value(*child)))));
      }
    }
    const std::vector<ShapeWord> allowed = shape_words(shape.children);
    auto next = allowed.begin();
    for (xmlNode& child : dom::Children(element)) {
      if (child.ns != nullptr) {
        file_.fail(child, "CVA-D1",
                   fmt::format("{} is in the namespace {}; in a CVA file only the root has one, so bind it to a prefix "
                               "and declare no default",
                               dom::local_name(child), detail::quote(dom::namespace_name(child))));
      }
      next = std::ranges::find(next, allowed.end(), dom::local_name(child), &ShapeWord::name);
      if (next == allowed.end()) {
        file_.fail(child, "CVA-D1",
                   fmt::format("{} cannot stand here; {} holds, in this order: {}", dom::local_name(child), shape.name,
                               shape_list(allowed)));
      }
      if (!next->flagged) ++next;
      check(child);
    }
  }

  const CvaFile& file_;
  std::set<std::string_view> ids_;
};

void check_query_binding(const CvaFile& file) {
  const std::string_view binding = token(file.root(), "queryBinding");
  constexpr std::array<std::string_view, 5> kKnown{"", "xslt", "xslt1", "xpath", "xpath1"};
  if (std::ranges::find(kKnown, detail::to_lower(binding)) != kKnown.end()) return;
  file.fail(file.root(), "CVA-A2",
            fmt::format("the query binding {} is not supported; xhe reads XSLT 1.0 patterns and XPath 1.0, which "
                        "queryBinding=\"xslt\" declares",
                        detail::quote(binding)));
}

}  // namespace

void check_grammar(const CvaFile& file) {
  GrammarCheck(file).check(file.root());
  check_query_binding(file);
}

}  // namespace xhe::cva::rules
