#pragma once

#include "xhe/report.h"
#include "xhe/src/read/document.h"

namespace xhe::detail {

/// A note for each of the first few parties whose ID or scheme has whitespace around it. XHE keeps that as part of the
/// value, where nobody sees it and routing fails on it.
void note_padded_parties(const Document& document, Report& report);

}  // namespace xhe::detail
