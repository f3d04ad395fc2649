#pragma once

#include <memory>
#include <optional>
#include <string>

#include "base/src/xml/tree.h"
#include "xhe/envelope.h"
#include "xhe/limits.h"

namespace xhe::detail {

/// A receiver's lax validation looks inside a payload for the elements that XHE's schemas declare: signatures, and
/// XHE's own. If one is invalid, it rejects the whole envelope. This finds such an element in a payload's events.
class LaxProbe final : public xml::Handler {
 public:
  LaxProbe(Edition edition, const Limits& limits) : edition_(edition), limits_(limits) {}

  void start(const xml::StartTag& tag, const xml::Cursor& cursor) override;
  void end(const xml::Name& name, const xml::Cursor& cursor) override;
  void text(std::string_view text, const xml::Cursor& cursor) override;

  /// What the first such element is, if there is one.
  [[nodiscard]] const std::optional<std::string>& fault() const { return fault_; }

 private:
  [[nodiscard]] bool is_declared(const xml::Name& name) const;
  void spend(std::uint64_t bytes);
  void judge();

  Edition edition_;
  const Limits& limits_;
  /// The declared element that is open, and how many of its elements are.
  std::unique_ptr<xml::Tree> tree_;
  std::size_t depth_ = 0;
  std::uint64_t size_ = 0;
  /// Takes over inside the content of an envelope that is itself a payload.
  std::unique_ptr<LaxProbe> inner_;
  std::size_t inner_depth_ = 0;
  std::optional<std::string> fault_;
};

}  // namespace xhe::detail
