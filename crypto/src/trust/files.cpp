#include "crypto/src/trust/files.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "base/src/text.h"
#include "crypto/src/keys/recognise.h"
#include "crypto/src/openssl.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> files_in_folder(const Source& folder) {
  std::vector<fs::path> files;
  std::error_code failure;
  for (fs::directory_iterator entry(folder.path(), failure), end; !failure && entry != end; entry.increment(failure)) {
    const std::string name = entry->path().filename().string();
    if (name.starts_with('.') || name.ends_with('~')) continue;
    // A link that leads nowhere is kept, so that opening it reports it.
    std::error_code ignored;
    if (entry->is_regular_file(ignored) || !entry->exists(ignored)) files.push_back(entry->path());
  }
  if (failure) throw Error(fmt::format("cannot read the folder {}: {}", name_of(folder), failure.message()));
  std::ranges::sort(files);
  return files;
}

bool is_named_as_trust_file(const fs::path& path) {
  constexpr std::string_view kExtensions[] = {".pem", ".der", ".crt", ".cer", ".crl", ".p7b", ".p7c"};
  return std::ranges::count(kExtensions, detail::to_lower(path.extension().string())) != 0;
}

/// Whether a file that does not hold what is wanted is whole, and so was put there for some other purpose.
bool holds_something_else(const fs::path& path, std::string_view file, const std::vector<Block>& blocks) {
  if (blocks.empty()) return !is_named_as_trust_file(path);
  const std::string_view der = blocks.front().der.view();
  return !blocks.front().label.empty() || from_der(d2i_X509, der) || from_der(d2i_X509_CRL, der) ||
         from_der(d2i_PKCS7, der) || from_der(d2i_PKCS12, der) || holds_private_key(file);
}

/// Whether the file had anything for `take`.
bool read_trust_file(const Source& source, bool is_in_folder, const Wanted& wanted, const BlockTaker& take) {
  const std::string name = name_of(source);
  const Secret file = Secret::read(source);
  const auto blocks = read_blocks(file.view(), name);
  if (take(blocks, name)) return true;
  if (is_in_folder && holds_something_else(source.path(), file.view(), blocks)) return false;
  throw Error(fmt::format("{} holds no {}: {}; give {} in PEM or DER", name, wanted.noun,
                          describe_contents(file.view(), blocks), wanted.example));
}

}  // namespace

void read_trust_files(std::span<const Source> sources, const Wanted& wanted, const BlockTaker& take) {
  for (const Source& source : sources) {
    std::error_code ignored;
    if (source.path().empty() || !fs::is_directory(source.path(), ignored)) {
      read_trust_file(source, false, wanted, take);
      continue;
    }
    bool has_any = false;
    for (const fs::path& path : files_in_folder(source)) {
      if (read_trust_file(Source::file(path), true, wanted, take)) has_any = true;
    }
    if (!has_any) {
      throw Error(fmt::format("the folder {} holds no {}; put {} in it, in PEM or DER. Its subfolders are not read",
                              name_of(source), wanted.noun, wanted.example));
    }
  }
}

}  // namespace xhe::crypto
