#pragma once

#include <libxml/xmlregexp.h>

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "cva/src/lists/datatype.h"
#include "xhe/cva/code_list.h"

namespace XERCES_CPP_NAMESPACE {
class DatatypeValidatorFactory;
}

namespace xhe::cva::lists {

/// A built-in type with facets. For one thread.
class Restriction {
 public:
  /// Each step restricts the one before. Throws `Rejected`, with only a message, for a facet that does not fit.
  Restriction(Datatype base, const std::vector<std::vector<Facet>>& steps);
  ~Restriction();

  /// Why `text` is not a valid value, if it is not.
  [[nodiscard]] std::optional<std::string> fault(std::string_view text);

 private:
  /// Xerces matches by recursion, and `(A*)*b` runs it out of stack. libxml2 bounds its work.
  struct Pattern {
    std::string text;
    /// Null once it has proved too costly.
    std::shared_ptr<xmlRegexp> compiled;
  };

  void add_pattern(const std::vector<Facet>& facets);
  void derive(const std::vector<Facet>& facets);

  std::unique_ptr<xercesc::DatatypeValidatorFactory> factory_;
  /// The factory keeps pointers to the names of its types.
  std::vector<std::unique_ptr<std::basic_string<XMLCh>>> names_;
  xercesc::DatatypeValidator* validator_;
  Whitespace whitespace_;
  std::vector<Pattern> patterns_;
};

}  // namespace xhe::cva::lists
