#include "xhe/src/payload/lax_probe.h"

#include <fmt/format.h>

#include <utility>

#include "base/src/text.h"
#include "xhe/src/read/document.h"
#include "xhe/src/schema/schema_pass.h"
#include "xhe/src/schema/schema_set.h"

namespace xhe::detail {
namespace {

/// libxml2 takes an `xsd:integer` of at most this many digits, and an ordinary serial number has about 48.
constexpr std::size_t kMostIntegerDigits = 24;

}  // namespace

bool LaxProbe::is_declared(const xml::Name& name) const {
  return (is_signature_namespace(name.ns) || namespaces_of(edition_).has(name.ns)) &&
         SchemaSet::built_in(edition_).declares_element(name.ns, name.local);
}

void LaxProbe::spend(std::uint64_t bytes) {
  size_ += bytes;
  if (size_ > limits_.header_size) fault_ = fmt::format("its <{}> is too large to check", tree_->root().name.qualified);
}

void LaxProbe::start(const xml::StartTag& tag, const xml::Cursor& cursor) {
  if (fault_) return;
  if (inner_) {
    ++inner_depth_;
    return inner_->start(tag, cursor);
  }
  if (depth_ == 0) {
    if (!is_declared(tag.name)) return;
    tree_ = std::make_unique<xml::Tree>();
    size_ = 0;
    const std::vector<xml::Binding> scope = xml::in_force(cursor.bindings());
    tree_->start({tag.name, tag.attributes, scope}, cursor);
  } else {
    tree_->start(tag, cursor);
  }
  ++depth_;
  spend(sizeof(xml::Node) + cursor.end() - cursor.begin());
  if (holds_foreign_content(tree_->current(), namespaces_of(edition_)))
    inner_ = std::make_unique<LaxProbe>(edition_, limits_);
}

void LaxProbe::text(std::string_view text, const xml::Cursor& cursor) {
  if (fault_ || depth_ == 0) return;
  if (inner_) return inner_->text(text, cursor);
  tree_->text(text, cursor);
  spend(text.size());
}

void LaxProbe::end(const xml::Name& name, const xml::Cursor& cursor) {
  if (fault_ || depth_ == 0) return;
  if (inner_depth_ != 0) {
    --inner_depth_;
    return inner_->end(name, cursor);
  }
  if (inner_) fault_ = std::exchange(inner_, nullptr)->fault_;
  const xml::Node& node = tree_->current();
  if (name.is(kDsigNamespace, "X509SerialNumber") && trim(node.text).size() > kMostIntegerDigits) {
    fault_ = fmt::format("the serial number on line {} is too long for some schema validators", node.position.line);
  }
  tree_->end(name, cursor);
  if (--depth_ == 0 && !fault_) judge();
}

void LaxProbe::judge() {
  Report report;
  if (check_against_built_in(tree_->root(), edition_, report)) return;
  fault_ = fmt::format("XHE's schemas also apply to its <{}>, and reject line {}", tree_->root().name.qualified,
                       report.findings().front().position.line);
}

}  // namespace xhe::detail
