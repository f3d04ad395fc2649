#include "serve/src/exchange.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/src/text.h"
#include "base/src/words.h"
#include "serve/src/documents.h"
#include "serve/src/form.h"
#include "serve/src/log.h"
#include "xhe/error.h"

namespace xhe::serve {
namespace {

constexpr std::string_view kOperationPrefix = "/v1/";
constexpr std::string_view kHealth = "/v1/health";
constexpr std::string_view kMetrics = "/metrics";
constexpr std::string_view kOpenApi = "/openapi.json";

void refuse_unknown_parameters(const Head& head, const std::vector<Parameter>& known) {
  for (const auto& [name, value] : head.query) {
    if (std::ranges::find(known, name, &Parameter::name) != known.end()) continue;
    throw UsageError(fmt::format(
        "there is no parameter {}; {} takes {}. Keys, trust and checks are fixed when the "
        "service starts",
        detail::quote(name), head.path, known.empty() ? "none" : detail::joined(known, ", ", &Parameter::name)));
  }
}

std::string_view method_for_log(std::string_view method) {
  constexpr std::array<std::string_view, 7> kKnown{"GET", "HEAD", "POST", "PUT", "DELETE", "OPTIONS", "PATCH"};
  return std::ranges::find(kKnown, method) == kKnown.end() ? "other" : method;
}

double seconds_since(Clock::time_point then) { return std::chrono::duration<double>(Clock::now() - then).count(); }

}  // namespace

std::optional<Answer> Exchange::begin(Head head, bool has_place) {
  head_ = std::move(head);
  find_route();
  std::optional<Answer> refused =
      has_place ? refuse_caller() : busy_answer("the service has all the connections that it takes; try again");
  if (!refused) refused = refuse_call();
  if (!refused) return std::nullopt;
  return recorded(std::move(*refused));
}

void Exchange::find_route() {
  const std::string_view path = head_.path;
  for (const Operation& operation : setup_->operations) {
    if (path.starts_with(kOperationPrefix) && path.substr(kOperationPrefix.size()) == operation.name) {
      operation_ = &operation;
    }
  }
  if (operation_ == nullptr) page_ = page_answer(path);
  if (operation_ != nullptr || page_ || path == kHealth || path == kMetrics || path == kOpenApi) route_ = path;
}

std::optional<Answer> Exchange::refuse_caller() const {
  if (auto refused = guard_framing(head_)) return refused;
  if (auto refused = service_.guard_origin(head_)) return refused;
  // A browser must load the page before it can ask for the token, and a load balancer's probe has none.
  const bool is_public = page_ || route_ == kHealth || route_ == kOpenApi;
  if (setup_->token && !is_public) return guard_token(head_, *setup_->token);
  return std::nullopt;
}

std::optional<Answer> Exchange::refuse_call() const {
  if (route_ != head_.path) return refusal(HttpStatus::not_found, "there is no such route; /openapi.json has them all");
  const bool is_operation = operation_ != nullptr;
  if (is_operation ? head_.method != "POST" : head_.method != "GET" && head_.method != "HEAD") {
    Answer answer =
        refusal(HttpStatus::method_not_allowed, fmt::format("{} takes {}", route_, is_operation ? "POST" : "GET"));
    answer.headers.emplace_back("Allow", is_operation ? "POST" : "GET, HEAD");
    return answer;
  }
  if (!is_operation && head_.has_body()) return refusal(HttpStatus::bad_request, route_ + " takes no body");
  // Read as an envelope, the form would be malformed XML, and the client would reject good mail.
  if (is_operation && !operation_->takes_form && is_form(head_)) {
    return refusal(HttpStatus::bad_request,
                   route_ + " takes no form; send the file itself as the body, as curl --data-binary @FILE does");
  }
  if (head_.stated_size() > setup_->max_size) return too_large_answer(setup_->max_size);
  return std::nullopt;
}

std::optional<Answer> Exchange::receive(std::string_view bytes) {
  received_ += bytes.size();
  if (received_ > setup_->max_size) return recorded(too_large_answer(setup_->max_size));
  try {
    body_->write(bytes);
  } catch (const std::exception& failure) {
    write_log(log_line("storage_failed").string("error", failure.what()));
    return recorded(failure_answer(failure));
  }
  return std::nullopt;
}

Answer Exchange::finish() {
  try {
    return recorded(respond());
  } catch (const std::exception& failure) {
    return recorded(failure_answer(failure));
  }
}

Answer Exchange::respond() {
  if (operation_ == nullptr) {
    refuse_unknown_parameters(head_, {});
    if (page_) return std::move(*page_);
    if (route_ == kOpenApi) return openapi_answer(*setup_);
    if (route_ == kHealth) return service_.stopping ? busy_answer("the service is stopping") : health_answer(*setup_);
    const Metrics::Load load{service_.connections.count(), service_.gate.working(), service_.gate.waiting()};
    return {.media_type = "text/plain; version=0.0.4; charset=utf-8",
            .body = detail::Slice::of(service_.metrics.text(load))};
  }
  refuse_unknown_parameters(head_, operation_->parameters);
  if (!operation_->lacks.empty()) throw UsageError(operation_->lacks);
  const Gate::Turn turn(service_.gate, began_ + service_.settings.total_time);
  if (!turn) return busy_answer("the service has all the work that it takes; try again");
  return operation_->run({head_, body_->since(0)});
}

Answer Exchange::recorded(Answer answer) {
  body_.reset();
  status_ = answer.status;
  answer_size_ = answer.body.size();
  rules_ = std::move(answer.rules);
  count();
  return answer;
}

void Exchange::count() {
  service_.metrics.count_request(route_, verdict(), status_ ? static_cast<unsigned>(*status_) : 0,
                                 seconds_since(began_));
}

std::string_view Exchange::verdict() const {
  if (!status_) return "dropped";
  switch (*status_) {
    case HttpStatus::ok:
    case HttpStatus::no_content:
      return operation_ != nullptr ? "valid" : "ok";
    case HttpStatus::unprocessable:
      return "invalid";
    case HttpStatus::bad_request:
      return "bad_call";
    case HttpStatus::server_error:
      return "failed";
    default:
      return "refused";
  }
}

void Exchange::end(std::string_view lost_for) {
  if (!status_) count();
  // Messages and parameters can quote the document, so the line has only the names of the rules.
  detail::JsonObject line = log_line("request");
  line.string("method", method_for_log(head_.method)).string("route", route_);
  line.number("status", status_ ? static_cast<unsigned>(*status_) : 0).string("verdict", verdict());
  if (!rules_.empty()) line.raw("rules", detail::json_array(rules_, detail::json_string));
  line.number("bytes_in", received_).number("bytes_out", answer_size_);
  line.raw("seconds", fmt::format("{:.6f}", seconds_since(began_))).string_unless_empty("lost", lost_for);
  write_log(line);
}

}  // namespace xhe::serve
