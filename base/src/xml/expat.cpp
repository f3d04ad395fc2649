#include "base/src/xml/expat.h"

#include <cstdlib>
#include <new>
#include <utility>

namespace xhe::detail::xml {
namespace {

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

Expat::Expat(std::size_t memory) : memory_left_(memory) {
  const Running running(memory_left_);
  parser_ = XML_ParserCreate_MM("UTF-8", &kCountedMemory, nullptr);
  if (parser_ == nullptr) throw std::bad_alloc();
}

Expat::~Expat() { XML_ParserFree(parser_); }

bool Expat::parse(std::string_view bytes, bool last) {
  const Running running(memory_left_);
  return XML_Parse(parser_, bytes.data(), static_cast<int>(bytes.size()), last ? 1 : 0) == XML_STATUS_OK;
}

}  // namespace xhe::detail::xml
