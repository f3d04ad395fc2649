#pragma once

#include <map>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "xhe/crypto/keys.h"
#include "xhe/report.h"
#include "xhe/src/read/document.h"

namespace xhe::sign {

/// Who may sign for which party: the file behind `--signers`, whose format docs/signatures.md gives.
class SignerMap {
 public:
  /// Throws `Error`, with the line at fault.
  static SignerMap load(const Source& source);

  /// Reports each identification of the `FromParty` for which none of `signers` may sign.
  void check(const detail::Document& document, std::span<const crypto::Certificate> signers, Report& report) const;

 private:
  struct Allowed {
    std::vector<std::string> fingerprints;
    std::vector<std::string> subjects;
    [[nodiscard]] bool has(const crypto::Certificate& certificate) const;
    /// Whether it would, had a `#` in a subject been read as the start of a comment.
    [[nodiscard]] bool has_but_for_comment(const crypto::Certificate& certificate) const;
  };
  void add_line(std::string_view line, const std::filesystem::path& folder);

  std::string name_;
  /// By scheme, which may be empty, and identifier.
  std::map<std::pair<std::string, std::string>, Allowed> parties_;
};

}  // namespace xhe::sign
