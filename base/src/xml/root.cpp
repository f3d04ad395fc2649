#include "base/src/xml/root.h"

namespace xhe::detail::xml {
namespace {

class RootReader final : public Handler {
 public:
  explicit RootReader(Root& root) : root_(root) {}
  void start(const StartTag& tag, const Cursor& cursor) override {
    root_.ns = tag.name.ns;
    root_.local = tag.name.local;
    root_.position = cursor.position();
  }
  [[nodiscard]] bool done() const override { return true; }

 private:
  Root& root_;
};

}  // namespace

Root read_root(const Source& source, const ParseOptions& options) {
  Root root;
  RootReader reader(root);
  root.prolog = parse(source, reader, options);
  return root;
}

}  // namespace xhe::detail::xml
