#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "cva/src/xpath/pattern.h"

namespace xhe::cva::rules {

struct Context;

/// Finds the few pattern alternatives that could match a node, by its name and its parent's, so that the cost of a
/// node does not grow with the number of contexts.
class ContextIndex {
 public:
  struct Entry {
    /// Lower is more important.
    std::size_t rank;
    const Context* context;
    const xpath::PatternPath* path;
  };

  /// Gives entries in order of rank.
  class Candidates {
   public:
    /// Null at the end.
    const Entry* next();

   private:
    friend class ContextIndex;
    std::array<std::span<const Entry>, 3> runs_{};
  };

  /// Call in order of priority. The arguments must outlive the index.
  void add(const Context& context, const xpath::PatternPath& path);
  [[nodiscard]] Candidates candidates(const xmlNode& node) const;

 private:
  struct Named {
    std::vector<Entry> any_parent;
    std::unordered_map<std::string_view, std::vector<Entry>> by_parent;
  };
  struct Table {
    std::vector<Entry> any_name;
    std::unordered_map<std::string_view, Named> by_name;
  };

  Table attributes_;
  Table others_;
  std::size_t size_ = 0;
};

}  // namespace xhe::cva::rules
