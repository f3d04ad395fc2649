#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "ndr/src/convert/document_type.h"
#include "ndr/src/convert/json_body.h"
#include "xhe/src/read/markup.h"

namespace xhe::ndr {

/// Makes JSON of the events of a valid document. Throws `Rejected` for what has no form under BDNDR.
class JsonTranslator final : public detail::xml::Handler {
 public:
  /// `text` is the document that is being parsed, in UTF-8.
  JsonTranslator(DocumentType& type, detail::Slice text, const Limits& limits, Report& report)
      : type_(type), text_(std::move(text)), most_scope_bytes_(limits.in_memory_size / 2), report_(report) {}

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override;
  void end(const detail::xml::Name& name, const detail::xml::Cursor& cursor) override;
  void text(std::string_view text, const detail::xml::Cursor& cursor) override;
  void comment(std::string_view text, const detail::xml::Cursor& cursor) override;
  void instruction(std::string_view target, std::string_view data, const detail::xml::Cursor& cursor) override;

  /// The signatures that were left out.
  [[nodiscard]] std::size_t signatures() const { return signatures_; }
  /// Reports whatever else was left out or respelt, and gives the JSON.
  const JsonBody& finish();

 private:
  struct Open {
    const Declared* element;
    const Shape* shape;
    Position position;
    /// The child whose array is open.
    const Declared* array = nullptr;
    /// The children so far that have a namesake in the schema, and where the key of each ends.
    std::vector<std::pair<const Declared*, std::uint64_t>> namesakes{};
  };
  struct Loss {
    std::size_t count = 0;
    Position first;
    std::string path;
  };

  [[nodiscard]] std::string path() const;
  [[noreturn]] void refuse(std::string_view what, Position position) const;
  void note_loss(std::string what, Position position);
  void note_declarations(const detail::xml::StartTag& tag);
  void begin_item(Open& parent, const Declared& child, Position position);
  void write_key(Open& parent, const Declared& child, Position position);
  void open(const Declared& element, const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor);
  void count_scope(const detail::xml::Cursor& cursor);
  void keep_attributes(const detail::xml::StartTag& tag, Position position);
  void write_value(const Open& basic);
  void write_foreign(const detail::Markup& content);
  void write_scope(const detail::Markup& content);

  DocumentType& type_;
  detail::Slice text_;
  std::uint64_t most_scope_bytes_;
  std::uint64_t scope_bytes_ = 0;
  Report& report_;
  JsonBody body_;
  std::vector<Open> open_;
  /// Of the BBIE that is open: its value unless that is a string, and its attributes as JSON.
  std::string value_;
  std::string attributes_;
  /// Set inside foreign content, which starts at this offset.
  std::optional<detail::MarkupScanner> foreign_;
  std::uint64_t foreign_begin_ = 0;
  /// Open elements of a signature that is being left out.
  std::size_t skipped_depth_ = 0;
  std::size_t signatures_ = 0;
  std::size_t respelt_ = 0;
  bool declares_extension_ = false;
  std::map<std::string, Loss> losses_;
};

}  // namespace xhe::ndr
