#include "xhe/src/payload/path_reader.h"

#include <algorithm>

#include "base/src/text.h"

namespace xhe::detail {
namespace {

class PathValueReader final : public xml::Handler {
 public:
  explicit PathValueReader(const std::vector<ElementPath>& paths) {
    wanted_.reserve(paths.size());
    for (const ElementPath& path : paths) {
      wanted_.push_back({PathFollower(path), path.empty() ? Stage::over : Stage::waiting});
    }
  }

  void start(const xml::StartTag& tag, const xml::Cursor& cursor) override {
    for (Wanted& wanted : wanted_) {
      if (!wanted.follower.start(tag.name, cursor) || wanted.stage != Stage::waiting) continue;
      wanted.stage = Stage::reading;
      wanted.found.position = cursor.position();
      const auto scheme = tag.attribute("schemeID");
      if (scheme && !is_blank(*scheme)) wanted.found.value.scheme_id = *scheme;
    }
  }
  void text(std::string_view text, const xml::Cursor& /*cursor*/) override {
    constexpr std::size_t kLongest = std::size_t{64} << 10;
    for (Wanted& wanted : wanted_) {
      if (wanted.stage != Stage::reading) continue;
      wanted.found.value.value += text;
      if (wanted.found.value.value.size() <= kLongest) continue;
      wanted.found = {};
      wanted.stage = Stage::over;
    }
  }
  void end(const xml::Name& /*name*/, const xml::Cursor& cursor) override {
    for (Wanted& wanted : wanted_) {
      if (wanted.follower.end(cursor)) wanted.stage = Stage::over;
    }
  }
  [[nodiscard]] bool done() const override {
    return std::ranges::all_of(wanted_, [](const Wanted& wanted) { return wanted.stage == Stage::over; });
  }

  [[nodiscard]] std::vector<std::optional<FoundValue>> values() const {
    std::vector<std::optional<FoundValue>> values(wanted_.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
      const std::string_view text = trim(wanted_[i].found.value.value);
      if (!text.empty()) values[i].emplace(wanted_[i].found).value.value = text;
    }
    return values;
  }

 private:
  enum class Stage { waiting, reading, over };
  struct Wanted {
    PathFollower follower;
    Stage stage;
    FoundValue found{};
  };
  std::vector<Wanted> wanted_;
};

}  // namespace

bool PathFollower::start(const xml::Name& name, const xml::Cursor& cursor) {
  // The root has depth 1 and is no step, so the element for step `matched_` has the depth `matched_ + 2`.
  if (cursor.depth() != matched_ + 2 || matched_ == path_->size()) return false;
  const ElementStep& step = (*path_)[matched_];
  return name.is(step.ns, step.local) && ++matched_ == path_->size();
}

bool PathFollower::end(const xml::Cursor& cursor) {
  if (matched_ == 0 || cursor.depth() != matched_ + 1) return false;
  return matched_-- == path_->size();
}

std::vector<std::optional<FoundValue>> read_values(const XmlInput& input, const std::vector<ElementPath>& paths) {
  PathValueReader reader(paths);
  if (!reader.done()) xml::parse(input.bytes.source(), reader, input.options);
  return reader.values();
}

}  // namespace xhe::detail
