#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/src/json/value.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "xhe/error.h"
#include "xhe/manifest.h"
#include "xhe/src/model/fields.h"

namespace xhe {
namespace detail {
namespace {

using Keys = std::vector<std::string_view>;

class ManifestReader {
 public:
  explicit ManifestReader(const Source& source) : source_(source) {}

  [[nodiscard]] Envelope read_envelope() const {
    const auto file = parse_own_json(source_, "MANIFEST");
    const Json& json = *file;
    Envelope envelope;
    // All but the last two are what `inspect` says about a file, and no part of an envelope.
    read_fields(json, envelope,
                {"file", "valid", "findings", "network", "host", "signature_count", "notes", "response", "encrypted_to",
                 "manifest_version", "edition"});
    if (const Json* version = json.find("manifest_version"); version != nullptr && !version->is_number(1)) {
      fail("/manifest_version", "this release reads manifests of version 1");
    }
    const Json* const edition = json.find("edition");
    if (edition != nullptr && edition->text != "os" && edition->text != "cs02")
      fail("/edition", R"("os" or "cs02" is expected)");
    envelope.edition = edition != nullptr && edition->text == "cs02" ? Edition::cs02 : Edition::os;
    return envelope;
  }

 private:
  [[noreturn]] void fail(const std::string& pointer, std::string message) const {
    throw Error(Finding{.rule = "MANIFEST", .message = std::move(message), .path = pointer, .file = source_.name()});
  }

  void expect(Json::Kind kind, const Json& json, std::string_view expected) const {
    constexpr std::array<std::string_view, 6> kKinds{"null", "boolean", "number", "string", "array", "object"};
    if (json.kind == kind) return;
    fail(json.pointer(),
         fmt::format("found a JSON {} where {} is expected", kKinds.at(static_cast<std::size_t>(json.kind)), expected));
  }

  void refuse_unknown_keys(const Json& object, const Keys& known) const {
    for (const Json& member : object.items) {
      if (std::ranges::find(known, member.key) != known.end()) continue;
      fail(object.pointer(),
           fmt::format("there is no field {}; the fields here are {}", quote(member.key), joined(known)));
    }
  }

  template <typename T>
  void read_key(const Json& object, std::string_view key, T& member) const {
    const Json* const found = object.find(key);
    if (found != nullptr && found->kind != Json::Kind::null) read(*found, member);
  }

  template <typename Aggregate>
  void read_fields(const Json& json, Aggregate& aggregate, Keys known = {}) const {
    expect(Json::Kind::object, json, "an object");
    for_each_field(aggregate, [&](const Field& field, auto& member) {
      known.push_back(field.key);
      read_key(json, field.key, member);
    });
    refuse_unknown_keys(json, known);
  }

  template <typename Aggregate>
  void read(const Json& json, Aggregate& aggregate) const {
    read_fields(json, aggregate);
  }

  template <typename T>
  void read(const Json& json, std::optional<T>& member) const {
    read(json, member.emplace());
  }

  template <typename T>
  void read(const Json& json, std::vector<T>& items) const {
    expect(Json::Kind::array, json, "an array");
    for (const Json& item : json.items) read(item, items.emplace_back());
  }

  template <SimpleValue Value>
  void read(const Json& json, Value& value) const {
    if (json.kind != Json::Kind::object) return read(json, value.value);
    Keys known{"value"};
    read_key(json, "value", value.value);
    for (const auto& attribute : attributes_of(value)) {
      known.push_back(attribute.key);
      read_key(json, attribute.key, value.*attribute.member);
    }
    refuse_unknown_keys(json, known);
  }

  void read(const Json& json, std::string& text) const {
    expect(Json::Kind::string, json, "a string in quotes");
    text = json.text;
  }

  void read(const Json& json, bool& indicator) const {
    expect(Json::Kind::boolean, json, "true or false");
    indicator = json.text == "true";
  }

  void read(const Json& json, Party& member) const {
    if (json.kind != Json::Kind::string) return read_fields(json, member);
    try {
      member = party(json.text);
    } catch (const UsageError& failure) {
      fail(json.pointer(), failure.what());
    }
  }

  void read(const Json& json, std::optional<Content>& content) const {
    expect(Json::Kind::object, json, R"(an object such as {"file": "invoice.xml"})");
    refuse_unknown_keys(json, {"file", "form", "kind", "size", "root"});
    std::optional<std::string> file;
    std::string form = "auto";
    read_key(json, "file", file);
    read_key(json, "form", form);
    const std::optional<ContentForm> named = content_form_named(form);
    if (!named) fail(json.pointer() + "/form", "auto, xml, text or base64 is expected");
    if (!file && json.find("form") != nullptr)
      fail(json.pointer(), R"("form" needs "file"; for a file on the command line, give --content)");
    if (file) content.emplace(Source::file(source_.path().parent_path() / *file), *named);
  }

  const Source& source_;
};

}  // namespace
}  // namespace detail

Envelope read_manifest(const Source& source) { return detail::ManifestReader(source).read_envelope(); }

}  // namespace xhe
