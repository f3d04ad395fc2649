#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <stdexcept>

#include "tests/support/support.h"

namespace xhe::test {

std::ostream& operator<<(std::ostream& stream, const Outcome& outcome) {
  return stream << "status " << outcome.status << "\nout: " << outcome.out.substr(0, 4000)
                << "\nerr: " << outcome.err.substr(0, 4000);
}

Scratch::Scratch() {
  std::string name = std::filesystem::temp_directory_path() / "xhe-test-XXXXXX";
  if (::mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make a scratch folder");
  root_ = name;
  std::filesystem::create_directory(root_ / "work");
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(root_, ignored);
}

std::string Scratch::path(std::string_view name) const { return name.empty() ? root_ / "work" : root_ / "work" / name; }

std::string Scratch::write(std::string_view name, std::string_view bytes) const {
  std::filesystem::create_directories(std::filesystem::path(path(name)).parent_path());
  write_file(path(name), bytes);
  return path(name);
}

std::string Scratch::read(std::string_view name) const { return read_file(path(name)); }

bool Scratch::has(std::string_view name) const { return exists(std::filesystem::symlink_status(path(name))); }

Strings Scratch::files(std::string_view folder) const {
  Strings names;
  if (!has(folder)) return names;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(path(folder))) {
    if (!entry.is_directory()) names.push_back(entry.path().lexically_relative(path(folder)));
  }
  std::ranges::sort(names);
  return names;
}

Outcome Scratch::run(const Strings& command, std::string_view input) const {
  write_file(root_ / "in", input);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, 0, (root_ / "in").c_str(), O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, 1, (root_ / "out").c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600);
  posix_spawn_file_actions_addopen(&actions, 2, (root_ / "err").c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600);
  posix_spawn_file_actions_addchdir_np(&actions, path().c_str());
  // Its own session, so that a password prompt cannot reach the terminal of whoever runs the tests.
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);

  std::vector<char*> arguments;
  for (const std::string& argument : command) arguments.push_back(const_cast<char*>(argument.c_str()));
  arguments.push_back(nullptr);
  pid_t child = 0;
  const int failure = posix_spawnp(&child, arguments[0], &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (failure != 0)
    throw std::runtime_error("cannot run " + command[0] + "; scripts/test installs what the tests need");

  int status = 0;
  ::waitpid(child, &status, 0);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), read_file(root_ / "out"),
          read_file(root_ / "err")};
}

Outcome Scratch::xhe(Strings arguments, std::string_view input) const {
  arguments.insert(arguments.begin(), build_path("bin/xhe"));
  return run(arguments, input);
}

Outcome Scratch::shell(const std::string& line) const {
  return run({"bash", "-o", "pipefail", "-c", "PATH=\"$1:$PATH\"; " + line, "bash", build_path("bin")});
}

}  // namespace xhe::test
