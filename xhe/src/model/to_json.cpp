#include "xhe/src/model/to_json.h"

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

struct JsonForm {
  template <typename Aggregate>
  static void add_fields(JsonObject& object, const Aggregate& aggregate) {
    for_each_field(aggregate, [&](const Field& field, const auto& member) { add(object, field.key, member); });
  }

  template <typename T>
  static void add(auto& object, std::string_view key, const T& member) {
    object.raw(key, of(member));
  }
  template <typename T>
  static void add(auto& object, std::string_view key, const std::optional<T>& member) {
    if (member) add(object, key, *member);
  }
  template <typename T>
  static void add(auto& object, std::string_view key, const std::vector<T>& items) {
    object.raw(key, json_array(items, [](const T& item) { return of(item); }));
  }

  template <typename Aggregate>
  static std::string of(const Aggregate& aggregate) {
    JsonObject object;
    add_fields(object, aggregate);
    return object.json();
  }

  template <SimpleValue Value>
  static std::string of(const Value& value) {
    JsonObject object;
    object.string("value", value.value);
    for (const auto& attribute : attributes_of(value)) add(object, attribute.key, value.*attribute.member);
    return object.json();
  }

  static std::string of(const DateTime& time) { return json_string(time.value); }
  static std::string of(const std::string& text) { return json_string(text); }
  static std::string of(bool indicator) { return indicator ? "true" : "false"; }

  static std::string of(const Content& content) {
    JsonObject object;
    if (const auto& markup = content.markup()) {
      object.string("kind", markup->element ? "element" : "text").number("size", markup->bytes.size());
      if (const auto& root = markup->element) object.string("root", '{' + root->ns + '}' + root->local);
    }
    return object.json();
  }
};

void add_extensions(JsonStream& object, std::string_view key, const Document& document) {
  object.array(key, extensions_in(document),
               [&](const xml::Node* element) { return JsonForm::of(extension_of(document, *element)); });
}

void add_payloads(JsonStream& object, std::string_view key, const Document& document) {
  std::size_t next = 0;
  object.array(key, document.payloads(),
               [&](const xml::Node* /*element*/) { return JsonForm::of(payload_of(document, next++)); });
}

/// With a document, the payloads and extensions are taken from that.
void write_manifest(const ReadResult& result, const Document* document, std::string_view file, Writer& writer) {
  JsonStream object(writer);
  write_report_members(result.report, file, object);
  if (!result.envelope) return object.finish();
  const Envelope& envelope = *result.envelope;
  object.raw("manifest_version", "1");
  object.raw("edition", json_string(name_of(envelope.edition)));
  if (const auto network = recognise_network(envelope)) object.raw("network", json_string(network->name));
  JsonForm::add(object, "host", result.host);
  object.raw("signature_count", std::to_string(result.signatures));
  for_each_field(envelope, [&]<typename Member>(const Field& field, const Member& member) {
    if (document != nullptr && std::is_same_v<Member, std::vector<Extension>>) {
      add_extensions(object, field.key, *document);
    } else if (document != nullptr && std::is_same_v<Member, std::vector<Payload>>) {
      add_payloads(object, field.key, *document);
    } else {
      JsonForm::add(object, field.key, member);
    }
  });
  object.finish();
}

}  // namespace

std::string header_json(const Header& header) { return JsonForm::of(header); }

void write_json(const Inspection& inspection, std::string_view file, Writer& writer) {
  write_manifest(inspection.result, inspection.document ? &*inspection.document : nullptr, file, writer);
}

}  // namespace detail

std::string to_json(const ReadResult& result, std::string_view file) {
  std::string json;
  detail::StringWriter writer(json);
  detail::write_manifest(result, nullptr, file, writer);
  return json;
}

}  // namespace xhe
