#include "base/src/xml/path.h"

#include <vector>

namespace xhe::detail::xml {
namespace {

std::string ordinal_text(const PathStep& step) {
  return step.ordinal == 0 ? "" : '[' + std::to_string(step.ordinal) + ']';
}

std::size_t length_of(const PathStep& step) { return 1 + step.local.size() + ordinal_text(step).size(); }

void append_steps(std::string& path, std::span<const PathStep> steps) {
  for (const PathStep& step : steps) path.append("/").append(step.local).append(ordinal_text(step));
}

}  // namespace

std::string path_of(std::span<const PathStep> steps) {
  // Steps are taken from each end in turn, the last one first, for as long as they fit.
  std::size_t first = 0;
  std::size_t last = 0;
  std::size_t length = 1;
  while (first + last < steps.size()) {
    const bool from_end = last <= first;
    const std::size_t more = length_of(steps[from_end ? steps.size() - 1 - last : first]);
    if (length + more > kLongestPath) break;
    length += more;
    ++(from_end ? last : first);
  }
  std::string path;
  path.reserve(length);
  append_steps(path, steps.first(first));
  if (first + last < steps.size()) path += '/';
  append_steps(path, steps.last(last));
  return path;
}

std::string shortened_path(std::string path) {
  if (path.size() <= kLongestPath) return path;
  std::vector<PathStep> steps;
  for (std::size_t slash = path.find('/'); slash != std::string::npos;) {
    const std::size_t start = slash + 1;
    slash = path.find('/', start);
    steps.push_back({std::string_view(path).substr(start, slash - start)});
  }
  return path_of(steps);
}

}  // namespace xhe::detail::xml
