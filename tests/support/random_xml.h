#pragma once

#include <random>
#include <string>
#include <vector>

namespace xhe::test {

/// Makes well-formed elements with every kind of namespace use, reference, quoting and line end.
class RandomElements {
 public:
  explicit RandomElements(unsigned seed) : random_(seed) {}

  std::string next() { return element({}, 0); }

 private:
  using Choices = std::vector<std::string>;

  std::string pick(const Choices& choices) { return choices[random_() % choices.size()]; }
  bool sometimes() { return random_() % 3 == 0; }

  std::string characters() {
    std::string text;
    while (!sometimes()) {
      text += pick({"a", " ", "\t", "\n", "\r\n", "&amp;", "&lt;", ">", "&#13;", "&#x9;", "&quot;", "\xC3\xA5",
                    "\xF0\x9F\x98\x80", " xha:ID ", " p:name "});
    }
    return text;
  }

  std::string element(Choices prefixes, int depth) {
    std::string attributes;
    // The envelope's own prefixes are among them.
    for (const std::string prefix : {"p", "x", "xha"}) {
      if (!sometimes()) continue;
      attributes.append(pick({" ", "\n  "})).append("xmlns:").append(prefix);
      attributes.append("='urn:").append(prefix).append(pick({"1", "2"})).append("'");
      prefixes.push_back(prefix + ':');
    }
    if (sometimes()) attributes += pick({" xmlns=\"urn:default\"", " xmlns=''"});
    prefixes.emplace_back("");
    for (const std::string name : {"b", "a"}) {
      if (sometimes()) attributes += ' ' + pick(prefixes) + name + pick({"=", " = "}) + '"' + characters() + '"';
    }
    const std::string name = pick(prefixes) + pick({"e", "Payload", "\xC3\xA9"});
    if (depth > 3 || random_() % 6 == 0) return '<' + name + attributes + pick({"/>", " />"});
    std::string content;
    while (!sometimes()) {
      content += sometimes() ? element(prefixes, depth + 1)
                             : pick({characters(), "<![CDATA[<&]]]>", "<!-- </xha:PayloadContent> -->", "<?pi data?>"});
    }
    return '<' + name + attributes + '>' + content + "</" + name + pick({">", "\n>"});
  }

  std::mt19937 random_;
};

}  // namespace xhe::test
