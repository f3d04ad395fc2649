#pragma once

#include <cstddef>
#include <string_view>

#include "base/src/xml/tree.h"
#include "xhe/limits.h"

namespace xhe::crypto {

/// Holds the markup that describes keys. It is payload content, which the limits on the header have not seen, so
/// this applies them: past one it throws `Rejected` (`LIMIT`).
class BoundedTree final : public detail::xml::Handler {
 public:
  explicit BoundedTree(const Limits& limits) : limits_(limits) {}

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override;
  void end(const detail::xml::Name& name, const detail::xml::Cursor& cursor) override { tree_.end(name, cursor); }
  void text(std::string_view text, const detail::xml::Cursor& cursor) override;

  [[nodiscard]] const detail::xml::Node& root() const { return tree_.root(); }
  [[nodiscard]] const detail::xml::Node& current() const { return tree_.current(); }

 private:
  void spend(std::size_t nodes, std::size_t bytes);

  Limits limits_;
  detail::xml::Tree tree_;
  std::size_t nodes_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace xhe::crypto
