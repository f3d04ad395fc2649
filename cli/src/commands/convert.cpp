#include "cli/src/rewrite_command.h"
#include "xhe/ndr/json.h"
#include "xhe/rewrite.h"

namespace xhe::cli {
namespace {

class ConvertCommand final : public RewriteCommand {
  [[nodiscard]] std::string argument_name() const override { return "FILE"; }

  void declare_own(Options& options) override {
    options
        .choice("--as", {"os", "cs02", "json", "xml"}, target_,
                "An edition of XHE, from the other or from SBDH or BDE; or BDNDR JSON from XML, or XML from that JSON")
        .required = true;
    options.flag("--drop-signatures", drop_signatures_, "Leave out signatures, which cannot survive conversion");
  }

  Report rewrite(const Source& source, const Sink& sink, const CheckOptions& check) override {
    const ConvertOptions options{check, drop_signatures_};
    if (target_ == "json") return ndr::xml_to_json(source, sink, options);
    if (target_ == "xml") return ndr::json_to_xml(source, sink, options);
    return convert(source, sink, target_ == "os" ? Edition::os : Edition::cs02, options);
  }

  std::optional<std::string> target_;
  bool drop_signatures_ = false;
};

const Registration kConvert({18, "convert", "Move an envelope between editions, from SBDH or BDE, or to and from JSON",
                             "xhe convert val/three-payloads.xml --as cs02", create<ConvertCommand>});

}  // namespace
}  // namespace xhe::cli
