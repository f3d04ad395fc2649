#pragma once

#include <string>

#include "xhe/cva/list_output.h"
#include "xhe/error.h"

namespace xhe::fuzz {

/// Checks a list, loads it, and writes it in every form. Any exception but `Error` is a fault.
inline void read_and_write_list(const std::string& text) {
  const Source source = Source::bytes(text);
  (void)cva::check_code_list(source);
  try {
    const cva::CodeList list = cva::CodeList::load(source, {.allow_sets = true});
    (void)cva::to_text(list);
    (void)cva::to_json(list);
    (void)cva::to_csv(list);
    (void)cva::to_genericode(list);
  } catch (const Error&) {
    return;
  }
}

}  // namespace xhe::fuzz
