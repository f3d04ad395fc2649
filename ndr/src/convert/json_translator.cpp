#include "ndr/src/convert/json_translator.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/streams.h"
#include "base/src/namespaces.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "ndr/src/convert/numbers.h"
#include "ndr/src/json/names.h"

namespace xhe::ndr {

using detail::json_string;
using detail::xml::Cursor;
using detail::xml::StartTag;

std::string JsonTranslator::path() const {
  std::string result;
  for (const Open& element : open_) result.append("/").append(element.element->name);
  return result.empty() ? "/" : result;
}

void JsonTranslator::refuse(std::string_view what, Position position) const {
  throw detail::Rejected(
      "JSON", fmt::format("{}, which the JSON form of BDNDR cannot express; keep this document as XML", what), position,
      path());
}

void JsonTranslator::note_loss(std::string what, Position position) {
  Loss& loss = losses_[std::move(what)];
  if (loss.count++ == 0) loss = {1, position, path()};
}

void JsonTranslator::note_declarations(const StartTag& tag) {
  for (const auto& declaration : tag.declarations) {
    if (declaration.uri == type_.extension_namespace()) declares_extension_ = true;
  }
}

void JsonTranslator::start(const StartTag& tag, const Cursor& cursor) {
  if (skipped_depth_ > 0) {
    ++skipped_depth_;
    return;
  }
  if (foreign_) {
    if (tag.name.is(detail::kDsigNamespace, "Signature") && open_.back().element->name == "ExtensionContent") {
      report_.warning("JSON",
                      "this signature travels with its extension, but if it covers the document around it, it "
                      "will not verify after conversion; keep the XML, or sign again",
                      cursor.position(), path());
    }
    return foreign_->start(tag, cursor);
  }
  note_declarations(tag);
  if (open_.empty()) {
    body_.raw(json_string(type_.root().name) + ":[");
    return open(type_.root(), tag, cursor);
  }
  const Declared* child = open_.back().shape->child(tag.name.ns, tag.name.local);
  if (child == nullptr)
    refuse(fmt::format("<{}> stands in for another element", tag.name.qualified), cursor.position());
  if (child->is_signature()) {
    ++signatures_;
    skipped_depth_ = 1;
    return;
  }
  begin_item(open_.back(), *child, cursor.position());
  open(*child, tag, cursor);
}

void JsonTranslator::begin_item(Open& parent, const Declared& child, Position position) {
  if (parent.array == &child) return body_.raw(",");
  if (parent.array != nullptr) {
    // On the way back, the schema alone gives the order.
    if (&child < parent.array)
      refuse(fmt::format("the schema leaves the order of <{}> and <{}> open", parent.array->name, child.name),
             position);
    body_.raw("],");
  }
  parent.array = &child;
  body_.new_line(open_.size() + 1);
  write_key(parent, child, position);
}

/// NAM21: two names get their suffixes only where both are there.
void JsonTranslator::write_key(Open& parent, const Declared& child, Position position) {
  body_.raw("\"");
  body_.raw(child.name);
  const auto [first, last] = parent.shape->by_name.equal_range(child.name);
  if (std::next(first) != last) {
    const auto alike = [&](const auto& entry) {
      return parent.shape->children[entry.second].suffix() == child.suffix();
    };
    if (std::count_if(first, last, alike) > 1)
      refuse(fmt::format("two namespaces have a <{}> of one kind here", child.name), position);
    for (const auto& [earlier, key_end] : parent.namesakes) {
      if (earlier->name != child.name) continue;
      body_.insert(key_end, earlier->suffix());
      body_.raw(child.suffix());
    }
    parent.namesakes.emplace_back(&child, body_.size());
  }
  body_.raw("\":[");
}

void JsonTranslator::open(const Declared& element, const StartTag& tag, const Cursor& cursor) {
  open_.push_back({&element, &type_.shape(element), cursor.position()});
  keep_attributes(tag, cursor.position());
  value_.clear();
  body_.raw(element.content == Content::string ? R"({"_":")" : is_basic(element.content) ? R"({"_":)" : "{");
  if (element.content != Content::foreign) return;
  count_scope(cursor);
  foreign_begin_ = cursor.end();
  auto scope = std::make_shared<const std::vector<detail::xml::Binding>>(detail::xml::in_force(cursor.bindings()));
  foreign_.emplace(foreign_begin_, cursor.end_position(), std::move(scope), cursor.bindings().size());
}

/// Each payload and extension may need its own copy of every declaration around it, so that a few long ones could make
/// gigabytes of JSON from megabytes of XML.
void JsonTranslator::count_scope(const Cursor& cursor) {
  for (const auto& binding : cursor.bindings())
    scope_bytes_ += sizeof binding + binding.prefix.size() + binding.uri.size();
  if (scope_bytes_ <= most_scope_bytes_) return;
  throw detail::Rejected("LIMIT",
                         fmt::format("repeating the namespace declarations for each payload and extension would take "
                                     "more than {}; declare them only where they are used",
                                     detail::byte_count(most_scope_bytes_)),
                         cursor.position(), path());
}

void JsonTranslator::keep_attributes(const StartTag& tag, Position position) {
  attributes_.clear();
  for (const auto& [name, value] : tag.attributes) {
    if (name.ns == detail::kXsiNamespace) {
      note_loss(fmt::format("xsi:{} attribute", name.local), position);
    } else if (name.ns.empty() && std::ranges::count(open_.back().shape->attributes, name.local) > 0) {
      attributes_.append(",").append(json_string(name.local)).append(":").append(json_string(value));
    } else {
      refuse(fmt::format("<{}> has the attribute {}", tag.name.qualified, name.qualified), position);
    }
  }
}

void JsonTranslator::text(std::string_view text, const Cursor& cursor) {
  if (skipped_depth_ > 0) return;
  if (foreign_) return foreign_->text(text, cursor);
  const Content content = open_.back().element->content;
  if (content == Content::string) {
    body_.characters(text);
  } else if (content != Content::elements) {
    value_ += text;
  }
}

void JsonTranslator::comment(std::string_view text, const Cursor& cursor) {
  if (foreign_) return foreign_->comment(text, cursor);
  if (skipped_depth_ == 0) note_loss("comment", cursor.position());
}

void JsonTranslator::instruction(std::string_view target, std::string_view data, const Cursor& cursor) {
  if (foreign_) return foreign_->instruction(target, data, cursor);
  if (skipped_depth_ == 0) note_loss("processing instruction", cursor.position());
}

void JsonTranslator::end(const detail::xml::Name& name, const Cursor& cursor) {
  if (skipped_depth_ > 0) {
    --skipped_depth_;
    return;
  }
  if (foreign_ && foreign_->depth() > 0) return foreign_->end(name, cursor);
  const Open& element = open_.back();
  if (foreign_) {
    write_foreign(foreign_->finish(text_.part(foreign_begin_, cursor.begin())));
    foreign_.reset();
  } else if (is_basic(element.element->content)) {
    write_value(element);
    body_.raw(attributes_);
  } else if (element.array != nullptr) {
    body_.raw("]");
    body_.new_line(open_.size());
  }
  body_.raw("}");
  open_.pop_back();
}

void JsonTranslator::write_value(const Open& basic) {
  const std::string_view value = detail::trim(value_);
  const Content content = basic.element->content;
  if (content == Content::string) return body_.raw("\"");
  if (content == Content::token) return body_.raw(json_string(value));
  const std::optional<std::string> literal = content == Content::number ? json_number(value)
                                             : detail::is_true(value)   ? "true"
                                                                        : "false";
  if (!literal || value.empty())
    refuse(fmt::format("<{}> has no value of its own", basic.element->name), basic.position);
  if (*literal != value) ++respelt_;
  body_.raw(*literal);
}

void JsonTranslator::write_foreign(const detail::Markup& content) {
  const bool is_markup = content.element || content.has_neighbours;
  body_.raw(json_string(is_markup ? kMarkupKey : kContentKey) + ":\"");
  detail::FunctionWriter characters([&](std::string_view piece) { body_.characters(piece); });
  if (is_markup) {
    content.bytes.copy_to(characters);
  } else {
    content.write_text(characters);
  }
  body_.raw("\"");
  if (is_markup) write_scope(content);
}

void JsonTranslator::write_scope(const detail::Markup& content) {
  // The plaintext of XML Encryption may rely on any declaration around it, and we cannot see which.
  const bool encrypted = content.is_element(detail::kXencNamespace, "EncryptedData");
  std::vector<std::string> members;
  for (const auto& binding : *content.scope) {
    const bool used =
        std::ranges::count(content.used_in_names, binding) + std::ranges::count(content.used_in_values, binding) > 0;
    if (!used && !(encrypted && std::ranges::count(type_.namespaces(), binding) == 0)) continue;
    members.push_back(json_string(binding.prefix) + ':' + json_string(binding.uri));
  }
  if (!members.empty()) body_.raw(fmt::format(",{}:{{{}}}", json_string(kScopeKey), detail::joined(members, ",")));
}

const JsonBody& JsonTranslator::finish() {
  for (const auto& [what, loss] : losses_) {
    report_.warning(
        "JSON",
        fmt::format("left out {}, for which JSON has no place; the first is here", detail::counted(loss.count, what)),
        loss.first, loss.path);
  }
  if (respelt_ > 0) {
    report_.notes.push_back(fmt::format("{} respelt as JSON requires, such as 7.50 for +07.50 or true for 1",
                                        detail::counted(respelt_, "value")));
  }
  std::string head = "{";
  for (std::size_t i = 0; i < kNamespaceKeys.size(); ++i) {
    const std::string& uri = type_.namespaces().at(i).uri;
    if (uri.empty() || (kNamespaceKeys.at(i) == kExtensionKey && !declares_extension_)) continue;
    head += fmt::format("{}:{},\n ", json_string(kNamespaceKeys.at(i)), json_string(uri));
  }
  body_.insert(0, head);
  body_.raw("]}\n");
  return body_;
}

}  // namespace xhe::ndr
