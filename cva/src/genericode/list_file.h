#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/src/xml/tree.h"
#include "cva/src/lists/table.h"

namespace xhe::cva::lists {

using detail::xml::Node;

/// The rows as written, before their values are assigned to columns.
struct WrittenRows {
  enum class Content : std::uint8_t { undefined, simple, complex };
  static constexpr std::uint32_t kImplied = UINT32_MAX;
  struct Value {
    /// Its `ColumnRef`, as an index into `references`.
    std::uint32_t reference = kImplied;
    Content content = Content::undefined;
    /// In `text`.
    std::size_t offset = 0;
    std::size_t size = 0;
  };

  /// Their cells count in `values`.
  std::vector<Table::Entry> rows;
  std::vector<Value> values;
  /// One for each value, with `Reading::rows_and_positions`.
  std::vector<Position> positions;
  std::vector<std::string> references;
  std::string text;
  /// The first element that stands where a `Row` should, if any does.
  std::string stray;
};

/// One genericode document as written. Nothing that it refers to has been looked at.
struct ListFile {
  std::string name;
  /// Empty if the text did not come from a file.
  std::filesystem::path path;
  DocumentKind kind = DocumentKind::code_list;
  /// Everything except rows and annotations.
  detail::xml::Tree header;
  std::string identification_xml;
  std::string annotation_xml;
  std::string conformance_targets;
  /// Whether there is a `SimpleCodeList`.
  bool has_rows = false;
  WrittenRows written;

  [[nodiscard]] const Node& root() const { return header.root(); }
};

enum class Reading { header, rows, rows_and_positions };

/// Takes the drafts' namespaces and common misspellings too. Throws `Rejected` for what is not genericode.
std::unique_ptr<ListFile> read_list_file(const Source& text, const std::filesystem::path& path, Reading reading,
                                         const Limits& limits);

/// The rule of the finding for XML that is not genericode at all.
inline constexpr std::string_view kNotGenericode = "GC-ROOT";

// These go by local names, because some published lists put every element in the root's namespace.
const Node* part(const Node& parent, std::string_view local);
/// Trimmed; "" for what is absent.
std::string part_text(const Node& parent, std::string_view local);
std::vector<std::string> part_texts(const Node& parent, std::string_view local);
std::string_view attribute_text(const Node& node, std::string_view local);

}  // namespace xhe::cva::lists
