#pragma once

#include <atomic>
#include <string>

namespace xhe::detail {

/// A shared library that few runs need, and that is therefore loaded on first use and not when the program starts.
/// It stays loaded.
class LateLibrary {
 public:
  /// `file` is its name with the version, as a program linked to it would ask. `purpose` follows "is needed for".
  /// Throws `Error` if it is not installed.
  LateLibrary(const char* file, const char* purpose);

  /// Throws `Error` if the library has no such symbol.
  [[nodiscard]] void* find(const char* name) const;

 private:
  [[noreturn]] void fail() const;

  std::string need_;
  void* handle_;
};

/// A function of such a library, which is called like the function itself. Any thread may.
template <typename Function>
class LateFunction {
 public:
  constexpr LateFunction(const LateLibrary& (*library)(), const char* name) : library_(library), name_(name) {}

  operator Function*() const {
    if (found_ == nullptr) found_ = reinterpret_cast<Function*>(library_().find(name_));
    return found_;
  }

 private:
  const LateLibrary& (*library_)();
  const char* name_;
  mutable std::atomic<Function*> found_ = nullptr;
};

}  // namespace xhe::detail

/// Hides the C function `name`, in the namespace where this stands, behind one that comes from `library()`. Calls stay
/// as they are. One to a function that is not declared so fails to link.
// NOLINTBEGIN(bugprone-macro-parentheses): `name` is what is declared.
#define XHE_LATE_FUNCTION(library, name) \
  inline constinit const ::xhe::detail::LateFunction<decltype(::name)> name { library, #name }
// NOLINTEND(bugprone-macro-parentheses)
