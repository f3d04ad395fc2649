#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "xhe/error.h"
#include "xhe/manifest.h"
#include "xhe/src/io/streams.h"
#include "xhe/src/model/fields.h"
#include "xhe/src/rejected.h"
#include "xhe/src/text.h"
#include "xhe/src/xml/encoding.h"

namespace xhe {
namespace detail {
namespace {

using Json = nlohmann::json;
using Keys = std::vector<std::string_view>;

class ManifestReader {
 public:
  explicit ManifestReader(const Source& source) : source_(source) {}

  [[nodiscard]] Envelope read_envelope() const {
    const Json json = parse();
    Envelope envelope;
    // The first six are what `inspect` says about a file, and no part of an envelope.
    read_fields(json, "", envelope,
                {"file", "valid", "findings", "network", "host", "signature_count", "manifest_version", "edition"});
    if (json.contains("manifest_version") && json["manifest_version"] != 1) {
      fail("/manifest_version", "this release reads manifests of version 1");
    }
    const Json edition = json.value("edition", Json("os"));
    if (edition != "os" && edition != "cs02") fail("/edition", R"("os" or "cs02" is expected)");
    envelope.edition = edition == "os" ? Edition::os : Edition::cs02;
    return envelope;
  }

 private:
  [[noreturn]] void fail(const std::string& pointer, std::string message) const {
    throw Error(Finding{.rule = "MANIFEST", .message = std::move(message), .path = pointer, .file = source_.name()});
  }

  [[nodiscard]] Json parse() const {
    std::vector<std::set<std::string>> open_objects;
    const auto refuse_repeated_keys = [&](int depth, Json::parse_event_t event, const Json& value) {
      if (static_cast<std::size_t>(depth) > Limits{}.depth) fail("", "the JSON is nested too deeply to be a manifest");
      if (event == Json::parse_event_t::object_start) open_objects.emplace_back();
      if (event == Json::parse_event_t::object_end) open_objects.pop_back();
      if (event == Json::parse_event_t::key && !open_objects.back().insert(value.get<std::string>()).second) {
        fail("", fmt::format("the key {} is given twice in one object", quote(value.get<std::string>())));
      }
      return true;
    };
    try {
      const Source utf8("", [&] { return std::make_unique<xml::DecodingReader>(source_.open()); });
      return Json::parse(read_all(utf8, Limits{}.in_memory_size), refuse_repeated_keys);
    } catch (const Rejected& rejected) {
      fail("", rejected.finding.message);
    } catch (const Json::exception& failure) {
      const std::string_view cause = failure.what();
      fail("", fmt::format("the manifest is not JSON in UTF-8: {}", cause.substr(cause.find("] ") + 2)));
    }
  }

  void expect(bool holds, const Json& json, const std::string& pointer, std::string_view expected) const {
    if (!holds) fail(pointer, fmt::format("found a JSON {} where {} is expected", json.type_name(), expected));
  }

  void refuse_unknown_keys(const Json& object, const std::string& pointer, const Keys& known) const {
    for (const auto& [key, value] : object.items()) {
      if (std::ranges::find(known, key) != known.end()) continue;
      std::string list;
      for (const std::string_view name : known) list.append(list.empty() ? "" : ", ").append(name);
      fail(pointer, fmt::format("there is no field {}; the fields here are {}", quote(key), list));
    }
  }

  template <typename T>
  void read_key(const Json& object, const std::string& pointer, std::string_view key, T& member) const {
    const auto found = object.find(key);
    if (found != object.end() && !found->is_null()) read(*found, fmt::format("{}/{}", pointer, key), member);
  }

  template <typename Aggregate>
  void read_fields(const Json& json, const std::string& pointer, Aggregate& aggregate, Keys known = {}) const {
    expect(json.is_object(), json, pointer, "an object");
    for_each_field(aggregate, [&](const Field& field, auto& member) {
      known.push_back(field.key);
      read_key(json, pointer, field.key, member);
    });
    refuse_unknown_keys(json, pointer, known);
  }

  template <typename Aggregate>
  void read(const Json& json, const std::string& pointer, Aggregate& aggregate) const {
    read_fields(json, pointer, aggregate);
  }

  template <typename T>
  void read(const Json& json, const std::string& pointer, std::optional<T>& member) const {
    read(json, pointer, member.emplace());
  }

  template <typename T>
  void read(const Json& json, const std::string& pointer, std::vector<T>& items) const {
    expect(json.is_array(), json, pointer, "an array");
    for (std::size_t i = 0; i < json.size(); ++i) read(json[i], fmt::format("{}/{}", pointer, i), items.emplace_back());
  }

  template <SimpleValue Value>
  void read(const Json& json, const std::string& pointer, Value& value) const {
    if (!json.is_object()) return read(json, pointer, value.value);
    Keys known{"value"};
    read_key(json, pointer, "value", value.value);
    for (const auto& attribute : attributes_of(value)) {
      known.push_back(attribute.key);
      read_key(json, pointer, attribute.key, value.*attribute.member);
    }
    refuse_unknown_keys(json, pointer, known);
  }

  void read(const Json& json, const std::string& pointer, std::string& text) const {
    expect(json.is_string(), json, pointer, "a string in quotes");
    text = json.get<std::string>();
  }

  void read(const Json& json, const std::string& pointer, bool& indicator) const {
    expect(json.is_boolean(), json, pointer, "true or false");
    indicator = json.get<bool>();
  }

  void read(const Json& json, const std::string& pointer, Party& member) const {
    if (!json.is_string()) return read_fields(json, pointer, member);
    try {
      member = party(json.get<std::string>());
    } catch (const UsageError& failure) {
      fail(pointer, failure.what());
    }
  }

  void read(const Json& json, const std::string& pointer, std::optional<Content>& content) const {
    expect(json.is_object(), json, pointer, R"(an object such as {"file": "invoice.xml"})");
    refuse_unknown_keys(json, pointer, {"file", "form", "kind", "size", "root"});
    std::optional<std::string> file;
    std::string form = "auto";
    read_key(json, pointer, "file", file);
    read_key(json, pointer, "form", form);
    const std::optional<ContentForm> named = content_form_named(form);
    if (!named) fail(pointer + "/form", "auto, xml, text or base64 is expected");
    if (!file && json.contains("form"))
      fail(pointer, R"("form" needs "file"; for a file on the command line, give --content)");
    if (file) content.emplace(Source::file(source_.path().parent_path() / *file), *named);
  }

  const Source& source_;
};

}  // namespace
}  // namespace detail

Envelope read_manifest(const Source& source) { return detail::ManifestReader(source).read_envelope(); }

}  // namespace xhe
