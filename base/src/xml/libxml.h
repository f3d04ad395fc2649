#pragma once

#include <libxml/tree.h>
#include <libxml/xpath.h>

#include <memory>
#include <string>
#include <string_view>

namespace xhe::detail::xml {

/// Starts libxml2, once. Call it before any other use of libxml2.
void start_libxml();

/// While one lives, libxml2 prints nothing on this thread, and its first message is kept.
class LibxmlErrors {
 public:
  LibxmlErrors();
  LibxmlErrors(const LibxmlErrors&) = delete;
  LibxmlErrors& operator=(const LibxmlErrors&) = delete;
  ~LibxmlErrors();
  [[nodiscard]] const std::string& first() const { return first_; }

 private:
  std::string first_;
  xmlStructuredErrorFunc previous_structured_;
  void* previous_structured_context_;
  xmlGenericErrorFunc previous_generic_;
  void* previous_generic_context_;
};

struct LibxmlDeleter {
  void operator()(xmlDoc* document) const { xmlFreeDoc(document); }
  void operator()(xmlXPathContext* context) const { xmlXPathFreeContext(context); }
  void operator()(xmlXPathObject* object) const { xmlXPathFreeObject(object); }
  void operator()(xmlXPathCompExpr* expression) const { xmlXPathFreeCompExpr(expression); }
  void operator()(xmlChar* text) const;
};

template <typename T>
using Libxml = std::unique_ptr<T, LibxmlDeleter>;

inline const xmlChar* to_libxml(const char* text) { return reinterpret_cast<const xmlChar*>(text); }
inline const xmlChar* to_libxml(const std::string& text) { return to_libxml(text.c_str()); }
/// Null gives "".
inline std::string_view from_libxml(const xmlChar* text) {
  return text == nullptr ? std::string_view{} : reinterpret_cast<const char*>(text);
}

}  // namespace xhe::detail::xml
