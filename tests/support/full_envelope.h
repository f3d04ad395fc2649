#pragma once

#include <string>

namespace xhe::test {

/// An envelope with every element of XHE 2.2 to 2.10 and every attribute of their types, each with its own value,
/// laid out as `wrap` writes it.
std::string full_envelope_xml();

}  // namespace xhe::test
