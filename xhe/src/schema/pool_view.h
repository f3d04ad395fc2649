#pragma once

#include <xercesc/framework/XMLGrammarPoolImpl.hpp>
#include <xercesc/util/SynchronizedStringPool.hpp>

namespace xhe::detail {

/// One parser's view of a locked pool. Xerces adds every namespace name that it meets to the pool's table, for good,
/// so strangers' documents would grow a shared one without end. Here they go to a table that ends with the parser.
class PoolView final : public xercesc::XMLGrammarPoolImpl {
 public:
  /// `names` is the table that the pool had before it was locked.
  PoolView(xercesc::XMLGrammarPool& pool, const xercesc::XMLStringPool& names) : pool_(pool), names_(&names) {}

  xercesc::Grammar* retrieveGrammar(xercesc::XMLGrammarDescription* const description) override {
    return pool_.retrieveGrammar(description);
  }
  [[nodiscard]] xercesc::RefHashTableOfEnumerator<xercesc::Grammar> getGrammarEnumerator() const override {
    return pool_.getGrammarEnumerator();
  }
  xercesc::XSModel* getXSModel(bool& changed) override { return pool_.getXSModel(changed); }
  xercesc::XMLStringPool* getURIStringPool() override { return &names_; }

 private:
  xercesc::XMLGrammarPool& pool_;
  xercesc::XMLSynchronizedStringPool names_;
};

}  // namespace xhe::detail
