#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "crypto/src/keys/pem.h"

namespace xhe::crypto {

/// What is looked for in the files of `--trust` or `--crl`, as messages call it.
struct Wanted {
  /// "certificate"
  std::string_view noun;
  /// "an X.509 certificate"
  std::string_view example;
};

/// Takes what it wants from a file's blocks, and says whether there was any.
using BlockTaker = std::function<bool(const std::vector<Block>& blocks, const std::string& file_name)>;

/// Gives `take` each file, and for a folder each file in it that is neither hidden nor an editor's backup. Throws
/// `Error` for a file or folder with nothing wanted in it. Within a folder, other kinds of file are passed over, but
/// not what looks like a failed download: leaving that out in silence would reject good mail.
void read_trust_files(std::span<const Source> sources, const Wanted& wanted, const BlockTaker& take);

}  // namespace xhe::crypto
