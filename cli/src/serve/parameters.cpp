#include "cli/src/serve/parameters.h"

#include <fmt/format.h>

#include <optional>
#include <string>

#include "base/src/words.h"
#include "cli/src/command_line.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

std::optional<std::string> parameter_name(const Option& option) {
  const auto takes = [&](std::string_view kind) { return option.value_name.find(kind) != std::string::npos; };
  if (option.is_argument() || takes("FILE") || takes("DIR") || takes("DOC")) return std::nullopt;
  return option.long_name().substr(2);
}

/// `?hash` and `?hash=true` set a flag, and `?hash=false` does not.
bool flag_is_set(const std::string& name, const std::vector<std::string>& given) {
  const std::optional<bool> value = given.front().empty() ? true : detail::boolean_of(given.front());
  if (given.size() > 1 || !value) throw UsageError(fmt::format("the parameter {} takes true or false, once", name));
  return *value;
}

}  // namespace

std::vector<serve::Parameter> parameters_of(const Options& options) {
  std::vector<serve::Parameter> parameters;
  for (const Option& option : options.all()) {
    const std::optional<std::string> name = parameter_name(option);
    if (!name) continue;
    parameters.push_back({*name, option.help, option.choices, option.values != nullptr, option.flag != nullptr});
  }
  return parameters;
}

void bind_query(const Options& options, const serve::Fields& query) {
  for (const Option& option : options.all()) {
    const std::optional<std::string> name = parameter_name(option);
    if (!name) continue;
    std::vector<std::string> given;
    for (const auto& [key, value] : query) {
      if (key != *name) continue;
      // No command line can hold one, so nothing beneath expects it.
      if (value.find('\0') != std::string::npos) throw UsageError(fmt::format("the parameter {} holds %00", key));
      given.push_back(value);
    }
    if (!given.empty() && (option.flag == nullptr || flag_is_set(*name, given))) store(option, given);
  }
}

}  // namespace xhe::cli
