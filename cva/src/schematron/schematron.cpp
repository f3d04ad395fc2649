#include "xhe/cva/schematron.h"

#include "cva/src/schematron/inputs.h"
#include "cva/src/schematron/load.h"
#include "xhe/src/read/document.h"
#include "xhe/src/services.h"

namespace xhe::cva {

Schematron Schematron::load(const Source& source, const SchematronOptions& options) {
  return schematron::load(rules::resource_for(source), options);
}

void Schematron::check_envelope(const detail::Document& document, Report& report) const {
  schematron::run_on_envelope({*schema_, document.limits(), report}, document);
}

void Schematron::check_document(const detail::XmlInput& input, Report& report) const {
  schematron::run_on_document({*schema_, input.options.limits, report}, input);
}

}  // namespace xhe::cva
