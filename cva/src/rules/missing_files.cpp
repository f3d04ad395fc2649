#include "cva/src/rules/missing_files.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "base/src/text.h"
#include "base/src/words.h"
#include "xhe/error.h"

namespace xhe::cva::rules {

std::optional<Resource> MissingFiles::follow(const CvaFile& file, xmlNode& element, std::string_view attribute,
                                             const std::string& rule) {
  try {
    return file.follow(element, attribute, rule);
  } catch (const Error& error) {
    if (!first_) first_ = error.finding() != nullptr ? *error.finding() : Finding{rule, error.what()};
    const std::string_view reference = token(element, attribute);
    if (std::ranges::count(references_, reference) == 0) references_.emplace_back(reference);
    return std::nullopt;
  }
}

void MissingFiles::refuse() const {
  if (!first_) return;
  Finding finding = *first_;
  if (references_.size() > 1) {
    finding.message += fmt::format(
        "; {} files are missing in all, the others being {}; save each where its URI leads, or "
        "map the URIs to local copies in a catalog given with --catalog",
        references_.size(), detail::joined(std::span(references_).subspan(1), ", ", detail::quote));
  } else if (finding.message.find("--catalog") == std::string::npos) {
    finding.message += "; save it there, or map the URI to a local copy in a catalog given with --catalog";
  }
  throw Error(finding);
}

}  // namespace xhe::cva::rules
