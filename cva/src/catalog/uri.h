#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

// URIs in the operator's files. They are worked out as text, and only the result is turned into a path.

namespace xhe::cva::lists {

/// Whether `uri` starts with a scheme (RFC 3986, 3.1).
bool is_absolute_uri(std::string_view uri);
/// The base URI of a file. An empty path gives the working folder.
std::string file_uri(const std::filesystem::path& path);
/// RFC 3986, 5.2, except that dot segments stay, for the file system to follow. `base` must be absolute.
std::string resolve_uri(std::string_view base, std::string_view reference);
/// The path of a `file:` URI on this machine, relative to the working folder if it lies below it.
std::optional<std::filesystem::path> local_path(std::string_view uri);

}  // namespace xhe::cva::lists
