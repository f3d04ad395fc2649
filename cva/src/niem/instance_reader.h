#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "base/src/xml/parser.h"
#include "cva/src/niem/matcher.h"

namespace xhe::cva::lists {

/// Finds the bindings in a document as it streams by, and judges each. It holds only the open elements and the values
/// that their bindings need.
class InstanceReader final : public detail::xml::Handler {
 public:
  /// `matches`, unless null, gets every binding with its rows.
  InstanceReader(const Declarations& declarations, const ListStore& store, const Limits& limits, Report& report,
                 std::vector<NiemMatch>* matches)
      : declarations_(declarations), store_(store), limits_(limits), report_(report), matches_(matches) {}

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override;
  void text(std::string_view text, const detail::xml::Cursor& cursor) override;
  void end(const detail::xml::Name& name, const detail::xml::Cursor& cursor) override;
  [[nodiscard]] bool done() const override { return report_.full(); }
  /// Whether the document had any binding.
  [[nodiscard]] bool found_bindings() const { return found_bindings_; }

 private:
  /// A binding that is judged when its element ends.
  struct Pending {
    EffectiveBinding binding;
    /// Null for a run-time binding.
    const SchemaBinding* source = nullptr;
    /// For each pair of a complex binding, whether a child has been taken for it.
    std::vector<bool> taken{};

    [[nodiscard]] bool is_simple() const { return source == nullptr || source->is_simple(); }
  };
  struct Open {
    std::string local;
    /// Among its namesakes so far; 0 for the first.
    std::size_t ordinal;
    Position position;
    const Declaration* declaration = nullptr;
    const TypeFacts* type = nullptr;
    /// Whether it is under a wildcard that says `skip`.
    bool skipped = false;
    bool nil = false;
    bool keeps_text = false;
    std::string text{};
    std::vector<Pending> pending{};
    /// The pairs of its parent's complex bindings that take its value.
    std::vector<Pair*> fills{};
    std::map<std::string, std::size_t, std::less<>> children_seen{};
  };

  std::size_t ordinal_for(std::string_view local);
  void note_unused_schema(const detail::xml::StartTag& tag);
  void assess(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor);
  void join_complex_bindings();
  void check_claims(const detail::xml::StartTag& tag);
  void check_niem_markup(const detail::xml::StartTag& tag);
  void warn_of_unknown_namespace(const detail::xml::Name& name);
  void add_run_time_binding(const detail::xml::StartTag& tag, const NiemEdition& edition);
  void judge_attributes(const detail::xml::StartTag& tag);
  void judge_attribute(const std::string& name, std::string_view value);
  void judge(const EffectiveBinding& binding, const SchemaBinding* source, std::string_view attribute = {});
  void keep_match(const EffectiveBinding& binding, const Resolution& resolution, std::string_view attribute);
  void voice_doubts(const EffectiveBinding& binding, const BoundList& list, std::string_view attribute);
  const Resolution& resolve(const std::string& identifier);
  void warn_unclaimed(const char* rule, const std::string& file, const NiemEdition& edition, std::string_view target);
  /// True only the first time for each text.
  bool is_news(std::string text) { return said_.insert(std::move(text)).second; }
  /// Adds a finding at the innermost element, or at one of its attributes.
  void add(Finding finding, std::string_view attribute = {});
  [[nodiscard]] std::string path(std::string_view attribute) const;

  const Declarations& declarations_;
  const ListStore& store_;
  const Limits& limits_;
  Report& report_;
  std::vector<NiemMatch>* matches_;
  std::vector<Open> open_;
  /// Bytes of text in the open elements.
  std::size_t held_ = 0;
  bool has_targets_ = false;
  /// Each reads the whole catalog.
  std::size_t schema_searches_left_ = 64;
  bool found_bindings_ = false;
  std::string last_namespace_;
  /// Bytes in `matches_`.
  std::uint64_t matches_size_ = 0;
  std::map<std::string, Resolution> resolved_;
  std::set<ListStore::ListPlace> unusable_;
  std::set<const BoundList*> lists_used_;
  /// What this report has been told, and need not hear again for each value.
  std::set<std::string> said_;
};

}  // namespace xhe::cva::lists
