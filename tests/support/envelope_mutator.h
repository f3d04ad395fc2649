#pragma once

#include <random>
#include <string>
#include <utility>
#include <vector>

#include "base/src/io/base64.h"
#include "tests/support/support.h"
#include "xhe/src/read/document.h"

namespace xhe::test {

/// Changes one element of an envelope, outside payload and extension content.
class EnvelopeMutator {
 public:
  EnvelopeMutator(const std::string& envelope, unsigned seed)
      : document_(detail::Document::read(Source::bytes(envelope))), text_(document_.text().string()), random_(seed) {
    gather(document_.root());
  }

  /// The changed envelope, and what was done.
  std::pair<std::string, std::string> next() {
    const Node& node = *pick(nodes_);
    const std::string element = bytes(node.begin, node.end);
    const std::string start = bytes(node.begin, node.content_begin);
    const auto in_place = [&](const std::string& with, const std::string& what) {
      return std::pair(bytes(0, node.begin) + with + text_.substr(node.end), what + " at " + node.path());
    };
    const auto in_tag = [&](const std::string& attribute) {
      return in_place(std::string(element).insert(1 + node.name.qualified.size(), ' ' + attribute), attribute);
    };
    switch (random_() % 7) {
      case 0:
        return in_place("", "drop");
      case 1:
        return in_place(element + element, "repeat");
      case 2: {
        const Node& other = *pick(node.parent->children);
        if (other.begin <= node.begin) return next();
        return {bytes(0, node.begin) + bytes(other.begin, other.end) + bytes(node.end, other.begin) + element +
                    text_.substr(other.end),
                "swap " + node.path() + " with " + other.path()};
      }
      case 3: {
        const std::string name =
            std::string(node.name.qualified.substr(0, node.name.qualified.size() - node.name.local.size()))
                .append(random_() % 4 == 0 ? "Unknown" : pick(nodes_)->name.local);
        if (document_.content(node) || name.ends_with("Content")) return next();
        const std::string end = node.content_end == node.end ? "" : "</" + name + '>';
        return in_place('<' + name + bytes(node.begin + 1 + node.name.qualified.size(), node.content_end) + end,
                        "rename to " + name);
      }
      case 4: {
        if (node.content_end == node.end || document_.content(node)) return next();
        const std::string value = pick(values_);
        // libxml2 passes over characters that base64 does not have, where XML Schema (part 2, 3.2.16) forbids them.
        if (node.text.size() > 40 && detail::from_base64(node.text) && value.find_first_of("-:%#") != std::string::npos)
          return next();
        const std::string kept = node.children.empty() ? "" : bytes(node.content_begin, node.content_end);
        return in_place(start + value + kept + bytes(node.content_end, node.end), "value " + value);
      }
      case 5: {
        if (node.attributes.empty()) return next();
        const std::string name(pick(node.attributes).name.qualified);
        const std::size_t value = start.find(name + "=\"") + name.size() + 2;
        const std::string bad = pick(values_);
        return in_place(std::string(element).replace(value, start.find('"', value) - value, bad), name + '=' + bad);
      }
      default: {
        const std::string name = pick(attributes_);
        return node.attribute(name) ? next() : in_tag(name + "='en'");
      }
    }
  }

 private:
  using Node = detail::xml::Node;

  void gather(const Node& parent) {
    for (const Node* child : parent.children) {
      nodes_.push_back(child);
      gather(*child);
    }
  }

  template <typename T>
  const T& pick(const std::vector<T>& choices) {
    return choices[random_() % choices.size()];
  }

  [[nodiscard]] std::string bytes(std::uint64_t begin, std::uint64_t end) const {
    return text_.substr(begin, end - begin);
  }

  const Strings values_{"",
                        " ",
                        "x y",
                        "true",
                        "False",
                        "0",
                        "2",
                        "QUJD",
                        "en-GB",
                        "urn:a:b",
                        "%zz",
                        "a#b#c",
                        "2026-02-28T23:59:59Z",
                        "2026-02-30T00:00:00Z",
                        "2026-01-31",
                        "2026-01-31T24:00:00",
                        "2026-01-31T12:00:00+15:00",
                        "2026-01-31 12:00:00",
                        "0000-01-01T00:00:00Z",
                        "2026-01-31T12:00:60Z",
                        "2026-01-31T12:00:00.Z"};
  const Strings attributes_{"schemeID", "listID", "languageID", "languageLocaleID", "name",
                            "format",   "Id",     "URI",        "xml:lang",         "other"};

  detail::Document document_;
  std::string text_;
  std::mt19937 random_;
  std::vector<const Node*> nodes_;
};

}  // namespace xhe::test
