#include "cli/src/command.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "base/src/text.h"
#include "base/src/words.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

std::vector<CommandInfo>& registered() {
  static std::vector<CommandInfo> all;
  return all;
}

}  // namespace

Option& Options::add(std::string names, std::string value_name, std::string help) {
  return options_.emplace_back(Option{std::move(names), std::move(value_name), std::move(help), group_});
}

void Options::flag(std::string names, bool& target, std::string help) {
  add(std::move(names), "", std::move(help)).flag = &target;
}

Option& Options::value(std::string names, std::string value_name, std::optional<std::string>& target,
                       std::string help) {
  Option& option = add(std::move(names), std::move(value_name), std::move(help));
  option.value = &target;
  return option;
}

Option& Options::values(std::string names, std::string value_name, std::vector<std::string>& target, std::string help) {
  Option& option = add(std::move(names), std::move(value_name), std::move(help));
  option.values = &target;
  return option;
}

Option& Options::choice(std::string names, std::vector<std::string> choices, std::optional<std::string>& target,
                        std::string help) {
  Option& option = value(std::move(names), detail::joined(choices, "|"), target, std::move(help));
  option.choices = std::move(choices);
  return option;
}

Option& Options::argument(const std::string& name, std::optional<std::string>& target, std::string help) {
  Option& option = value(name, name, target, std::move(help));
  option.required = true;
  return option;
}

Option& Options::arguments(const std::string& name, std::vector<std::string>& target, std::string help) {
  Option& option = values(name, name, target, std::move(help));
  option.required = true;
  return option;
}

std::vector<std::filesystem::path> Options::files_to_read() const {
  std::vector<std::filesystem::path> files;
  for (const Option& option : options_) {
    if (option.names.ends_with("--output")) continue;
    const auto note = [&](const std::string& value) {
      if (value == "-") {
        files.emplace_back("/dev/stdin");
      } else if (!option.is_argument() && option.value_name == "FILE") {
        files.emplace_back(value);
      }
    };
    if (option.value != nullptr && option.value->has_value()) note(option.value->value());
    if (option.values != nullptr) std::ranges::for_each(*option.values, note);
  }
  return files;
}

const Option* Options::named(std::string_view name) const {
  const auto found = std::ranges::find_if(options_, [&](const Option& option) {
    return !option.is_argument() &&
           (name == option.long_name() || name == option.names.substr(0, option.names.find(',')));
  });
  return found == options_.end() ? nullptr : &*found;
}

Registration::Registration(const CommandInfo& info) {
  registered().insert(std::ranges::upper_bound(registered(), info.order, {}, &CommandInfo::order), info);
}

const std::vector<CommandInfo>& commands() { return registered(); }

std::size_t positive_number(std::string_view option, const std::string& text) {
  std::size_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size() || number == 0) {
    throw UsageError(fmt::format("{} takes a whole number from 1, not {}", option, detail::quote(text)));
  }
  return number;
}

}  // namespace xhe::cli
