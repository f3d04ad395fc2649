#include "cva/src/rules/pass.h"

#include "base/src/namespaces.h"

namespace xhe::cva::rules {

namespace xml = detail::xml;

Pass::Pass(const RuleSet& rules, const Limits& limits)
    : rules_(rules), tree_(limits), judge_(rules, tree_, limits), open_{{.keeps = !rules.streams}} {}

void Pass::start(const xml::StartTag& tag, const xml::Cursor& cursor) {
  xmlNode& element = tree_.open(tag, cursor.position());
  Open open{.zone = open_.back().zone.of_child(element), .keeps = open_.back().keeps};
  if (rules_.streams) {
    judge_.judge_attributes(element, open.zone);
    open.context = judge_.context_of(element, open.zone);
    open.keeps |= open.context != nullptr && open.context->reach == xpath::Reach::content;
  }
  open_.push_back(open);
}

void Pass::end(const xml::Name& /*name*/, const xml::Cursor& /*cursor*/) {
  xmlNode& element = tree_.close();
  const Open closed = open_.back();
  open_.pop_back();
  if (closed.context != nullptr) judge_.judge(element, *closed.context, closed.zone);

  const bool stands_alone = !rules_.streams && !rules_.checks_header && closed.zone.payload == &element;
  if (stands_alone) {
    judge_.judge_all(element, closed.zone);
    judge_.evaluator().forget();
  }
  if (stands_alone || !open_.back().keeps) tree_.discard();
}

bool Pass::in_payload_text() const {
  const xmlNode& element = tree_.current();
  const Zone& zone = open_.back().zone;
  return (zone.header && dom::local_name(element) == "PayloadContent") ||
         (zone.payload != nullptr && dom::is_element(&element, detail::kXencNamespace, "CipherValue"));
}

void Pass::text(std::string_view text, const xml::Cursor& /*cursor*/) {
  constexpr std::size_t kPayloadTextKept = 4096;
  Open& open = open_.back();
  if (!open.keeps) return;
  if (open.text_size >= kPayloadTextKept && !rules_.reads_payload_text && in_payload_text()) return;
  open.text_size += text.size();
  tree_.add_text(text);
}

void Pass::comment(std::string_view text, const xml::Cursor& cursor) {
  if (open_.back().keeps) tree_.comment(text, cursor);
}

void Pass::instruction(std::string_view target, std::string_view data, const xml::Cursor& cursor) {
  if (open_.back().keeps) tree_.instruction(target, data, cursor);
}

void Pass::finish(Report& report) {
  if (!rules_.streams && !done()) judge_.judge_all(*dom::as_node(&tree_.document()), Zone::of(tree_.root()));
  judge_.report_to(report);
}

}  // namespace xhe::cva::rules
