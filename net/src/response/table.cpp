#include "net/src/response/table.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/json/fields.h"
#include "base/src/rejected.h"
#include "base/src/words.h"
#include "xhe/error.h"

namespace xhe::net::response {
namespace {

using detail::Json;

std::vector<std::string> words_in(const Json& array) {
  std::vector<std::string> all;
  all.reserve(array.items.size());
  for (const Json& item : detail::setting_items(array)) all.push_back(detail::setting_text(item));
  return all;
}

template <typename Value>
Value chosen(const Json& json, const std::map<std::string, Value>& values) {
  if (const auto found = values.find(detail::setting_text(json)); found != values.end()) return found->second;
  const auto name_of = [](const auto& entry) { return entry.first; };
  detail::reject_setting(json, "this must be one of " + detail::joined(values, ", ", name_of));
}

/// `keys` are those that the object may have besides an answer's own.
Answer answer_in(const Json& json, const Table& table, std::vector<std::string_view> keys = {}) {
  if (json.find("no_response") != nullptr) {
    keys.emplace_back("no_response");
    return {.text = detail::Fields(&json, keys).text("no_response")};
  }
  keys.insert(keys.end(), {"code", "detail", "text"});
  const detail::Fields fields(&json, keys);
  const Json& code = fields.required("code");
  const std::vector<std::string> details = chosen(code, table.codes);
  const std::string finer = fields.text("detail");
  if (!finer.empty() && std::ranges::count(details, finer) == 0) {
    detail::reject_setting(*fields.find("detail"),
                           fmt::format("\"codes\" does not list this detail under {}", code.text));
  }
  return {code.text, finer, detail::setting_text(fields.required("text"))};
}

Table::Row row_in(const Json& json, const Table& table) {
  Table::Row row{.answer = answer_in(json, table, {"rules", "in"})};
  const Json* const rules = json.find("rules");
  if (rules == nullptr) detail::reject_setting(json, "the key \"rules\" is missing");
  row.rules = words_in(*rules);
  if (const Json* part = json.find("in")) {
    row.part =
        chosen<Part>(*part, {{"envelope", Part::envelope}, {"signature", Part::signature}, {"payload", Part::payload}});
  }
  return row;
}

Table table_in(const Json& json) {
  const detail::Fields file(
      &json, {"format", "description", "kind", "codes", "path_names", "rules", "other", "unknown_recipient"});
  const Json& format = file.required("format");
  if (!format.is_number(1)) detail::reject_setting(format, "this release reads format 1");
  Table table;
  table.kind = chosen<Table::Kind>(file.required("kind"),
                                   {{"receipt", Table::Kind::receipt}, {"message-level-response", Table::Kind::mlr}});
  for (const Json& code : detail::setting_items(file.required("codes"), Json::Kind::object)) {
    table.codes[code.key] = words_in(code);
  }
  for (const Json& name : file.items("path_names")) table.path_names.insert(detail::setting_text(name));
  for (const Json& item : detail::setting_items(file.required("rules"))) table.rows.push_back(row_in(item, table));
  table.other = answer_in(file.required("other"), table);
  table.unknown_recipient = answer_in(file.required("unknown_recipient"), table);
  return table;
}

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

Table read_table(const Source& source) {
  try {
    return table_in(*detail::parse_json(source, {}));
  } catch (detail::Rejected& rejected) {
    rejected.finding.rule = "JSON";
    rejected.finding.file = source.name();
    throw Error(rejected.finding);
  }
}

}  // namespace xhe::net::response
