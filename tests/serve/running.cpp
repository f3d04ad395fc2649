#include "tests/serve/running.h"

#include <arpa/inet.h>
#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <csignal>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <thread>
#include <utility>

#include "base/src/text.h"

namespace xhe::test {
namespace {

constexpr std::chrono::seconds kPatience{90};

bool has_word(const Strings& words, std::string_view word) { return std::ranges::find(words, word) != words.end(); }

Strings service_command(const Scratch& scratch, const Strings& options, Strings command) {
  command.insert(command.end(), {build_path("bin/xhe"), "serve"});
  command.insert(command.end(), options.begin(), options.end());
  if (!has_word(options, "--listen")) command.insert(command.end(), {"--listen", "127.0.0.1:0"});
  if (has_word(options, "--token-file")) scratch.write("token", std::string(RunningService::kToken) + '\n');
  return command;
}

template <typename SocketAddress>
detail::Descriptor connected(int family, const SocketAddress& address) {
  detail::Descriptor socket(::socket(family, SOCK_STREAM | SOCK_CLOEXEC, 0));
  const timeval patience{.tv_sec = kPatience.count()};
  for (const int direction : {SO_RCVTIMEO, SO_SNDTIMEO}) {
    ::setsockopt(socket.get(), SOL_SOCKET, direction, &patience, sizeof patience);
  }
  if (::connect(socket.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0) return {};
  return socket;
}

}  // namespace

testing::AssertionResult eventually(const std::function<bool()>& condition) {
  const auto deadline = std::chrono::steady_clock::now() + kPatience;
  while (!condition()) {
    if (std::chrono::steady_clock::now() > deadline) return testing::AssertionFailure() << "it never came to pass";
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  }
  return testing::AssertionSuccess();
}

Background::Background(const Scratch& scratch, const Strings& command) {
  static int started = 0;
  stem_ = scratch.path(fmt::format("background-{}", ++started));
  const std::string out = stem_ + ".out";
  const std::string log = stem_ + ".log";
  posix_spawn_file_actions_t redirections;
  posix_spawn_file_actions_init(&redirections);
  posix_spawn_file_actions_addchdir_np(&redirections, scratch.path().c_str());
  posix_spawn_file_actions_addopen(&redirections, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&redirections, STDOUT_FILENO, out.c_str(), O_WRONLY | O_CREAT, 0600);
  posix_spawn_file_actions_addopen(&redirections, STDERR_FILENO, log.c_str(), O_WRONLY | O_CREAT, 0600);
  Strings words = command;
  std::vector<char*> pointers(words.size() + 1);
  std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
  const int failure = posix_spawnp(&pid_, pointers[0], &redirections, nullptr, pointers.data(), environ);
  posix_spawn_file_actions_destroy(&redirections);
  if (failure != 0) throw std::runtime_error("cannot start " + command[0]);
}

Background::~Background() {
  if (pid_ == 0) return;
  signal(SIGTERM);
  const int status = wait();
  if (status != 0)
    ADD_FAILURE() << "the program ended with status " << status << ":\n" << std::ifstream(stem_ + ".log").rdbuf();
}

void Background::signal(int number) const {
  if (pid_ != 0) ::kill(pid_, number);
}

bool Background::is_running() const {
  siginfo_t ended{};
  return pid_ != 0 && ::waitid(P_PID, pid_, &ended, WEXITED | WNOHANG | WNOWAIT) == 0 && ended.si_pid == 0;
}

int Background::wait() {
  if (!eventually([&] { return !is_running(); })) signal(SIGKILL);
  int status = 0;
  ::waitpid(std::exchange(pid_, 0), &status, 0);
  return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}

std::ostream& operator<<(std::ostream& stream, const Reply& reply) {
  return stream << reply.status << ' ' << reply.body.substr(0, 2000);
}

testing::AssertionResult is(const Reply& reply, int status, std::string_view part) {
  return testing::AssertionResult(reply.status == status && reply.body.find(part) != std::string::npos) << reply;
}

Client::Client(const std::string& url) {
  if (url.starts_with("unix:")) {
    sockaddr_un address{.sun_family = AF_UNIX};
    url.copy(address.sun_path, sizeof address.sun_path - 1, url.find(':') + 1);
    socket_ = connected(AF_UNIX, address);
    return;
  }
  const auto port = static_cast<std::uint16_t>(std::stoi(url.substr(url.rfind(':') + 1)));
  socket_ = connected(AF_INET, sockaddr_in{AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}});
}

bool Client::send(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t sent = ::send(socket_.get(), bytes.data(), bytes.size(), MSG_NOSIGNAL);
    if (sent <= 0) return false;
    bytes.remove_prefix(sent);
  }
  return true;
}

bool Client::read_more() {
  std::array<char, 1 << 16> buffer{};
  const ssize_t got = ::recv(socket_.get(), buffer.data(), buffer.size(), 0);
  if (got < 0 && errno == EAGAIN) ADD_FAILURE() << "the service neither answered nor closed the connection";
  if (got > 0) unread_.append(buffer.data(), got);
  return got > 0;
}

Reply Client::reply_head() {
  while (unread_.find("\r\n\r\n") == std::string::npos) {
    if (!read_more()) return {};
  }
  const std::size_t size = unread_.find("\r\n\r\n") + 4;
  std::istringstream lines(unread_.substr(0, size));
  unread_.erase(0, size);
  Reply reply;
  std::string line;
  lines >> line >> reply.status;
  for (std::getline(lines, line); std::getline(lines, line) && line != "\r";) {
    reply.headers[detail::to_lower(line.substr(0, line.find(':')))] = detail::trim(line.substr(line.find(':') + 1));
  }
  return reply;
}

Reply Client::reply() {
  Reply reply = reply_head();
  const std::size_t size = reply.headers.contains("content-length") ? std::stoul(reply.headers["content-length"]) : 0;
  while (unread_.size() < size) {
    if (!read_more()) return {};
  }
  reply.body = unread_.substr(0, size);
  unread_.erase(0, size);
  return reply;
}

bool Client::has_news() const {
  pollfd readable{.fd = socket_.get(), .events = POLLIN};
  return ::poll(&readable, 1, 0) == 1;
}

std::uint64_t Client::drain() {
  std::uint64_t size = 0;
  do {
    size += std::exchange(unread_, {}).size();
  } while (read_more());
  return size;
}

Reply Client::post(std::string_view target, std::string_view body, const Strings& headers) {
  Strings all = headers;
  all.push_back(length_header(body.size()));
  // As with most clients, a failure to send hides the answer.
  return send(head_text("POST", target, all).append(body)) ? reply() : Reply{};
}

std::string head_text(std::string_view method, std::string_view target, const Strings& headers) {
  std::string text = fmt::format("{} {} HTTP/1.1\r\n", method, target);
  for (const std::string& header : headers) text.append(header).append("\r\n");
  return text + (text.find("\nHost:") == std::string::npos ? "Host: localhost\r\n\r\n" : "\r\n");
}

std::string length_header(std::uint64_t size) { return fmt::format("Content-Length: {}", size); }

std::string chunk(std::string_view bytes) { return fmt::format("{:x}\r\n{}\r\n", bytes.size(), bytes); }

RunningService::RunningService(const Scratch& scratch, const Strings& options, const Strings& launcher)
    : Background(scratch, service_command(scratch, options, launcher)), has_token_(has_word(options, "--token-file")) {
  EXPECT_TRUE(eventually([&] { return out().ends_with('\n') || !is_running(); }));
  if (!out().starts_with("listening on ")) throw std::runtime_error("the service did not start: " + log());
  url_ = detail::trim(replaced(out(), "listening on ", ""));
}

Reply RunningService::get(std::string_view target, Strings headers) const {
  if (has_token_) headers.push_back(fmt::format("Authorization: Bearer {}", kToken));
  Client client = connect();
  client.send(head_text("GET", target, headers));
  return client.reply();
}

Reply RunningService::post(std::string_view target, std::string_view body, Strings headers) const {
  if (has_token_) headers.push_back(fmt::format("Authorization: Bearer {}", kToken));
  return connect().post(target, body, headers);
}

Reply RunningService::post_form(std::string_view target, const std::vector<Part>& parts) const {
  std::string body;
  for (const Part& part : parts) {
    body += fmt::format("--a-boundary\r\nContent-Disposition: form-data; name=\"{}\"; filename=\"{}\"\r\n\r\n{}\r\n",
                        part.name, part.file_name, part.bytes);
  }
  return post(target, body + "--a-boundary--\r\n", {"Content-Type: multipart/form-data; boundary=a-boundary"});
}

testing::AssertionResult RunningService::reaches(std::string_view metric) const {
  const std::string line = fmt::format("\n{}\n", metric);
  std::string text;
  return eventually([&] { return (text = get("/metrics").body).find(line) != std::string::npos; }) << text;
}

testing::AssertionResult RunningService::logs(std::string_view part) const {
  return eventually([&] { return log().find(part) != std::string::npos; }) << '\n' << log();
}

std::string sample(std::string_view name) { return read_file(source_path(fmt::format("val/{}", name))); }

std::string manual_block(std::string_view language) {
  const std::string page = read_file(source_path("docs/service.md"));
  const std::string fence = fmt::format("```{}\n", language);
  const std::string rest = page.substr(page.find(fence)).substr(fence.size());
  return rest.substr(0, rest.find("```"));
}

std::string jq(const std::string& filter, std::string_view json) {
  const Outcome outcome = Scratch().run({"jq", "-crS", filter}, json);
  EXPECT_EQ(outcome.status, 0) << outcome << '\n' << json.substr(0, 2000);
  return std::string(detail::trim(outcome.out));
}

}  // namespace xhe::test
