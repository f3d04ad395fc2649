#include "base/src/xml/locate.h"

#include <algorithm>
#include <map>
#include <memory>

#include "base/src/xml/path.h"

namespace xhe::detail::xml {
namespace {

class Locator final : public Handler {
 public:
  explicit Locator(const std::vector<std::size_t>& elements) : elements_(elements) {}

  void start(const StartTag& tag, const Cursor& cursor) override {
    auto& [local, count] = *current_->children_named.try_emplace(std::string(tag.name.local)).first;
    current_ = std::make_shared<Step>(Step{current_, local, ++count, &count});
    while (found_.size() < elements_.size() && elements_[found_.size()] == number_) {
      found_.emplace_back(cursor.position(), current_);
    }
    ++number_;
  }

  void end(const Name& /*name*/, const Cursor& /*cursor*/) override { current_ = current_->parent; }

  /// Only after the parse is it known whether an element has namesakes, and so needs its number.
  [[nodiscard]] std::vector<Place> places() const {
    std::vector<Place> all(elements_.size());
    std::size_t bytes = 0;
    for (std::size_t i = 0; i < found_.size(); ++i) {
      all[i].position = found_[i].first;
      // A report with that many bytes is full, so nobody would see the further paths.
      if (bytes <= Limits{}.report_size) all[i].path = path_to(*found_[i].second);
      bytes += all[i].path.size();
    }
    return all;
  }

 private:
  struct Step {
    std::shared_ptr<Step> parent;
    /// This and `namesakes` point into the parent's `children_named`.
    std::string_view local;
    std::size_t ordinal = 0;
    const std::size_t* namesakes = nullptr;
    std::map<std::string, std::size_t> children_named{};
  };

  static std::string path_to(const Step& last) {
    std::vector<PathStep> steps;
    for (const Step* step = &last; step->parent; step = step->parent.get()) {
      steps.push_back({step->local, *step->namesakes == 1 ? 0 : step->ordinal});
    }
    std::ranges::reverse(steps);
    return path_of(steps);
  }

  const std::vector<std::size_t>& elements_;
  std::size_t number_ = 0;
  std::shared_ptr<Step> current_ = std::make_shared<Step>();
  std::vector<std::pair<Position, std::shared_ptr<Step>>> found_;
};

}  // namespace

std::vector<Place> locate(const std::vector<std::size_t>& elements, const std::function<void(Handler&)>& replay) {
  Locator locator(elements);
  replay(locator);
  return locator.places();
}

}  // namespace xhe::detail::xml
