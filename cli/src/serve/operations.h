#pragma once

#include <memory>

#include "cli/src/serve/equipment.h"
#include "serve/src/setup.h"

namespace xhe::cli {

/// Each route as the library call of its command. The result keeps the equipment alive.
std::shared_ptr<const serve::Setup> setup_with(const std::shared_ptr<const Equipment>& equipment);

/// `POST /v1/wrap`, which alone takes a form.
serve::Operation wrap_operation(const std::shared_ptr<const Equipment>& equipment);

}  // namespace xhe::cli
