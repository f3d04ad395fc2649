#include "cva/src/rules/context_index.h"

#include "cva/src/dom/node.h"

namespace xhe::cva::rules {

const ContextIndex::Entry* ContextIndex::Candidates::next() {
  std::span<const Entry>* best = nullptr;
  for (std::span<const Entry>& run : runs_) {
    if (!run.empty() && (best == nullptr || run.front().rank < best->front().rank)) best = &run;
  }
  if (best == nullptr) return nullptr;
  const Entry* entry = best->data();
  *best = best->subspan(1);
  return entry;
}

void ContextIndex::add(const Context& context, const xpath::PatternPath& path) {
  const Entry entry{size_++, &context, &path};
  const xpath::PatternStep& last = path.back();
  Table& table = last.kind == xpath::NodeKind::attribute ? attributes_ : others_;
  if (!last.local) return table.any_name.push_back(entry);

  Named& named = table.by_name[*last.local];
  if (path.size() > 1 && !last.descendant) {
    if (const auto& parent = path[path.size() - 2].local) return named.by_parent[*parent].push_back(entry);
  }
  named.any_parent.push_back(entry);
}

ContextIndex::Candidates ContextIndex::candidates(const xmlNode& node) const {
  const Table& table = node.type == XML_ATTRIBUTE_NODE ? attributes_ : others_;
  Candidates found;
  found.runs_[0] = table.any_name;
  const auto named = table.by_name.find(dom::local_name(node));
  if (named == table.by_name.end()) return found;

  found.runs_[1] = named->second.any_parent;
  const auto& by_parent = named->second.by_parent;
  if (by_parent.empty() || !dom::is_element(node.parent)) return found;
  if (const auto run = by_parent.find(dom::local_name(*node.parent)); run != by_parent.end())
    found.runs_[2] = run->second;
  return found;
}

}  // namespace xhe::cva::rules
