#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "xhe/io.h"
#include "xhe/src/schema/schema_set.h"

namespace XERCES_CPP_NAMESPACE {
class XMLStringPool;
}  // namespace XERCES_CPP_NAMESPACE

namespace xhe::detail {

struct SchemaFault {
  /// The element's number in document order, from 0.
  std::size_t element;
  std::string message;
};

/// A Xerces parser that validates against one schema set. For one thread at a time; `SchemaSet` lends them.
class SchemaValidator {
 public:
  /// The first two are as for `PoolView`.
  SchemaValidator(xercesc::XMLGrammarPool& pool, const xercesc::XMLStringPool& names, xercesc::XSModel& model);
  ~SchemaValidator();

  /// `utf8` is a document that `xml::parse` has accepted. Stops once it has more than `most` faults. Throws `Rejected`
  /// as `WorkMeter` does.
  std::vector<SchemaFault> validate(const Source& utf8, std::size_t most);
  /// Xerces keeps the unknown names that it has met, so a validator is retired before they add up.
  [[nodiscard]] bool is_reusable() const;

 private:
  class Parser;
  std::unique_ptr<xercesc::XMLGrammarPool> pool_;
  std::unique_ptr<Parser> parser_;
};

}  // namespace xhe::detail
