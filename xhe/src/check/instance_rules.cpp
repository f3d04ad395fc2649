#include "xhe/src/check/instance_rules.h"

#include <utility>

#include "base/src/xml/instance_rules.h"
#include "xhe/src/check/parties.h"

namespace xhe::detail {

void check_instance_rules(const Document& document, Report& report) {
  // An embedded header has no declaration of its own.
  if (!document.embedded()) {
    for (Finding& finding : check_encoding_rules(document.prolog())) report.add(std::move(finding));
  }
  note_padded_parties(document, report);
  // Description is the only text in XHE that may repeat.
  for (const xml::Node* payload : document.payloads()) {
    SiblingLanguages languages;
    for (const xml::Node* text : payload->children_named(document.ns().basic, "Description")) {
      if (auto finding = languages.next(text->name.qualified, text->attribute("languageID"))) {
        report.add(text->finding(finding->rule, finding->message, finding->severity));
      }
    }
  }
}

}  // namespace xhe::detail
