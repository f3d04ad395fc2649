#include "cva/src/niem/unchecked.h"

#include <algorithm>
#include <filesystem>

#include "base/src/rejected.h"
#include "base/src/uri.h"
#include "base/src/xml/parser.h"
#include "cva/src/niem/editions.h"
#include "xhe/src/schema/schema_set.h"
#include "xhe/src/services.h"

namespace xhe::cva::lists {
namespace {

class UncheckedBindings final : public ValueChecker {
 public:
  void check_envelope(const detail::Document& /*document*/, Report& report) const override { tell(report); }
  void check_document(const detail::XmlInput& input, Report& report) const override {
    if (!input.is_payload) tell(report);
  }

 private:
  static void tell(Report& report) {
    report.notes.emplace_back(
        "the schemas bind items to NIEM code lists, which were not checked; give --catalog with a catalog of the "
        "lists");
  }
};

/// Not `read_annotations`: a binding that is malformed must not stop a run that never asked for bindings.
bool mentions_bindings(const std::filesystem::path& schema) {
  struct Search final : detail::xml::Handler {
    bool found = false;
    void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& /*cursor*/) override {
      found = found || edition_of_appinfo(tag.name.ns) != nullptr;
    }
    [[nodiscard]] bool done() const override { return found; }
  } search;
  try {
    if (detail::is_plain_file(schema)) detail::xml::parse(Source::file(schema), search, {.allow_doctype = true});
  } catch (const detail::Rejected&) {
    return false;  // The schemas' own parser took it, and this is only a note.
  }
  return search.found;
}

}  // namespace

const ValueChecker* notice_of_unchecked_bindings(const Schemas& schemas) {
  static const UncheckedBindings kNotice;
  return std::ranges::any_of(schemas.compiled().files(), mentions_bindings) ? &kNotice : nullptr;
}

}  // namespace xhe::cva::lists
