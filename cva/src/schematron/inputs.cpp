#include "cva/src/schematron/inputs.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "base/src/namespaces.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "cva/src/dom/tree_limits.h"
#include "xhe/src/read/document.h"
#include "xhe/src/services.h"

namespace xhe::cva::schematron {
namespace {

namespace xml = detail::xml;

bool has_patterns_for(const Schema& schema, Part part) {
  return std::ranges::any_of(schema.patterns, [&](const Pattern& pattern) { return applies(pattern, part); });
}

/// To put a text node, comment or processing instruction in order, libxml2 walks back to the element before it, and
/// counts no step. This is the length of those walks below `parent`.
std::uint64_t cost_of_ordering(const xmlNode& parent) {
  std::uint64_t cost = 0;
  std::uint64_t run = 0;
  for (const xmlNode* child = parent.children; child != nullptr; child = child->next) {
    run = dom::is_element(child) ? 0 : run + 1;
    cost += dom::is_element(child) ? cost_of_ordering(*child) : run - 1;
  }
  return cost;
}

void run_on_tree(Session& session, dom::Tree& tree, Part part, const std::string& path = {}) {
  constexpr std::uint64_t kMostCost = 20'000'000;
  if (session.schema.program.selects_leaves && cost_of_ordering(*dom::as_node(&tree.document())) > kMostCost) {
    throw detail::Rejected("LIMIT",
                           "this document has thousands of comments or processing instructions in a row, which is too "
                           "many for Schematron rules that select text() or node()",
                           dom::position(tree.root()));
  }
  run_patterns(session, tree, part, path);
}

std::string name_of_schema(const Session& session) {
  return session.schema.file.empty() ? "the Schematron schema" : session.schema.file;
}

/// Such a document is valid, but the usual cause is a wrong namespace or the wrong file of rules.
void note_if_nothing_matched(const Session& session, std::string_view where) {
  if (!session.ran || session.fired || session.report.full()) return;
  session.report.notes.push_back(
      fmt::format("no rule of {} matched anything in {}, so it checked nothing there; compare their namespaces",
                  name_of_schema(session), where));
}

void note_if_phase_is_empty(const Session& session) {
  if (!session.schema.patterns.empty()) return;
  session.report.notes.push_back(fmt::format("the phase {} of {} has no active pattern, so it checked nothing",
                                             detail::quote(session.schema.phase), name_of_schema(session)));
}

/// A sender can label XML as something else, and the rules then never see it.
void note_if_no_payload_is_xml(const Session& session, const detail::Document& document) {
  if (session.ran || session.report.full() || detail::has_payloads_checked_apart(document)) return;
  session.report.notes.push_back(
      fmt::format("the rules of {} for payloads checked nothing: no payload is an element or has a media type of XML",
                  name_of_schema(session)));
}

/// Reads an envelope, and runs the schema on each payload that is an element, as if it were a document. So only one is
/// in memory at a time.
class PayloadReader final : public xml::Handler {
 public:
  PayloadReader(Session& session, const detail::Document& document)
      : session_(session), next_(document.contents().begin()), end_(document.contents().end()) {}

  void start(const xml::StartTag& tag, const xml::Cursor& cursor) override {
    if (tree_) return tree_->start(tag, cursor);
    if (holder_ == nullptr && next_ != end_ && next_->first->begin == cursor.begin()) {
      holder_ = (next_++)->first;
      holder_depth_ = cursor.depth();
    } else if (holder_ != nullptr && cursor.depth() == holder_depth_ + 1 && is_wanted(tag.name)) {
      const std::vector<xml::Binding> in_force = xml::in_force(cursor.bindings());
      tree_.emplace(session_.limits).start({tag.name, tag.attributes, in_force}, cursor);
    }
  }

  void end(const xml::Name& name, const xml::Cursor& cursor) override {
    if (cursor.depth() == holder_depth_) holder_ = nullptr;
    if (!tree_ || holder_ == nullptr) return;
    tree_->end(name, cursor);
    if (cursor.depth() > holder_depth_ + 1) return;
    run_on_tree(session_, *tree_, Part::payload, holder_->path());
    tree_.reset();
  }

  void text(std::string_view text, const xml::Cursor& cursor) override {
    if (tree_) tree_->text(text, cursor);
  }
  void comment(std::string_view text, const xml::Cursor& cursor) override {
    if (tree_) tree_->comment(text, cursor);
  }
  void instruction(std::string_view target, std::string_view data, const xml::Cursor& cursor) override {
    if (tree_) tree_->instruction(target, data, cursor);
  }
  [[nodiscard]] bool done() const override { return session_.report.full(); }

 private:
  /// Ciphertext is checked once it is decrypted. Anyone may add an extension, so only one that the schema names is.
  [[nodiscard]] bool is_wanted(const xml::Name& root) const {
    if (holder_->name.local == "PayloadContent") return !root.is(detail::kXencNamespace, "EncryptedData");
    return std::ranges::count(session_.schema.prefixes, root.ns, &xml::Binding::uri) > 0;
  }

  Session& session_;
  detail::Document::Contents::const_iterator next_;
  detail::Document::Contents::const_iterator end_;
  /// The `PayloadContent` or `ExtensionContent` that is open.
  const xml::Node* holder_ = nullptr;
  std::size_t holder_depth_ = 0;
  std::optional<dom::Tree> tree_;
};

}  // namespace

void run_on_envelope(Session session, const detail::Document& document) {
  session.limits = dom::limits_for_tree(session.limits, document.text().size());
  note_if_phase_is_empty(session);
  const bool for_envelope = has_patterns_for(session.schema, Part::envelope);
  const bool for_payloads = has_patterns_for(session.schema, Part::payload);
  std::optional<dom::Tree> tree;
  if (for_envelope || (for_payloads && document.embedded())) document.replay(tree.emplace(session.limits));
  if (for_envelope) run_on_tree(session, *tree, Part::envelope);
  note_if_nothing_matched(session, "the envelope");
  if (!for_payloads) return;

  // Rules that fired on the header say nothing about the payloads.
  session.ran = session.fired = false;
  if (document.embedded()) run_on_tree(session, *tree, Part::host);
  tree.reset();
  PayloadReader reader(session, document);
  document.replay(reader);
  note_if_nothing_matched(session, document.embedded() ? "the document" : "a payload");
  note_if_no_payload_is_xml(session, document);
}

void run_on_document(Session session, const detail::XmlInput& input) {
  session.limits = dom::limits_for_tree(session.limits, input.bytes.size());
  note_if_phase_is_empty(session);
  const Part part = input.is_payload ? Part::payload : Part::document;
  if (has_patterns_for(session.schema, part)) {
    dom::Tree tree(session.limits);
    xml::parse(input.bytes.source(), tree, input.options);
    run_on_tree(session, tree, part);
  } else {
    // The caller leaves it to a checker to find that the document is malformed.
    xml::Handler well_formed;
    xml::parse(input.bytes.source(), well_formed, input.options);
  }
  note_if_nothing_matched(session, input.is_payload ? "a payload" : "the document");
}

}  // namespace xhe::cva::schematron
