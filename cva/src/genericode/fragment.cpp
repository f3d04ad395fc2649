#include "cva/src/genericode/fragment.h"

#include <algorithm>
#include <optional>

#include "base/src/xml/escape.h"

namespace xhe::cva::lists {

void FragmentWriter::declare(std::string_view prefix, std::string_view uri) {
  const auto innermost = std::find_if(declared_.rbegin(), declared_.rend(),
                                      [&](const detail::xml::Binding& binding) { return binding.prefix == prefix; });
  if (prefix == "xml" || (innermost == declared_.rend() ? uri.empty() : innermost->uri == uri)) return;
  declared_.push_back({std::string(prefix), std::string(uri)});
  detail::xml::append_declarations(out_, {&declared_.back(), 1});
}

void FragmentWriter::start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) {
  marks_.push_back(declared_.size());
  const bool dropped = tag.name.ns == dropped_;
  out_.append("<").append(dropped ? tag.name.local : tag.name.qualified);
  declare(dropped ? "" : tag.name.prefix, dropped ? "" : tag.name.ns);
  for (const detail::xml::Binding& own : tag.declarations) {
    if (!own.prefix.empty()) declare(own.prefix, own.uri);
  }
  for (const auto& [name, value] : tag.attributes) {
    if (!name.prefix.empty()) declare(name.prefix, name.ns);
    // The value may be a qualified name.
    if (const std::size_t colon = value.find(':'); colon != std::string_view::npos && colon > 0) {
      if (const auto* binding = cursor.lookup(value.substr(0, colon))) declare(binding->prefix, binding->uri);
    }
    detail::xml::append_attribute(out_, name.qualified, value);
  }
  out_ += '>';
}

void FragmentWriter::end(const detail::xml::Name& name, const detail::xml::Cursor& /*cursor*/) {
  out_.append("</").append(name.ns == dropped_ ? name.local : name.qualified).append(">");
  declared_.resize(marks_.back());
  marks_.pop_back();
}

void FragmentWriter::text(std::string_view text, const detail::xml::Cursor& /*cursor*/) {
  detail::xml::append_text(out_, text);
}

FragmentContent read_fragment(std::string_view xml) {
  struct Collector final : detail::xml::Handler {
    void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override {
      if (cursor.depth() == 1) content.elements.push_back({std::string(tag.name.ns), std::string(tag.name.local)});
    }
    void text(std::string_view text, const detail::xml::Cursor& /*cursor*/) override { content.text += text; }
    FragmentContent content;
  } collector;
  detail::xml::parse(Source::bytes(std::string(xml)), collector, {.fragment = true});
  return std::move(collector.content);
}

std::vector<std::string> copy_children(std::string_view xml, std::string_view local) {
  struct Copier final : detail::xml::Handler {
    void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override {
      if (cursor.depth() == 2 && tag.name.local == wanted) writer.emplace(copies.emplace_back(), "");
      if (writer) writer->start(tag, cursor);
    }
    void end(const detail::xml::Name& name, const detail::xml::Cursor& cursor) override {
      if (writer) writer->end(name, cursor);
      if (cursor.depth() == 2) writer.reset();
    }
    void text(std::string_view text, const detail::xml::Cursor& cursor) override {
      if (writer) writer->text(text, cursor);
    }
    std::string_view wanted;
    std::vector<std::string> copies;
    std::optional<FragmentWriter> writer;
  } copier;
  copier.wanted = local;
  if (!xml.empty()) detail::xml::parse(Source::bytes(std::string(xml)), copier, {});
  return std::move(copier.copies);
}

}  // namespace xhe::cva::lists
