#include "cva/src/rules/message.h"

#include <algorithm>

#include "base/src/namespaces.h"
#include "base/src/text.h"
#include "base/src/words.h"

namespace xhe::cva::rules {
namespace {

bool is_schematron(const xmlNode& node, std::string_view name) {
  return dom::is_element(&node, detail::kSchematronNamespace, name) ||
         dom::is_element(&node, "http://www.ascc.net/xml/schematron", name);
}

}  // namespace

void Message::read(xmlNode& element, const CvaFile& file) {
  for (xmlNode* child = element.children; child != nullptr; child = child->next) {
    if (child->type == XML_TEXT_NODE) {
      parts_.push_back({dom::string_value(*child)});
    } else if (is_schematron(*child, "value-of")) {
      parts_.emplace_back().value.emplace(token(*child, "select"), file.scope(*child, "CVA-D12"));
    } else if (is_schematron(*child, "name")) {
      parts_.emplace_back().value.emplace("name(" + std::string(token(*child, "path")) + ")",
                                          file.scope(*child, "CVA-D12"));
    } else if (dom::is_element(child)) {
      read(*child, file);
    }
  }
}

bool Message::empty() const {
  return std::ranges::all_of(parts_, [](const Part& part) { return !part.value && detail::is_blank(part.text); });
}

std::string Message::about(xmlNode& item, xpath::Evaluator& evaluator) const {
  std::string text;
  for (const Part& part : parts_) {
    if (!part.value) {
      text += part.text;
      continue;
    }
    // The value is a stranger's: keep it short, and show its line ends rather than fold them into spaces.
    const std::string quoted = detail::quote(evaluator.string(*part.value, item));
    text.append(quoted, 1, quoted.size() - 2);
  }
  return detail::collapsed(text);
}

void Message::list_expressions(std::vector<const xpath::Expression*>& expressions) const {
  for (const Part& part : parts_) {
    if (part.value) expressions.push_back(&*part.value);
  }
}

}  // namespace xhe::cva::rules
