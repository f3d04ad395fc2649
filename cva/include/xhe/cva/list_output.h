#pragma once

#include <string>
#include <vector>

#include "xhe/cva/code_list.h"

// A code list as UTF-8 text, in each of four forms.

namespace xhe::cva {

/// What genericode needs and CSV does not say. Each replaces what the list has, unless it is empty.
struct GenericodeOptions {
  /// An absolute URI. For CSV the default is made from the file's name.
  std::string canonical_uri{};
  /// For CSV the default is 1.
  std::string version{};
  /// The columns of the one key. For a list with no key, the default is a column whose values tell the rows apart.
  std::vector<std::string> key{};
};

/// Genericode 1.0 that refers to no other file. Of annotations, only the document's own is kept. Throws `UsageError`
/// for a set, or for options that do not fit, and `Error` with a finding if no key can be found or XML cannot hold a
/// value.
std::string to_genericode(const CodeList& list, const GenericodeOptions& options = {});

/// RFC 4180. An apostrophe goes before whatever a spreadsheet would run as a formula; `CodeList::load` takes it off.
std::string to_csv(const CodeList& list);

/// One line, with no line end: the identification, `columns`, `keys`, and `rows` as objects by column ID.
std::string to_json(const CodeList& list);

/// A table to read, safe to print on a terminal.
std::string to_text(const CodeList& list);

}  // namespace xhe::cva
