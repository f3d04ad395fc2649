#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace xhe::cli {

/// The exit statuses. With several inputs the highest wins.
enum class Status { good = 0, bad_document = 1, bad_call = 2, failed = 3 };

/// One option or argument, as the parser, the help, the manual page and shell completion all see it.
struct Option {
  /// `-o,--output`; for an argument, its name in capitals.
  std::string names;
  /// `FILE`, `DIR`, `TIME`...; empty for a flag.
  std::string value_name;
  std::string help;
  std::string group;
  std::vector<std::string> choices{};
  bool required = false;
  /// Exactly one of these is set.
  bool* flag = nullptr;
  std::optional<std::string>* value = nullptr;
  std::vector<std::string>* values = nullptr;

  [[nodiscard]] bool is_argument() const { return !names.starts_with('-'); }
  /// `--output`; for an argument, its name.
  [[nodiscard]] std::string long_name() const { return names.substr(names.find(',') + 1); }
};

/// Arguments that stand directly after an option's value, as the shell leaves them for `--sign-key ap-*.pem`.
struct Followers {
  /// The option's long name, with its dashes.
  std::string option;
  /// Up to the next option or `--`; never empty.
  std::vector<std::string> arguments{};
  /// The option's own.
  std::string value{};
};

/// What a command declares. The variables must outlive the parse.
class Options {
 public:
  /// The heading in the help for the options that follow.
  void group(std::string title) { group_ = std::move(title); }
  void flag(std::string names, bool& target, std::string help);
  Option& value(std::string names, std::string value_name, std::optional<std::string>& target, std::string help);
  /// A repeatable option, which takes one value each time.
  Option& values(std::string names, std::string value_name, std::vector<std::string>& target, std::string help);
  Option& choice(std::string names, std::vector<std::string> choices, std::optional<std::string>& target,
                 std::string help);
  /// A required argument.
  Option& argument(const std::string& name, std::optional<std::string>& target, std::string help);
  /// One or more arguments.
  Option& arguments(const std::string& name, std::vector<std::string>& target, std::string help);

  [[nodiscard]] const std::vector<Option>& all() const { return options_; }
  /// After the parse: the files that options name, and standard input if it is read. Arguments are not among them.
  [[nodiscard]] std::vector<std::filesystem::path> files_to_read() const;
  /// After the parse.
  [[nodiscard]] const std::vector<Followers>& followers() const { return followers_; }
  void set_followers(std::vector<Followers> followers) { followers_ = std::move(followers); }
  /// The option with that short or long name, dashes included; null if there is none.
  [[nodiscard]] const Option* named(std::string_view name) const;

 private:
  Option& add(std::string names, std::string value_name, std::string help);

  std::vector<Option> options_;
  std::vector<Followers> followers_;
  std::string group_ = "Options";
};

class Command {
 public:
  virtual ~Command() = default;
  virtual void declare(Options& options) = 0;
  /// `UsageError` ends the program with status 2, and `Error` with 3.
  virtual Status run() = 0;
};

struct CommandInfo {
  /// The place in the help.
  int order;
  /// `wrap`, or two words such as `codelist check`.
  std::string_view name;
  std::string_view summary;
  /// Shell lines that work beside val/; all but the first are indented by two spaces. The help ends with them.
  std::string_view example;
  std::unique_ptr<Command> (*create)();
};

template <typename T>
std::unique_ptr<Command> create() {
  return std::make_unique<T>();
}

/// Each file under commands/ defines one of these, at namespace scope, to add its command to the program.
struct Registration {
  explicit Registration(const CommandInfo& info);
};

/// A whole number of at least 1 from an option's value. Throws `UsageError`.
std::size_t positive_number(std::string_view option, const std::string& text);

/// In order.
const std::vector<CommandInfo>& commands();

}  // namespace xhe::cli
