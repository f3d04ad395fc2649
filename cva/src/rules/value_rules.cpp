#include "xhe/cva/value_rules.h"

#include "cva/src/rules/compile.h"
#include "cva/src/rules/pass.h"
#include "xhe/src/read/document.h"
#include "xhe/src/services.h"

namespace xhe::cva {

ValueRules ValueRules::load(const Source& source, const RuleOptions& options) {
  return ValueRules(rules::compile(rules::resource_for(source), options));
}

void ValueRules::check_envelope(const detail::Document& document, Report& report) const {
  rules::Pass pass(*rules_, document.limits());
  document.replay(pass);
  pass.finish(report);
}

void ValueRules::check_document(const detail::XmlInput& input, Report& report) const {
  rules::Pass pass(*rules_, input.options.limits);
  detail::xml::parse(input.bytes.source(), pass, input.options);
  pass.finish(report);
}

}  // namespace xhe::cva
