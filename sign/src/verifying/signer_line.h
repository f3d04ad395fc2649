#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

// The values of a signers file. Each function takes the rest of a line, which may end in a comment, and throws `Error`.

namespace xhe::sign {

/// In lower case, without colons.
std::string read_fingerprint(std::string_view rest);
std::filesystem::path read_file_name(std::string_view rest, const std::filesystem::path& folder);
/// The names that the text may mean, as `crypto::is_same_name` takes them. There is at least one.
std::vector<std::string> read_subjects(std::string_view rest);

}  // namespace xhe::sign
