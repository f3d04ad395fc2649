#include <algorithm>
#include <map>
#include <set>

#include "base/src/io/streams.h"
#include "sign/src/canonical_element.h"
#include "tests/sign/canonical_forms.h"
#include "tests/sign/dice.h"
#include "tests/support/support.h"

namespace xhe::test {
namespace {

namespace xml = detail::xml;
using xml::CanonicalForm;

/// Passes events on, with text cut at random places.
class Chopper final : public xml::Handler {
 public:
  Chopper(xml::Handler& next, unsigned seed) : next_(next), dice_(seed) {}
  void start(const xml::StartTag& tag, const xml::Cursor& cursor) override { next_.start(tag, cursor); }
  void end(const xml::Name& name, const xml::Cursor& cursor) override { next_.end(name, cursor); }
  void comment(std::string_view text, const xml::Cursor& cursor) override { next_.comment(text, cursor); }
  void instruction(std::string_view target, std::string_view data, const xml::Cursor& cursor) override {
    next_.instruction(target, data, cursor);
  }
  void text(std::string_view text, const xml::Cursor& cursor) override {
    while (!text.empty()) {
      const std::size_t size = 1 + dice_.below(text.size());
      next_.text(text.substr(0, size), cursor);
      text.remove_prefix(size);
    }
  }

 private:
  xml::Handler& next_;
  Dice dice_;
};

std::string canonical(const std::string& text, const CanonicalForm& form, unsigned seed = 0) {
  std::string bytes;
  detail::StringWriter writer(bytes);
  xml::Canonicaliser canonicaliser(form, writer);
  Chopper chopper(canonicaliser, seed);
  xml::parse(Source::bytes(text), chopper);
  canonicaliser.flush();
  return bytes;
}

/// Of the element named `apex`, in its place.
std::string canonical_apex(const std::string& text, const CanonicalForm& form) {
  const auto tree = xml::parse_tree(Source::bytes(text));
  const xml::Node& apex = *std::ranges::find(tree->nodes(), "apex", [](const auto& node) { return node.name.local; });
  return sign::canonical_element(Source::bytes(text.substr(apex.begin, apex.end - apex.begin)), apex, form, {});
}

/// Makes documents from few names, so that shadowing, repeating and undeclaring are common.
class DocumentMaker {
 public:
  explicit DocumentMaker(unsigned seed) : dice_(seed), apex_depth_(1 + dice_.below(3)) {}

  std::string document() {
    std::string text = dice_.pick({"", "<?xml version='1.0'?>\r\n"});
    text += asides();
    text += element({}, 0, true);
    return text + asides();
  }

  CanonicalForm form() {
    CanonicalForm form{.exclusive = dice_.one_in(2), .comments = dice_.one_in(2)};
    form.version_1_1 = !form.exclusive && dice_.one_in(2);
    while (form.exclusive && dice_.one_in(2)) form.prefixes.insert(prefix());
    return form;
  }

 private:
  using Scope = std::map<std::string, std::string>;

  std::string prefix() { return dice_.pick({"", "", "a", "b", "ab", "Z", "é"}); }

  std::string characters() {
    std::string text;
    for (std::size_t n = dice_.below(6); n > 0; --n) {
      text += dice_.pick({"x",     " ",      "\t",   "\n",     "\r\n",      "\r",       ">",
                          "&amp;", "&lt;",   "&gt;", "&quot;", "&apos;",    "&#13;",    "&#xA;",
                          "&#9;",  "&#x20;", "å",    "€",      "&#x1F600;", "\xC2\x85", "a:T"});
      if (dice_.one_in(10)) text.append(dice_.below(150), 'p');
    }
    return text;
  }

  std::string aside() {
    return dice_.pick({"<!---->", "<!-- <&>\r\n -->", "<?p?>", "<?p  ?>", "<?p  a<&>'\r\nb ?>", "\n", " "});
  }

  std::string asides() {
    std::string text;
    while (dice_.one_in(2)) text += aside();
    return text;
  }

  std::string usable_prefix(const Scope& scope) {
    const std::string chosen = prefix();
    return scope.contains(chosen) ? chosen : "";
  }

  Strings declarations(Scope& scope) {
    Strings written;
    for (std::set<std::string> declared; !dice_.one_in(2);) {
      const std::string name = prefix();
      if (!declared.insert(name).second) continue;
      scope[name] = name.empty() && dice_.one_in(3) ? "" : dice_.pick({"urn:1", "urn:2", "urn:10", "http://z/'"});
      written.push_back((name.empty() ? "xmlns" : "xmlns:" + name) + "=\"" + scope[name] + '"');
    }
    if (dice_.one_in(20)) written.emplace_back("xmlns:xml='http://www.w3.org/XML/1998/namespace'");
    return written;
  }

  std::string attributes(Scope& scope) {
    Strings all = declarations(scope);
    for (std::set<std::string> used; !dice_.one_in(3);) {
      const std::string owner = usable_prefix(scope);
      const std::string local = dice_.pick({"k", "K", "ka", "ö", "m"});
      if (!used.insert((owner.empty() ? "" : scope[owner]).append(" ").append(local)).second) continue;
      all.push_back((owner.empty() ? "" : owner + ':').append(local).append(" = '\"").append(characters()) + '\'');
    }
    for (const char* name : {"xml:lang", "xml:other"}) {
      if (dice_.one_in(5)) all.push_back(name + dice_.pick({"='sv'", "='en'", "=''"}));
    }
    if (dice_.one_in(6)) all.push_back("xml:space" + dice_.pick({"='preserve'", "='default'"}));
    if (dice_.one_in(6)) all.push_back("xml:id='i" + std::to_string(++ids_) + '\'');
    if (dice_.one_in(10) && !std::exchange(has_base_, true)) all.emplace_back("xml:base='http://example.org/a/'");
    for (std::size_t i = all.size(); i > 1; --i) std::swap(all[i - 1], all[dice_.below(i)]);
    std::string text;
    for (const std::string& attribute : all) text += dice_.pick({" ", "\n\t"}) + attribute;
    return text;
  }

  std::string element(Scope scope, std::size_t depth, bool leads_to_apex) {
    const std::string rest_of_tag = attributes(scope);
    const std::string owner = usable_prefix(scope);
    const bool is_apex = leads_to_apex && depth == apex_depth_;
    const std::string name = (owner.empty() ? "" : owner + ':') + (is_apex ? "apex" : dice_.pick({"e", "ü"}));
    std::string inside = content(scope, depth);
    if (leads_to_apex && !is_apex) inside += element(scope, depth + 1, true);
    inside += content(scope, depth);
    if (inside.empty() && dice_.one_in(2)) return '<' + name + rest_of_tag + " />";
    return '<' + name + rest_of_tag + '>' + inside + "</" + name + " >";
  }

  std::string content(const Scope& scope, std::size_t depth) {
    std::string text;
    while (dice_.below(5) < 3) {
      const std::size_t kind = dice_.below(5);
      if (kind == 0) text += characters();
      if (kind == 1) text += aside();
      if (kind == 2) text += dice_.pick({"<![CDATA[]]>", "<![CDATA[<&amp;>\r\n]]]>"});
      if (kind > 2 && depth < 4) text += element(scope, depth + 1, false);
    }
    return text;
  }

  Dice dice_;
  std::size_t apex_depth_;
  int ids_ = 0;
  bool has_base_ = false;
};

TEST(Canonicaliser, EqualsLibxml2OnGeneratedDocuments) {
  for (unsigned seed = 0; seed < 1000; ++seed) {
    DocumentMaker maker(seed);
    const std::string text = maker.document();
    const CanonicalForm form = maker.form();
    ASSERT_EQ(canonical(text, form, seed), libxml_canonical(text, form).value_or("refused")) << seed << '\n' << text;
  }
}

TEST(Canonicaliser, EqualsLibxml2OnOneElementInItsPlace) {
  for (unsigned seed = 0; seed < 1000; ++seed) {
    DocumentMaker maker(seed);
    const std::string text = maker.document();
    const CanonicalForm form = maker.form();
    ASSERT_EQ(canonical_apex(text, form), libxml_canonical(text, form, "apex").value_or("refused")) << seed << '\n'
                                                                                                    << text;
  }
}

TEST(Canonicaliser, EqualsLibxml2WhereverTheInputIsCutIntoChunks) {
  const std::string tail = "&amp;\r\n€<b c='\r\n&#9;'/><![CDATA[<]]>&#13;<?p d?>" + std::string(200, 'y') + "></a>";
  for (std::size_t shift = 0; shift < 64; ++shift) {
    const std::string text = "<a>" + std::string(detail::kChunkSize - shift, 'x') + tail;
    ASSERT_TRUE(canonical(text, {}) == libxml_canonical(text, {})) << shift;
  }
}

TEST(Canonicaliser, HoldsLittleWhateverADocumentRepeats) {
  for (const char* piece : {"text<!---->", "&amp;<!---->", "text<?p?>", "<b/>", "<b c=''/>"}) {
    std::string text = "<a>";
    for (int i = 0; i < 40'000; ++i) text += piece;
    std::size_t largest = 0;
    detail::FunctionWriter writer([&](std::string_view bytes) { largest = std::max(largest, bytes.size()); });
    xml::Canonicaliser canonicaliser({}, writer);
    xml::parse(Source::bytes(text += "</a>"), canonicaliser);
    canonicaliser.flush();
    EXPECT_LT(largest, detail::kChunkSize) << piece;
  }
}

TEST(Canonicaliser, EscapesANamespaceAsAnAttributeValue) {
  // Canonical XML 1.0, 2.3. libxml2 leaves the ampersand bare, so it cannot be the judge here.
  EXPECT_EQ(canonical("<a xmlns='urn:x?a&amp;b&quot;'/>", {}), "<a xmlns=\"urn:x?a&amp;b&quot;\"></a>");
}

TEST(Canonicaliser, WritesARelativeNamespaceAsItStands) {
  EXPECT_EQ(canonical("<a xmlns='relative'/>", {}), "<a xmlns=\"relative\"></a>");
}

}  // namespace
}  // namespace xhe::test
