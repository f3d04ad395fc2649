#include <fmt/format.h>

#include "tests/serve/running.h"
#include "tests/support/keys.h"

namespace xhe::test {
namespace {

TEST(ServePage, HasAStrictContentSecurityPolicy) {
  const Scratch scratch;
  Reply page = RunningService(scratch).get("/");
  const std::string& policy = page.headers["content-security-policy"];
  EXPECT_TRUE(policy.starts_with("default-src 'none'; script-src 'self';"));
  EXPECT_TRUE(contains(policy, "frame-ancestors 'none'"));
  EXPECT_FALSE(contains(policy, "unsafe"));
  EXPECT_EQ(page.headers["x-content-type-options"], "nosniff");
  EXPECT_FALSE(contains(page.body, "://"));
}

/// page.py has the cases, so that Chromium starts only once.
TEST(ServePage, WorksInChromium) {
  const Scratch scratch;
  save_keys(scratch, {"sender", "alice"});
  const Outcome made = scratch.shell(
      fmt::format(R"(set -e; cp '{}'/{{three-payloads.xml,fail-{{model,clauses}}.xml,invoice.xml,note.txt}} .
    signed='--from GLN::5790000435951 --to GLN::7300010000001 --sign-key sender.key --sign-cert sender.pem'
    echo confidential | xhe wrap - $signed --encrypt-to alice.pem -o encrypted.xml
    xhe wrap invoice.xml note.txt $signed --id 2026-0042 --created 2026-01-31T12:00:00Z |
      sed 's/>note.txt</>invoice.xml</' > rejected.xml
    dbn='--network dbnalliance --from GLN::5790000435951 --to GLN::7300010000001'
    xhe wrap invoice.xml $dbn --id invoice-1 | xhe unwrap - --network dbnalliance -d got --format json |
      xhe respond - $dbn --transport-id 1 --reject 'BV:This invoice was received before' -o response.xml)",
                  source_path("val")));
  ASSERT_EQ(made.status, 0) << made;
  const RunningService plain(scratch);
  const RunningService trusting(scratch, {"--trust", "ca.pem", "--decrypt-key", "alice.key", "--token-file", "token"});
  const Outcome outcome =
      scratch.run({"python3", "-B", source_path("tests/serve/page.py"), plain.url(), trusting.url()});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
}

}  // namespace
}  // namespace xhe::test
