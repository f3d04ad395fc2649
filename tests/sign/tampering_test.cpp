#include <algorithm>
#include <deque>

#include "base/src/xml/tree.h"
#include "tests/sign/canonical_forms.h"
#include "tests/sign/dice.h"
#include "tests/sign/signatures.h"

namespace xhe::test {
namespace {

/// Its payloads rely on the envelope's declarations in names and in values, and on one of their own in `xsi:type`.
std::string rich_envelope() {
  const std::string payloads =
      payload_xml(
          "<i:Invoice xmlns:t='urn:types' xmlns:s='http://www.w3.org/2001/XMLSchema-instance'><i:Total s:type='t:Sum' "
          "unit='q:euro'>100</i:Total><?print copy?><Note xmlns='urn:note'>a &amp; b</Note></i:Invoice>",
          "<xhb:ID>invoice.xml</xhb:ID>") +
      payload_xml("pay 100&#13;\n", "<xhb:ContentTypeCode>text/plain</xhb:ContentTypeCode>") +
      payload_xml("AAECAwQF", "<xhb:ContentTypeCode>application/pdf</xhb:ContentTypeCode>");
  return replaced(envelope_xml(payloads), "<x:XHE ", "<x:XHE xmlns:i='urn:invoice' xmlns:q='urn:units' ");
}

/// What a receiver acts on.
struct Received {
  Header header;
  Strings payloads;
  bool operator==(const Received&) const = default;
};

/// Nothing if the envelope is refused. XML is compared without comments and unused declarations.
std::optional<Received> receive(const std::string& text, const sign::Verifier& verifier, bool validates) {
  Received received;
  std::deque<std::string> contents;
  const SinkChooser keep = [&](const Envelope& envelope, std::size_t position) {
    received.header = envelope.header;
    received.payloads.push_back(envelope.payloads.at(position - 1).id.value_or(Identifier{}).value);
    return Sink::string(contents.emplace_back());
  };
  if (!unwrap(Source::bytes(text), keep, {.verifier = &verifier, .insecure_skip_validation = !validates}).valid()) {
    EXPECT_TRUE(std::ranges::all_of(contents, &std::string::empty));
    return std::nullopt;
  }
  for (const std::string& content : contents) {
    received.payloads.push_back(
        libxml_canonical(content, {.exclusive = true, .prefixes = {"q", "t"}}).value_or(content));
  }
  return received;
}

/// One change at random. Most keep the document well-formed, so that it is the signature that has to notice.
std::string tampered(std::string text, Dice& dice) {
  const auto tree = detail::xml::parse_tree(Source::bytes(text));
  const auto any_node = [&]() -> const auto& { return tree->nodes()[1 + dice.below(tree->nodes().size() - 1)]; };
  const detail::xml::Node& node = any_node();
  const std::string element = text.substr(node.begin, node.end - node.begin);
  const std::size_t in_content = node.content_begin + dice.below(node.content_end - node.content_begin + 1);
  const std::size_t in_tag = node.begin + 1 + node.name.qualified.size();
  const std::uint64_t elsewhere = dice.one_in(2) ? any_node().content_end : any_node().begin;
  switch (dice.below(9)) {
    case 0:
      text[dice.below(text.size())] = static_cast<char>(' ' + dice.below(95));
      return text;
    case 1:
      return text.erase(node.begin, element.size());
    case 2:
      return text.insert(elsewhere, element);
    case 3:
      text.insert(elsewhere, element);
      return text.erase(node.begin + (elsewhere <= node.begin ? element.size() : 0), element.size());
    case 4:
      return text.insert(in_content, dice.pick({"<!--9-->", "<?p 9?>", "<![CDATA[]]>", " ", "9", "&#13;", "<a/>"}));
    case 5:
      return text.insert(in_tag, dice.pick({" xmlns:u='urn:unused'", " xmlns='urn:evil'", " xmlns:q='urn:evil'",
                                            " xmlns:t='urn:evil'", " xmlns:i='urn:evil'", " Id='a'", " xml:lang='x'"}));
    case 6:
      return text.insert(text.rfind("</ds:Signature>"), "<ds:Object>" + element + "</ds:Object>");
    case 7:
      return text.insert(elsewhere,
                         "<ds:Signature xmlns:ds='http://www.w3.org/2000/09/xmldsig#'>" + element + "</ds:Signature>");
    default:
      return replaced(text, dice.pick({"urn:units", "urn:types", "urn:invoice", "urn:note"}), "urn:evil");
  }
}

TEST(Tampering, IsRefusedOrChangesNothingThatTheReceiverGets) {
  const auto verifier = sign::Verifier::load(trusting());
  const sign::SignerOptions exclusive{.final = false, .canonicalization = sign::Canonicalization::exclusive};
  const Strings originals{signed_copy(rich_envelope()), signed_copy(rich_envelope(), {.xades = true}, alice()),
                          signed_copy(rich_envelope(), exclusive),
                          signed_copy(signed_copy(rich_envelope(), exclusive), {.final = false}, alice())};
  const std::optional<Received> expected = receive(originals[0], verifier, true);
  ASSERT_TRUE(expected);
  for (const std::string& original : originals) ASSERT_TRUE(receive(original, verifier, true) == expected);

  int accepted = 0;
  constexpr unsigned kRounds = 1000;
  for (unsigned seed = 0; seed < kRounds; ++seed) {
    Dice dice(seed);
    const std::string text = tampered(originals[seed % originals.size()], dice);
    const std::optional<Received> received = receive(text, verifier, dice.one_in(3));
    ASSERT_TRUE(!received || received == expected) << "seed " << seed << ":\n" << text;
    accepted += received ? 1 : 0;
  }
  // Both outcomes must be common, or the test shows little.
  EXPECT_GT(accepted, kRounds / 50);
  EXPECT_LT(accepted, kRounds / 2);
}

}  // namespace
}  // namespace xhe::test
