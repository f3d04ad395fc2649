#include <libxml/parser.h>

#include <random>

#include "base/src/rejected.h"
#include "base/src/xml/libxml.h"
#include "base/src/xml/tree.h"
#include "tests/support/encodings.h"
#include "tests/support/support.h"

namespace xhe::test {
namespace {

namespace xml = detail::xml;

std::optional<Finding> parse_fault(const std::string& text, const xml::ParseOptions& options = {}) {
  try {
    xml::parse_tree(Source::bytes(text), options);
  } catch (const detail::Rejected& rejected) {
    return rejected.finding;
  }
  return std::nullopt;
}

TEST(Parser, NamesTheCauseOfMalformedInput) {
  using namespace std::string_literals;
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"", "the input is empty"},
           {" \n", "no XML element"},
           {"%PDF-1.7", "a PDF file"},
           {"{\"a\": 1}", "JSON; if it is BDNDR's form, xhe convert FILE --as xml"},
           {"hello", "starts with \"hello\""},
           {"<a>\n<b>text", "ends inside <b> of line 2"},
           {"<a><b c='", "cut short"},
           {"<a>\n</b>", "found </b> where </a> is expected"},
           {"\n<?xml version='1.0'?><a/>", "remove the blank line"},
           {"<a><?xml version='1.0'?></a>", "inside the document"},
           {"<?xml version='1.0' encoding='UTF-8'?><a>caf\xE9 noir</a>", "probably in Latin-1"},
           {"<?xml version='1.0' encoding='UTF-16'?><a/>", "saved in UTF-8 or another"},
           {encoded("<?xml version='1.0' encoding='UTF-8'?><a/>", "UTF-16"),
            "saved in UTF-16LE with a byte-order mark"},
           {"<?xml version='1.0' encoding='UTF-7'?><a/>", "not supported"},
           {"<?xml version='1.0' encoding='US-ASCII'?><a>\xE9</a>", "not valid in US-ASCII"},
           {"<?xml version='2.0'?><a/>", "version"},
           {"\xEF\xBB\xBF\xEF\xBB\xBF<a/>", "two byte-order marks"},
           {"\x4C\x6F\xA7\x94\x93\x40", "EBCDIC"},
           {"<a><\xC8\x9B/></a>", "fourth edition"},
           {"<a>R & D</a>", "&amp;"},
           {"<a>1 < 2</a>", "&lt;"},
           {"<a>]]></a>", "]]&gt;"},
           {"<a>&nbsp;</a>", "entity"},
           {"<a>\0</a>"s, "U+0000"},
           {"<a/><b/>", "after the end of the root"},
           {"<p:a/>", "add xmlns:p="},
           {"<a xmlns:p='u' xmlns:q='u' p:b='' q:b=''/>", "twice"},
           {"<a xmlns:p=''/>", "undeclare"},
           {"<!DOCTYPE a [<!ENTITY e SYSTEM 'secret.txt'>]><a>&e;</a>", "DOCTYPE"}}) {
    const Finding fault = parse_fault(text).value_or(Finding{});
    EXPECT_EQ(fault.rule, "XML") << text;
    EXPECT_TRUE(contains(fault.message, cause)) << text;
  }
}

TEST(Parser, NeverLetsExpatChooseAnotherEncoding) {
  Strings texts;
  for (const char* encoding : {"UTF-16LE", "UTF-16BE"}) {
    for (const char* start : {"\n", "\r\n", " ", "\t"}) texts.push_back(encoded(std::string(start) + "<a/>", encoding));
    for (const char* inner : {"<a/>", "\n<a/>", "\xEF\xBB\xBF<a/>"})
      texts.push_back("\xEF\xBB\xBF" + encoded(inner, encoding));
    // Decoded once, this is still UTF-16.
    for (const char* outer : {"UTF-16", "UTF-32"}) texts.push_back(encoded(encoded("<a/>", encoding), outer));
  }
  for (const std::string& text : texts) {
    const Finding fault = parse_fault(text).value_or(Finding{});
    EXPECT_EQ(fault.rule, "XML") << testing::PrintToString(text);
    EXPECT_TRUE(parse_fault(text, {.decoded = true}));
  }
  EXPECT_TRUE(contains(parse_fault(texts[0]).value_or(Finding{}).message, "byte-order mark"));
  EXPECT_FALSE(parse_fault(encoded("\n<a/>", "UTF-16")));
}

TEST(Parser, KeepsPositionsAcrossSeveralRunsOfPlainTextInAFragment) {
  const std::string run(200'000, 'A');
  const auto tree = xml::parse_tree(Source::bytes("<a>" + run + "<b/>" + run + "<c/>" + run + '\n' + run + "<d/></a>"),
                                    {.fragment = true, .origin = {7, 11}});
  const auto& children = tree->root().children;
  EXPECT_EQ(children.at(0)->position, (Position{7, 200'014}));
  EXPECT_EQ(children.at(1)->position, (Position{7, 400'018}));
  EXPECT_EQ(children.at(2)->position, (Position{8, 200'001}));
  EXPECT_EQ(children.at(2)->begin, 800'012U);
}

TEST(Parser, NeverLoadsWhatAnOperatorsDoctypeNames) {
  const Scratch scratch;
  const std::string secret = scratch.write("secret.txt", "secret");
  const auto tree =
      xml::parse_tree(Source::bytes("<!DOCTYPE a SYSTEM '" + secret + "' [<!ENTITY i 'inner'><!ENTITY e SYSTEM '" +
                                    secret + "'>]><a>&i;&e;</a>"),
                      {.allow_doctype = true});
  EXPECT_EQ(tree->root().text, "inner");
}

TEST(Parser, AFragmentCannotCloseTheElementAroundIt) {
  for (const char* text : {"</_>", "</_><_>", "</_><!--", "<a>"})
    EXPECT_TRUE(parse_fault(text, {.fragment = true})) << text;
}

TEST(Parser, KeepsPositionsAndOffsetsAcrossLongPlainText) {
  for (const std::size_t line_length : {std::size_t{76}, std::size_t{100'000}, std::size_t{1'000'000}}) {
    for (const bool cdata : {false, true}) {
      std::string body;
      std::uint64_t line = 1;
      for (std::size_t i = 1; i <= 400'000; ++i) {
        body += i % line_length == 0 ? '\n' : 'A';
        line += body.back() == '\n' ? 1 : 0;
      }
      const std::string before = cdata ? "<a>\xC3\xA9<![CDATA[" + body + "]]>" : "<a>\xC3\xA9" + body;
      const auto tree = xml::parse_tree(Source::bytes(before + "<b/>\n<c/></a>"));
      const std::size_t last_feed = before.rfind('\n');
      const xml::Node& next = *tree->root().children.at(0);
      EXPECT_EQ(next.position, (Position{line, before.size() - (line == 1 ? 0 : last_feed)}));
      EXPECT_EQ(next.begin, before.size());
      EXPECT_EQ(tree->root().children.at(1)->position, (Position{line + 1, 1}));
      EXPECT_TRUE(tree->root().text == "\xC3\xA9" + body + '\n');
    }
  }
}

TEST(Parser, SeesMarkupThatStraddlesTwoPiecesOfPlainText) {
  constexpr std::size_t kPiece = 65536;
  for (const std::string_view odd : {"]]>", "]]]>", "\x01", "&x", "<", "\xC3"}) {
    for (std::size_t before = 0; before <= odd.size(); ++before) {
      const std::string text =
          "<a>" + std::string(2 * kPiece - 3 - before, 'A').append(odd) + std::string(3 * kPiece, ' ') + "</a>";
      EXPECT_TRUE(parse_fault(text)) << odd << before;
    }
  }
  const std::string head = "<a>" + std::string(2 * kPiece - 4, 'A');
  EXPECT_EQ(xml::parse_tree(Source::bytes(head + "\r\n" + std::string(2 * kPiece, 'B') + "</a>"))->root().text.size(),
            4 * kPiece - 3);
}

TEST(Parser, AgreesWithLibxml2OnWhatIsWellFormed) {
  const std::string original =
      "<r xmlns='urn:d' xmlns:p='urn:p' a='1' p:b=\"&lt;\"><!--c--><p:e xml:lang='en'>t&#65;<![CDATA[<]]></p:e><?i "
      "d?><f/></r>";
  const std::string_view alphabet = "<>/:&;'\"= !-?[]pxr1";
  std::mt19937 random(20260131);
  std::size_t well_formed = 0;
  for (int round = 0; round < 3000; ++round) {
    std::string text = original;
    const std::size_t at = random() % text.size();
    text.replace(at, random() % 2, random() % 2, alphabet[random() % alphabet.size()]);
    const xml::LibxmlErrors errors;
    const std::unique_ptr<xmlParserCtxt, decltype(&xmlFreeParserCtxt)> context(xmlNewParserCtxt(), xmlFreeParserCtxt);
    const xml::Libxml<xmlDoc> document(
        xmlCtxtReadMemory(context.get(), text.data(), static_cast<int>(text.size()), nullptr, nullptr, 0));
    // libxml2 also wants each namespace name to be a URI, which Namespaces in XML (section 8) does not ask a parser to
    // check.
    if (errors.first().find("valid URI") != std::string::npos) continue;
    const bool judged = document && context->nsWellFormed != 0;
    EXPECT_EQ(!parse_fault(text), judged) << text;
    well_formed += judged ? 1 : 0;
  }
  EXPECT_GT(well_formed, 500U);
  EXPECT_LT(well_formed, 2500U);
}

}  // namespace
}  // namespace xhe::test
