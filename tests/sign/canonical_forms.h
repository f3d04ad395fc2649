#pragma once

#include <libxml/c14n.h>
#include <libxml/parser.h>

#include <optional>
#include <string>
#include <vector>

#include "base/src/xml/canonicaliser.h"
#include "base/src/xml/libxml.h"

// libxml2 as the judge of our canonicaliser, for the property test and the fuzz target.

namespace xhe::test {

/// The canonical form of a UTF-8 document; or, given a local name, of the one element that has it. Nothing if libxml2
/// refuses the document.
inline std::optional<std::string> libxml_canonical(const std::string& text, const detail::xml::CanonicalForm& form,
                                                   std::string only = {}) {
  namespace xml = detail::xml;
  const xml::LibxmlErrors quiet;
  const xml::Libxml<xmlDoc> document(
      xmlReadMemory(text.data(), static_cast<int>(text.size()), nullptr, nullptr, XML_PARSE_NONET));
  if (!document) return std::nullopt;

  std::vector<std::string> names;
  names.reserve(form.prefixes.size());
  for (const std::string& prefix : form.prefixes) names.push_back(prefix.empty() ? "#default" : prefix);
  std::vector<xmlChar*> list(names.size() + 1);
  for (std::size_t i = 0; i < names.size(); ++i) list[i] = reinterpret_cast<xmlChar*>(names[i].data());

  const auto is_inside = [](void* name, xmlNode* node, xmlNode* parent) {
    const std::string& wanted = *static_cast<std::string*>(name);
    for (node = node != nullptr && node->type == XML_ELEMENT_NODE ? node : parent; node != nullptr;
         node = node->parent) {
      if (node->type == XML_ELEMENT_NODE && xml::from_libxml(node->name) == wanted) return 1;
    }
    return wanted.empty() ? 1 : 0;
  };
  const auto append = [](void* target, const char* bytes, int size) {
    static_cast<std::string*>(target)->append(bytes, size);
    return size;
  };
  std::string canonical;
  xmlOutputBuffer* const output = xmlOutputBufferCreateIO(append, nullptr, &canonical, nullptr);
  const int mode = form.exclusive ? XML_C14N_EXCLUSIVE_1_0 : form.version_1_1 ? XML_C14N_1_1 : XML_C14N_1_0;
  const int result = xmlC14NExecute(document.get(), is_inside, &only, mode, form.exclusive ? list.data() : nullptr,
                                    form.comments ? 1 : 0, output);
  xmlOutputBufferClose(output);
  if (result < 0) return std::nullopt;
  return canonical;
}

}  // namespace xhe::test
