#pragma once

#include <cstddef>
#include <initializer_list>
#include <random>
#include <string>

namespace xhe::test {

/// Seeded choices that are the same with every standard library.
class Dice {
 public:
  explicit Dice(unsigned seed) : engine_(seed) {}
  std::size_t below(std::size_t limit) { return engine_() % limit; }
  bool one_in(std::size_t odds) { return below(odds) == 0; }
  std::string pick(std::initializer_list<const char*> choices) { return choices.begin()[below(choices.size())]; }

 private:
  std::mt19937 engine_;
};

}  // namespace xhe::test
