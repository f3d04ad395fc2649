#pragma once

#include <memory>
#include <string>
#include <utility>

#include "xhe/cva/catalog.h"
#include "xhe/io.h"
#include "xhe/limits.h"
#include "xhe/report.h"
#include "xhe/services.h"

namespace xhe::cva {

namespace schematron {
struct Schema;
struct Access;
}  // namespace schematron

struct SchematronOptions {
  /// The phase to run: an `id`, `#ALL` or `#DEFAULT`. Empty is `#DEFAULT`.
  std::string phase{};
  /// Finds included files whose URIs are not local.
  Catalog catalog{};
  Limits limits{};
};

/// A compiled ISO Schematron schema, with all that it includes. Pass it in `CheckOptions::values`. Immutable and cheap
/// to copy. A finding's rule is the `id` of its assertion, or else `SCH`; its message may quote the document.
class Schematron final : public ValueChecker {
 public:
  /// Relative URIs start from the source's file, or from the working folder if it is not a file. Throws `Error`, with
  /// the place, for a schema that is broken or needs more XPath 2.0 than there is, and `UsageError` if it lacks the
  /// phase.
  static Schematron load(const Source& source, const SchematronOptions& options = {});

  void check_envelope(const detail::Document& document, Report& report) const override;
  void check_document(const detail::XmlInput& input, Report& report) const override;

 private:
  friend struct schematron::Access;
  explicit Schematron(std::shared_ptr<const schematron::Schema> schema) : schema_(std::move(schema)) {}
  std::shared_ptr<const schematron::Schema> schema_;
};

}  // namespace xhe::cva
