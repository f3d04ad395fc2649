#include "xhe/src/migrate/grammar.h"

#include <fmt/format.h>

#include <algorithm>
#include <xercesc/framework/psvi/XSValue.hpp>

#include "base/src/text.h"
#include "base/src/xml/xerces.h"
#include "xhe/src/editions.h"

namespace xhe::detail::migrate {
namespace {

void check_simple_value(const xml::Node& node, const Part& part, Report& report) {
  if (!node.children.empty()) {
    const xml::Node& child = *node.children.front();
    return report.add(child.finding(
        "XSD", fmt::format("found <{}> in <{}>, which holds only text", child.name.qualified, node.name.qualified)));
  }
  // An optional element that is empty says no more than one that is absent.
  if (part.occurs == Occurs::optional && is_blank(node.text)) return;
  const auto require = [&](const char* type, std::string_view expected) {
    if (is_schema_value(node.text, type)) return;
    report.add(node.finding(
        "XSD", fmt::format("<{}> holds {}, where {} is expected", node.name.qualified, quote(node.text), expected)));
  };
  if (part.holds == Holds::date_time) require("dateTime", "a date and time such as 2026-01-31T12:00:00Z");
  if (part.holds == Holds::boolean) require("boolean", "true or false, in lower case,");
  if (part.holds == Holds::integer) require("integer", "a whole number");
}

void check_one_element(const xml::Node& node, Report& report) {
  check_no_text(node, report);
  if (node.children.size() == 1) return;
  report.add(node.finding("XSD", fmt::format("<{}> holds {}, where one is expected", node.name.qualified,
                                             counted(node.children.size(), "element"))));
}

void report_missing(const xml::Node& node, const Part& part, Report& report) {
  const auto namesake =
      std::ranges::find(node.children, part.name, [](const xml::Node* child) { return child->name.local; });
  report.add(namesake == node.children.end()
                 ? node.finding("XSD", fmt::format("<{}> lacks the element {}; add it", node.name.qualified, part.name))
                 : (*namesake)->finding("XSD", fmt::format("<{}> must be in the namespace \"{}\"",
                                                           (*namesake)->name.qualified, part.ns)));
}

void check_parts(const xml::Node& node, const Part& whole, std::vector<const xml::Node*>& signatures, Report& report) {
  check_no_text(node, report);
  std::vector<bool> seen(whole.parts.size());
  const Part* furthest = whole.parts.data();
  for (const xml::Node* child : node.children) {
    const auto add = [&](std::string_view fault, Severity severity) {
      report.add(child->finding("XSD", fmt::format("<{}> {}", child->name.qualified, fault), severity));
    };
    const auto part = std::ranges::find_if(whole.parts, [&](const Part& p) { return child->name.is(p.ns, p.name); });
    if (child->name.is(kDsigNamespace, "Signature")) {
      signatures.push_back(child);
    } else if (part != whole.parts.end()) {
      const auto index = part - whole.parts.begin();
      if (seen[index] && (part->occurs == Occurs::once || part->occurs == Occurs::optional)) {
        add("is repeated, and may stand here only once", Severity::error);
      } else if (&*part < furthest) {
        add(fmt::format("is out of order; it belongs before {}", furthest->name), Severity::warning);
      }
      seen[index] = true;
      furthest = std::max(furthest, &*part);
      check_grammar(*child, *part, signatures, report);
    } else if (whole.holds == Holds::parts) {
      add(fmt::format("is not an element of {}, and XHE has no field for it", whole.name), Severity::warning);
    }
  }
  for (std::size_t i = 0; i < seen.size(); ++i) {
    const Part& part = whole.parts[i];
    if (!seen[i] && (part.occurs == Occurs::once || part.occurs == Occurs::at_least_once)) {
      report_missing(node, part, report);
    }
  }
}

}  // namespace

void check_grammar(const xml::Node& node, const Part& part, std::vector<const xml::Node*>& signatures, Report& report) {
  if (part.holds == Holds::parts || part.holds == Holds::parts_and_more) {
    check_parts(node, part, signatures, report);
  } else if (part.holds == Holds::one_element) {
    check_one_element(node, report);
  } else if (part.holds != Holds::anything) {
    check_simple_value(node, part, report);
  }
}

void check_no_text(const xml::Node& node, Report& report) {
  if (is_blank(node.text)) return;
  report.add(node.finding("XSD", fmt::format("<{}> holds the text {}, where only elements are expected",
                                             node.name.qualified, quote(trim(node.text)))));
}

bool is_schema_value(std::string_view text, const char* type) {
  using xercesc::XSValue;
  start_xerces();
  auto status = XSValue::st_Init;
  return XSValue::validate(to_xerces(trim(text)).c_str(), XSValue::getDataType(to_xerces(type).c_str()), status);
}

}  // namespace xhe::detail::migrate
