#include <fmt/format.h>

#include <atomic>
#include <chrono>
#include <filesystem>
#include <future>
#include <list>
#include <optional>
#include <thread>

#include "serve/src/exchange.h"
#include "tests/serve/running.h"

namespace xhe::test {
namespace {

constexpr std::size_t kMebibyte = std::size_t{1} << 20;

class ServeLimits : public testing::Test {
 protected:
  /// A connection whose request the service has begun to read.
  static Client begun(const RunningService& service, std::string_view target, std::uint64_t size) {
    Client client = service.connect();
    client.send(head_text("POST", target, {length_header(size), "Expect: 100-continue"}));
    EXPECT_EQ(client.reply().status, 100);
    return client;
  }

  /// Sends a byte now and then, until the service ends it.
  static void trickle(Client& client) {
    EXPECT_TRUE(eventually([&] { return client.has_news() || !client.send("a"); }));
  }

  /// The files under TMPDIR that the service has open.
  [[nodiscard]] std::size_t temporary_files(const RunningService& service) const {
    std::size_t count = 0;
    std::error_code gone;
    for (const auto& open : std::filesystem::directory_iterator(fmt::format("/proc/{}/fd", service.pid()))) {
      if (std::filesystem::read_symlink(open, gone).string().starts_with(scratch.path("tmp/"))) ++count;
    }
    return count;
  }

  Scratch scratch;
  const std::string envelope = sample("three-payloads.xml");
};

TEST_F(ServeLimits, ABodyPastMaxSizeIs413HoweverItIsSent) {
  const RunningService service(scratch, {"--max-size", std::to_string(envelope.size())});
  EXPECT_TRUE(is(service.post("/v1/validate", envelope), 200));
  EXPECT_TRUE(is(service.post("/v1/validate", envelope + ' '), 413, R"("rule":"LIMIT")"));
  // A client that reads nothing until it has sent everything still gets the answer.
  EXPECT_TRUE(is(service.post("/v1/wrap?to=b", std::string(8 * kMebibyte, 'a')), 413));

  Client announcing = service.connect();
  announcing.send(head_text("POST", "/v1/validate", {length_header(1 << 30), "Expect: 100-continue"}));
  EXPECT_TRUE(is(announcing.reply(), 413));

  Client endless = service.connect();
  endless.send(head_text("POST", "/v1/validate", {"Transfer-Encoding: chunked"}) + chunk(envelope) + chunk(" "));
  EXPECT_TRUE(is(endless.reply(), 413, R"("rule":"LIMIT")"));
}

TEST_F(ServeLimits, ALargeHeadIs431) {
  const RunningService service(scratch);
  EXPECT_TRUE(is(service.get("/v1/health", {"X-Large: " + std::string(15 << 10, 'a')}), 200));
  EXPECT_TRUE(is(service.get("/v1/health", {"X-Large: " + std::string(17 << 10, 'a')}), 431, "16 KiB"));
  EXPECT_TRUE(is(service.post("/v1/wrap?to=" + std::string(17 << 10, 'a'), "a"), 431));
  EXPECT_NE(service.get("/v1/health", {"X-Large: " + std::string(kMebibyte, 'a')}).status, 200);
}

TEST_F(ServeLimits, SilenceOrATrickledHeadEndsAtTheIdleTime) {
  const RunningService service(scratch, {"--idle-timeout", "1"});
  Client silent = service.connect();
  Client stalled = begun(service, "/v1/validate", 100);
  Client trickling = service.connect();
  trickling.send("POST /v1/validate HTTP/1.1\r\nX-Slow: ");
  trickle(trickling);
  EXPECT_EQ(silent.drain(), 0U);
  EXPECT_TRUE(is(stalled.reply(), 408, "--idle-timeout"));
  EXPECT_TRUE(service.logs(R"("verdict":"dropped")"));
}

TEST_F(ServeLimits, ATrickledBodyEndsAtTheTotalTime) {
  const RunningService service(scratch, {"--request-timeout", "1"});
  Client client = begun(service, "/v1/validate", kMebibyte);
  trickle(client);
  EXPECT_TRUE(service.logs("closed for --request-timeout"));
}

TEST_F(ServeLimits, AnAnswerThatIsNotTakenEndsToo) {
  const RunningService service(scratch, {"--listen", "unix:" + scratch.path("socket"), "--idle-timeout", "2"});
  Client client = service.connect();
  client.send(head_text("POST", "/v1/wrap?to=b", {length_header(kMebibyte)}) + std::string(kMebibyte, '\0'));
  EXPECT_TRUE(service.logs("closed for --idle-timeout"));
  EXPECT_LT(client.drain(), kMebibyte);
}

TEST_F(ServeLimits, SlowClientsHoldNoJob) {
  const RunningService service(scratch, {"--listen", "unix:" + scratch.path("socket"), "--jobs", "1"});
  std::list<Client> slow;
  for (int i = 0; i < 20; ++i) slow.push_back(begun(service, "/v1/validate", 100));
  Client deaf = service.connect();
  deaf.send(head_text("POST", "/v1/wrap?to=b", {length_header(kMebibyte)}) + std::string(kMebibyte, '\0'));
  EXPECT_EQ(deaf.reply_head().status, 200);
  EXPECT_TRUE(is(service.post("/v1/validate", envelope), 200));
  EXPECT_FALSE(slow.front().has_news());
}

TEST_F(ServeLimits, ANewcomerTakesThePlaceOfASilentOrSlowClient) {
  const RunningService service(scratch, {"--max-connections", "2"});
  Client slow = begun(service, "/v1/validate", 100);
  Client silent = service.connect();
  std::this_thread::sleep_for(std::chrono::milliseconds(1100));
  Client first = begun(service, "/v1/validate", envelope.size());
  EXPECT_TRUE(eventually([&] { return silent.has_news() || slow.has_news(); }));
  EXPECT_TRUE(is(service.post("/v1/validate", envelope), 200));
  EXPECT_EQ(silent.drain(), 0U);
  EXPECT_TRUE(is(slow.reply(), 408, "--max-connections"));
}

TEST_F(ServeLimits, ABurstDoesNotPayForATrickleAfterIt) {
  const RunningService service(scratch, {"--max-connections", "1", "--idle-timeout", "6"});
  Client trickling = begun(service, "/v1/validate", 1 << 30);
  trickling.send(std::string(32 * kMebibyte, ' '));
  EXPECT_TRUE(eventually([&] {
    trickling.send(" ");
    return service.post("/v1/validate", envelope).status == 200;
  }));
}

TEST_F(ServeLimits, ACrowdOfSilentConnectionsKeepsNobodyOut) {
  const RunningService service(scratch, {"--max-connections", "4"});
  std::list<Client> crowd;
  while (crowd.size() < serve::Connections::kSpare + 100) {
    crowd.push_back(service.connect());
    // The service closes the oldest to make room, and a test that ran far ahead of it would measure the machine.
    if (crowd.size() != serve::Connections::kSpare) continue;
    EXPECT_EQ(std::next(crowd.begin(), 200)->drain(), 0U);
  }
  EXPECT_TRUE(is(service.post("/v1/validate", envelope), 200));
}

TEST_F(ServeLimits, WithEveryConnectionBusyANewcomerGets503) {
  const RunningService service(scratch, {"--max-connections", "1", "--idle-timeout", "600"});
  Client busy = begun(service, "/v1/validate", 1 << 30);
  // Enough to count as a fast client for over a minute.
  busy.send(std::string(32 * kMebibyte, ' '));
  Reply reply = service.post("/v1/validate", envelope);
  EXPECT_TRUE(is(reply, 503, "connections"));
  EXPECT_EQ(reply.headers["retry-after"], "1");
  EXPECT_FALSE(busy.has_news());
}

TEST_F(ServeLimits, AVanishedClientLeavesNoTemporaryFile) {
  std::filesystem::create_directory(scratch.path("tmp"));
  const RunningService service(scratch, {"--listen", "unix:" + scratch.path("socket")},
                               {"env", "TMPDIR=" + scratch.path("tmp")});
  for (const std::size_t missing : {1, 0}) {
    std::optional<Client> client = begun(service, "/v1/wrap?to=b", 2 * kMebibyte + missing);
    client->send(std::string(2 * kMebibyte, '\0'));
    if (missing == 0) {
      EXPECT_EQ(client->reply_head().status, 200);
    }
    EXPECT_TRUE(eventually([&] { return temporary_files(service) != 0; }));
    EXPECT_EQ(scratch.files("tmp"), Strings{});
    client.reset();
    EXPECT_TRUE(eventually([&] { return temporary_files(service) == 0; }));
  }
  EXPECT_TRUE(service.reaches("xhe_connections 1"));
}

TEST_F(ServeLimits, ABodyThatCannotBeStoredIsTheOperatorsFault) {
  const RunningService service(scratch, {}, {"env", "TMPDIR=" + scratch.path("missing")});
  EXPECT_TRUE(is(service.post("/v1/validate", std::string(2 * kMebibyte, ' ')), 500, "TMPDIR"));
  EXPECT_TRUE(service.logs("storage_failed"));
}

TEST_F(ServeLimits, LargeBodiesStreamBothWays) {
  const RunningService service(scratch);
  const auto peak_kibibytes = [&] {
    return std::stol(scratch.shell(fmt::format("awk '/VmHWM/ {{ print $2 }}' /proc/{}/status", service.pid())).out);
  };
  const auto round_trip = [&](std::size_t size) {
    return scratch.shell(fmt::format(R"(head -c {0} /dev/urandom > payload &&
      curl -sSf -X POST -T - '{1}/v1/wrap?to=b' < payload > envelope &&
      curl -sSf -X POST -T envelope -H 'Accept: application/octet-stream' {1}/v1/unwrap | cmp - payload)",
                                     size, service.url()));
  };
  EXPECT_EQ(round_trip(4 * kMebibyte).status, 0);
  [[maybe_unused]] const long before = peak_kibibytes();
  EXPECT_EQ(round_trip(40 * kMebibyte).status, 0);
#ifndef XHE_SANITIZED
  EXPECT_LT(peak_kibibytes() - before, 24 << 10);
#endif
}

/// A service in this process, with one job and an operation that works until it is let go.
class ServeQueue : public testing::Test {
 protected:
  serve::Service& start(std::chrono::seconds total_time) {
    const auto hold = [released = release.get_future().share()](const serve::Request& /*request*/) {
      released.wait();
      return serve::Answer{};
    };
    return service_.emplace(
        serve::Address("127.0.0.1:0"), serve::Settings{.jobs = 1, .queue = 1, .total_time = total_time},
        [hold] { return std::make_shared<serve::Setup>(serve::Setup{{{.name = "hold", .run = hold}}}); });
  }

  static std::future<serve::Answer> ask(serve::Service& service, serve::Head head = {"POST", "/v1/hold"}) {
    return std::async(std::launch::async, [&service, head = std::move(head)] {
      serve::Exchange exchange(service);
      EXPECT_FALSE(exchange.begin(head, true));
      return exchange.finish();
    });
  }

  std::promise<void> release;

 private:
  std::optional<serve::Service> service_;
};

TEST_F(ServeQueue, AFullQueueGives503AndThoseInItAreServed) {
  serve::Service& service = start(std::chrono::seconds(600));
  auto working = ask(service);
  EXPECT_TRUE(eventually([&] { return service.gate.working() == 1; }));
  auto waiting = ask(service);
  EXPECT_TRUE(eventually([&] { return service.gate.waiting() == 1; }));
  const serve::Answer refused = ask(service).get();
  EXPECT_EQ(refused.status, serve::HttpStatus::unavailable);
  EXPECT_EQ(refused.headers, (serve::Fields{{"Retry-After", "1"}}));
  EXPECT_EQ(ask(service, {"GET", "/v1/health"}).get().status, serve::HttpStatus::ok);
  release.set_value();
  EXPECT_EQ(working.get().status, serve::HttpStatus::ok);
  EXPECT_EQ(waiting.get().status, serve::HttpStatus::ok);
  EXPECT_EQ(service.gate.working(), 0U);
}

TEST_F(ServeQueue, TheWaitEndsAtTheTotalTime) {
  serve::Service& service = start(std::chrono::seconds(1));
  auto working = ask(service);
  EXPECT_TRUE(eventually([&] { return service.gate.working() == 1; }));
  EXPECT_EQ(ask(service).get().status, serve::HttpStatus::unavailable);
  EXPECT_EQ(service.gate.waiting(), 0U);
  release.set_value();
}

}  // namespace
}  // namespace xhe::test
