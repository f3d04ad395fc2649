#include <fmt/format.h>

#include <csignal>

#include "serve/src/token.h"
#include "tests/serve/running.h"
#include "tests/support/keys.h"

namespace xhe::test {
namespace {

class ServeGuards : public testing::Test {
 protected:
  Scratch scratch;
  const std::string envelope = sample("three-payloads.xml");
};

TEST_F(ServeGuards, ItPrintsOneLineAndListensOnLoopback) {
  const RunningService service(scratch);
  EXPECT_TRUE(is(service.get("/v1/health"), 200, R"("status":"ready")"));
  EXPECT_TRUE(service.url().starts_with("http://127.0.0.1:"));
  EXPECT_EQ(service.out(), "listening on " + service.url() + '\n');
  EXPECT_TRUE(contains(scratch.xhe({"serve", "--help"}).out, "127.0.0.1:8460"));
}

TEST_F(ServeGuards, ItDoesNotStartBeyondLoopbackWithoutAToken) {
  for (const char* const address : {"0.0.0.0:0", "[::]:0"}) {
    const Outcome outcome = scratch.xhe({"serve", "--listen", address});
    EXPECT_EQ(outcome.status, 2) << outcome;
    EXPECT_TRUE(contains(outcome.err, "--token-file"));
    EXPECT_EQ(outcome.out, "");
  }
}

TEST_F(ServeGuards, ItDoesNotStartWithAPrivateKeyAndNoToken) {
  save_keys(scratch, {"alice"});
  for (const char* const option : {"--sign-key", "--decrypt-key"}) {
    const Outcome outcome = scratch.xhe({"serve", "--listen", "unix:socket", option, "alice.key"});
    EXPECT_EQ(outcome.status, 2) << outcome;
    EXPECT_TRUE(contains(outcome.err, "--token-file"));
    EXPECT_FALSE(scratch.has("socket"));
  }
}

TEST_F(ServeGuards, AWrongCallOrSetUpStopsItBeforeItListens) {
  scratch.write("empty", "\nsecond line\n");
  const std::vector<std::pair<Strings, int>> calls{{{"--token-file", "empty"}, 3},
                                                   {{"--token-file", "missing"}, 3},
                                                   {{"--trust", "missing"}, 3},
                                                   {{"--token-file", "-"}, 2},
                                                   {{"--allow-host", "http://a/"}, 2},
                                                   {{"--jobs", "0"}, 2},
                                                   {{"--xades"}, 2},
                                                   {{"--idle-timeout", "1000000000"}, 2},
                                                   {{"--no-verify"}, 2}};
  for (auto [words, status] : calls) {
    words.insert(words.begin(), {"serve", "--listen", "127.0.0.1:0"});
    EXPECT_EQ(scratch.xhe(words).status, status) << words.at(3);
  }
  for (const char* const address : {"8460", "127.0.0.1", "127.0.0.1:65536", "name.invalid:1", "::1:0", "unix:"}) {
    EXPECT_EQ(scratch.xhe({"serve", "--listen", address}).status, 2) << address;
  }
}

TEST_F(ServeGuards, EveryOperationAndTheMetricsNeedTheToken) {
  const RunningService service(scratch, {"--token-file", "token"});
  for (const char* const name : {"validate", "inspect", "verify", "unwrap", "wrap", "respond", "nothing"}) {
    Reply reply = service.connect().post(fmt::format("/v1/{}", name), envelope);
    EXPECT_TRUE(is(reply, 401, "Authorization: Bearer")) << name;
    EXPECT_EQ(reply.headers["www-authenticate"], "Bearer");
  }
  Client client = service.connect();
  for (const auto& [path, status] :
       {std::pair{"/metrics", 401}, {"/", 200}, {"/page.js", 200}, {"/v1/health", 200}, {"/openapi.json", 200}}) {
    client.send(head_text("GET", path));
    EXPECT_EQ(client.reply().status, status) << path;
  }
}

TEST_F(ServeGuards, OnlyTheWholeTokenPasses) {
  const RunningService service(scratch, {"--token-file", "token"});
  const std::string token = RunningService::kToken;
  const auto status_with = [&](const std::string& value) {
    return service.connect().post("/v1/validate", envelope, {"Authorization: " + value}).status;
  };
  EXPECT_EQ(status_with("Bearer " + token), 200);
  EXPECT_EQ(status_with("bearer " + token), 200);
  for (const std::string& wrong : {"Bearer " + token.substr(0, token.size() - 1), "Bearer " + token + 'n',
                                   "Bearer x" + token.substr(1), "Basic " + token, token, std::string("Bearer ")}) {
    EXPECT_EQ(status_with(wrong), 401) << wrong;
  }
  EXPECT_EQ(service.connect().post("/v1/validate?token=" + token, envelope).status, 401);
}

TEST_F(ServeGuards, ATokenFileIsReadAsWindowsToolsSaveIt) {
  for (const std::string& saved : {std::string("\xEF\xBB\xBFxy \r\nmore"), std::string("\xFF\xFEx\0y\0\r\0\n\0", 10),
                                   std::string("\xFE\xFF\0x\0y", 6)}) {
    EXPECT_TRUE(serve::Token::load(Source::bytes(saved)).matches("xy"));
  }
}

TEST_F(ServeGuards, AForeignHostIsRefused) {
  const RunningService service(scratch, {"--allow-host", "Xhe.Example"});
  for (const char* const host : {"localhost:1", "127.0.0.1:8460", "[::1]:8460", "[::1]", "xhe.example:443"}) {
    EXPECT_TRUE(is(service.post("/v1/validate", envelope, {fmt::format("Host: {}", host)}), 200)) << host;
  }
  for (const char* const host :
       {"other.example", "localhost.other.example", "127.0.0.1.other.example:8460", "a.xhe.example", "192.0.2.1", ""}) {
    EXPECT_TRUE(is(service.post("/v1/validate", envelope, {fmt::format("Host: {}", host)}), 403, "--allow-host"));
    EXPECT_TRUE(is(service.get("/", {fmt::format("Host: {}", host)}), 403)) << host;
  }
  EXPECT_TRUE(is(service.get("/", {"Host: localhost", "Host: other.example"}), 400));
}

TEST_F(ServeGuards, APageFromAnotherOriginCannotUseIt) {
  const RunningService service(scratch, {"--allow-host", "xhe.example"});
  const auto from = [&](const std::string& header) {
    return service.post("/v1/validate", envelope, {"Host: localhost:8460", header});
  };
  EXPECT_TRUE(is(from("Origin: http://localhost:8460"), 200));
  EXPECT_TRUE(is(from("Origin: https://xhe.example"), 200));
  for (const char* const origin :
       {"https://other.example", "null", "http://localhost:3000", "http://localhost", "https://xhe.example:8443", ""}) {
    const Reply reply = from(fmt::format("Origin: {}", origin));
    EXPECT_TRUE(is(reply, 403, "another origin")) << origin;
    EXPECT_FALSE(reply.headers.contains("access-control-allow-origin"));
  }
  EXPECT_TRUE(is(service.get("/metrics", {"Sec-Fetch-Site: cross-site"}), 403));
  EXPECT_TRUE(is(service.get("/", {"Sec-Fetch-Site: cross-site", "Sec-Fetch-Mode: navigate"}), 200));
}

TEST_F(ServeGuards, ARequestCannotNameAFileOrSwitchACheckOff) {
  const RunningService service(scratch);
  for (const char* const target :
       {"/v1/unwrap?no-verify",       "/v1/unwrap?no-validate=1", "/v1/unwrap?no-decrypt",
        "/v1/unwrap?content=text",    "/v1/unwrap?output=x",      "/v1/unwrap?directory=x",
        "/v1/verify?trust=x",         "/v1/verify?allow-weak",    "/v1/verify?at-time=2020-01-01",
        "/v1/validate?xsd=x",         "/v1/validate?network=x",   "/v1/validate?max-size=9G",
        "/v1/validate?payload=1",     "/v1/inspect?=x",           "/v1/wrap?to=b&manifest=x",
        "/v1/wrap?to=b&encrypt-to=x", "/v1/wrap?to=b&sign-key=x", "/v1/wrap?to=b&embed-in=x",
        "/v1/wrap?to=b&smp=x",        "/v1/wrap?to%00=b"}) {
    EXPECT_TRUE(is(service.post(target, envelope), 400, "there is no parameter")) << target;
  }
  EXPECT_TRUE(is(service.get("/v1/health?x=1"), 400));
}

TEST_F(ServeGuards, AManifestCannotNameAFile) {
  const RunningService service(scratch);
  for (const std::string& file : {scratch.write("private.txt", "marker"), std::string("private.txt")}) {
    const std::string manifest = fmt::format(R"({{"payloads": [{{"content": {{"file": "{}"}}}}]}})", file);
    EXPECT_TRUE(is(service.post_form("/v1/wrap?to=b", {{"manifest", "m.json", manifest}}), 400, "cannot name a file"));
    const Reply named = service.post_form("/v1/wrap?to=b", {{"file", file, "sent"}});
    EXPECT_TRUE(is(named, 200, ">private.txt<"));
    EXPECT_FALSE(contains(named.body, "marker"));
  }
}

TEST_F(ServeGuards, ARouteWhoseKeyOrTrustWasNotGivenSaysSo) {
  save_keys(scratch, {"alice"});
  const RunningService service(scratch);
  const auto wrapped = [&](const std::string& options) {
    return scratch.shell("echo a | xhe wrap - --to b " + options).out;
  };
  EXPECT_TRUE(is(service.post("/v1/verify", envelope), 400, "--trust"));
  EXPECT_TRUE(is(service.post("/v1/unwrap", wrapped("--sign-key alice.key --sign-cert alice.pem")), 400, "--trust"));
  EXPECT_TRUE(is(service.post("/v1/unwrap", wrapped("--encrypt-to alice.pem")), 400, "--decrypt-key"));
  EXPECT_TRUE(is(service.post("/v1/respond", "{}"), 400, "--network"));
  EXPECT_TRUE(is(service.post_form("/v1/wrap?to=b", {{"file", "", "a"}, {"smp", "", "<a/>"}}), 400, "--smp-trust"));
  EXPECT_EQ(jq(".operations", service.get("/v1/health").body), R"(["validate","inspect","unwrap","wrap"])");
}

TEST_F(ServeGuards, AnEnvelopeInAFormIsAWrongCallAndNotTheSendersFault) {
  const RunningService service(scratch);
  for (const char* const route : {"/v1/validate", "/v1/inspect", "/v1/unwrap"}) {
    EXPECT_TRUE(is(service.post_form(route, {{"file", "e.xml", envelope}}), 400, "--data-binary"));
  }
}

TEST_F(ServeGuards, AWrongRouteMethodOrFramingIsRefused) {
  const RunningService service(scratch);
  EXPECT_TRUE(is(service.get("/v2/validate"), 404, "/openapi.json"));
  EXPECT_TRUE(is(service.get("/../openapi.json"), 404));
  EXPECT_EQ(service.get("/v1/validate").headers["allow"], "POST");
  EXPECT_TRUE(is(service.post("/metrics", "a"), 405));
  EXPECT_TRUE(is(service.post("/v1/validate", envelope, {"Content-Encoding: gzip"}), 415));
  EXPECT_TRUE(is(service.post("/v1/validate", chunk(envelope) + chunk(""), {"Transfer-Encoding: chunked"}), 400));
  EXPECT_TRUE(is(service.post("/v1/validate", envelope, {"Content-Length: 0"}), 400));
  Client client = service.connect();
  client.send(head_text("POST", "/v1/validate", {"Transfer-Encoding: chunked"}) + "no size\r\n");
  EXPECT_EQ(client.reply().status, 400);
  EXPECT_TRUE(is(service.post("/v1/validate", envelope), 200));
}

TEST_F(ServeGuards, AUnixSocketIsRemovedAtTheEndAndReplacedOnlyWhenDead) {
  const Strings listen{"--listen", "unix:" + scratch.path("socket")};
  RunningService first(scratch, listen);
  EXPECT_EQ(first.url(), listen[1]);
  EXPECT_EQ(scratch.xhe({"serve", listen[0], listen[1]}).status, 3);
  EXPECT_TRUE(is(first.post("/v1/validate", envelope, {"Host: any-name"}), 200));
  first.signal(SIGKILL);
  first.wait();
  EXPECT_TRUE(is(RunningService(scratch, listen).get("/v1/health"), 200));
  EXPECT_FALSE(scratch.has("socket"));

  scratch.write("socket", "a file");
  EXPECT_EQ(scratch.xhe({"serve", listen[0], listen[1]}).status, 3);
  EXPECT_EQ(scratch.read("socket"), "a file");
}

}  // namespace
}  // namespace xhe::test
