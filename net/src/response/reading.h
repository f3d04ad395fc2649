#pragma once

#include <optional>
#include <string>

#include "xhe/net/response.h"

namespace xhe::net::response {

/// The value of `response` in a JSON report.
std::string json_of(const Response& response);

/// `read_response`, which also puts `response` in the report, and a note if it could not read all of one.
std::optional<Response> read_into(Report& report, const Source& document, const Limits& limits);

/// Whether a payload could be a response, as far as its envelope tells. It spares most payloads another reading.
bool may_be_a_response(const Payload& payload);

}  // namespace xhe::net::response
