#pragma once

#include <memory>

#include "cva/src/rules/cva_file.h"
#include "cva/src/rules/rule_set.h"

namespace xhe::cva::rules {

/// The namespace of the `finding` element, by which an annotation names the finding of a test or a context.
inline constexpr std::string_view kLabelNamespace = "urn:xhe:cva:1";

/// Reads a CVA file and all that it draws in. Throws `Error`, with the rule and the place, at the first fault (A1).
std::shared_ptr<const RuleSet> compile(const Resource& resource, const RuleOptions& options);

}  // namespace xhe::cva::rules
