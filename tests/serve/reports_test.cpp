#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <filesystem>

#include "tests/serve/running.h"
#include "tests/support/keys.h"

// The two fronts give the same reports, verdicts and bytes.

namespace xhe::test {
namespace {

int http_status_for(int exit_status) { return std::array{200, 422, 400, 500}.at(exit_status); }

Strings xml_files_under(const std::string& folder) {
  Strings files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    if (entry.path().extension() == ".xml") files.push_back(entry.path());
  }
  std::ranges::sort(files);
  return files;
}

/// Without what only the service has, the payloads' content, which is added to `contents`.
std::string without_contents(std::string report, Strings& contents) {
  constexpr std::string_view kStart = R"(,"content_base64":")";
  for (std::size_t at = report.find(kStart); at != std::string::npos; at = report.find(kStart, at)) {
    const std::size_t end = report.find('"', at + kStart.size());
    contents.push_back(report.substr(at + kStart.size(), end - at - kStart.size()));
    report.erase(at, end + 1 - at);
  }
  return report;
}

class ServeReports : public testing::Test {
 protected:
  /// Sends each file through the command, as standard input, and through the route.
  void expect_equal(const std::string& command, const Strings& options, const Strings& files) {
    Strings service_options = options;
    service_options.insert(service_options.end(), {"--token-file", "token"});
    const RunningService service(scratch, service_options);
    for (const std::string& file : files) {
      SCOPED_TRACE(fmt::format("{} {}", command, file));
      Strings words{command, "-", "--format", "json"};
      words.insert(words.end(), options.begin(), options.end());
      if (command == "unwrap") words.insert(words.end(), {"-d", "out"});
      std::filesystem::remove_all(scratch.path("out"));
      Outcome outcome = scratch.xhe(words, read_file(file));
      while (outcome.out.find(R"("file":"out/)") != std::string::npos) {
        outcome.out = replaced(outcome.out, R"("file":"out/)", R"("file":")");
      }
      const Reply reply = service.post("/v1/" + command, read_file(file));
      Strings contents;
      EXPECT_EQ(reply.status, http_status_for(outcome.status));
      EXPECT_EQ(without_contents(reply.body, contents), outcome.out);
      EXPECT_EQ(contents.size(), scratch.files("out").size());
      if (!contents.empty()) expect_contents_as_in_folder(reply.body);
    }
  }

  void expect_contents_as_in_folder(const std::string& report) {
    scratch.write("report.json", report);
    const Outcome compared = scratch.shell(R"(set -e
      jq -r '.payloads[] | select(.content_base64) | .file, .content_base64' report.json |
      while read -r name && read -r content; do base64 -d <<< "$content" | cmp - "out/$name"; done)");
    EXPECT_EQ(compared.status, 0) << compared;
  }

  /// Signed, forged, encrypted and other envelopes, which need keys and so are not among the samples.
  Strings made_samples() {
    scratch.write("stale.crl", save_keys(scratch, {"sender", "alice", "bob"}).crl({}, -10, -5));
    const Outcome made = scratch.shell(fmt::format(R"(set -e; mkdir made; head -c 200000 /dev/urandom > large.bin
      wrap() {{ xhe wrap '{}' large.bin --to b --sign-key sender.key --sign-cert sender.pem "$@"; }}
      wrap --external https://example.com/a --hash > made/signed.xml
      sed 's/>b</>c</' made/signed.xml > made/forged.xml
      wrap --encrypt-to alice.pem > made/ours.xml
      wrap --encrypt-to bob.pem > made/not-ours.xml
      head -c 900 made/signed.xml > made/cut.xml
      : > made/empty.xml)",
                                                   source_path("val/invoice.xml")));
    EXPECT_EQ(made.status, 0) << made;
    return xml_files_under(scratch.path("made"));
  }

  Scratch scratch;
  const Strings samples = xml_files_under(source_path("val"));
};

TEST_F(ServeReports, ValidateEqualsTheCommandOnEverySample) {
  EXPECT_GT(samples.size(), 10U);
  expect_equal(
      "validate",
      {"--cva", source_path("val/xhe-default.cva"), "--schematron", source_path("val/invoice.sch"), "--strict"},
      samples);
}

TEST_F(ServeReports, InspectEqualsTheCommandOnEverySample) { expect_equal("inspect", {}, samples); }

TEST_F(ServeReports, UnwrapEqualsTheCommandOnEverySample) { expect_equal("unwrap", {}, samples); }

TEST_F(ServeReports, VerifyEqualsTheCommandOnEverySample) {
  Strings files = made_samples();
  files.insert(files.end(), samples.begin(), samples.end());
  expect_equal("verify", {"--trust", "ca.pem"}, files);
}

TEST_F(ServeReports, UnwrapWithKeysEqualsTheCommand) {
  const Strings files = made_samples();
  expect_equal("unwrap", {"--trust", "ca.pem", "--decrypt-key", "alice.key"}, files);
  expect_equal("unwrap", {"--trust", "ca.pem"}, {scratch.path("made/ours.xml")});
}

TEST_F(ServeReports, AStaleRevocationListIs500WithItsFinding) {
  const Strings files = made_samples();
  const Strings options{"--trust", "ca.pem", "--crl", "stale.crl"};
  expect_equal("verify", options, {files.back()});
  const RunningService service(scratch, options);
  EXPECT_TRUE(is(service.post("/v1/verify", read_file(files.back())), 500, "operators_fault"));
  const std::vector<Part> parts{{"file", "", "text"}, {"encrypt-to", "", scratch.read("alice.pem")}};
  EXPECT_TRUE(is(service.post_form("/v1/wrap?to=b", parts), 500, "out of date"));
}

TEST_F(ServeReports, PublishedEnvelopesGetEqualReportsToo) {
  XHE_NEEDS_CORPUS();
  expect_equal("unwrap", {}, xml_files_under(corpus_path("xhe")));
}

}  // namespace
}  // namespace xhe::test
