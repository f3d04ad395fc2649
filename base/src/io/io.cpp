#include "xhe/io.h"

#include <fcntl.h>
#include <unistd.h>

#include <istream>
#include <ostream>

#include "base/src/io/file.h"
#include "base/src/io/streams.h"
#include "xhe/error.h"

namespace xhe {
namespace {

std::unique_ptr<Reader> descriptor_reader(detail::Descriptor descriptor, std::string name) {
  return detail::make_reader([file = std::move(descriptor), name = std::move(name)](char* buffer, std::size_t size) {
    for (;;) {
      const ssize_t got = ::read(file.get(), buffer, size);
      if (got >= 0) return static_cast<std::size_t>(got);
      if (!detail::should_retry(file.get(), detail::Direction::in)) detail::throw_system_error("read", name);
    }
  });
}

}  // namespace

Source Source::file(const std::filesystem::path& path) {
  Source source(path.string(), [name = path.string()] {
    detail::Descriptor file(::open(name.c_str(), O_RDONLY | O_CLOEXEC));
    if (!file) detail::throw_system_error("open", name);
    return descriptor_reader(std::move(file), name);
  });
  source.path_ = path;
  return source;
}

Source Source::bytes(std::string bytes, std::string name) {
  return {std::move(name), [shared = std::make_shared<const std::string>(std::move(bytes))] {
            return detail::make_reader([shared, offset = std::size_t{0}](char* buffer, std::size_t size) mutable {
              const std::size_t got = shared->copy(buffer, size, offset);
              offset += got;
              return got;
            });
          }};
}

Source Source::standard_input() {
  return {"-", [] {
            detail::Descriptor input(::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0));
            if (!input) detail::throw_system_error("read", "standard input");
            return descriptor_reader(std::move(input), "standard input");
          }};
}

Source Source::stream(std::istream& stream, std::string name) {
  return {std::move(name), [&stream] {
            return detail::make_reader([&stream](char* buffer, std::size_t size) {
              stream.read(buffer, static_cast<std::streamsize>(size));
              if (stream.bad() || (stream.fail() && !stream.eof())) throw Error("cannot read the input stream");
              return static_cast<std::size_t>(stream.gcount());
            });
          }};
}

Source Source::with_progress(Progress progress) const {
  Source watched = *this;
  watched.opener_ = [opener = opener_, progress = std::move(progress)] {
    return detail::make_reader(
        [reader = opener(), progress, total = std::uint64_t{0}](char* buffer, std::size_t size) mutable {
          const std::size_t got = reader->read(buffer, size);
          progress(total += got);
          return got;
        });
  };
  return watched;
}

Sink Sink::file(const std::filesystem::path& path, Existing existing) {
  if (path.empty()) throw UsageError("the output file has an empty name");
  Sink sink(path.string(), {});
  sink.path_ = path;
  sink.existing_ = existing;
  return sink;
}

Sink Sink::standard_output() {
  Sink sink("-", [](std::string_view bytes) { detail::write_fully(STDOUT_FILENO, bytes, "standard output"); });
  sink.terminal_ = ::isatty(STDOUT_FILENO) == 1;
  return sink;
}

Sink Sink::string(std::string& target) {
  return {"", [&target](std::string_view bytes) { target.append(bytes); }};
}

Sink Sink::stream(std::ostream& stream) {
  return {"", [&stream](std::string_view bytes) {
            if (!stream.write(bytes.data(), static_cast<std::streamsize>(bytes.size())).flush()) {
              throw Error("cannot write to the output stream");
            }
          }};
}

}  // namespace xhe
