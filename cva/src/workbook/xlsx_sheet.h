#pragma once

#include <deque>
#include <string>

#include "cva/src/workbook/archive.h"
#include "cva/src/workbook/cell_text.h"

// Elements go by their local names, which the transitional and the strict form of XLSX share.

namespace xhe::cva::workbook {

/// What the cells of every sheet refer to.
struct XlsxShared {
  std::deque<std::string> strings;
  /// By the index of a cell's style.
  std::deque<NumberFormat> formats;
  bool counts_from_1904 = false;
};

void read_shared_strings(Archive& archive, const std::string& part, Book& book, XlsxShared& shared);
/// Into the last sheet of `book`.
void read_worksheet(Archive& archive, const std::string& part, Book& book, const XlsxShared& shared);

}  // namespace xhe::cva::workbook
