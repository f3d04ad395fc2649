#include "base/src/xml/libxml.h"

#include <libxml/globals.h>
#include <libxml/parser.h>
#include <libxml/xmlerror.h>

#include <mutex>

#include "base/src/text.h"

namespace xhe::detail::xml {
namespace {

// NOLINTNEXTLINE(cert-dcl50-cpp): libxml2 sets the signature.
void drop_message(void* /*context*/, const char* /*format*/, ...) {}

}  // namespace

void start_libxml() {
  static std::once_flag started;
  std::call_once(started, xmlInitParser);
}

LibxmlErrors::LibxmlErrors() {
  start_libxml();
  previous_structured_ = xmlStructuredError;
  previous_structured_context_ = xmlStructuredErrorContext;
  previous_generic_ = xmlGenericError;
  previous_generic_context_ = xmlGenericErrorContext;
  xmlSetGenericErrorFunc(nullptr, drop_message);
  xmlSetStructuredErrorFunc(&first_, [](void* first, auto* error) {
    auto& message = *static_cast<std::string*>(first);
    if (message.empty() && error->message != nullptr) message = trim(error->message);
  });
}

LibxmlErrors::~LibxmlErrors() {
  xmlSetGenericErrorFunc(previous_generic_context_, previous_generic_);
  xmlSetStructuredErrorFunc(previous_structured_context_, previous_structured_);
}

void LibxmlDeleter::operator()(xmlChar* text) const { xmlFree(text); }

}  // namespace xhe::detail::xml
