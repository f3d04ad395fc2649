#include "xhe/src/write/result_limits.h"

#include "base/src/rejected.h"
#include "tests/support/support.h"

namespace xhe::test {
namespace {

/// Whatever the limit, the quick answer must be that of reading the result.
void expect_exact_for(std::size_t Limits::*limit, std::size_t step) {
  const std::string text = envelope_xml(payload_xml("<a xmlns='urn:a'>text</a>"));
  const std::string added = "<s:s xmlns:s='urn:s' a='' b=''>" + std::string(400, 's') + "<s:t/><s:t/></s:s>";
  const auto passes = [](const auto& check) { return detail::collect(Report(), [&](Report&) { check(); }).valid(); };
  std::size_t refused = 0;
  for (std::size_t value = step; value < 200 * step; value += step) {
    Limits limits;
    limits.*limit = value;
    std::optional<detail::Document> document;
    passes([&] { document = detail::Document::read(Source::bytes(text), {limits}); });
    if (!document) continue;
    detail::Edits edits(document->text());
    edits.insert(document->root().content_end, added);
    const bool fits = passes([&] { detail::Document::read(edits.apply(), {limits}); });
    EXPECT_EQ(passes([&] { detail::refuse_result_past_limits(*document, edits, added.size()); }), fits) << value;
    refused += fits ? 0 : 1;
  }
  EXPECT_NE(refused, 0U);
}

TEST(ResultLimits, OnTheHeadersNodesAreThoseOfAReading) { expect_exact_for(&Limits::header_nodes, 1); }
TEST(ResultLimits, OnTheHeadersSizeAreThoseOfAReading) { expect_exact_for(&Limits::header_size, 25); }

}  // namespace
}  // namespace xhe::test
