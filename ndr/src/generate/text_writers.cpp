#include "ndr/src/generate/text_writers.h"

#include "base/src/text.h"
#include "base/src/xml/escape.h"

namespace xhe::ndr {

void TagWriter::start(std::string_view name, Attributes attributes) {
  indent();
  bytes_.append("<").append(name);
  for (const auto& [attribute, value] : attributes) {
    if (!value.empty()) detail::xml::append_attribute(bytes_, attribute, value);
  }
  just_opened_ = false;
}

void TagWriter::open(std::string_view name, Attributes attributes) {
  start(name, attributes);
  bytes_ += ">\n";
  open_.emplace_back(name);
  just_opened_ = true;
}

void TagWriter::close() {
  const std::string name = std::move(open_.back());
  open_.pop_back();
  if (std::exchange(just_opened_, false)) {
    bytes_.insert(bytes_.size() - 2, "/");
    return;
  }
  indent();
  bytes_.append("</").append(name).append(">\n");
}

void TagWriter::empty(std::string_view name, Attributes attributes) {
  start(name, attributes);
  bytes_ += "/>\n";
}

void TagWriter::text(std::string_view name, std::string_view text) {
  start(name, {});
  bytes_ += '>';
  detail::xml::append_text(bytes_, text);
  bytes_.append("</").append(name).append(">\n");
}

std::string xml_document(std::string_view comment, std::string_view root,
                         const std::vector<std::pair<std::string, std::string>>& attributes, std::string_view content) {
  std::string bytes = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
  bytes.append("<!-- ").append(comment).append(" -->\n<").append(root);
  for (const auto& [name, value] : attributes) {
    if (value.empty()) continue;
    bytes += "\n   ";
    detail::xml::append_attribute(bytes, name, value);
  }
  return bytes.append(">\n").append(content).append("</").append(root).append(">\n");
}

void JsonWriter::literal(std::string_view key, std::string_view text) {
  bytes_ += bytes_.back() == '{' || bytes_.back() == '[' ? "\n" : ",\n";
  bytes_.append(2 * closers_.size(), ' ');
  if (closers_.back() == '}') bytes_.append(detail::json_string(key)).append(": ");
  bytes_ += text;
}

void JsonWriter::string(std::string_view key, std::string_view text) { literal(key, detail::json_string(text)); }

void JsonWriter::open(std::string_view key, std::string_view brackets) {
  literal(key, brackets.substr(0, 1));
  closers_ += brackets.back();
}

void JsonWriter::close() {
  const char closer = closers_.back();
  closers_.pop_back();
  if (bytes_.back() != '{' && bytes_.back() != '[') bytes_.append("\n").append(2 * closers_.size(), ' ');
  bytes_ += closer;
}

std::string JsonWriter::finish() {
  while (!closers_.empty()) close();
  return std::move(bytes_.append("\n"));
}

}  // namespace xhe::ndr
