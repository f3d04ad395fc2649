#include "base/src/io/streams.h"

#include <fmt/format.h>

#include "base/src/rejected.h"
#include "base/src/text.h"

namespace xhe::detail {

std::size_t read_fully(Reader& reader, char* buffer, std::size_t size) {
  std::size_t total = 0;
  while (total < size) {
    const std::size_t got = reader.read(buffer + total, size - total);
    if (got == 0) break;
    total += got;
  }
  return total;
}

void reject_size(std::uint64_t most) {
  throw Rejected("LIMIT", fmt::format("the input is larger than the limit of {}; if it is expected, raise the limit "
                                      "with --max-size",
                                      byte_count(most)));
}

void check_size(const Source& source, std::uint64_t most) {
  if (source.path().empty()) return;
  std::error_code unknown;
  const std::uintmax_t size = std::filesystem::file_size(source.path(), unknown);
  if (!unknown && size > most) reject_size(most);
}

void copy(const Source& source, Writer& writer, std::uint64_t most) {
  check_size(source, most);
  const auto reader = source.open();
  ReadBuffer buffer;
  for (std::uint64_t total = 0;;) {
    const std::string_view bytes = buffer.fill(*reader);
    total += bytes.size();
    if (total > most) reject_size(most);
    if (!bytes.empty()) writer.write(bytes);
    if (bytes.size() < buffer.size()) return;
  }
}

std::string read_all(const Source& source, std::uint64_t most) {
  std::string bytes;
  StringWriter writer(bytes);
  copy(source, writer, most);
  return bytes;
}

Source concatenate(std::vector<Source> parts) {
  return {"", [parts = std::move(parts)] {
            return make_reader([parts, next = std::size_t{0}, current = std::unique_ptr<Reader>()](
                                   char* buffer, std::size_t size) mutable -> std::size_t {
              for (;;) {
                if (const std::size_t got = current ? current->read(buffer, size) : 0; got != 0) return got;
                if (next == parts.size()) return 0;
                current = parts[next++].open();
              }
            });
          }};
}

}  // namespace xhe::detail
