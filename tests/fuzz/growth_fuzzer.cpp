#include <sanitizer/allocator_interface.h>

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <functional>
#include <string>
#include <string_view>

#include "base/src/io/streams.h"
#include "xhe/error.h"
#include "xhe/ndr/json.h"
#include "xhe/rewrite.h"
#include "xhe/src/inspect.h"
#include "xhe/unwrap.h"

// No document under 10 MB may cost more than 256 MiB or 10 seconds, or fail the run. This holds every operation to
// that at a smaller scale, with the limits scaled alike. The input is a pattern: what stands between {{ and }} is
// repeated until the document is large, with its count in the place of each #. After {{{ it is repeated 240 times,
// which is for nesting.

namespace {

using namespace xhe;

constexpr std::size_t kScale = 64;
constexpr std::size_t kDocumentSize = 10'000'000 / kScale;
/// Spools and buffers do not shrink with the rest.
constexpr std::int64_t kMostMemory = (256 << 20) / kScale + (8 << 20);
/// The sanitizers and the fuzzer's counters cost about as much as the scale saves.
constexpr std::clock_t kMostTime = 10 * CLOCKS_PER_SEC;

thread_local std::int64_t held = 0;
thread_local std::int64_t most_held = 0;

void on_allocation(const volatile void* /*block*/, std::size_t size) {
  held += static_cast<std::int64_t>(size);
  most_held = std::max(most_held, held);
}

void on_release(const volatile void* block) {
  if (__sanitizer_get_ownership(block) != 0) held -= static_cast<std::int64_t>(__sanitizer_get_allocated_size(block));
}

Limits scaled_limits() {
  Limits limits;
  limits.markup_size /= kScale;
  limits.header_size /= kScale;
  limits.header_nodes /= kScale;
  limits.payloads /= kScale;
  limits.findings /= kScale;
  limits.in_memory_size /= kScale;
  limits.report_size /= kScale;
  return limits;
}

void append_counted(std::string& text, std::string_view part, std::size_t count) {
  for (const char c : part) text += c == '#' ? std::to_string(count) : std::string(1, c);
}

std::string expanded(std::string_view pattern) {
  constexpr std::size_t kLevels = 240;
  std::string text;
  for (std::size_t open = 0; (open = pattern.find("{{")) != std::string_view::npos;) {
    text += pattern.substr(0, open);
    const bool nests = pattern.substr(open).starts_with("{{{");
    pattern.remove_prefix(open + (nests ? 3 : 2));
    const std::string_view part = pattern.substr(0, pattern.find("}}"));
    pattern.remove_prefix(std::min(part.size() + 2, pattern.size()));
    // Half of the room is left if another part is to come.
    const std::size_t room = kDocumentSize - std::min(kDocumentSize, text.size());
    const std::size_t end = text.size() + (pattern.find("{{") == std::string_view::npos ? room : room / 2);
    for (std::size_t count = 0; !part.empty() && text.size() < end && (!nests || count < kLevels); ++count) {
      append_counted(text, part, count);
    }
  }
  return text.append(pattern);
}

void require_cheap(const char* name, const std::function<void()>& operation) {
  held = most_held = 0;
  const std::clock_t start = std::clock();
  try {
    operation();
  } catch (const UsageError&) {
    // The document needs an option, such as a schema. Any other exception ends the fuzzer.
  }
  const std::clock_t time = std::clock() - start;
  if (most_held <= kMostMemory && time <= kMostTime) return;
  std::fprintf(stderr, "%s took %s bytes and %ld s\n", name, std::to_string(most_held).c_str(), time / CLOCKS_PER_SEC);
  std::abort();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  [[maybe_unused]] static const int hooked = __sanitizer_install_malloc_and_free_hooks(on_allocation, on_release);
  const Source source = Source::bytes(expanded({reinterpret_cast<const char*>(data), size}));
  const CheckOptions check{.limits = scaled_limits()};
  const Sink nowhere("", [](std::string_view) {});
  const ConvertOptions converting{.check = check, .drop_signatures = true};

  require_cheap("inspect", [&] {
    detail::FunctionWriter writer(nowhere.consumer());
    detail::write_json(detail::inspect(source, check), "", writer);
  });
  require_cheap("unwrap", [&] {
    unwrap(source, nowhere,
           {.check = check, .select = {.position = 1}, .insecure_skip_verification = true, .keep_encrypted = true});
  });
  require_cheap("convert", [&] { convert(source, nowhere, Edition::cs02, converting); });
  require_cheap("convert to JSON", [&] { ndr::xml_to_json(source, nowhere, converting); });
  require_cheap("convert from JSON", [&] { ndr::json_to_xml(source, nowhere, converting); });
  return 0;
}
