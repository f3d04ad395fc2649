#include "serve/src/http/call.h"

#include <fmt/format.h>

#include <algorithm>
#include <exception>
#include <utility>

#include "base/src/io/streams.h"
#include "base/src/text.h"
#include "serve/src/http/farewell.h"

namespace xhe::serve {
namespace {

MHD_Result add_field(void* head, MHD_ValueKind kind, const char* name, std::size_t name_size, const char* value,
                     std::size_t value_size) noexcept {
  const std::string_view key(name, name_size);
  const std::string_view text = value == nullptr ? std::string_view() : std::string_view(value, value_size);
  if (kind == MHD_HEADER_KIND) {
    static_cast<Head*>(head)->headers.emplace_back(detail::to_lower(key), detail::trim(text));
  } else if (!key.empty() || !text.empty()) {
    static_cast<Head*>(head)->query.emplace_back(key, text);
  }
  return MHD_YES;
}

/// An answer is for the caller alone, and is never to be taken for a page.
void add_common_headers(Answer& answer) {
  if (answer.status != HttpStatus::no_content) answer.headers.emplace_back("Content-Type", answer.media_type);
  answer.headers.emplace_back("Cache-Control", "no-store");
  answer.headers.emplace_back("X-Content-Type-Options", "nosniff");
}

}  // namespace

bool Call::step(const char* method, const char* path, std::string_view piece) {
  if (!std::exchange(begun_, true)) return begin(read_head(method, path));
  if (!piece.empty()) return receive(piece);
  enter(Connections::Phase::working);
  return send(held_ ? std::move(*held_) : exchange_.finish());
}

Head Call::read_head(const char* method, const char* path) const {
  Head head{.method = method, .path = path};
  head.size = microhttpd().get_connection_info(http_, MHD_CONNECTION_INFO_REQUEST_HEADER_SIZE)->header_size;
  for (const MHD_ValueKind kind : {MHD_HEADER_KIND, MHD_GET_ARGUMENT_KIND}) {
    microhttpd().get_connection_values_n(http_, kind, add_field, &head);
  }
  return head;
}

bool Call::begin(Head head) {
  const bool has_place = service_.connections.admit(connection_);
  held_ = exchange_.begin(std::move(head), has_place);
  if (held_ && (exchange_.head().has_body() || exchange_.head().count("content-length") > 1 || !has_place)) {
    interrupted_ = true;
    return send(std::move(*held_));
  }
  enter(Connections::Phase::receiving);
  return true;
}

bool Call::receive(std::string_view piece) {
  service_.connections.moved(connection_, piece.size());
  const std::optional<Answer> refused = exchange_.receive(piece);
  if (!refused) return true;
  interrupted_ = true;
  enter(Connections::Phase::sending);
  send_last_answer(connection_.socket, *refused);
  return false;
}

bool Call::send(Answer answer) {
  enter(Connections::Phase::sending);
  add_common_headers(answer);
  if (service_.stopping) answer.headers.emplace_back("Connection", "close");
  MHD_Response* response = nullptr;
  if (answer.body.size() <= detail::kChunkSize) {
    std::string bytes = answer.body.string();
    response = microhttpd().create_response_from_buffer(bytes.size(), bytes.data(), MHD_RESPMEM_MUST_COPY);
  } else {
    response = stream(answer.body);
  }
  if (response == nullptr) return false;
  for (const auto& [name, value] : answer.headers) {
    microhttpd().add_response_header(response, name.c_str(), value.c_str());
  }
  const MHD_Result queued = microhttpd().queue_response(http_, static_cast<unsigned>(answer.status), response);
  microhttpd().destroy_response(response);
  return queued == MHD_YES;
}

MHD_Response* Call::stream(const detail::Slice& body) {
  answer_reader_ = body.source().open();
  const auto read = [](void* self, std::uint64_t /*offset*/, char* buffer, std::size_t room) noexcept -> ssize_t {
    Call& call = *static_cast<Call*>(self);
    try {
      const std::size_t given = detail::read_fully(*call.answer_reader_, buffer, room);
      call.service_.connections.moved(call.connection_, given);
      if (given != 0) return static_cast<ssize_t>(given);
    } catch (const std::exception&) {
      // The status has gone out. The client learns of the fault from a body that is shorter than was stated.
    }
    return MHD_CONTENT_READER_END_WITH_ERROR;
  };
  return microhttpd().create_response_from_callback(body.size(), detail::kChunkSize, read, this, nullptr);
}

void Call::end(MHD_RequestTerminationCode how) {
  const std::string_view limit = service_.connections.cut_for(connection_);
  if (how == MHD_REQUEST_TERMINATED_COMPLETED_OK || interrupted_) {
    exchange_.end({});
  } else if (!limit.empty()) {
    exchange_.end(fmt::format("closed for {}", limit));
  } else {
    exchange_.end("the client went away, or sent what is not HTTP");
  }
  if (interrupted_) linger(connection_.socket);
  enter(Connections::Phase::awaiting_head);
}

}  // namespace xhe::serve
