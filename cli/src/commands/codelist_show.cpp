#include <fmt/format.h>

#include "base/src/io/outputs.h"
#include "base/src/text.h"
#include "cli/src/console.h"
#include "cli/src/options/list_options.h"
#include "xhe/cva/list_output.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

class CodelistShow final : public Command {
 public:
  void declare(Options& options) override {
    options.argument("FILE", file_, "A code list, in genericode, CSV, ODS or XLSX");
    options.values("--where", "COLUMN=VALUE", filters_, "Keep only the rows that have this value; all must hold");
    options.choice("--format", {"text", "csv", "json", "genericode"}, format_, "What to write; the default is text");
    list_.declare(options);
    output_.declare(options);
    options.group("With --format genericode");
    options.value("--list-uri", "URI", uri_, "The list's canonical URI");
    options.value("--list-version", "VERSION", version_, "The list's version");
    options.values("--key", "COLUMN", key_, "A column of the list's key");
  }

  Status run() override {
    refuse_wrong_call();
    cva::ListOptions options = list_.load();
    options.allow_sets = true;
    const Source source = input(file_.value_or("-"));
    std::string text;
    try {
      const cva::CodeList whole = cva::CodeList::load(source, options);
      for (const std::string& note : whole.notes()) tell(note);
      const cva::CodeList kept = filtered(whole);
      text = formatted(kept);
      note_borrowed_identity(whole, kept);
    } catch (const Error& error) {
      if (error.finding() == nullptr) throw;
      print_diagnostic(fmt::format("{}\n", error.what()));
      return Status::bad_document;
    }
    detail::Outputs outputs({source.path()});
    outputs.add(output_.sink()).write(text);
    outputs.commit();
    return Status::good;
  }

 private:
  static void tell(std::string_view note) { print_diagnostic("xhe: note: " + detail::printable(note) + '\n'); }

  /// Whoever gets the result would take it for the whole list, and so refuse the codes that it lacks.
  void note_borrowed_identity(const cva::CodeList& whole, const cva::CodeList& kept) const {
    const cva::Identification& names = whole.identification();
    const bool is_written = format_ == "genericode" || format_ == "json";
    const bool has_identity = whole.format() == cva::ListFormat::genericode;
    if (kept.size() == whole.size() || !is_written || !has_identity || (uri_ && *uri_ != names.canonical_uri)) return;
    tell(
        fmt::format("the result has {} of the list's {}, but keeps the identity of the whole, {}; give it one of its "
                    "own with {}--list-uri and --list-version",
                    kept.size(), detail::counted(whole.size(), "row"),
                    detail::quote(version_ ? names.canonical_uri : names.canonical_version_uri),
                    format_ == "json" ? "--format genericode, " : ""));
  }

  void refuse_wrong_call() const {
    if (format_ != "genericode" && (uri_ || version_ || !key_.empty())) {
      throw UsageError("--list-uri, --list-version and --key need --format genericode");
    }
    for (const std::string& filter : filters_) {
      if (filter.find('=') != std::string::npos) continue;
      throw UsageError(fmt::format("--where takes COLUMN=VALUE, not {}", detail::quote(filter)));
    }
  }

  [[nodiscard]] cva::CodeList filtered(cva::CodeList list) const {
    for (const std::string_view filter : filters_) {
      const std::size_t equals = filter.find('=');
      list = list.where(filter.substr(0, equals), filter.substr(equals + 1));
    }
    return list;
  }

  [[nodiscard]] std::string formatted(const cva::CodeList& list) const {
    if (format_ == "csv") return cva::to_csv(list);
    if (format_ == "json") return cva::to_json(list) + "\n";
    if (format_ == "genericode") return cva::to_genericode(list, {uri_.value_or(""), version_.value_or(""), key_});
    return cva::to_text(list);
  }

  std::optional<std::string> file_;
  std::vector<std::string> filters_;
  std::optional<std::string> format_;
  std::optional<std::string> uri_;
  std::optional<std::string> version_;
  std::vector<std::string> key_;
  ListGroup list_;
  OutputOptions output_;
};

const Registration kCodelistShow({.order = 41,
                                  .name = "codelist show",
                                  .summary = "Print, filter or convert a code list",
                                  .example = "xhe codelist show val/lists/carriers.gc --where mode=road",
                                  .create = create<CodelistShow>});

}  // namespace
}  // namespace xhe::cli
