#include "xhe/src/model/from_xml.h"

#include <algorithm>

#include "base/src/io/streams.h"
#include "base/src/text.h"
#include "xhe/src/model/fields.h"

namespace xhe::detail {
namespace {

class ModelReader {
 public:
  explicit ModelReader(const Document& document) : document_(document), ns_(document.ns()) {}

  template <typename Aggregate>
  void read(const xml::Node& node, Aggregate& aggregate) const {
    for_each_field(aggregate, [&](const Field& field, auto& member) {
      // Those in a container are the payloads and the extensions, which are read one by one.
      if (!field.container.empty()) return;
      const auto is_field = [&](const xml::Node* child) { return child->name.is(ns_.*field.module, field.element); };
      if constexpr (requires { member.emplace_back(); }) {
        member.reserve(static_cast<std::size_t>(std::ranges::count_if(node.children, is_field)));
      }
      for (const xml::Node* child : node.children) {
        if (!is_field(child)) continue;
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

Envelope outline_of(const Document& document) {
  Envelope envelope{.edition = document.edition(), .version = {}};
  ModelReader(document).read(document.root(), envelope);
  return envelope;
}

Header header_of(const Document& document) { return outline_of(document).header; }

Payload payload_of(const Document& document, std::size_t index) {
  Payload payload;
  ModelReader(document).read(*document.payloads().at(index), payload);
  return payload;
}

std::vector<const xml::Node*> extensions_in(const Document& document) {
  const xml::Node* const container = document.root().child(document.ns().extension, "XHEExtensions");
  if (container == nullptr) return {};
  return container->children_named(document.ns().extension, "XHEExtension");
}

Extension extension_of(const Document& document, const xml::Node& element) {
  Extension extension;
  ModelReader(document).read(element, extension);
  return extension;
}

// Without the schema pass, any step on the way may be repeated.
std::vector<const xml::Node*> sender_ids(const Document& document) {
  std::vector<const xml::Node*> nodes{&document.root()};
  for (const std::string_view step : {"Header", "FromParty", "PartyIdentification", "ID"}) {
    std::vector<const xml::Node*> below;
    for (const xml::Node* node : nodes) {
      const auto children = node->children_named(step == "ID" ? document.ns().basic : document.ns().aggregate, step);
      below.insert(below.end(), children.begin(), children.end());
    }
    nodes = std::move(below);
  }
  return nodes;
}

bool is_marked_encrypted(const Document& document, const xml::Node& payload) {
  const xml::Node* const indicator = payload.child(document.ns().basic, "InstanceEncryptionIndicator");
  return indicator != nullptr && is_true(indicator->text);
}

bool is_encrypted(const Payload& payload) {
  const Markup* const content = payload.content ? payload.content->markup().get() : nullptr;
  return payload.encrypted || (content != nullptr && content->is_element(kXencNamespace, "EncryptedData"));
}

bool is_encrypted(const Document& document, std::size_t index) {
  const xml::Node& payload = *document.payloads()[index];
  const auto content = document.payload_content(payload);
  return is_marked_encrypted(document, payload) || (content && content->is_element(kXencNamespace, "EncryptedData"));
}

Envelope to_model(const Document& document) {
  Envelope envelope = outline_of(document);
  const std::vector<const xml::Node*> extensions = extensions_in(document);
  envelope.extensions.reserve(extensions.size());
  for (const xml::Node* element : extensions) envelope.extensions.push_back(extension_of(document, *element));
  envelope.payloads.reserve(document.payloads().size());
  for (std::size_t i = 0; i < document.payloads().size(); ++i) envelope.payloads.push_back(payload_of(document, i));
  return envelope;
}

}  // namespace xhe::detail
