#pragma once

#include "cva/src/schematron/run.h"
#include "xhe/services.h"

// Which trees a schema is run on. Both functions throw `Rejected`.

namespace xhe::cva::schematron {

void run_on_envelope(Session session, const detail::Document& document);
void run_on_document(Session session, const detail::XmlInput& input);

}  // namespace xhe::cva::schematron
