#include <fmt/format.h>

#include <sstream>

#include "tests/serve/running.h"
#include "tests/support/keys.h"

// What other people's code relies on. The manual's curl client runs with its other shell blocks.

namespace xhe::test {
namespace {

class ServeClients : public testing::Test {
 protected:
  void SetUp() override {
    scratch.write("note.txt", sample("note.txt"));
    ASSERT_EQ(scratch
                  .shell("xhe wrap note.txt --to b --sign-key sender.key --sign-cert sender.pem --encrypt-to alice.pem "
                         "-o good.xml && sed 's/>b</>c</' good.xml > forged.xml")
                  .status,
              0);
  }

  Scratch scratch;
  const Identity authority = save_keys(scratch, {"sender", "alice"});
  const RunningService service{scratch, {"--token-file", "token", "--trust", "ca.pem", "--decrypt-key", "alice.key"}};
};

TEST_F(ServeClients, TheManualsJavaClientWorks) {
  scratch.write("Receive.java", manual_block("java"));
  ASSERT_EQ(scratch.run({"javac", "-J-XX:TieredStopAtLevel=1", "Receive.java"}).status, 0);
  const auto receive = [&](const std::string& file) {
    return scratch.run({"java", "-XX:TieredStopAtLevel=1", "Receive", service.url(), file});
  };
  EXPECT_EQ(receive("good.xml").out, sample("note.txt"));
  const Outcome forged = receive("forged.xml");
  EXPECT_EQ(forged.status, 1);
  EXPECT_TRUE(contains(forged.err, "SIG-DIGEST"));
}

TEST_F(ServeClients, TheManualsPythonClientWorks) {
  scratch.write("receive.py", manual_block("python"));
  const Outcome forged = scratch.run({"python3", "receive.py", service.url(), "forged.xml"});
  EXPECT_EQ(forged.status, 1);
  EXPECT_FALSE(contains(forged.err, "Traceback"));
  EXPECT_FALSE(scratch.has("received"));
  EXPECT_EQ(scratch.run({"python3", "receive.py", service.url(), "good.xml"}).status, 0);
  EXPECT_EQ(scratch.read("received/note.txt"), sample("note.txt"));
}

TEST_F(ServeClients, AnOutsideValidatorAcceptsTheDescriptionAndHoldsTheAnswersToIt) {
  scratch.write("openapi.json", service.get("/openapi.json").body);
  scratch.write("Report-1", service.post("/v1/unwrap", scratch.read("good.xml")).body);
  scratch.write("Report-2", service.post("/v1/verify", scratch.read("forged.xml")).body);
  scratch.write("Report-3", service.post("/v1/respond", "").body);
  scratch.write("Inspection-1", service.post("/v1/inspect", scratch.read("good.xml")).body);
  scratch.write("Health-1", service.get("/v1/health").body);
  // Left to itself, the validator may fetch OpenAPI's own schema. It is given Debian's copy, and no way to fetch.
  const std::string judge = R"(use JSON::Validator::Schema::OpenAPIv3; use Mojo::JSON 'decode_json'; use Mojo::File;
    sub load { decode_json(Mojo::File->new(shift)->slurp) }
    use Mojo::UserAgent; { no warnings; *Mojo::UserAgent::start = sub { die 'nothing is fetched' } }
    my $openapi = '/usr/share/openapi-specification/schemas/v3.0/schema.yaml';
    sub description { JSON::Validator::Schema::OpenAPIv3->new(shift, specification => $openapi) }
    my $description = description(load('openapi.json'));
    print "$_\n" for @{$description->errors};
    for my $file (@ARGV) {
      print "$file $_\n" for $description->validate(load($file), $description->get([qw(components schemas), $file =~ /^(\w+)/]));
    }
    my $broken = load('openapi.json');
    delete $broken->{paths}{'/v1/wrap'}{post}{responses};
    print "it refuses a broken one\n" if @{description($broken)->errors};)";
  const Outcome outcome =
      scratch.run({"perl", "-e", judge, "Report-1", "Report-2", "Report-3", "Inspection-1", "Health-1"});
  EXPECT_EQ(outcome.out, "it refuses a broken one\n") << outcome;
}

TEST_F(ServeClients, TheDescriptionAndTheManualHaveEveryRouteAndParameter) {
  const std::string description = service.get("/openapi.json").body;
  EXPECT_EQ(jq(".paths | keys | join(\" \")", description),
            "/ /metrics /openapi.json /v1/health /v1/inspect /v1/respond /v1/unwrap /v1/validate /v1/verify /v1/wrap");
  const std::string manual = read_file(source_path("docs/service.md"));
  for (const char* const route : {"/v1/unwrap", "/v1/wrap", "/v1/respond"}) {
    const std::string filter = fmt::format(R"(.paths["{}"].post.parameters | map(.name) | join("`, `"))", route);
    EXPECT_TRUE(contains(manual, fmt::format("| `{}` | `{}` |", route, jq(filter, description))));
  }
}

TEST(ServeContainer, TheRecipesCommandStartsTheService) {
  const Scratch scratch;
  std::string words = manual_block("dockerfile");
  words = replaced(words.substr(words.find("ENTRYPOINT")), R"(ENTRYPOINT ["xhe", "serve", )", "[");
  std::istringstream lines(jq(".[]", replaced(replaced(words, "0.0.0.0:8460", "127.0.0.1:0"), "/etc/xhe/", "")));
  Strings options;
  for (std::string word; lines >> word;) options.push_back(word);
  EXPECT_TRUE(is(RunningService(scratch, options).post("/v1/validate", sample("typed.xml")), 200));
}

}  // namespace
}  // namespace xhe::test
