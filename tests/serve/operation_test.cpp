#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <thread>

#include "tests/serve/running.h"
#include "tests/support/keys.h"

// Running the service: signals, the log, the metrics, several copies and the unit.

namespace xhe::test {
namespace {

/// Clients that send a good and a bad envelope in turn, each over one connection, for as long as this lives.
class SteadyLoad {
 public:
  SteadyLoad(const std::string& url, const std::string& good) {
    threads_.reserve(kClients);
    for (int i = 0; i < kClients; ++i) threads_.emplace_back([this, url, good, i] { run(url, good, i); });
  }
  SteadyLoad(const SteadyLoad&) = delete;
  SteadyLoad& operator=(const SteadyLoad&) = delete;
  ~SteadyLoad() {
    stop_ = true;
    for (std::thread& thread : threads_) thread.join();
  }

  void wait_for_more(int answers) const {
    const int wanted = answered_ + answers;
    EXPECT_TRUE(eventually([&] { return answered_ >= wanted || stop_; }));
  }

 private:
  static constexpr int kClients = 6;

  void run(const std::string& url, const std::string& good, int number) {
    Client client(url);
    for (int round = 0; !stop_; ++round, ++answered_) {
      // The bad one is this request's own, so that an answer to another would show.
      const std::string name = fmt::format("bad-{}-{}", number, round);
      const testing::AssertionResult is_right = round % 2 == 0
                                                    ? is(client.post("/v1/verify", good), 200, "CN=sender")
                                                    : is(client.post("/v1/verify", '<' + name + "/>"), 422, name);
      EXPECT_TRUE(is_right);
      if (!is_right) stop_ = true;
    }
  }

  std::atomic<bool> stop_ = false;
  std::atomic<int> answered_ = 0;
  std::vector<std::thread> threads_;
};

class ServeOperation : public testing::Test {
 protected:
  Scratch scratch;
  const Identity authority = save_keys(scratch, {"sender"});
  const std::string envelope =
      scratch.shell("echo marker-payload | xhe wrap - --to b --sign-key sender.key --sign-cert sender.pem").out;
};

TEST_F(ServeOperation, SighupLoadsTheTrustAndTheTokenAnewEvenUnderNohup) {
  const RunningService service(scratch, {"--trust", "ca.pem", "--token-file", "token"}, {"nohup"});
  Identity::authority("dave").save(scratch, "ca");
  scratch.write("token", "another");
  EXPECT_TRUE(is(service.post("/v1/verify", envelope), 200));
  Client under_way = service.connect();
  under_way.send(head_text("POST", "/v1/verify",
                           {length_header(envelope.size()), "Expect: 100-continue",
                            fmt::format("Authorization: Bearer {}", RunningService::kToken)}));
  EXPECT_EQ(under_way.reply().status, 100);

  service.signal(SIGHUP);
  EXPECT_TRUE(service.logs(R"("event":"reloaded")"));
  under_way.send(envelope);
  EXPECT_TRUE(is(under_way.reply(), 200));
  EXPECT_TRUE(is(service.post("/v1/verify", envelope), 401));
  EXPECT_TRUE(is(under_way.post("/v1/verify", envelope, {"Authorization: Bearer another"}), 422, "SIG-"));
}

TEST_F(ServeOperation, SighupWhileItStartsIsKeptForLater) {
  // Opening the pipe returns once the service is reading its token, and so is in the middle of loading.
  const Outcome outcome = scratch.shell(R"(mkfifo token
    xhe serve --listen 127.0.0.1:0 --token-file token 2> log &
    exec 3> token
    rm token && echo second > token && kill -HUP $! && sleep 0.2 && echo first >&3
    exec 3>&-
    while kill -0 $! && ! grep -q reloaded log; do sleep 0.05; done
    kill $! && wait $!)");
  EXPECT_EQ(outcome.status, 0) << outcome;
}

TEST_F(ServeOperation, AFailedReloadKeepsTheWholeOldSetAndSaysWhy) {
  const RunningService service(scratch, {"--trust", "ca.pem", "--token-file", "token"});
  scratch.write("token", "another");
  scratch.write("ca.pem", "half a file");
  service.signal(SIGHUP);
  EXPECT_TRUE(service.logs("reload_failed"));
  EXPECT_TRUE(contains(jq(R"(select(.event == "reload_failed").error)", service.log()), "ca.pem"));
  EXPECT_TRUE(is(service.post("/v1/verify", envelope), 200));
  EXPECT_TRUE(service.reaches(R"(xhe_reloads_total{result="failed"} 1)"));
}

TEST_F(ServeOperation, ReloadsUnderLoadDropNoRequest) {
  const RunningService service(scratch, {"--trust", "ca.pem", "--jobs", "3"});
  const SteadyLoad load(service.url(), envelope);
  for (int reloads = 1; reloads <= 4; ++reloads) {
    load.wait_for_more(15);
    service.signal(SIGHUP);
    EXPECT_TRUE(service.reaches(fmt::format(R"(xhe_reloads_total{{result="ok"}} {})", reloads)));
  }
  load.wait_for_more(15);
}

TEST_F(ServeOperation, SigtermFinishesWhatIsUnderWayAndTakesNothingNew) {
  RunningService service(scratch, {"--listen", "unix:" + scratch.path("socket"), "--idle-timeout", "600"});
  Client idle = service.connect();
  EXPECT_TRUE(is(idle.post("/v1/validate", envelope), 200));
  Client sending = service.connect();
  sending.send(head_text("POST", "/v1/validate", {length_header(envelope.size()), "Expect: 100-continue"}));
  EXPECT_EQ(sending.reply().status, 100);
  Client taking = service.connect();
  taking.send(head_text("POST", "/v1/wrap?to=b", {length_header(1 << 20)}) + std::string(1 << 20, '\0'));
  Reply taken = taking.reply_head();

  service.signal(SIGTERM);
  EXPECT_TRUE(eventually([&] { return !service.connect().is_connected(); }));
  EXPECT_EQ(idle.drain(), 0U);
  sending.send(envelope);
  Reply reply = sending.reply();
  EXPECT_TRUE(is(reply, 200));
  EXPECT_EQ(reply.headers["connection"], "close");
  EXPECT_EQ(std::to_string(taking.drain()), taken.headers["content-length"]);
  EXPECT_EQ(service.wait(), 0);
}

TEST_F(ServeOperation, ASecondInterruptDoesNotWait) {
  RunningService service(scratch, {}, {"env", "--default-signal=INT"});
  Client sending = service.connect();
  sending.send(head_text("POST", "/v1/validate", {length_header(1), "Expect: 100-continue"}));
  EXPECT_EQ(sending.reply().status, 100);
  service.signal(SIGINT);
  EXPECT_TRUE(service.logs("stopping"));
  service.signal(SIGINT);
  EXPECT_EQ(service.wait(), 128 + SIGINT);
}

TEST_F(ServeOperation, TheLogHasOneLineForEachRequestAndNoValueKeyOrToken) {
  RunningService service(
      scratch, {"--token-file", "token", "--sign-key", "sender.key", "--sign-cert", "sender.pem", "--trust", "ca.pem"});
  EXPECT_TRUE(is(service.post("/v1/unwrap", envelope), 200));
  EXPECT_TRUE(is(service.post("/v1/validate", "<marker-element/>"), 422, "marker"));
  EXPECT_TRUE(is(service.post("/v1/wrap?to=marker-party", "marker-text"), 200));
  EXPECT_TRUE(is(service.post("/v1/wrap?to=b&created=marker-time", "a"), 400, "marker"));
  EXPECT_TRUE(is(service.get("/marker-path"), 404));
  EXPECT_TRUE(is(service.connect().post("/v1/verify", "a", {"Authorization: Bearer marker-token"}), 401));
  service.signal(SIGTERM);
  EXPECT_EQ(service.wait(), 0);

  const std::string log = service.log();
  EXPECT_EQ(std::ranges::count(log, '\n'), 7);
  EXPECT_EQ(jq(R"([., inputs | select(.event == "request") | [.status, .route, .verdict, .rules[]?]] | sort)", log),
            R"([[200,"/v1/unwrap","valid"],[200,"/v1/wrap","valid"],[400,"/v1/wrap","bad_call"],)"
            R"([401,"/v1/verify","refused"],[404,"other","refused"],[422,"/v1/validate","invalid","XSD"]])");
  for (const char* const secret : {"marker", "bWFya2Vy", RunningService::kToken, "PRIVATE"}) {
    EXPECT_FALSE(contains(log, secret));
  }
}

TEST_F(ServeOperation, TheMetricsCountByRouteAndVerdictWithLatencies) {
  const RunningService service(scratch);
  for (const std::string& body : {envelope, envelope, std::string("<a")})
    EXPECT_NE(service.post("/v1/validate", body).status, 0);
  EXPECT_TRUE(is(service.get("/any\"thing"), 404));
  Reply reply = service.get("/metrics");
  EXPECT_TRUE(reply.headers["content-type"].starts_with("text/plain; version=0.0.4"));
  for (const char* const line : {R"(xhe_requests_total{route="/v1/validate",verdict="valid",status="200"} 2)",
                                 R"(xhe_requests_total{route="/v1/validate",verdict="invalid",status="422"} 1)",
                                 R"(xhe_requests_total{route="other",verdict="refused",status="404"} 1)",
                                 R"(xhe_request_duration_seconds_bucket{route="/v1/validate",le="600"} 3)",
                                 R"(xhe_request_duration_seconds_bucket{route="/v1/validate",le="+Inf"} 3)",
                                 R"(xhe_request_duration_seconds_count{route="/v1/validate"} 3)"}) {
    EXPECT_TRUE(contains(reply.body, fmt::format("\n{}\n", line)));
  }
}

TEST_F(ServeOperation, BehindNginxEveryRequestIsAnsweredThoughOneOfTwoCopiesIsKilled) {
  RunningService first(scratch, {"--trust", "ca.pem"});
  const RunningService second(scratch, {"--trust", "ca.pem"});
  // The manual's configuration, on the ports that were picked, and with every file in the scratch folder.
  std::string manual = manual_block("nginx");
  manual = replaced(manual, "127.0.0.1:8461", replaced(first.url(), "http://", ""));
  manual = replaced(manual, "127.0.0.1:8462", replaced(second.url(), "http://", ""));
  manual = replaced(manual, "127.0.0.1:8460", "unix:" + scratch.path("front"));
  scratch.write("nginx.conf", fmt::format(R"(daemon off; master_process off; pid pid; events {{}}
    http {{ access_log off; client_body_temp_path t; proxy_temp_path t; fastcgi_temp_path t; uwsgi_temp_path t;
            scgi_temp_path t; keepalive_requests 1000000; {} }})",
                                          manual));
  const Background nginx(scratch, {"/usr/sbin/nginx", "-e", "stderr", "-p", scratch.path(), "-c", "nginx.conf"});
  const std::string front = "unix:" + scratch.path("front");
  ASSERT_TRUE(eventually([&] { return Client(front).is_connected() || !nginx.is_running(); }));
  ASSERT_TRUE(nginx.is_running()) << nginx.log();

  const SteadyLoad load(front, envelope);
  EXPECT_TRUE(first.logs("/v1/verify"));
  EXPECT_TRUE(second.logs("/v1/verify"));
  load.wait_for_more(40);
  first.signal(SIGKILL);
  EXPECT_EQ(first.wait(), 128 + SIGKILL);
  load.wait_for_more(60);
}

TEST(ServeUnit, SystemdAcceptsItAndRatesItAsHardened) {
  const Scratch scratch;
  const std::string unit = scratch.write("xhe.service", read_file(source_path("serve/xhe.service")));
  const Outcome verified = scratch.run({"systemd-analyze", "verify", unit});
  EXPECT_EQ(verified.status, 0) << verified;
  EXPECT_FALSE(contains(verified.err, "xhe.service"));
  // An exposure of at most 2.0 out of 10.
  const Outcome rated = scratch.run({"systemd-analyze", "security", "--offline=true", "--threshold=20", unit});
  EXPECT_EQ(rated.status, 0) << rated;
}

TEST(ServeStart, NoOtherCommandLoadsTheHttpLibrary) {
  const Outcome loaded = Scratch().shell("LD_DEBUG=libs xhe validate " + source_path("val/typed.xml"));
  EXPECT_TRUE(contains(loaded.err, "libexpat"));
  EXPECT_FALSE(contains(loaded.err, "libmicrohttpd"));
}

}  // namespace
}  // namespace xhe::test
