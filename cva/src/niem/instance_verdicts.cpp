#include <fmt/format.h>

#include <utility>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "cva/src/niem/instance_reader.h"
#include "cva/src/niem/targets.h"

// What an `InstanceReader` does with each binding that it has found.

namespace xhe::cva::lists {

const Resolution& InstanceReader::resolve(const std::string& identifier) {
  if (const auto known = resolved_.find(identifier); known != resolved_.end()) return known->second;
  // Each costs a search of the catalog and of the disk.
  constexpr std::size_t kMostLists = 4096;
  if (resolved_.size() == kMostLists) {
    throw detail::Rejected("LIMIT", fmt::format("the document names more than {} code lists", kMostLists),
                           open_.back().position, path({}));
  }
  return resolved_.emplace(identifier, store_.resolve(identifier, unusable_)).first->second;
}

void InstanceReader::judge(const EffectiveBinding& binding, const SchemaBinding* source, std::string_view attribute) {
  found_bindings_ = true;
  const Resolution& resolution = resolve(binding.list_uri);
  if (auto finding = judge_binding(binding, resolution)) {
    if (finding->severity == Severity::error || is_news(finding->message)) add(std::move(*finding), attribute);
  } else if (binding.constraining) {
    voice_doubts(binding, *resolution.list, attribute);
  }
  if (matches_ != nullptr) keep_match(binding, resolution, attribute);

  if (source != nullptr && !source->unclaimed_schema.empty()) {
    warn_unclaimed("NIEM-3-1", source->unclaimed_schema, *binding.edition, kSchemaTarget);
  }
  if (resolution.list == nullptr) return;
  const CodeList& list = resolution.list->list();
  if (binding.edition->wants_list_target && resolution.list->lacks_target()) {
    warn_unclaimed("NIEM-6-2", list.name(), *binding.edition, kGenericodeTarget);
  }
  if (lists_used_.insert(resolution.list).second) {
    report_.notes.insert(report_.notes.end(), list.notes().begin(), list.notes().end());
  }
}

/// The value matched, but perhaps only because the list does not say what its author meant.
void InstanceReader::voice_doubts(const EffectiveBinding& binding, const BoundList& list, std::string_view attribute) {
  for (const std::string& doubt : list.doubts(binding.pairs)) {
    std::string message = fmt::format("the value may be out of range: in {}, {}", list.list().name(), doubt);
    if (!is_news(message)) continue;
    add({.rule = "NIEM-4-16", .message = std::move(message), .severity = Severity::warning}, attribute);
  }
  if (!list.orders_numbers_as_text(binding.pairs)) return;
  std::string note = fmt::format(
      "{}: its bounds are numbers but are compared as text, in which 100 is less than 20; give the value and the "
      "bounds a numeric type",
      list.list().name());
  if (is_news(note)) report_.notes.push_back(std::move(note));
}

void InstanceReader::keep_match(const EffectiveBinding& binding, const Resolution& resolution,
                                std::string_view attribute) {
  NiemMatch& match = matches_->emplace_back(match_binding(binding, resolution));
  match.position = open_.back().position;
  match.path = path(attribute);
  matches_size_ += sizeof match + match.path.size() + binding.list_uri.size() + match.rows.size() * sizeof(Row);
  for (const Pair& pair : binding.pairs) matches_size_ += sizeof(BoundValue) + pair.column.size() + pair.value.size();
  // Vectors hold up to twice what they need.
  const std::uint64_t most = limits_.in_memory_size / 2;
  if (matches_size_ <= most) return;
  throw detail::Rejected("LIMIT", fmt::format("the matches would take more than {}", detail::byte_count(most)),
                         match.position, match.path);
}

/// Only a warning: the document is not at fault, and few published lists were written with NIEM in mind.
void InstanceReader::warn_unclaimed(const char* rule, const std::string& file, const NiemEdition& edition,
                                    std::string_view target) {
  if (!is_news(file)) return;
  report_.add({.rule = rule,
               .message = fmt::format("the file is used for NIEM bindings, so its conformanceTargets should have {}#{}",
                                      edition.base, target),
               .severity = Severity::warning,
               .file = file});
}

}  // namespace xhe::cva::lists
