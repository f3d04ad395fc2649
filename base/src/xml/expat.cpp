#include "base/src/xml/expat.h"

#include <cstdlib>
#include <new>
#include <utility>

// Expat 2.6 has this, and so do distributions' updates of older versions, whose numbers do not tell. As a weak symbol
// it is null in a library without it, so one build is right before and after such an update.
// NOLINTNEXTLINE(readability-redundant-declaration, readability-identifier-naming)
extern "C" [[gnu::weak]] XML_Bool XML_SetReparseDeferralEnabled(XML_Parser parser, XML_Bool enabled);

namespace xhe::detail::xml {
namespace {

// Expat 2.9 deprecates the calls that tell a position, in favour of 64-bit ones.
#if XML_MAJOR_VERSION > 2 || XML_MINOR_VERSION >= 9
#define XHE_EXPAT_POSITION(call) call##64
using ContextOffset = std::int64_t;
using ContextSize = std::uint64_t;
#else
#define XHE_EXPAT_POSITION(call) call
using ContextOffset = int;
using ContextSize = int;
#endif

/// Stands before each block, since Expat's allocation functions take no context.
struct alignas(std::max_align_t) BlockHeader {
  std::size_t* memory_left;
  std::size_t size;
};

/// The allowance of the parser that is running on this thread. A handler may run another parser.
thread_local std::size_t* running_allowance = nullptr;

class Running {
 public:
  explicit Running(std::size_t& memory_left) : outer_(std::exchange(running_allowance, &memory_left)) {}
  ~Running() { running_allowance = outer_; }

 private:
  std::size_t* outer_;
};

BlockHeader* header_of(void* block) { return block == nullptr ? nullptr : static_cast<BlockHeader*>(block) - 1; }

void* resize_block(void* block, std::size_t size) {
  BlockHeader* const old = header_of(block);
  std::size_t* const memory_left = old == nullptr ? running_allowance : old->memory_left;
  const std::size_t available = *memory_left + (old == nullptr ? 0 : old->size);
  if (size > available || sizeof(BlockHeader) > available - size) return nullptr;
  size += sizeof(BlockHeader);
  auto* const header = static_cast<BlockHeader*>(std::realloc(old, size));
  if (header == nullptr) return nullptr;
  *header = {memory_left, size};
  *memory_left = available - size;
  return header + 1;
}

void* allocate_block(std::size_t size) { return resize_block(nullptr, size); }

void free_block(void* block) {
  BlockHeader* const header = header_of(block);
  if (header != nullptr) *header->memory_left += header->size;
  std::free(header);
}

constexpr XML_Memory_Handling_Suite kCountedMemory{allocate_block, resize_block, free_block};

}  // namespace

Expat::Expat(std::size_t memory) : memory_(memory), memory_left_(memory) {
  const Running running(memory_left_);
  parser_ = XML_ParserCreate_MM("UTF-8", &kCountedMemory, nullptr);
  if (parser_ == nullptr) throw std::bad_alloc();
  // Deferral leaves input unread until there is twice as much of it as of the last unfinished token. What is unread
  // would then be taken for part of that token, and the positions between pieces would mean nothing.
  if (XML_SetReparseDeferralEnabled != nullptr) XML_SetReparseDeferralEnabled(parser_, XML_FALSE);
}

Expat::~Expat() { XML_ParserFree(parser_); }

bool Expat::parse(std::string_view bytes, bool last) {
  const Running running(memory_left_);
  return XML_Parse(parser_, bytes.data(), static_cast<int>(bytes.size()), last ? 1 : 0) == XML_STATUS_OK;
}

std::uint64_t Expat::line() const { return XHE_EXPAT_POSITION(XML_GetCurrentLineNumber)(parser_); }

std::uint64_t Expat::column() const { return XHE_EXPAT_POSITION(XML_GetCurrentColumnNumber)(parser_); }

std::optional<std::uint64_t> Expat::offset() const {
  const std::int64_t index = XHE_EXPAT_POSITION(XML_GetCurrentByteIndex)(parser_);
  if (index < 0) return std::nullopt;
  return static_cast<std::uint64_t>(index);
}

std::uint64_t Expat::size() const { return XHE_EXPAT_POSITION(XML_GetCurrentByteCount)(parser_); }

std::pair<std::string_view, std::string_view> Expat::context() const {
  ContextOffset offset = 0;
  ContextSize size = 0;
  const char* const buffer = XHE_EXPAT_POSITION(XML_GetInputContext)(parser_, &offset, &size);
  if (buffer == nullptr) return {};
  return {{buffer, buffer + offset}, {buffer + offset, buffer + size}};
}

#undef XHE_EXPAT_POSITION

}  // namespace xhe::detail::xml
