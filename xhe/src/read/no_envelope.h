#pragma once

#include <optional>
#include <string_view>

#include "base/src/xml/parser.h"
#include "xhe/report.h"

namespace xhe::detail {

/// Watches the elements of a document that may turn out to hold no XHE, to say what it is instead.
class NoEnvelope {
 public:
  void see(const xml::StartTag& tag, const xml::Cursor& cursor);
  [[nodiscard]] const Finding& explain() const { return finding_; }

 private:
  Finding finding_;
  /// How much the finding says: a later element replaces it only with one that says more.
  enum class Insight { none, about_root, old_header, final } insight_ = Insight::none;
};

}  // namespace xhe::detail
