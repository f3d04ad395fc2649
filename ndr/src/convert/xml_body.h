#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "base/src/io/spool.h"
#include "base/src/json/value.h"

namespace xhe::ndr {

using detail::Json;

/// XML text in a private store, which remembers the JSON value that each line came from.
class XmlBody final : public Writer {
 public:
  void write(std::string_view bytes) override;
  /// Starts an indented line for a tag of the element that `origin` stands for.
  void new_line(std::size_t depth, const Json& origin);

  [[nodiscard]] detail::Slice bytes() const { return spool_->since(0); }
  /// A finding about the XML, moved to its place in the JSON.
  [[nodiscard]] Finding in_json(Finding finding) const;

 private:
  std::shared_ptr<detail::Spool> spool_ = detail::Spool::create();
  std::uint64_t line_ = 1;
  char last_ = '\0';
  std::vector<std::pair<std::uint64_t, const Json*>> origins_;
};

}  // namespace xhe::ndr
