#include "base/src/xml/instance_rules.h"

#include <fmt/format.h>

#include "base/src/text.h"

namespace xhe::detail {

std::vector<Finding> check_encoding_rules(const xml::Prolog& prolog) {
  std::vector<Finding> findings;
  if (prolog.encoding.declared.empty()) {
    findings.push_back({"IND2",
                        fmt::format(R"({}; start the file with <?xml version="1.0" encoding="UTF-8"?>)",
                                    prolog.has_declaration ? "the XML declaration does not name the encoding"
                                                           : "there is no XML declaration to name the encoding"),
                        {1, 1},
                        "/",
                        Severity::warning});
  }
  if (!prolog.encoding.is_utf8()) {
    findings.push_back({"IND3",
                        fmt::format("the document is in {}; it should be in UTF-8", prolog.encoding.name),
                        {1, 1},
                        "/",
                        Severity::warning});
  }
  return findings;
}

std::optional<Finding> SiblingLanguages::next(std::string_view name, std::optional<std::string_view> language) {
  // Language tags compare without regard to case (RFC 5646, 2.1.1).
  if (seen_.insert(language ? std::optional(to_lower(trim(*language))) : std::nullopt).second) return std::nullopt;
  return Finding{.rule = language ? "IND7" : "IND8",
                 .message = fmt::format("an earlier <{}> also has {}; repeat it only to give another language", name,
                                        language ? "the languageID " + quote(*language) : "no languageID"),
                 .severity = Severity::warning};
}

}  // namespace xhe::detail
