#include "serve/src/form.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>

#include "base/src/io/streams.h"
#include "base/src/text.h"
#include "base/src/uri.h"
#include "xhe/error.h"

namespace xhe::serve {
namespace {

using detail::Slice;

constexpr std::string_view kLineEnd = "\r\n";
constexpr std::size_t kLargestPartHead = 4096;

[[noreturn]] void throw_broken_form(std::string_view what) {
  throw UsageError(fmt::format("the multipart/form-data body is broken: {}", what));
}

/// Where `text` first stands in `bytes`. The windows start small, so that many small parts cost little.
std::optional<std::uint64_t> find_in(const Slice& bytes, std::string_view text) {
  std::size_t step = 512;
  for (std::uint64_t at = 0; at < bytes.size(); at += step) {
    step = std::min(2 * step, detail::kChunkSize);
    const std::string window = bytes.part(at, bytes.size()).head(step + text.size() - 1);
    const void* const found = ::memmem(window.data(), window.size(), text.data(), text.size());
    if (found != nullptr) return at + (static_cast<const char*>(found) - window.data());
  }
  return std::nullopt;
}

std::string file_name_of(const Parameterised& disposition) {
  std::string name(disposition.parameter("filename").value_or(""));
  // RFC 8187: utf-8'LANGUAGE'NAME.
  const std::string_view extended = disposition.parameter("filename*").value_or("");
  if (detail::to_lower(extended).starts_with("utf-8'")) {
    name = detail::percent_decoded(extended.substr(extended.find('\'', std::strlen("utf-8'")) + 1));
  }
  return name.substr(name.find_last_of("/\\") + 1);
}

void read_part_header(std::string_view line, FormPart& part) {
  const std::size_t colon = line.find(':');
  if (colon == std::string_view::npos) throw_broken_form("a part has a header line without a colon");
  const std::string name = detail::to_lower(line.substr(0, colon));
  const Parameterised field(line.substr(colon + 1));
  if (name == "content-disposition") {
    part.name = field.parameter("name").value_or("");
    part.file_name = file_name_of(field);
  }
  const bool is_as_it_is = field.value() == "binary" || field.value() == "8bit" || field.value() == "7bit";
  if (name == "content-transfer-encoding" && !is_as_it_is) {
    throw_broken_form("a part has a Content-Transfer-Encoding; send its bytes as they are");
  }
}

/// `bytes` reach from the end of one boundary to the line end before the next.
FormPart read_part(const Slice& bytes) {
  const std::string start = bytes.head(kLargestPartHead);
  const std::size_t end = start.find("\r\n\r\n");
  if (end == std::string::npos) throw_broken_form("a part's headers do not end within 4 KiB");
  FormPart part{.bytes = bytes.part(end + 2 * kLineEnd.size(), bytes.size())};
  std::size_t at = start.find(kLineEnd);
  if (!detail::is_blank(start.substr(0, at))) throw_broken_form("a part's content holds the boundary");
  while (at < end) {
    at += kLineEnd.size();
    const std::size_t next = start.find(kLineEnd, at);
    read_part_header(std::string_view(start).substr(at, next - at), part);
    at = next;
  }
  if (part.name.empty()) throw_broken_form("a part has no Content-Disposition with a name");
  return part;
}

}  // namespace

bool is_form(const Head& head) {
  return Parameterised(head.header("content-type").value_or("")).value() == "multipart/form-data";
}

std::optional<std::vector<FormPart>> read_form(const Request& request, std::size_t most) {
  constexpr std::size_t kLongestBoundary = 200;
  if (!is_form(request.head)) return std::nullopt;
  const Parameterised type(request.head.header("content-type").value_or(""));
  const std::string_view boundary = type.parameter("boundary").value_or("");
  if (boundary.empty() || boundary.size() > kLongestBoundary) throw_broken_form("Content-Type has no usable boundary");
  const std::string delimiter = fmt::format("{}--{}", kLineEnd, boundary);

  Slice rest = request.body;
  const auto take_to_delimiter = [&] {
    const auto found = find_in(rest, delimiter);
    if (!found) throw_broken_form("it ends before its last boundary");
    Slice taken = rest.part(0, *found);
    rest = rest.part(*found + delimiter.size(), rest.size());
    return taken;
  };
  // The first boundary has a line end before it only if there is a preamble (RFC 2046, 5.1.1).
  const std::string first = delimiter.substr(kLineEnd.size());
  if (rest.head(first.size()) == first) {
    rest = rest.part(first.size(), rest.size());
  } else {
    take_to_delimiter();
  }
  std::vector<FormPart> parts;
  while (rest.head(2) != "--") {
    if (parts.size() == most) throw UsageError(fmt::format("the form has more than {} parts", most));
    parts.push_back(read_part(take_to_delimiter()));
  }
  // Otherwise content that holds the last boundary would be cut short without a word.
  if (find_in(rest, delimiter)) throw_broken_form("a part's content holds the boundary");
  return parts;
}

}  // namespace xhe::serve
