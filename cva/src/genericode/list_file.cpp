#include "cva/src/genericode/list_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "cva/src/genericode/fragment.h"
#include "cva/src/lists/names.h"
#include "cva/src/niem/targets.h"

namespace xhe::cva::lists {
namespace {

using detail::xml::Cursor;
using detail::xml::StartTag;

DocumentKind kind_of_root(const detail::xml::Name& root, Position position) {
  if (root.ns.find("genericode") != std::string_view::npos) {
    if (root.local == "CodeList") return DocumentKind::code_list;
    if (root.local == "ColumnSet") return DocumentKind::column_set;
    if (root.local == "CodeListSet") return DocumentKind::code_list_set;
  }
  throw detail::Rejected(std::string(kNotGenericode),
                         fmt::format("the root is {} in the namespace {}; that of a genericode file is CodeList, "
                                     "ColumnSet or CodeListSet in {}",
                                     root.local, detail::quote(root.ns), kGenericode),
                         position);
}

/// Takes the events inside `SimpleCodeList`. Lists run to many megabytes, so it builds no tree.
class RowReader final : public detail::xml::Handler {
 public:
  RowReader(WrittenRows& written, bool keep_positions) : written_(written), keep_positions_(keep_positions) {}

  void start(const StartTag& tag, const Cursor& cursor) override {
    const std::size_t depth = cursor.depth();
    if (complex_) return complex_->start(tag, cursor);
    if (depth != understood_ + 1) return;
    const std::string_view name = tag.name.local;
    if (depth == kRowDepth && name == "Row") {
      written_.rows.push_back({written_.values.size(), 0, cursor.position()});
    } else if (depth == kRowDepth + 1 && name == "Value") {
      start_value(tag, cursor);
    } else if (depth == kContentDepth && written_.values.back().content == WrittenRows::Content::undefined &&
               (name == "SimpleValue" || name == "ComplexValue")) {
      start_content(name == "ComplexValue");
    } else {
      if (depth == kRowDepth && name != "Annotation" && written_.stray.empty()) written_.stray = name;
      return;
    }
    understood_ = depth;
  }

  void end(const detail::xml::Name& name, const Cursor& cursor) override {
    if (cursor.depth() > understood_) {
      if (complex_) complex_->end(name, cursor);
      return;
    }
    if (understood_-- != kContentDepth) return;
    complex_.reset();
    written_.values.back().size = written_.text.size() - written_.values.back().offset;
  }

  void text(std::string_view text, const Cursor& cursor) override {
    if (complex_) {
      complex_->text(text, cursor);
    } else if (understood_ == kContentDepth) {
      written_.text += text;
    }
  }

 private:
  static constexpr std::size_t kRowDepth = 3;
  static constexpr std::size_t kContentDepth = 5;

  void start_value(const StartTag& tag, const Cursor& cursor) {
    WrittenRows::Value& value = written_.values.emplace_back();
    ++written_.rows.back().cells;
    if (keep_positions_) written_.positions.push_back(cursor.position());
    if (const auto reference = tag.attribute("ColumnRef")) value.reference = number_of(detail::trim(*reference));
  }

  void start_content(bool complex) {
    WrittenRows::Value& value = written_.values.back();
    value.content = complex ? WrittenRows::Content::complex : WrittenRows::Content::simple;
    value.offset = written_.text.size();
    if (complex) complex_.emplace(written_.text, "");
  }

  std::uint32_t number_of(std::string_view reference) {
    auto known = numbers_.find(reference);
    if (known == numbers_.end()) {
      known = numbers_.emplace(reference, static_cast<std::uint32_t>(numbers_.size())).first;
      written_.references.emplace_back(reference);
    }
    return known->second;
  }

  WrittenRows& written_;
  bool keep_positions_;
  /// The depth of the innermost open element that is part of the table, as an annotation is not.
  std::size_t understood_ = kRowDepth - 1;
  std::optional<FragmentWriter> complex_;
  std::map<std::string, std::uint32_t, std::less<>> numbers_;
};

/// Sends each event to the rows or to the header, and keeps the XML of the root's annotation and identification.
class ListFileReader final : public detail::xml::Handler {
 public:
  ListFileReader(ListFile& file, Reading reading)
      : file_(file), reading_(reading), rows_(file.written, reading == Reading::rows_and_positions) {}

  void start(const StartTag& tag, const Cursor& cursor) override {
    if (!has_targets_) note_targets(tag);
    if (in_rows_) return rows_.start(tag, cursor);
    if (cursor.depth() == 1) file_.kind = kind_of_root(tag.name, cursor.position());
    if (cursor.depth() == 2) start_section(tag.name.local);
    if (copy_) copy_->start(tag, cursor);
    if (annotation_depth_ == 0 && tag.name.local == "Annotation") annotation_depth_ = cursor.depth();
    if (annotation_depth_ == 0) file_.header.start(tag, cursor);
  }

  void end(const detail::xml::Name& name, const Cursor& cursor) override {
    if (in_rows_ && cursor.depth() > 2) return rows_.end(name, cursor);
    in_rows_ = false;
    if (copy_) copy_->end(name, cursor);
    if (cursor.depth() == 2) copy_.reset();
    if (annotation_depth_ == 0) file_.header.end(name, cursor);
    if (annotation_depth_ == cursor.depth()) annotation_depth_ = 0;
  }

  void text(std::string_view text, const Cursor& cursor) override {
    if (in_rows_) return rows_.text(text, cursor);
    if (copy_) copy_->text(text, cursor);
    if (annotation_depth_ == 0) file_.header.text(text, cursor);
  }

  [[nodiscard]] bool done() const override { return in_rows_ && reading_ == Reading::header; }

 private:
  void note_targets(const StartTag& tag) {
    if (const auto targets = conformance_targets(tag.attributes)) {
      file_.conformance_targets = *targets;
      has_targets_ = true;
    }
  }

  void start_section(std::string_view name) {
    if (name == "SimpleCodeList" && file_.kind == DocumentKind::code_list) in_rows_ = file_.has_rows = true;
    std::string* xml = name == "Identification" ? &file_.identification_xml
                       : name == "Annotation"   ? &file_.annotation_xml
                                                : nullptr;
    if (xml != nullptr && xml->empty()) copy_.emplace(*xml, file_.root().name.ns);
  }

  ListFile& file_;
  Reading reading_;
  RowReader rows_;
  std::optional<FragmentWriter> copy_;
  bool in_rows_ = false;
  bool has_targets_ = false;
  std::size_t annotation_depth_ = 0;
};

}  // namespace

std::unique_ptr<ListFile> read_list_file(const Source& text, const std::filesystem::path& path, Reading reading,
                                         const Limits& limits) {
  auto file = std::make_unique<ListFile>();
  file->name = text.name();
  file->path = path;
  ListFileReader reader(*file, reading);
  detail::xml::parse(text, reader, {.limits = limits, .allow_doctype = true});
  return file;
}

const Node* part(const Node& parent, std::string_view local) {
  const auto found = std::ranges::find(parent.children, local, [](const Node* child) { return child->name.local; });
  return found == parent.children.end() ? nullptr : *found;
}

std::string part_text(const Node& parent, std::string_view local) {
  const Node* found = part(parent, local);
  return found == nullptr ? "" : std::string(detail::trim(found->text));
}

std::vector<std::string> part_texts(const Node& parent, std::string_view local) {
  std::vector<std::string> texts;
  for (const Node* child : parent.children) {
    if (child->name.local == local) texts.emplace_back(detail::trim(child->text));
  }
  return texts;
}

std::string_view attribute_text(const Node& node, std::string_view local) {
  return detail::trim(node.attribute(local).value_or(""));
}

}  // namespace xhe::cva::lists
