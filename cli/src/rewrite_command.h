#pragma once

#include <optional>
#include <string>

#include "cli/src/console.h"
#include "cli/src/options/check_options.h"

namespace xhe::cli {

/// A command that reads one envelope and writes it again, changed.
class RewriteCommand : public Command {
 public:
  void declare(Options& options) final {
    options.argument(argument_name(), file_, "The input; - is standard input");
    declare_own(options);
    options.group("Options");
    output_.declare(options);
    reporter_.declare(options);
    check_.declare(options);
  }

  Status run() final {
    reporter_.require_own_output(output_);
    const std::string& file = file_.value();
    return reporter_.diagnose(rewrite(input(file), output_.sink(), check_.load()), file, output_.is_standard_output());
  }

 protected:
  [[nodiscard]] virtual std::string argument_name() const { return "ENVELOPE"; }
  virtual void declare_own(Options& options) = 0;
  virtual Report rewrite(const Source& source, const Sink& sink, const CheckOptions& check) = 0;

 private:
  std::optional<std::string> file_;
  OutputOptions output_;
  Reporter reporter_;
  CheckGroup check_;
};

}  // namespace xhe::cli
