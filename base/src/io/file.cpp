#include "base/src/io/file.h"

#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "base/src/text.h"
#include "xhe/error.h"

namespace xhe::detail {

Descriptor::~Descriptor() {
  if (number_ >= 0) ::close(number_);
}

void throw_system_error(std::string_view action, const std::string& name) {
  const std::string cause = std::generic_category().message(errno);
  throw Error(fmt::format("cannot {} {}: {}", action, printable(name), cause));
}

bool should_retry(int descriptor, Direction direction) {
  if (errno == EINTR) return true;
  if (errno != EAGAIN) return false;
  pollfd ready{descriptor, static_cast<short>(direction == Direction::in ? POLLIN : POLLOUT), 0};
  return ::poll(&ready, 1, -1) >= 0 || errno == EINTR;
}

void write_fully(int descriptor, std::string_view bytes, const std::string& name) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (!should_retry(descriptor, Direction::out)) {
      throw_system_error("write to", name);
    }
  }
}

}  // namespace xhe::detail
