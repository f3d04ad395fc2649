#include "base/src/json/writer.h"
#include "xhe/manifest.h"
#include "xhe/src/model/fields.h"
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
  static void add(JsonObject& object, std::string_view key, const T& member) {
    object.raw(key, of(member));
  }
  template <typename T>
  static void add(JsonObject& object, std::string_view key, const std::optional<T>& member) {
    if (member) add(object, key, *member);
  }
  template <typename T>
  static void add(JsonObject& object, std::string_view key, const std::vector<T>& items) {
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

}  // namespace
}  // namespace detail

std::string to_json(const ReadResult& result, std::string_view file) {
  std::string report = to_json(result.report, file);
  if (!result.envelope) return report;
  const Envelope& envelope = *result.envelope;
  detail::JsonObject object;
  object.number("manifest_version", 1)
      .string("edition", detail::name_of(envelope.edition))
      .string_unless_empty("network", recognise_network(envelope).value_or(KnownNetwork{}).name)
      .string_unless_empty("host", result.host.value_or(""))
      .number("signature_count", result.signatures);
  detail::JsonForm::add_fields(object, envelope);
  // Two objects become one.
  report.back() = ',';
  return report + object.json().substr(1);
}

}  // namespace xhe
