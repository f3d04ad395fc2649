#include "base/src/io/streams.h"
#include "base/src/text.h"
#include "xhe/src/model/fields.h"
#include "xhe/src/read/document.h"

namespace xhe::detail {
namespace {

class ModelReader {
 public:
  explicit ModelReader(const Document& document) : document_(document), ns_(document.ns()) {}

  template <typename Aggregate>
  void read(const xml::Node& node, Aggregate& aggregate) const {
    for_each_field(aggregate, [&](const Field& field, auto& member) {
      const xml::Node* const parent = field.container.empty() ? &node : node.child(ns_.*field.module, field.container);
      if (parent == nullptr) return;
      for (const xml::Node* child : parent->children) {
        if (!child->name.is(ns_.*field.module, field.element)) continue;
        if (field.value_in_id) child = child->child(ns_.basic, "ID");
        // Without validation an element may be repeated; then the first counts, here as everywhere else.
        if (child != nullptr && !take(*child, member)) return;
      }
    });
  }

 private:
  /// Each returns whether the member can take more.
  template <typename T>
  bool take(const xml::Node& node, T& member) const {
    read(node, member);
    return false;
  }
  template <typename T>
  bool take(const xml::Node& node, std::optional<T>& member) const {
    return take(node, member.emplace());
  }
  template <typename T>
  bool take(const xml::Node& node, std::vector<T>& member) const {
    read(node, member.emplace_back());
    return true;
  }
  bool take(const xml::Node& node, std::optional<Content>& member) const {
    member.emplace(document_.content(node));
    return false;
  }

  template <SimpleValue Value>
  void read(const xml::Node& node, Value& value) const {
    value.value = node.text;
    for (const auto& attribute : attributes_of(value)) value.*attribute.member = node.attribute(attribute.name);
  }

  static void read(const xml::Node& node, bool& indicator) { indicator = is_true(node.text); }

  void read(const xml::Node& node, std::string& extension) const {
    const auto markup = document_.content(node);
    StringWriter writer(extension);
    markup->write_content(writer);
    extension = std::string(trim(extension));
  }

  const Document& document_;
  const EditionNamespaces& ns_;
};

}  // namespace

Envelope to_model(const Document& document) {
  Envelope envelope{.edition = document.edition(), .version = {}};
  ModelReader(document).read(document.root(), envelope);
  return envelope;
}

}  // namespace xhe::detail
