#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "cli/src/command.h"
#include "xhe/src/wrap.h"

namespace xhe::cli {

/// What `wrap` takes to describe its payloads.
class PayloadOptions {
 public:
  void declare(Options& options) {
    options.group("Payloads");
    options.values("--external", "URL", external_, "A payload by reference");
    options.value("--content-type", "TYPE", content_type_,
                  "The media type of each FILE (default: from its content and name)");
    options.choice("--content", {"auto", "xml", "text", "base64"}, content_, "How each FILE travels (default auto)");
    options.flag("--hash", hash_, "Write each payload's SHA-256 as InstanceHashValue");
  }

  [[nodiscard]] bool has_external() const { return !external_.empty(); }
  [[nodiscard]] bool hash() const { return hash_; }
  [[nodiscard]] detail::PayloadInputs inputs(std::vector<Source> files, bool has_host = false) const {
    return {.files = std::move(files),
            .external = external_,
            .form = content_form_named(content_.value_or("auto")).value(),
            .content_type = content_type_,
            .has_host = has_host};
  }

 private:
  std::vector<std::string> external_;
  std::optional<std::string> content_type_;
  std::optional<std::string> content_;
  bool hash_ = false;
};

}  // namespace xhe::cli
