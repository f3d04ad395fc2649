#include "base/src/late_library.h"

#include <dlfcn.h>
#include <fmt/format.h>

#include "xhe/error.h"

namespace xhe::detail {

LateLibrary::LateLibrary(const char* file, const char* purpose)
    : need_(fmt::format("the library {} is needed for {}", file, purpose)),
      handle_(::dlopen(file, RTLD_NOW | RTLD_LOCAL)) {
  if (handle_ == nullptr) fail();
}

void* LateLibrary::find(const char* name) const {
  void* const found = ::dlsym(handle_, name);
  if (found == nullptr) fail();
  return found;
}

void LateLibrary::fail() const {
  const char* const cause = ::dlerror();
  throw Error(fmt::format("{}; install its package ({})", need_, cause != nullptr ? cause : "it cannot be loaded"));
}

}  // namespace xhe::detail
