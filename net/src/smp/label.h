#pragma once

#include <optional>
#include <string>

#include "xhe/io.h"

namespace xhe::net::smp {

/// Under which participant to file a record: the identifier's value in lower case. It is "" for a redirect that names
/// nobody, and nothing for a file that is no record. This reads little and checks nothing: it only decides which
/// files are worth reading, so a wrong label can hide a record but never make one count. Throws `Error` if the
/// source fails.
std::optional<std::string> label_of(const Source& source);

}  // namespace xhe::net::smp
