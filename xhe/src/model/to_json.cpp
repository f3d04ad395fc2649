#include "xhe/src/model/to_json.h"

#include <algorithm>
#include <type_traits>

#include "base/src/io/streams.h"
#include "base/src/json/report.h"
#include "base/src/json/writer.h"
#include "xhe/manifest.h"
#include "xhe/src/model/fields.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/read/markup.h"

namespace xhe {
namespace detail {
namespace {

/// Writes as it goes, since one value may have tens of megabytes as JSON.
class JsonForm {
 public:
  explicit JsonForm(Writer& writer) : writer_(writer) {}

  template <typename T>
  void add(JsonStream& object, std::string_view key, const T& member) const {
    object.raw(key, "");
    write(member);
  }
  template <typename T>
  void add(JsonStream& object, std::string_view key, const std::optional<T>& member) const {
    if (member) add(object, key, *member);
  }
  template <typename T>
  void add(JsonStream& object, std::string_view key, const std::vector<T>& items) const {
    add_array(object, key, items.size(), [&](std::size_t index) -> const T& { return items[index]; });
  }

  void add_array(JsonStream& object, std::string_view key, std::size_t size, const auto& item_at) const {
    object.raw(key, "[");
    for (std::size_t i = 0; i < size; ++i) {
      if (i != 0) writer_.write(",");
      write(item_at(i));
    }
    writer_.write("]");
  }

  template <typename Aggregate>
  void write(const Aggregate& aggregate) const {
    JsonStream object(writer_);
    for_each_field(aggregate, [&](const Field& field, const auto& member) { this->add(object, field.key, member); });
    object.finish();
  }

 private:
  template <SimpleValue Value>
  void write(const Value& value) const {
    JsonStream object(writer_);
    add(object, "value", value.value);
    for (const auto& attribute : attributes_of(value)) add(object, attribute.key, value.*attribute.member);
    object.finish();
  }

  void write(const DateTime& time) const { write(time.value); }
  void write(bool indicator) const { writer_.write(indicator ? "true" : "false"); }

  void write(const std::string& text) const {
    writer_.write("\"");
    for (std::string_view rest = text; !rest.empty();) {
      std::size_t size = std::min(rest.size(), kChunkSize);
      while (size < rest.size() && (rest[size] & 0xC0) == 0x80) ++size;  // To the end of the character.
      const std::string quoted = json_string(rest.substr(0, size));
      writer_.write(std::string_view(quoted).substr(1, quoted.size() - 2));
      rest.remove_prefix(size);
    }
    writer_.write("\"");
  }

  void write(const Content& content) const {
    JsonObject object;
    if (const auto& markup = content.markup()) {
      object.string("kind", markup->element ? "element" : "text").number("size", markup->bytes.size());
      if (const auto& root = markup->element) object.string("root", '{' + root->ns + '}' + root->local);
    }
    writer_.write(object.json());
  }

  Writer& writer_;
};

}  // namespace

void write_manifest(const ReadResult& result, const Document* document, std::string_view file, Writer& writer) {
  JsonStream object(writer);
  write_report_members(result.report, file, object);
  if (!result.envelope) return object.finish();
  const Envelope& envelope = *result.envelope;
  object.raw("manifest_version", "1");
  object.raw("edition", json_string(name_of(envelope.edition)));
  if (const auto network = recognise_network(envelope)) object.raw("network", json_string(network->name));
  const JsonForm form(writer);
  form.add(object, "host", result.host);
  object.raw("signature_count", std::to_string(result.signatures));
  for_each_field(envelope, [&]<typename Member>(const Field& field, const Member& member) {
    if (document != nullptr && std::is_same_v<Member, std::vector<Extension>>) {
      const std::vector<const xml::Node*> elements = extensions_in(*document);
      form.add_array(object, field.key, elements.size(),
                     [&](std::size_t i) { return extension_of(*document, *elements[i]); });
    } else if (document != nullptr && std::is_same_v<Member, std::vector<Payload>>) {
      form.add_array(object, field.key, document->payloads().size(),
                     [&](std::size_t i) { return payload_of(*document, i); });
    } else {
      form.add(object, field.key, member);
    }
  });
  object.finish();
}

std::string header_json(const Header& header) {
  std::string json;
  StringWriter writer(json);
  JsonForm(writer).write(header);
  return json;
}

}  // namespace detail

std::string to_json(const ReadResult& result, std::string_view file) {
  std::string json;
  detail::StringWriter writer(json);
  detail::write_manifest(result, nullptr, file, writer);
  return json;
}

}  // namespace xhe
