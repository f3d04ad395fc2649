#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "xhe/envelope.h"
#include "xhe/report.h"

namespace xhe::detail {

/// Finds a distinct, plain file name for each payload of an envelope that was read: its ID where that is safe, else
/// `payload-N` with an extension.
class PayloadNames {
 public:
  /// `keep_encrypted` says that ciphertext is what will be written. With `add_extension`, an ID without one gets one.
  PayloadNames(bool keep_encrypted, bool add_extension)
      : keep_encrypted_(keep_encrypted), add_extension_(add_extension) {}

  /// Each payload, in order.
  void add(const Payload& payload);
  [[nodiscard]] std::vector<std::string> names() const;

 private:
  struct Choices {
    /// Empty if the ID is not safe.
    std::string by_id;
    std::string by_position;
  };

  bool keep_encrypted_;
  bool add_extension_;
  std::vector<Choices> choices_;
  /// Counted without regard to case, for the file systems that ignore it.
  std::map<std::string, std::size_t> claims_;
};

/// Empty unless the source is a file. With `names_are_files`, any source with a name other than `-` is one.
std::string file_name_of(const Source& source, bool names_are_files);

/// Whether the payload's ID is only the name of its file, as `Payload::from_file` sets it.
bool has_default_id(const Payload& payload, bool names_are_files);

/// Makes those IDs unique, and fit for XML.
void settle_default_ids(std::vector<Payload>& payloads, bool names_are_files);

/// Warns where a payload's file has the name that `unwrap` gives to another payload, as happens when a wildcard sorts
/// the files otherwise than the manifest.
void warn_about_misplaced_files(const std::vector<Payload>& payloads, bool names_are_files, Report& report);

}  // namespace xhe::detail
