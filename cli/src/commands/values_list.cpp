#include <fmt/format.h>

#include "base/src/json/writer.h"
#include "cli/src/console.h"
#include "cli/src/options/check_options.h"

namespace xhe::cli {
namespace {

std::string allowed_as_json(const cva::AllowedValues& allowed, const std::string& file) {
  const auto value_as_json = [](const cva::AllowedValue& value) {
    return detail::JsonObject()
        .string("code", value.code)
        .string("name", value.name)
        .string("list", value.list)
        .string("list_version", value.list_version)
        .json();
  };
  return detail::JsonObject()
             .string("file", file)
             .string("path", allowed.path)
             .boolean("listed", allowed.listed)
             .raw("values", detail::json_array(allowed.values, value_as_json))
             .raw("tests", detail::json_array(allowed.tests, detail::json_string))
             .json() +
         '\n';
}

std::string allowed_as_text(const cva::AllowedValues& allowed) {
  std::string text;
  for (const cva::AllowedValue& value : allowed.values) {
    text += detail::printable(value.code) + (value.name.empty() ? "" : "\t") + detail::printable(value.name) + '\n';
  }
  return text;
}

/// Says why there is nothing to choose from.
void note_empty_choice(cva::AllowedValues& allowed) {
  std::vector<std::string>& notes = allowed.report.notes;
  if (allowed.listed) return notes.push_back("no code fits the metadata and the tests of " + allowed.path);
  notes.push_back("no code list governs " + allowed.path);
  for (const std::string& test : allowed.tests) notes.push_back("its value must pass the test " + test);
}

class ValuesList final : public Command {
 public:
  void declare(Options& options) override {
    options.argument("DOC", file_, "The document being filled in; - is standard input");
    options.argument("XPATH", xpath_, "An element or attribute of it, with the prefixes of DOC or of the CVA file");
    options.value("--cva", "FILE", cva_, "The context/value association file").required = true;
    loading_.declare(options);
    reporter_.declare(options);
    limits_.declare(options);
  }

  Status run() override {
    const Limits limits = limits_.limits();
    const auto rules = cva::ValueRules::load(Source::file(cva_.value_or("")), loading_.options(limits));
    const std::string file = file_.value_or("-");
    cva::AllowedValues allowed = rules.allowed_values(input(file), xpath_.value_or(""), limits);
    if (!allowed.report.valid()) return reporter_.diagnose(allowed.report, file, false);
    if (reporter_.json()) {
      print(allowed_as_json(allowed, file));
      return Status::good;
    }
    print(allowed_as_text(allowed));
    if (allowed.values.empty()) note_empty_choice(allowed);
    return reporter_.diagnose(allowed.report, file, true);
  }

 private:
  std::optional<std::string> file_;
  std::optional<std::string> xpath_;
  std::optional<std::string> cva_;
  RuleLoading loading_;
  Reporter reporter_;
  LimitOptions limits_;
};

const Registration kValuesList({31, "values list", "List the values that an item may hold, for data entry",
                                "xhe values list val/invoice.xml //cbc:DocumentCurrencyCode --cva val/invoice.cva",
                                create<ValuesList>});

}  // namespace
}  // namespace xhe::cli
