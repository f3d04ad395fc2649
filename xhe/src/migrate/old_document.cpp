#include "xhe/src/migrate/old_document.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "xhe/src/editions.h"

namespace xhe::detail::migrate {

/// An old header is held together with its model and the new header, which has more elements for the same facts.
constexpr std::size_t kNodesForEachOldOne = 4;
namespace {

/// How many times the size of a header may be spent on going through inherited declarations.
constexpr std::uint64_t kScopeReadings = 8;

std::uint64_t size_of(const std::vector<xml::Binding>& scope) {
  std::uint64_t size = 0;
  for (const xml::Binding& binding : scope) size += sizeof binding + binding.prefix.size() + binding.uri.size();
  return size;
}

}  // namespace

void Budget::spend(std::uint64_t amount, const xml::Node& node) {
  if (amount > left_) throw Rejected(node.finding("LIMIT", message_));
  left_ -= amount;
}

Budget header_budget(const Limits& limits, std::string_view what) {
  return {limits.header_size, fmt::format("{} is larger than the limit of {}", what, byte_count(limits.header_size))};
}

/// Sorts the events of the reading: the header's make the tree, and payloads are only scanned.
class OldDocument::Builder final : public xml::Handler {
 public:
  Builder(OldDocument& document, Predecessor format)
      : document_(document),
        tree_(document.tree_),
        format_(format),
        bytes_(header_budget(document.limits_, "the document, not counting its payloads,")),
        nodes_(document.limits_.header_nodes / kNodesForEachOldOne,
               fmt::format("the document, not counting its payloads, has more than the limit of {} elements and "
                           "attributes",
                           document.limits_.header_nodes / kNodesForEachOldOne)),
        payloads_(document.limits_.payloads,
                  fmt::format("the document has more than the limit of {} payloads", document.limits_.payloads)) {}

  void start(const xml::StartTag& tag, const xml::Cursor& cursor) override {
    if (scanner_) return scanner_->start(tag, cursor);
    if (cursor.depth() == 1) in_host_ = !predecessor_of(tag.name);
    if (in_host_ && !is_sbdh_header(tag.name)) return;
    if (std::exchange(in_host_, false)) inner_depth_ = cursor.depth();
    tree_.start(tag, cursor);
    const xml::Node& node = tree_.current();
    bytes_.spend(cursor.end() - cursor.begin(), node);
    nodes_.spend(1 + tag.attributes.size() + tag.declarations.size(), node);
    if (cursor.depth() == 1) root_bindings_ = cursor.bindings().size();
    if (inner_depth_ != 0 || !is_payload(node, cursor.depth())) return;

    payloads_.spend(1, node);
    content_depth_ = cursor.depth();
    scans_own_tags_ = format_ == Predecessor::sbdh && !is_peppol_content(node.name);
    if (scans_own_tags_) {
      scanner_.emplace(cursor.begin(), cursor.position(), scope_of(*node.parent), root_bindings_);
      scanner_->start(tag, cursor);
    } else {
      scanner_.emplace(cursor.end(), cursor.end_position(), scope_of(node), cursor.bindings().size());
    }
  }

  void end(const xml::Name& name, const xml::Cursor& cursor) override {
    if (in_host_) return;
    ended_ = cursor.depth() == inner_depth_;
    if (scanner_) {
      if (scanner_->depth() != 0) scanner_->end(name, cursor);
      if (cursor.depth() != content_depth_) return;
      const xml::Node& node = tree_.current();
      auto markup = std::make_shared<Markup>(scanner_->finish({}));
      scanner_.reset();
      bytes_.spend(markup->noted_size(), node);
      places_.push_back(scans_own_tags_ ? Place{markup.get(), node.begin, cursor.end()}
                                        : Place{markup.get(), node.content_begin, cursor.begin()});
      document_.contents_.emplace(&node, std::move(markup));
    }
    tree_.end(name, cursor);
  }

  void text(std::string_view text, const xml::Cursor& cursor) override {
    if (in_host_) return;
    if (scanner_) return scanner_->text(text, cursor);
    bytes_.spend(text.size(), tree_.current());
    tree_.text(text, cursor);
  }

  void comment(std::string_view text, const xml::Cursor& cursor) override { instruction("", text, cursor); }

  void instruction(std::string_view target, std::string_view data, const xml::Cursor& cursor) override {
    if (in_host_) return;
    if (scanner_) return scanner_->instruction(target, data, cursor);
    const xml::Node* const parent = cursor.depth() == 0 ? nullptr : &tree_.current();
    bytes_.spend(sizeof(Remark) + target.size() + data.size(), xml::Node{.position = cursor.position()});
    document_.remarks_[parent].push_back({std::string(target), std::string(data)});
  }

  [[nodiscard]] bool done() const override { return ended_; }

  void finish() {
    for (const auto& [markup, begin, end] : places_) markup->bytes = document_.text_.part(begin, end);
  }

 private:
  struct Place {
    Markup* markup;
    std::uint64_t begin;
    std::uint64_t end;
  };

  [[nodiscard]] bool is_payload(const xml::Node& node, std::size_t depth) const {
    if (format_ == Predecessor::bde) {
      return depth == 3 && node.name.is(kBdeAggregate, "PayloadContent") &&
             node.parent->name.is(kBdeAggregate, "Payload");
    }
    // A payload that declares no namespace inherits SBDH's, so only the header's own name tells the two apart.
    return depth == 2 && node.parent->name.local == "StandardBusinessDocument" && !is_sbdh_header(node.name);
  }

  /// Payloads nearly always inherit the same declarations, and then share one list.
  std::shared_ptr<const std::vector<xml::Binding>> scope_of(const xml::Node& node) {
    std::vector<xml::Binding> scope = node.scope();
    document_.spend_on_scope(scope, node);
    if (!scope_ || *scope_ != scope) {
      bytes_.spend(size_of(scope), node);
      scope_ = std::make_shared<const std::vector<xml::Binding>>(std::move(scope));
    }
    return scope_;
  }

  OldDocument& document_;
  xml::Tree& tree_;
  Predecessor format_;
  Budget bytes_;
  Budget nodes_;
  Budget payloads_;
  std::size_t root_bindings_ = 0;
  /// For an SBDH inside a business document: whether it is yet to come, its depth, and whether it has gone by.
  bool in_host_ = false;
  std::size_t inner_depth_ = 0;
  bool ended_ = false;

  std::optional<MarkupScanner> scanner_;
  /// Of the node whose content is being scanned, and whether its own tags are part of that.
  std::size_t content_depth_ = 0;
  bool scans_own_tags_ = false;
  std::shared_ptr<const std::vector<xml::Binding>> scope_;
  std::vector<Place> places_;
};

OldDocument::OldDocument(const Source& source, Predecessor format, const Limits& limits)
    : limits_(limits),
      scopes_(std::min<std::uint64_t>(limits.header_size, UINT64_MAX / kScopeReadings) * kScopeReadings,
              "the document's parts inherit more namespace declarations than the limit on a header's size allows") {
  const auto spool = Spool::create();
  Builder builder(*this, format);
  xml::parse(source, builder, {.limits = limits, .copy = spool.get()});
  text_ = spool->since(0);
  builder.finish();
}

std::shared_ptr<const Markup> OldDocument::content(const xml::Node& node) const {
  return contents_.contains(&node) ? contents_.at(&node) : nullptr;
}

const std::vector<Remark>& OldDocument::remarks(const xml::Node* node) const {
  static const std::vector<Remark> none;
  return remarks_.contains(node) ? remarks_.at(node) : none;
}

std::string OldDocument::standalone(const xml::Node& node) {
  // The element is about to be held in memory, and may have a payload inside that the reading did not count.
  header_budget(limits_, fmt::format("<{}>", node.name.qualified)).spend(node.end - node.begin, node);
  const auto scope = std::make_shared<const std::vector<xml::Binding>>(node.parent->scope());
  spend_on_scope(*scope, node);
  return read_all(scan_fragment(text_.part(node.begin, node.end), scope, already_checked(limits_)).element_source());
}

void OldDocument::spend_on_scope(const std::vector<xml::Binding>& scope, const xml::Node& node) {
  scopes_.spend(size_of(scope), node);
}

}  // namespace xhe::detail::migrate
