#include "xhe/src/read/markup.h"

#include <algorithm>
#include <utility>

#include "base/src/io/streams.h"
#include "base/src/text.h"
#include "base/src/uri.h"
#include "base/src/xml/escape.h"
#include "xhe/src/editions.h"

namespace xhe::detail {
namespace {

bool can_start_prefix(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c & 0x80) != 0;
}
bool can_be_in_prefix(char c) { return can_start_prefix(c) || (c >= '0' && c <= '9') || c == '-' || c == '.'; }

/// Text such as "ext:12" in a payload is no reference to the envelope's vocabulary, and must come out as it went in.
bool can_be_meant_by_value(const xml::Binding& binding) {
  return !binding.prefix.empty() && !namespaces_of(Edition::os).has(binding.uri) &&
         !namespaces_of(Edition::cs02).has(binding.uri);
}

std::string_view first_characters(std::string_view text) {
  constexpr std::size_t kBytes = 12;
  std::string_view rest = text;
  while (!rest.empty() && text.size() - rest.size() < kBytes) take_character(rest);
  return text.substr(0, text.size() - rest.size());
}

/// A part of the content that includes the element's start tag.
Source with_declarations(const Markup& markup, std::uint64_t begin, std::uint64_t end) {
  std::string declarations;
  xml::append_declarations(declarations, markup.used_in_names);
  xml::append_declarations(declarations, markup.used_in_values);
  const std::uint64_t name_end = markup.element ? markup.element->begin + 1 + markup.element->qualified.size() : end;
  return concatenate({markup.bytes.part(begin, name_end).source(), Source::bytes(std::move(declarations)),
                      markup.bytes.part(name_end, end).source()});
}

/// Copies the comments and processing instructions beside an element, each on a line. The whitespace between them may
/// be written as references or CDATA, which a document cannot have there. There may be millions, so they are read and
/// written many at a time.
class NeighbourCopier final : public xml::Handler {
 public:
  NeighbourCopier(Slice part, Writer& target) : part_(std::move(part)), target_(target) {}

  void run() {
    xml::parse(part_.source(), *this, {.limits = already_checked({}), .fragment = true});
    target_.write(lines_);
  }
  void comment(std::string_view /*text*/, const xml::Cursor& cursor) override { copy(cursor.begin(), cursor.end()); }
  void instruction(std::string_view /*target*/, std::string_view /*data*/, const xml::Cursor& cursor) override {
    copy(cursor.begin(), cursor.end());
  }

 private:
  void copy(std::uint64_t begin, std::uint64_t end) {
    if (end > window_begin_ + window_.size()) {
      window_begin_ = begin;
      window_ = part_.part(begin, std::min<std::uint64_t>(end + kChunkSize, part_.size())).string();
      target_.write(std::exchange(lines_, {}));
    }
    lines_.append(window_, begin - window_begin_, end - begin).append("\n");
  }

  Slice part_;
  Writer& target_;
  std::uint64_t window_begin_ = 0;
  std::string window_;
  std::string lines_;
};

}  // namespace

Limits already_checked(Limits limits) {
  limits.size = limits.depth = limits.attributes = limits.namespaces = limits.markup_size = SIZE_MAX;
  return limits;
}

void Markup::replay(xml::Handler& handler, const Limits& limits) const {
  xml::parse(bytes.source(), handler,
             {.limits = already_checked(limits), .fragment = true, .scope = *scope, .origin = position});
}

void Markup::write_text(Writer& writer) const {
  class TextCopier final : public xml::Handler {
   public:
    explicit TextCopier(Writer& target) : target_(target) {}
    void text(std::string_view text, const xml::Cursor& /*cursor*/) override { target_.write(text); }

   private:
    Writer& target_;
  } copier(writer);
  replay(copier);
}

std::size_t Markup::noted_size() const {
  std::size_t size = relative_namespace ? relative_namespace->size() : 0;
  for (const auto* const top : {&element, &second_element}) {
    if (*top) size += (*top)->ns.size() + 2 * (*top)->qualified.size();
  }
  for (const auto* const bindings : {&used_in_names, &used_in_values}) {
    for (const xml::Binding& binding : *bindings) size += sizeof binding + binding.prefix.size() + binding.uri.size();
  }
  for (const SignatureId& id : signature_ids) size += sizeof id + id.value.size();
  return size;
}

Source Markup::element_source() const { return with_declarations(*this, element.value().begin, element.value().end); }

void Markup::write_element(Writer& writer) const { copy(element_source(), writer); }

void Markup::write_content(Writer& writer) const { copy(with_declarations(*this, 0, bytes.size()), writer); }

void Markup::write_document(Writer& writer) const {
  writer.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  const auto copy_neighbours = [&](std::uint64_t begin, std::uint64_t end) {
    if (has_neighbours) NeighbourCopier(bytes.part(begin, end), writer).run();
  };
  const Element& root = element.value();
  copy_neighbours(0, root.begin);
  write_element(writer);
  writer.write("\n");
  copy_neighbours(root.end, bytes.size());
}

MarkupScanner::MarkupScanner(std::uint64_t offset, Position position,
                             std::shared_ptr<const std::vector<xml::Binding>> scope, std::size_t outer_bindings)
    : offset_(offset), outer_bindings_(outer_bindings), uses_(scope->size()) {
  markup_.position = position;
  markup_.scope = std::move(scope);
  for (const xml::Binding& binding : *markup_.scope) {
    if (!can_be_meant_by_value(binding)) continue;
    scans_values_ = true;
    longest_prefix_ = std::max(longest_prefix_, binding.prefix.size());
  }
}

void MarkupScanner::note_use(std::string_view prefix, Use use, const xml::Cursor& cursor) {
  const xml::Binding* const declared = cursor.lookup(prefix);
  if (declared != nullptr && declared >= cursor.bindings().data() + outer_bindings_) return;
  const auto& scope = *markup_.scope;
  const auto inherited = std::ranges::find(scope, prefix, &xml::Binding::prefix);
  if (inherited != scope.end()) {
    Use& known = uses_[inherited - scope.begin()];
    known = std::max(known, use);
  } else if (prefix.empty()) {
    markup_.relies_on_no_default = true;
  }
}

void MarkupScanner::scan_value(std::string_view value, const xml::Cursor& cursor) {
  for (std::size_t colon = value.find(':'); colon < value.size() - 1 && colon != std::string_view::npos;
       colon = value.find(':', colon + 1)) {
    if (!can_start_prefix(value[colon + 1]) && value[colon + 1] != '*') continue;
    std::size_t start = colon;
    while (start != 0 && colon - start <= longest_prefix_ && can_be_in_prefix(value[start - 1])) --start;
    const std::string_view prefix = value.substr(start, colon - start);
    const auto inherited = std::ranges::find(*markup_.scope, prefix, &xml::Binding::prefix);
    if (inherited != markup_.scope->end() && can_be_meant_by_value(*inherited)) note_use(prefix, Use::in_value, cursor);
  }
}

void MarkupScanner::note_attributes(const xml::StartTag& tag, const xml::Cursor& cursor) {
  for (const auto& [name, value] : tag.attributes) {
    if (!name.prefix.empty()) note_use(name.prefix, Use::in_name, cursor);
    if (name.is(kXsiNamespace, "type")) {
      if (!markup_.xsi_type) markup_.xsi_type = cursor.position();
      const std::string_view type = trim(value);
      const std::size_t colon = type.find(':');
      note_use(colon == std::string_view::npos ? "" : type.substr(0, colon), Use::in_value, cursor);
    } else if (scans_values_) {
      scan_value(value, cursor);
    }
    const bool is_id = (name.is("", "Id") && is_signature_namespace(tag.name.ns)) || name.is(kXmlNamespace, "id");
    if (is_id && markup_.signature_ids.size() < kMostSignatureIds) {
      markup_.signature_ids.push_back({std::string(trim(value).substr(0, kLongestSignatureId)), cursor.position()});
    }
  }
}

void MarkupScanner::start(const xml::StartTag& tag, const xml::Cursor& cursor) {
  text_tail_.clear();
  if (depth_ == 0 && ++top_level_elements_ <= 2) {
    (top_level_elements_ == 1 ? markup_.element : markup_.second_element) =
        Markup::Element{std::string(tag.name.ns), std::string(tag.name.local), std::string(tag.name.qualified),
                        cursor.position(), cursor.begin() - offset_};
  }
  markup_.depth = std::max(markup_.depth, ++depth_);
  for (const xml::Binding& declaration : tag.declarations) {
    if (!markup_.relative_namespace && is_relative_namespace(declaration.uri)) {
      markup_.relative_namespace = declaration.uri;
    }
  }
  note_use(tag.name.prefix, Use::in_name, cursor);
  note_attributes(tag, cursor);
}

void MarkupScanner::end(const xml::Name& /*name*/, const xml::Cursor& cursor) {
  text_tail_.clear();
  if (--depth_ != 0 || top_level_elements_ > 2) return;
  auto& ended = top_level_elements_ == 1 ? markup_.element : markup_.second_element;
  if (ended) ended->end = cursor.end() - offset_;
}

void MarkupScanner::text(std::string_view text, const xml::Cursor& cursor) {
  if (depth_ == 0) {
    if (markup_.has_text || is_blank(text)) return;
    markup_.has_text = true;
    markup_.text_start = first_characters(trim(text));
  } else if (scans_values_) {
    // Enough for a prefix, the character before it and its colon.
    const std::size_t overlap = longest_prefix_ + 2;
    const bool continues = !text_tail_.empty();
    scan_value(continues ? text_tail_.append(text) : text, cursor);
    if (continues) {
      text_tail_.erase(0, text_tail_.size() - std::min(overlap, text_tail_.size()));
    } else {
      text_tail_ = text.substr(text.size() - std::min(overlap, text.size()));
    }
  }
}

void MarkupScanner::comment(std::string_view /*text*/, const xml::Cursor& /*cursor*/) {
  markup_.has_neighbours = markup_.has_neighbours || depth_ == 0;
}

void MarkupScanner::instruction(std::string_view /*target*/, std::string_view data, const xml::Cursor& cursor) {
  comment(data, cursor);
}

Markup MarkupScanner::finish(Slice bytes) {
  markup_.bytes = std::move(bytes);
  for (std::size_t i = 0; i < uses_.size(); ++i) {
    if (uses_[i] == Use::none) continue;
    (uses_[i] == Use::in_name ? markup_.used_in_names : markup_.used_in_values).push_back((*markup_.scope)[i]);
  }
  return std::move(markup_);
}

Markup scan_fragment(const Slice& bytes, std::shared_ptr<const std::vector<xml::Binding>> scope, const Limits& limits) {
  const xml::ParseOptions options{.limits = limits, .fragment = true, .scope = *scope};
  MarkupScanner scanner(0, {1, 1}, std::move(scope), options.scope.size());
  xml::parse(bytes.source(), scanner, options);
  return scanner.finish(bytes);
}

}  // namespace xhe::detail
