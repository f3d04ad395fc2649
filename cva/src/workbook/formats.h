#pragma once

#include "cva/src/workbook/archive.h"
#include "cva/src/workbook/sheet.h"

// Each reads every sheet into `book`, and throws `Rejected`. Formulas are never run: their saved results are read.

namespace xhe::cva::workbook {

/// OpenDocument 1.0 to 1.3.
void read_ods(Archive& archive, Book& book);
/// Office Open XML, transitional or strict.
void read_xlsx(Archive& archive, Book& book);

}  // namespace xhe::cva::workbook
