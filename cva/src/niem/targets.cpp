#include "cva/src/niem/targets.h"

#include <fmt/format.h>

namespace xhe::cva::lists {

std::optional<Finding> false_claim(std::string_view targets, std::string_view own, std::string_view what) {
  for (const std::string_view target : {kSchemaTarget, kGenericodeTarget}) {
    if (target == own || !claims(targets, target)) continue;
    return Finding{target == kSchemaTarget ? "NIEM-3-2" : "NIEM-6-3",
                   fmt::format("this {} claims the conformance target {}, which is for another kind of document; "
                               "remove the claim",
                               what, target)};
  }
  return std::nullopt;
}

}  // namespace xhe::cva::lists
