#include "base/src/io/spool.h"
#include "base/src/rejected.h"
#include "base/src/xml/root.h"
#include "cli/src/batch.h"
#include "cli/src/options/check_options.h"
#include "cva/src/schematron/svrl.h"
#include "xhe/error.h"
#include "xhe/ndr/instance_rules.h"
#include "xhe/src/editions.h"

namespace xhe::cli {
namespace {

/// An envelope gets its own passes, which decode its payloads and reach into them.
Report check_any_document(Source source, const CheckOptions& check) {
  detail::xml::Root root;
  Report opening = detail::collect(Report(), [&](Report& /*report*/) {
    // A pipe can be read only once.
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(source.path(), ignored)) {
      source = detail::Spool::create()->store(source, check.limits.size).source(source.name());
    }
    root = detail::xml::read_root(source, {.limits = check.limits});
  });
  if (!opening.valid()) return opening;
  const bool is_envelope = detail::envelope_edition(root.ns, root.local).has_value();
  return is_envelope || check.network != nullptr ? validate(source, check) : check_document(source, check);
}

class ValuesCheck final : public Command {
 public:
  void declare(Options& options) override {
    options.arguments("DOC", files_, "Any XML document, an envelope included; - is standard input");
    options.flag("--ndr", ndr_, "Also check the instance rules of the Business Document Naming and Design Rules");
    reporter_.declare(options, "svrl");
    batch_.declare(options);
    check_.declare(options);
  }

  Status run() override {
    CheckOptions check = check_.load();
    const ndr::InstanceRules instance_rules(check.schemas);
    if (ndr_) check.values.push_back(&instance_rules);
    if (!reporter_.has_format("svrl")) return batch_.run(files_, reporter_, checking_with(check));

    if (files_.size() > 1) throw UsageError("an SVRL report is about one document; give one, or use --format json");
    const cva::schematron::Svrl svrl(check);
    return batch_.run(files_, reporter_, checking_with(svrl.options()), [&](const Report& report, const std::string&) {
      reporter_.print_notes(report);
      print(svrl.text(report));
      return verdict(report);
    });
  }

 private:
  static Batch::Job checking_with(const CheckOptions& check) {
    return [&check](const Source& source, std::size_t /*index*/) {
      Report report = check_any_document(source, check);
      if (check.values.empty() && check.schemas == nullptr && check.network == nullptr)
        report.notes.emplace_back("no value was checked; give --cva, --schematron, --xsd, --catalog or --ndr");
      return report;
    };
  }

  std::vector<std::string> files_;
  bool ndr_ = false;
  Reporter reporter_;
  Batch batch_;
  CheckGroup check_;
};

const Registration kValuesCheck({30, "values check", "Check any XML document: schema, then values",
                                 "xhe values check val/invoice.xml --cva val/invoice.cva", create<ValuesCheck>});

}  // namespace
}  // namespace xhe::cli
