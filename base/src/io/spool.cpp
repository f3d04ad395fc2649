#include "base/src/io/spool.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <stdexcept>

#include "base/src/io/streams.h"

namespace xhe::detail {
namespace {

constexpr std::size_t kSpoolMemory = std::size_t{1} << 20;

std::string temporary_folder() {
  const char* const folder = std::getenv("TMPDIR");
  return folder != nullptr && *folder != '\0' ? folder : "/tmp";
}

std::string spool_name() { return "a temporary file in " + temporary_folder() + " (TMPDIR chooses the folder)"; }

Descriptor create_nameless_file() {
  Descriptor file(::open(temporary_folder().c_str(), O_TMPFILE | O_EXCL | O_RDWR | O_CLOEXEC, 0600));
  if (file) return file;
  // Not every file system has O_TMPFILE.
  std::string name = temporary_folder() + "/.xhe-XXXXXX";
  file = Descriptor(::mkostemp(name.data(), O_CLOEXEC));
  if (!file || ::unlink(name.c_str()) != 0) throw_system_error("create", spool_name());
  return file;
}

}  // namespace

Slice Slice::of(std::string_view bytes) {
  const auto spool = Spool::create();
  spool->write(bytes);
  return spool->since(0);
}

Slice Slice::part(std::uint64_t begin, std::uint64_t end) const {
  if (begin > end || end > size_) throw std::out_of_range("a part is outside its slice");
  return {spool_, offset_ + begin, end - begin};
}

Source Slice::source(std::string name) const {
  if (!spool_ && size_ != 0) {
    return {std::move(name), []() -> std::unique_ptr<Reader> { throw std::logic_error("no copy of this was kept"); }};
  }
  return {std::move(name), [whole = *this] {
            return make_reader([rest = whole](char* buffer, std::size_t size) mutable {
              const auto got = static_cast<std::size_t>(std::min<std::uint64_t>(size, rest.size_));
              if (got != 0) rest.spool_->read(rest.offset_, buffer, got);
              rest.offset_ += got;
              rest.size_ -= got;
              return got;
            });
          }};
}

void Slice::copy_to(Writer& writer) const { copy(source(), writer); }

std::string Slice::string() const { return head(size_); }

std::string Slice::head(std::size_t most) const {
  std::string bytes(std::min<std::uint64_t>(most, size_), '\0');
  read_fully(*source().open(), bytes.data(), bytes.size());
  return bytes;
}

Spool::~Spool() { ::explicit_bzero(tail_.data(), tail_.size()); }

void Spool::write(std::string_view bytes) {
  // Once there is a file, large pieces go straight to it.
  const std::size_t room = file_ ? kChunkSize / 2 : kSpoolMemory;
  if (tail_.size() + bytes.size() <= room) {
    tail_.append(bytes);
    return;
  }
  write_to_disk(tail_);
  ::explicit_bzero(tail_.data(), tail_.size());
  tail_.clear();
  write_to_disk(bytes);
}

void Spool::write_to_disk(std::string_view bytes) {
  if (!file_) file_ = create_nameless_file();
  write_fully(file_.get(), bytes, spool_name());
  on_disk_ += bytes.size();
}

Slice Spool::store(const Source& source, std::uint64_t most) {
  const std::uint64_t start = size();
  copy(source, *this, most);
  return since(start);
}

void Spool::read(std::uint64_t offset, char* buffer, std::size_t size) const {
  while (size != 0 && offset < on_disk_) {
    const ssize_t got =
        ::pread(file_.get(), buffer, std::min<std::uint64_t>(size, on_disk_ - offset), static_cast<off_t>(offset));
    if (got < 0 && errno == EINTR) continue;
    if (got <= 0) throw_system_error("read", spool_name());
    buffer += got;
    offset += got;
    size -= got;
  }
  if (size != 0) tail_.copy(buffer, size, offset - on_disk_);
}

}  // namespace xhe::detail
