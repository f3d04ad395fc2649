#include <openssl/evp.h>

#include "base/src/io/digest.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "base/src/xml/ncname.h"
#include "base/src/xml/root.h"
#include "tests/support/encodings.h"
#include "tests/support/support.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

TEST(NcName, IsANameWithoutAColon) {
  using namespace std::string_view_literals;
  for (const auto name : {"a"sv, "_a.b-1"sv, "\xC3\xA5r"sv}) EXPECT_TRUE(detail::xml::is_ncname(name)) << name;
  for (const auto text : {""sv, "a:b"sv, "1a"sv, "-a"sv, " a"sv, "a "sv, "a b"sv, "a\0b"sv, "a\xE5"sv, "\xC8\x9B"sv}) {
    EXPECT_FALSE(detail::xml::is_ncname(text)) << text;
  }
}

TEST(RootElement, IsReadWithItsPlaceAndPrologAndNothingAfterIt) {
  const detail::xml::Root root = detail::xml::read_root(
      Source::bytes(encoded("<?xml version='1.0'?>\n<!-- c -->\n <p:a xmlns:p='urn:p'><b></c>", "UTF-16")));
  EXPECT_EQ(root.ns, "urn:p");
  EXPECT_EQ(root.local, "a");
  EXPECT_EQ(root.position, (Position{3, 2}));
  EXPECT_TRUE(root.prolog.has_declaration);
  EXPECT_FALSE(root.prolog.encoding.is_utf8());
}

TEST(RootElement, MustBeThereAndFollowsADoctypeOnlyIfAllowed) {
  EXPECT_THROW(detail::xml::read_root(Source::bytes("<!-- c -->")), detail::Rejected);
  const Source with_doctype = Source::bytes("<!DOCTYPE a><a/>");
  EXPECT_THROW(detail::xml::read_root(with_doctype), detail::Rejected);
  EXPECT_EQ(detail::xml::read_root(with_doctype, {.allow_doctype = true}).local, "a");
}

TEST(StreamedDigest, GivesThePublishedValuesAndACopyGoesOnByItself) {
  detail::Digest empty(EVP_sha256());
  detail::Digest abc(empty);
  abc.write("a");
  detail::Digest copy(abc);
  abc.write("bc");
  copy.write("bc");
  EXPECT_EQ(detail::to_hex(empty.finish()), "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855");
  const std::string expected = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
  EXPECT_EQ(detail::to_hex(abc.finish()), expected);
  EXPECT_EQ(detail::to_hex(copy.finish()), expected);
}

TEST(StreamedDigest, OfAMissingAlgorithmIsAnError) { EXPECT_THROW(detail::Digest{nullptr}, Error); }

TEST(Joined, PutsTheSeparatorOnlyBetweenItemsEmptyOnesToo) {
  EXPECT_EQ(detail::joined(Strings{}), "");
  EXPECT_EQ(detail::joined(Strings{"a"}), "a");
  EXPECT_EQ(detail::joined(Strings{"", "b", ""}, "|"), "|b|");
  EXPECT_EQ(detail::joined(std::vector<Finding>{{"A"}, {"B"}}, ", ", &Finding::rule), "A, B");
  EXPECT_EQ(detail::joined(std::vector{1, 2}, "+", [](int n) { return std::to_string(n); }), "1+2");
}

}  // namespace
}  // namespace xhe::test
