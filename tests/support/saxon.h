#pragma once

#include <compare>
#include <ostream>
#include <string>
#include <vector>

#include "tests/support/support.h"

// Saxon-HE and the ISO stylesheets, as the judge of Schematron. Each call starts one JVM, so give it a whole batch.

namespace xhe::test {

/// A failed assertion or a successful report.
struct SaxonFailure {
  /// Its `id`, or else `SCH`.
  std::string rule;
  /// With whitespace collapsed.
  std::string message;
  /// Its `flag`; empty if it has none.
  std::string flag;
};

struct SaxonVerdict {
  std::vector<SaxonFailure> failures;
  /// Why Saxon gave up on the document, such as a dynamic error; empty if it did not.
  std::string error;

  /// The rule of each failure, sorted.
  [[nodiscard]] Strings rules() const;
};
std::ostream& operator<<(std::ostream& stream, const SaxonVerdict& verdict);

struct SaxonJob {
  /// The path of a Schematron file.
  std::string schema;
  /// The text of each document.
  Strings documents;
};

/// For each job, a verdict on each document. Throws if Saxon cannot run or cannot compile a schema.
std::vector<std::vector<SaxonVerdict>> saxon_schematron(const std::vector<SaxonJob>& jobs);
std::vector<SaxonVerdict> saxon_schematron(const std::string& schema, const Strings& documents);

/// For each XPath 2.0 expression, what `xsl:value-of` gives at the root element of `document`, or `error`.
Strings saxon_values(const std::string& document, const Strings& expressions);

}  // namespace xhe::test
