#include "net/src/response/table.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/json/value.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "xhe/error.h"

namespace xhe::net::response {
namespace {

class TableReader {
  using Json = detail::Json;

 public:
  explicit TableReader(const Source& source) : source_(source) {}

  Table read() {
    const auto file = detail::parse_own_json(source_, "JSON");
    only(*file, {"format", "description", "kind", "codes", "path_names", "rules", "other", "unknown_recipient"});
    const Json& format = member(*file, "format");
    if (!format.is_number(1)) fail(format, "this release reads format 1");
    table_.kind = choice<Table::Kind>(
        member(*file, "kind"), {{"receipt", Table::Kind::receipt}, {"message-level-response", Table::Kind::mlr}});
    for (const Json& code : of_kind(member(*file, "codes"), Json::Kind::object).items) {
      table_.codes[code.key] = words(code);
    }
    if (const Json* names = file->find("path_names")) {
      for (const std::string& name : words(*names)) table_.path_names.insert(name);
    }
    for (const Json& item : of_kind(member(*file, "rules"), Json::Kind::array).items) table_.rows.push_back(row(item));
    table_.other = answer(member(*file, "other"));
    table_.unknown_recipient = answer(member(*file, "unknown_recipient"));
    return table_;
  }

 private:
  [[noreturn]] void fail(const Json& json, std::string_view message) const {
    Finding finding = json.finding("JSON", message);
    finding.file = source_.name();
    throw Error(finding);
  }

  [[nodiscard]] const Json& of_kind(const Json& json, Json::Kind kind) const {
    if (json.kind == kind) return json;
    fail(json, fmt::format("found {} where {} is expected", detail::describe(json.kind), detail::describe(kind)));
  }

  [[nodiscard]] const Json& member(const Json& object, std::string_view key) const {
    if (const Json* found = object.find(key)) return *found;
    fail(object, fmt::format("the field \"{}\" is missing", key));
  }

  void only(const Json& object, const std::vector<std::string_view>& keys) const {
    for (const Json& item : of_kind(object, Json::Kind::object).items) {
      if (std::ranges::count(keys, item.key) == 0) fail(item, "the fields here are " + detail::joined(keys));
    }
  }

  [[nodiscard]] std::string word(const Json& json) const {
    if (detail::is_blank(of_kind(json, Json::Kind::string).text)) fail(json, "this may not be empty");
    return json.text;
  }

  [[nodiscard]] std::vector<std::string> words(const Json& array) const {
    std::vector<std::string> all;
    all.reserve(array.items.size());
    for (const Json& item : of_kind(array, Json::Kind::array).items) all.push_back(word(item));
    return all;
  }

  template <typename Value>
  [[nodiscard]] Value choice(const Json& json, const std::map<std::string, Value>& values) const {
    if (const auto found = values.find(word(json)); found != values.end()) return found->second;
    fail(json, "this must be one of " + detail::joined(values, ", ", [](const auto& entry) { return entry.first; }));
  }

  [[nodiscard]] Answer answer(const Json& json, std::vector<std::string_view> keys = {}) const {
    if (const Json* why = of_kind(json, Json::Kind::object).find("no_response")) {
      keys.emplace_back("no_response");
      only(json, keys);
      return {.text = word(*why)};
    }
    keys.insert(keys.end(), {"code", "detail", "text"});
    only(json, keys);
    const Json& code = member(json, "code");
    const std::vector<std::string> details = choice(code, table_.codes);
    const Json* const finer = json.find("detail");
    if (finer != nullptr && std::ranges::count(details, word(*finer)) == 0) {
      fail(*finer, fmt::format("\"codes\" does not list this detail under {}", code.text));
    }
    return {code.text, finer != nullptr ? finer->text : "", word(member(json, "text"))};
  }

  [[nodiscard]] Table::Row row(const Json& json) const {
    Table::Row row{.answer = answer(json, {"rules", "in"})};
    row.rules = words(member(json, "rules"));
    if (const Json* part = json.find("in")) {
      row.part = choice<Part>(
          *part, {{"envelope", Part::envelope}, {"signature", Part::signature}, {"payload", Part::payload}});
    }
    return row;
  }

  const Source& source_;
  Table table_;
};

}  // namespace

const Answer* Table::find(std::string_view rule, Part part) const {
  const auto is_it = [&](std::string_view name) {
    return name.ends_with('*') ? rule.starts_with(name.substr(0, name.size() - 1)) : rule == name;
  };
  for (const Row& row : rows) {
    if (row.part.value_or(part) == part && std::ranges::any_of(row.rules, is_it)) return &row.answer;
  }
  return nullptr;
}

Table read_table(const Source& source) { return TableReader(source).read(); }

}  // namespace xhe::net::response
