#include "cli/src/options/header_options.h"
#include "cli/src/rewrite_command.h"
#include "xhe/error.h"
#include "xhe/ndr/json.h"
#include "xhe/rewrite.h"

namespace xhe::cli {
namespace {

class ConvertCommand final : public RewriteCommand {
  [[nodiscard]] std::string argument_name() const override { return "FILE"; }

  void declare_own(Options& options) override {
    options.choice("--as", {"os", "cs02", "json", "xml"}, target_,
                   "An edition of XHE (default: the input's own, or os from SBDH or BDE); or BDNDR JSON from XML, or "
                   "XML from that JSON");
    options.flag("--drop-signatures", drop_signatures_, "Leave out signatures, which cannot survive conversion");
    options.flag("--drop-old-header", drop_old_header_,
                 "Leave out the extension that keeps the rest of an SBDH or BDE header");
    header_.declare(options);
  }

  Report rewrite(const Source& source, const Sink& sink, const CheckOptions& check) override {
    if (header_.reads_standard_input() && source.path().empty())
      throw UsageError("standard input can be read only once");
    ConvertOptions options{check, drop_signatures_, header_.change(), drop_old_header_};
    if (target_ == "json" || target_ == "xml") {
      if (options.change || header_.edition() || drop_old_header_) {
        throw UsageError("--as " + *target_ +
                         " changes no field; set those in a conversion of their own, before or after");
      }
      return target_ == "json" ? ndr::xml_to_json(source, sink, options) : ndr::json_to_xml(source, sink, options);
    }
    if (target_ && header_.edition() && target_ != header_.edition())
      throw UsageError("--as and --edition name two editions; give one");
    const std::optional<std::string> edition = target_ ? target_ : header_.edition();
    options.keep_edition = !edition;
    return convert(source, sink, edition == "cs02" ? Edition::cs02 : Edition::os, options);
  }

  HeaderOptions header_;
  bool drop_old_header_ = false;
  std::optional<std::string> target_;
  bool drop_signatures_ = false;
};

const Registration kConvert(
    {18, "convert", "Change an envelope's header or edition, make one from SBDH or BDE, or go to and from JSON",
     "xhe convert val/three-payloads.xml --as cs02", create<ConvertCommand>});

}  // namespace
}  // namespace xhe::cli
