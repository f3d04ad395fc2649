#pragma once

#include <string_view>

namespace xhe::detail::xml {

/// Whether UTF-8 text is a name without a colon. It goes by the fourth edition of XML 1.0, as the parser does.
bool is_ncname(std::string_view text);

}  // namespace xhe::detail::xml
