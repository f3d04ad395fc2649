#include "xhe/src/model/to_xml.h"

#include <fmt/format.h>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/escape.h"
#include "xhe/error.h"
#include "xhe/src/model/fields.h"
#include "xhe/src/read/markup.h"

namespace xhe::detail {
namespace {

std::string prefixed(Module module, std::string_view local) {
  return fmt::format("{}:{}", module == kBasic ? "xhb" : module == kAggregate ? "xha" : "ext", local);
}

std::string_view writable(std::string_view value, std::string_view name) {
  if (const auto fault = xml::unwritable(value)) {
    throw UsageError(fmt::format("the value for {} has {}; XML cannot hold that, so remove it", name, *fault));
  }
  return value;
}

class ModelWriter {
 public:
  ModelWriter(const Envelope& envelope, const ContentWriter& write_content, Writer& writer)
      : envelope_(envelope), write_content_(write_content), writer_(writer) {}

  void write_root(bool undeclare_default) {
    const EditionNamespaces& ns = namespaces_of(envelope_.edition);
    out_ = "<x:XHE";
    if (undeclare_default) xml::append_attribute(out_, "xmlns", "");
    xml::append_attribute(out_, "xmlns:x", ns.envelope);
    xml::append_attribute(out_, "xmlns:xha", ns.aggregate);
    xml::append_attribute(out_, "xmlns:xhb", ns.basic);
    if (!envelope_.extensions.empty()) xml::append_attribute(out_, "xmlns:ext", ns.extension);
    out_ += '>';
    ++depth_;
    write_fields(envelope_);
    close("x:XHE");
    writer_.write(out_);
  }

 private:
  void new_line() { out_.append("\n").append(2 * depth_, ' '); }

  void open(const std::string& name) {
    new_line();
    out_ += '<' + name + '>';
    ++depth_;
  }

  void close(const std::string& name) {
    --depth_;
    new_line();
    out_ += "</" + name + '>';
  }

  template <typename Aggregate>
  void write_fields(const Aggregate& aggregate) {
    for_each_field(aggregate, [&](const Field& field, const auto& member) { write_field(field, member); });
  }

  template <typename T>
  void write_field(const Field& field, const T& member) {
    const std::string name = prefixed(field.module, field.element);
    if (field.value_in_id) open(name);
    write(field.value_in_id ? "xhb:ID" : name, member);
    if (field.value_in_id) close(name);
  }

  template <typename T>
  void write_field(const Field& field, const std::optional<T>& member) {
    if (member) write_field(field, *member);
  }

  template <typename T>
  void write_field(const Field& field, const std::vector<T>& items) {
    const bool contained = !field.container.empty() && !items.empty();
    if (contained) open(prefixed(field.module, field.container));
    for (const T& item : items) write_field(field, item);
    if (contained) close(prefixed(field.module, field.container));
  }

  template <typename Aggregate>
  void write(const std::string& name, const Aggregate& aggregate) {
    open(name);
    write_fields(aggregate);
    close(name);
    if constexpr (Is<Aggregate, Payload>) ++payload_index_;
  }

  template <SimpleValue Value>
  void write(const std::string& name, const Value& value) {
    new_line();
    out_ += '<' + name;
    for (const auto& attribute : attributes_of(value)) {
      if (const auto& text = value.*attribute.member)
        xml::append_attribute(out_, attribute.name, writable(*text, attribute.name));
    }
    out_ += '>';
    xml::append_text(out_, writable(value.value, name));
    out_ += "</" + name + '>';
  }

  /// Whitespace around a date means nothing, and xmllint refuses it.
  void write(const std::string& name, const DateTime& time) { write(name, Text{std::string(trim(time.value))}); }

  void write(const std::string& name, bool indicator) { write(name, Text{indicator ? "true" : "false"}); }

  void write(const std::string& name, const Content& /*content*/) {
    new_line();
    writer_.write(out_ + '<' + name + '>');
    write_content_(payload_index_, writer_);
    out_ = "</" + name + '>';
  }

  /// Parsed on its own first, so that it cannot close our tags or borrow our prefixes.
  void write(const std::string& name, const std::string& extension) {
    try {
      scan_fragment(Slice::of(extension), std::make_shared<const std::vector<xml::Binding>>(), {});
    } catch (const Rejected& rejected) {
      throw UsageError("an extension's content must be one XML element: " + printable(rejected.finding.message));
    }
    new_line();
    out_ += '<' + name + '>' + extension + "</" + name + '>';
  }

  const Envelope& envelope_;
  const ContentWriter& write_content_;
  Writer& writer_;
  std::string out_;
  std::size_t depth_ = 0;
  std::size_t payload_index_ = 0;
};

}  // namespace

void write_xhe_element(const Envelope& envelope, const ContentWriter& write_content, bool undeclare_default,
                       Writer& writer) {
  ModelWriter(envelope, write_content, writer).write_root(undeclare_default);
}

}  // namespace xhe::detail
