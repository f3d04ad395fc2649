#pragma once

#include <string>

#include "tests/support/support.h"

namespace xhe::test {

/// Has xmllint judge files by the published schemas of an edition.
inline Outcome judged_by_xmllint(const Scratch& scratch, const std::string& edition, const Strings& files) {
  Strings command{"xmllint", "--nonet", "--noout", "--schema", corpus_path("xhe/xsd/" + edition + "/XHE-1.0.xsd")};
  command.insert(command.end(), files.begin(), files.end());
  return scratch.run(command);
}

}  // namespace xhe::test
