#include "base/src/xml/locate.h"

#include <map>
#include <memory>

namespace xhe::detail::xml {
namespace {

class Locator final : public Handler {
 public:
  explicit Locator(const std::vector<std::size_t>& elements) : elements_(elements) {}

  void start(const StartTag& tag, const Cursor& cursor) override {
    current_ = std::make_shared<Step>(Step{current_, std::string(tag.name.local)});
    current_->ordinal = ++current_->parent->children_named[current_->local];
    while (found_.size() < elements_.size() && elements_[found_.size()] == number_) {
      found_.emplace_back(cursor.position(), current_);
    }
    ++number_;
  }

  void end(const Name& /*name*/, const Cursor& /*cursor*/) override { current_ = current_->parent; }

  /// Only after the parse is it known whether an element has namesakes, and so needs its number.
  [[nodiscard]] std::vector<Place> places() const {
    std::vector<Place> all(elements_.size());
    for (std::size_t i = 0; i < found_.size(); ++i) all[i] = {found_[i].first, path_of(*found_[i].second)};
    return all;
  }

 private:
  struct Step {
    std::shared_ptr<Step> parent;
    std::string local;
    std::size_t ordinal = 0;
    std::map<std::string, std::size_t> children_named{};
  };

  static std::string path_of(const Step& step) {
    if (!step.parent) return "";
    const bool alone = step.parent->children_named.at(step.local) == 1;
    return path_of(*step.parent) + '/' + step.local + (alone ? "" : '[' + std::to_string(step.ordinal) + ']');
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
