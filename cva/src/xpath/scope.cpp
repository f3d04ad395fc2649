#include "cva/src/xpath/scope.h"

#include <fmt/format.h>

#include "base/src/namespaces.h"
#include "base/src/text.h"

namespace xhe::cva::xpath {

void refuse(Finding origin, std::string_view text, std::string_view fault) {
  origin.message = fmt::format("the expression {} {}", detail::quote(detail::trim(text)), fault);
  throw Error(origin);
}

std::string resolve_prefix(const Scope& scope, std::string_view prefix, std::string_view text) {
  if (prefix == "xml") return std::string(detail::kXmlNamespace);
  for (const detail::xml::Binding& binding : scope.bindings) {
    if (binding.prefix == prefix) return binding.uri;
  }
  refuse(scope.origin, text,
         fmt::format("uses the prefix \"{0}\", which is not declared; declare xmlns:{0}, or bind it with --ns {0}=URI",
                     prefix));
}

}  // namespace xhe::cva::xpath
