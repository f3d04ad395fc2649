#pragma once

#include "cva/src/workbook/sheet.h"

namespace xhe::cva::workbook {

/// The list on a sheet that has cells, found as in CSV: below any title, and without the columns that are blank.
/// With a report, says there what is wrong with it. Throws `Rejected`.
lists::Table table_on(const Sheet& sheet, Book& book, Report* report);

}  // namespace xhe::cva::workbook
