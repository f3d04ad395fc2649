#include <fmt/format.h>

#include "cli/src/console.h"
#include "cli/src/help.h"
#include "xhe/version.h"

namespace xhe::cli {
namespace {

constexpr std::string_view kManualEnd = R"(.SH EXIT STATUS
.TP
0
Done; the document is good.
.TP
1
The document is at fault: malformed, nonconformant, untrusted, not decryptable, or past a limit. Reject it.
.TP
2
The call is wrong.
.TP
3
The run failed: a missing file, an unusable key, a broken CVA file, an output that exists, a full disk.
.PP
With several inputs, each is processed and the highest status wins.
.SH ENVIRONMENT
.TP
XHE_KEY_PASSWORD
The password of a private key, unless \-\-password\-file is given.
.TP
TMPDIR
Where the private copy of a large input is kept, in a file that has no name.
.TP
NO_COLOR
Turns colour off.
.SH FILES
.TP
share/doc/xhe/docs/
The manual, under the prefix of the installation.
.TP
share/xhe/val/
The samples that the examples use.
)";

/// Each line starts with a zero-width character, so that none is taken for a request.
std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char c : text) {
    escaped += c == '-' ? "\\-" : c == '\\' ? "\\e" : c == '\'' ? "\\(aq" : c == '\n' ? "\n\\&" : std::string(1, c);
  }
  return escaped;
}

std::string manual_page() {
  std::string page = fmt::format(
      ".TH XHE 1 \"\" \"xhe {}\"\n.SH NAME\nxhe \\- wrap, unwrap, check, sign and encrypt Exchange Header Envelopes\n"
      ".SH SYNOPSIS\n.B xhe\n.I COMMAND\n[OPTIONS]\n.SH DESCRIPTION\n"
      "Data and reports go to standard output; errors and notes go to standard error. A file named \\- is standard "
      "input "
      "or output. Nothing is written until every check has passed, and nothing is ever fetched from the network.\n"
      ".SH COMMANDS\n",
      version());
  for (const CommandInfo& command : commands()) {
    page += fmt::format(".SS {}\n{}.\n", roff(synopsis(command)), roff(command.summary));
    for (const Option& option : options_of(command)) {
      page += fmt::format(".TP\n\\fB{}\\fR\n{}\n", roff(signature_of(option)), roff(description_of(option)));
    }
    page += fmt::format(".PP\nExample:\n.nf\n  {}\n.fi\n", roff(command.example));
  }
  return page.append(kManualEnd);
}

class ManualCommand final : public Command {
 public:
  void declare(Options& /*options*/) override {}
  Status run() override {
    print(manual_page());
    return Status::good;
  }
};

const Registration kManual({91, "manual", "Print the manual page, for man -l -", "xhe manual", create<ManualCommand>});

}  // namespace
}  // namespace xhe::cli
