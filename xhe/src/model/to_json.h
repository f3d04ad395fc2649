#pragma once

#include <string>
#include <string_view>

#include "xhe/envelope.h"
#include "xhe/io.h"
#include "xhe/src/read/inspection.h"

namespace xhe::detail {

/// The value of a manifest's `header`, passwords included.
std::string header_json(const Header& header);

/// What `to_json` gives for the result of `read`, a payload at a time.
void write_json(const Inspection& inspection, std::string_view file, Writer& writer);

}  // namespace xhe::detail
