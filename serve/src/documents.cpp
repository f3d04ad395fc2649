#include "serve/src/documents.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/embedded.h"
#include "base/src/json/writer.h"
#include "xhe/version.h"

namespace xhe::detail {
/// The files under serve/page/, and openapi.json.
std::span<const EmbeddedFile> embedded_service_files();
}  // namespace xhe::detail

namespace xhe::serve {
namespace {

using detail::JsonObject;

std::optional<std::string_view> service_file(std::string_view name) {
  const auto files = detail::embedded_service_files();
  const auto found = std::ranges::find(files, name, &detail::EmbeddedFile::name);
  if (found == files.end()) return std::nullopt;
  return found->bytes;
}

std::string page_media_type(std::string_view name) {
  if (name.ends_with(".js")) return "text/javascript; charset=utf-8";
  if (name.ends_with(".css")) return "text/css; charset=utf-8";
  return name.ends_with(".svg") ? "image/svg+xml" : "text/html; charset=utf-8";
}

std::string parameter_json(const Parameter& parameter) {
  JsonObject value;
  value.string("type", parameter.is_flag ? "boolean" : "string");
  if (!parameter.choices.empty()) value.raw("enum", detail::json_array(parameter.choices, detail::json_string));
  const std::string schema =
      parameter.repeatable ? JsonObject().string("type", "array").raw("items", value.json()).json() : value.json();
  return JsonObject()
      .string("name", parameter.name)
      .string("in", "query")
      .string("description", parameter.help)
      .raw("schema", schema)
      .json();
}

/// Puts `json` in the place of the string "@NAME@".
void fill_in(std::string& text, std::string_view name, const std::string& json) {
  const std::string mark = fmt::format("\"@{}@\"", name);
  text.replace(text.find(mark), mark.size(), json);
}

}  // namespace

std::optional<Answer> page_answer(std::string_view path) {
  const std::string name = fmt::format("page{}", path == "/" ? "/index.html" : path);
  const auto bytes = service_file(name);
  if (!bytes) return std::nullopt;
  return Answer{.media_type = page_media_type(name),
                .body = detail::Slice::of(*bytes),
                .headers = {{"Content-Security-Policy",
                             "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
                             "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
                             "require-trusted-types-for 'script'; trusted-types 'none'"}}};
}

Answer openapi_answer(const Setup& setup) {
  std::string text(service_file("openapi.json").value_or(""));
  fill_in(text, "version", detail::json_string(version()));
  for (const Operation& operation : setup.operations) {
    fill_in(text, operation.name, detail::json_array(operation.parameters, parameter_json));
  }
  return {.body = detail::Slice::of(text)};
}

Answer health_answer(const Setup& setup) {
  std::vector<std::string> ready;
  for (const Operation& operation : setup.operations) {
    if (operation.lacks.empty()) ready.push_back(operation.name);
  }
  JsonObject health;
  health.string("status", "ready")
      .string("version", version())
      .raw("operations", detail::json_array(ready, detail::json_string))
      .string_unless_empty("network", setup.network)
      .boolean("needs_token", setup.token.has_value());
  return {.body = detail::Slice::of(health.json() + '\n')};
}

}  // namespace xhe::serve
