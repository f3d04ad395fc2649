#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "base/src/io/spool.h"
#include "serve/src/request.h"

namespace xhe::serve {

struct FormPart {
  std::string name{};
  /// Without any folder. It is a label, and is never opened. Empty if the part has none.
  std::string file_name{};
  detail::Slice bytes{};
};

/// Whether the request says that its body is `multipart/form-data`.
bool is_form(const Head& head);

/// The parts of a `multipart/form-data` body (RFC 7578), as slices of it; nothing if the request has another type.
/// Throws `UsageError` if the form is broken or cut short, or has more than `most` parts.
///
/// libmicrohttpd's own form reader is not used: it loses the names that .NET's client writes without quotes.
std::optional<std::vector<FormPart>> read_form(const Request& request, std::size_t most);

}  // namespace xhe::serve
