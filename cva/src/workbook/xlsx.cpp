#include <fmt/format.h>

#include <filesystem>
#include <functional>
#include <map>
#include <vector>

#include "base/src/text.h"
#include "base/src/uri.h"
#include "cva/src/workbook/formats.h"
#include "cva/src/workbook/xlsx_sheet.h"

// The parts of an XLSX file, and how they lead to one another (ECMA-376 part 2, 9.3).

namespace xhe::cva::workbook {
namespace {

/// Calls `take` with each start tag of a part, and with the name of the root's child that it is in.
void each_tag(Archive& archive, const std::string& part,
              const std::function<void(const detail::xml::StartTag&, std::string_view)>& take) {
  struct Tags final : detail::xml::Handler {
    std::function<void(const detail::xml::StartTag&, std::string_view)> take;
    std::string section;
    void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override {
      if (cursor.depth() == 2) section = tag.name.local;
      take(tag, section);
    }
  } tags;
  tags.take = take;
  archive.parse(part, tags);
}

struct Relationship {
  /// The end of its type, such as `worksheet`.
  std::string kind;
  std::string part;
};
using Relationships = std::map<std::string, Relationship, std::less<>>;

/// By their IDs. The package itself is the part "". A target only ever names a member of the archive.
Relationships relationships_of(Archive& archive, const std::filesystem::path& part, Book& book) {
  constexpr std::size_t kLongestName = 1024;
  const std::filesystem::path folder = part.parent_path();
  Relationships found;
  each_tag(archive, (folder / "_rels" / (part.filename().string() + ".rels")).string(),
           [&](const detail::xml::StartTag& tag, std::string_view /*section*/) {
             if (tag.name.local != "Relationship") return;
             const std::string_view id = tag.attribute("Id").value_or("");
             const std::string_view type = tag.attribute("Type").value_or("");
             const std::string target =
                 detail::percent_decoded(tag.attribute("Target").value_or("").substr(0, kLongestName));
             Relationship one{std::string(type.substr(type.rfind('/') + 1)),
                              (folder / target).lexically_normal().relative_path().string()};
             book.charge(2 * sizeof one + id.size() + one.kind.size() + one.part.size());
             found.emplace(id, std::move(one));
           });
  return found;
}

/// Empty if there is none.
std::string part_of_kind(const Relationships& relationships, std::string_view kind) {
  for (const auto& [id, relationship] : relationships) {
    if (relationship.kind == kind) return relationship.part;
  }
  return {};
}

void read_number_formats(Archive& archive, const std::string& part, Book& book, XlsxShared& shared) {
  constexpr std::size_t kBytesForFormat = 320;
  std::map<std::uint64_t, NumberFormat> own;
  each_tag(archive, part, [&](const detail::xml::StartTag& tag, std::string_view section) {
    const bool defines = section == "numFmts" && tag.name.local == "numFmt";
    if (!defines && !(section == "cellXfs" && tag.name.local == "xf")) return;
    book.charge(kBytesForFormat);
    const std::uint64_t id = whole_number(tag.attribute("numFmtId"), 0);
    if (defines) {
      own.insert_or_assign(id, NumberFormat(tag.attribute("formatCode").value_or("")));
    } else {
      shared.formats.push_back(own.contains(id) ? own.at(id) : NumberFormat::built_in(id));
    }
  });
}

struct ListedSheet {
  std::string name;
  bool hidden = false;
  std::string relationship{};
};

std::vector<ListedSheet> read_sheet_list(Archive& archive, const std::string& part, Book& book, XlsxShared& shared) {
  std::vector<ListedSheet> sheets;
  each_tag(archive, part, [&](const detail::xml::StartTag& tag, std::string_view section) {
    if (section.empty() && tag.name.local != "workbook") reject_as_damaged("it is an Office file, but no workbook");
    if (const auto from_1904 = tag.attribute("date1904")) shared.counts_from_1904 = detail::is_true(*from_1904);
    if (section != "sheets" || tag.name.local != "sheet") return;
    ListedSheet sheet{std::string(tag.attribute("name").value_or("")),
                      tag.attribute("state").value_or("visible") != "visible"};
    for (const auto& [name, value] : tag.attributes) {
      if (name.local == "id") sheet.relationship = value;
    }
    book.charge(2 * sizeof sheet + sheet.name.size() + sheet.relationship.size());
    sheets.push_back(std::move(sheet));
  });
  return sheets;
}

}  // namespace

void read_xlsx(Archive& archive, Book& book) {
  std::string main =
      archive.has("_rels/.rels") ? part_of_kind(relationships_of(archive, "", book), "officeDocument") : "";
  if (main.empty()) main = "xl/workbook.xml";
  if (main.ends_with(".bin")) reject_as_damaged("it is in Excel's binary format, XLSB");
  XlsxShared shared;
  const std::vector<ListedSheet> sheets = read_sheet_list(archive, main, book, shared);
  const Relationships parts = relationships_of(archive, main, book);
  if (const std::string part = part_of_kind(parts, "styles"); !part.empty())
    read_number_formats(archive, part, book, shared);
  // Some writers name this part and leave it out. A cell that needs it is refused.
  if (const std::string part = part_of_kind(parts, "sharedStrings"); !part.empty() && archive.has(part)) {
    read_shared_strings(archive, part, book, shared);
  }
  for (const ListedSheet& sheet : sheets) {
    if (!book.begin_sheet(sheet.name, sheet.hidden)) continue;
    const auto found = parts.find(sheet.relationship);
    if (found == parts.end()) reject_as_damaged(fmt::format("the sheet {} is missing", detail::quote(sheet.name)));
    // A sheet may also be a chart or a macro.
    if (found->second.kind == "worksheet") read_worksheet(archive, found->second.part, book, shared);
  }
}

}  // namespace xhe::cva::workbook
