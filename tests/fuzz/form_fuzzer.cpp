#include <cstdint>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "serve/src/form.h"
#include "xhe/error.h"

// The input's first line is a request's Content-Type, and the rest is its body. The parts of a form that is
// accepted must lie in the body, in order and apart; none may hold the boundary, and no file name a folder.

namespace {

constexpr std::size_t kMostParts = 20;

void check_parts(const std::vector<xhe::serve::FormPart>& parts, std::string_view body, const std::string& delimiter) {
  if (parts.size() > kMostParts) std::abort();
  for (const xhe::serve::FormPart& part : parts) {
    const std::string bytes = part.bytes.string();
    if (part.name.empty() || part.file_name.find_first_of("/\\") != std::string::npos) std::abort();
    if (bytes.find(delimiter) != std::string::npos) std::abort();
    const std::size_t found = body.find(bytes + delimiter);
    if (found == std::string_view::npos) std::abort();
    body.remove_prefix(found + bytes.size() + delimiter.size());
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string input(data, data + size);
  const std::string type = input.substr(0, input.find('\n'));
  const std::string body = type.size() == input.size() ? "" : input.substr(type.size() + 1);
  const xhe::serve::Head head{.headers = {{"content-type", type}}};
  const xhe::serve::Parameterised parameters(type);

  std::optional<std::vector<xhe::serve::FormPart>> parts;
  try {
    parts = xhe::serve::read_form({head, xhe::detail::Slice::of(body)}, kMostParts);
  } catch (const xhe::UsageError&) {
    return 0;
  }
  if (parts) check_parts(*parts, body, "\r\n--" + std::string(parameters.parameter("boundary").value_or("")));
  return 0;
}
