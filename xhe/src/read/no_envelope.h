#pragma once

#include <optional>
#include <string_view>

#include "base/src/xml/parser.h"
#include "xhe/report.h"

namespace xhe::detail {

/// The envelopes that XHE succeeds.
enum class Predecessor { sbdh, bde };

/// Which of them has a root element of this name, if either.
std::optional<Predecessor> predecessor_of(const xml::Name& root);

bool is_sbdh_header(const xml::Name& name);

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
