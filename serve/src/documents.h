#pragma once

#include <optional>
#include <string_view>

#include "serve/src/answer.h"
#include "serve/src/setup.h"

// What the service says about itself. None of it is secret.

namespace xhe::serve {

/// The page at `/`, or one of its files. Nothing if the path is none of those.
std::optional<Answer> page_answer(std::string_view path);
/// serve/openapi.json, with each operation's parameters filled in.
Answer openapi_answer(const Setup& setup);
Answer health_answer(const Setup& setup);

}  // namespace xhe::serve
