#pragma once

#include "cva/src/genericode/table_builder.h"

namespace xhe::cva::lists {

/// Checks the datatypes of the columns, the values against them, and the keys. The file was read with positions.
void check_rows(const TableBuilder& built, const References& references, Report& report);

}  // namespace xhe::cva::lists
