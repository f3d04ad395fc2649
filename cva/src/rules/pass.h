#pragma once

#include <cstddef>
#include <vector>

#include "cva/src/rules/judge.h"

namespace xhe::cva::rules {

/// One value pass over a document, from the events of its parser. Where the rules allow, it judges each element at its
/// end tag and lets it go, so that memory stays flat. Otherwise it holds a payload at a time, or the whole document.
class Pass final : public detail::xml::Handler {
 public:
  Pass(const RuleSet& rules, const Limits& limits);

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override;
  void end(const detail::xml::Name& name, const detail::xml::Cursor& cursor) override;
  void text(std::string_view text, const detail::xml::Cursor& cursor) override;
  void comment(std::string_view text, const detail::xml::Cursor& cursor) override;
  void instruction(std::string_view target, std::string_view data, const detail::xml::Cursor& cursor) override;
  [[nodiscard]] bool done() const override { return judge_.full(); }

  /// Call after the parse.
  void finish(Report& report);
  [[nodiscard]] const Judge& judge() const { return judge_; }

 private:
  struct Open {
    Zone zone{};
    /// When streaming, the context that waits for the end tag.
    const Context* context = nullptr;
    /// Whether the content is needed, for this element or one around it.
    bool keeps = false;
    /// Bytes of text directly inside, so far.
    std::size_t text_size = 0;
  };
  [[nodiscard]] bool in_payload_text() const;

  const RuleSet& rules_;
  dom::Tree tree_;
  Judge judge_;
  std::vector<Open> open_;
};

}  // namespace xhe::cva::rules
