#pragma once

#include <optional>
#include <string>

#include "cli/src/command.h"
#include "xhe/error.h"
#include "xhe/unwrap.h"

namespace xhe::cli {

/// `--payload` and `--payload-id`.
class SelectionOptions {
 public:
  void declare(Options& options) {
    options.value("--payload", "POSITION", position_, "Take only this payload, counted from 1");
    options.value("--payload-id", "ID", id_, "Take only the payload with this ID");
  }

  [[nodiscard]] Selection selection() const {
    if (position_ && id_) throw UsageError("give --payload or --payload-id, not both");
    return {position_ ? std::optional(positive_number("--payload", *position_)) : std::nullopt, id_};
  }

 private:
  std::optional<std::string> position_;
  std::optional<std::string> id_;
};

}  // namespace xhe::cli
