#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>

#include "base/src/io/spool.h"

namespace xhe::ndr {

/// JSON text in a private store, into which a few words can still be put at earlier places.
class JsonBody {
 public:
  void raw(std::string_view json) { spool_->write(json); }
  /// A line break and indentation.
  void new_line(std::size_t depth) { raw(escaped_.assign(1, '\n').append(depth, ' ')); }
  /// Part of a string, between its quotes. The text is UTF-8, and may end in the middle of a character.
  void characters(std::string_view text);

  [[nodiscard]] std::uint64_t size() const { return spool_->size(); }
  void insert(std::uint64_t offset, std::string_view json) { insertions_[offset] = json; }
  void copy_to(Writer& writer) const;

 private:
  std::shared_ptr<detail::Spool> spool_ = detail::Spool::create();
  std::map<std::uint64_t, std::string> insertions_;
  std::string escaped_;
};

}  // namespace xhe::ndr
