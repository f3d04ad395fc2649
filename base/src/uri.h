#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "base/src/xml/tree.h"

// URIs in the operator's files. They are worked out as text, and only the result is turned into a path.

namespace xhe::detail {

/// Whether `uri` starts with a scheme (RFC 3986, 3.1).
bool is_absolute_uri(std::string_view uri);
/// Whether a namespace name has no scheme, so that Canonical XML refuses it. The empty name is not relative.
inline bool is_relative_namespace(std::string_view ns) { return !ns.empty() && !is_absolute_uri(ns); }
/// `text` with each byte that `needs_escape` as `%XX`.
std::string percent_encoded(std::string_view text, bool (*needs_escape)(char));
/// A percent sign that starts no escape stands for itself, as it does in a file name that nobody escaped.
std::string percent_decoded(std::string_view text);
/// The base URI of a file. An empty path gives the working folder.
std::string file_uri(const std::filesystem::path& path);
/// RFC 3986, 5.2, except that dot segments stay, for the file system to follow. `base` must be absolute.
std::string resolve_uri(std::string_view base, std::string_view reference);
/// The path in a `file:` URI, unless the URI has another scheme or names another machine (RFC 8089).
std::optional<std::string> decode_file_uri(std::string_view uri);
/// The same, relative to the working folder if it lies below it.
std::optional<std::filesystem::path> local_path(std::string_view uri);
/// The same for two paths to one file.
std::filesystem::path file_identity(const std::filesystem::path& path);
/// False for a folder, a device or a pipe too: reading one of those could wait for ever.
bool is_plain_file(const std::filesystem::path& path);
/// The base URI of an element in a document whose own is `document_base` (XML Base, 4.2).
std::string base_uri_of(const xml::Node& node, std::string_view document_base);

}  // namespace xhe::detail
