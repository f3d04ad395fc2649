#include "xhe/src/read/document.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/src/io/background_writer.h"
#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "xhe/src/check/readable.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/read/no_envelope.h"

namespace xhe::detail {
namespace {

/// A start tag of the host, kept while its element is open in case the header turns out to be inside.
class HostTag {
 public:
  HostTag(const xml::StartTag& tag, Position position) : position_(position) { tree_->open(tag); }

  void add_to(xml::Tree& tree) const {
    const xml::Node& node = tree_->root();
    tree.open({node.name, node.attributes, node.declarations}).position = position_;
  }

 private:
  std::unique_ptr<xml::Tree> tree_ = std::make_unique<xml::Tree>();
  Position position_;
};

}  // namespace

/// Sorts the events of one reading: the host's are dropped, the header's make the tree, and content is only scanned.
class Document::Builder final : public xml::Handler {
 public:
  explicit Builder(const DocumentOptions& options) : options_(options), observer_(options.observer) {
    document_.tree_ = std::make_unique<xml::Tree>();
    document_.limits_ = options.limits;
  }

  void start(const xml::StartTag& tag, const xml::Cursor& cursor) override {
    if (scanner_) {
      scanner_->start(tag, cursor);
      if (probe_) probe_->start(tag, cursor);
    } else if (header_depth_ != 0) {
      start_in_header(tag, cursor);
    } else {
      start_in_host(tag, cursor);
    }
    if (observer_ != nullptr) observer_->start(tag, cursor);
  }

  void end(const xml::Name& name, const xml::Cursor& cursor) override {
    if (scanner_ && scanner_->depth() != 0) {
      scanner_->end(name, cursor);
    } else if (header_depth_ != 0) {
      if (scanner_) end_content(cursor);
      document_.tree_->end(name, cursor);
      --header_depth_;
    } else if (document_.root_ == nullptr) {
      host_.pop_back();
      host_size_.pop_back();
    }
    if (observer_ != nullptr) observer_->end(name, cursor);
  }

  void text(std::string_view text, const xml::Cursor& cursor) override {
    if (scanner_) {
      scanner_->text(text, cursor);
      if (probe_) probe_->text(text, cursor);
    } else if (header_depth_ != 0) {
      spend(text.size());
      document_.tree_->text(text, cursor);
    }
    if (observer_ != nullptr) observer_->text(text, cursor);
  }

  void comment(std::string_view text, const xml::Cursor& cursor) override {
    if (scanner_) scanner_->comment(text, cursor);
    if (observer_ != nullptr) observer_->comment(text, cursor);
  }

  void instruction(std::string_view target, std::string_view data, const xml::Cursor& cursor) override {
    if (scanner_) scanner_->instruction(target, data, cursor);
    if (observer_ != nullptr) observer_->instruction(target, data, cursor);
  }

  Document finish(const xml::Prolog& prolog, const Slice& text) {
    if (document_.root_ == nullptr) throw Rejected(no_envelope_.explain());
    document_.prolog_ = prolog;
    document_.text_ = text;
    for (auto& [node, markup] : document_.contents_) {
      if (left_out_of(*node) == nullptr) markup->bytes = text.part(node->content_begin, node->content_end);
    }
    return std::move(document_);
  }

 private:
  [[noreturn]] void reject_limit(std::string message) const {
    throw Rejected(document_.tree_->current().finding("LIMIT", std::move(message)));
  }

  void spend(std::uint64_t bytes) {
    header_size_ += bytes;
    if (header_size_ <= options_.limits.header_size) return;
    reject_limit(fmt::format("the envelope, not counting payload content, is larger than the limit of {}",
                             byte_count(options_.limits.header_size)));
  }

  void start_in_host(const xml::StartTag& tag, const xml::Cursor& cursor) {
    const std::optional<Edition> edition = envelope_edition(tag.name.ns, tag.name.local);
    if (edition && document_.root_ != nullptr) {
      throw Rejected(
          "XHE-2",
          fmt::format("this is a second XHE element, after the one on line {}; a document may hold one header",
                      document_.root_->position.line),
          cursor.position());
    }
    if (edition) {
      document_.edition_ = *edition;
      for (const HostTag& ancestor : host_) ancestor.add_to(*document_.tree_);
      start_in_header(tag, cursor);
    } else if (document_.root_ == nullptr) {
      no_envelope_.see(tag, cursor);
      // An XHE inside one of its predecessors is that envelope's payload, not its header.
      if (cursor.depth() == 1 && predecessor_of(tag.name)) throw Rejected(no_envelope_.explain());
      host_.emplace_back(tag, cursor.position());
      host_size_.push_back(host_size_.back() + cursor.end() - cursor.begin());
      if (host_size_.back() > options_.limits.header_size) {
        throw Rejected(
            "LIMIT",
            fmt::format("the open tags are larger than the limit of {}", byte_count(options_.limits.header_size)),
            cursor.position());
      }
    }
  }

  void start_in_header(const xml::StartTag& tag, const xml::Cursor& cursor) {
    document_.tree_->start(tag, cursor);
    const xml::Node& node = document_.tree_->current();
    if (++header_depth_ == 1) document_.root_ = &node;
    spend(cursor.end() - cursor.begin());
    header_nodes_ += 1 + tag.attributes.size() + tag.declarations.size();
    const Limits& limits = options_.limits;
    if (header_nodes_ > limits.header_nodes) {
      reject_limit(
          fmt::format("the envelope, not counting payload content, has more than the limit of {} elements and "
                      "attributes",
                      limits.header_nodes));
    }
    const EditionNamespaces& ns = document_.ns();
    if (header_depth_ == 2 && tag.name.is(kDsigNamespace, "Signature")) {
      list(node, document_.signatures_, limits.signatures, "signatures");
    } else if (header_depth_ == 3 && tag.name.is(ns.aggregate, "Payload") &&
               node.parent->name.is(ns.aggregate, "Payloads")) {
      list(node, document_.payloads_, limits.payloads, "payloads");
    } else if (header_depth_ == 4 && holds_foreign_content(node, ns)) {
      start_content(cursor);
    }
  }

  void list(const xml::Node& node, std::vector<const xml::Node*>& nodes, std::size_t most,
            std::string_view what) const {
    if (nodes.size() == most) reject_limit(fmt::format("the envelope has more than the limit of {} {}", most, what));
    nodes.push_back(&node);
  }

  /// Whatever reads content again starts from a copy of the declarations around it, so their size times the number of
  /// payloads is time, though not memory.
  void count_inherited(std::span<const xml::Binding> bindings) {
    constexpr std::uint64_t kTimesTheHeader = 16;
    for (const xml::Binding& binding : bindings)
      inherited_ += sizeof binding + binding.prefix.size() + binding.uri.size();
    if (inherited_ / kTimesTheHeader <= options_.limits.header_size) return;
    reject_limit(
        fmt::format("the payloads and extensions together inherit more than the limit of {} of namespace "
                    "declarations; declare each namespace where it is used",
                    byte_count(kTimesTheHeader * options_.limits.header_size)));
  }

  void start_content(const xml::Cursor& cursor) {
    count_inherited(cursor.bindings());
    // Payloads nearly always inherit the same declarations, and then share one list.
    if (!scope_ || !std::ranges::equal(cursor.bindings(), scope_as_declared_)) {
      scope_as_declared_.assign(cursor.bindings().begin(), cursor.bindings().end());
      scope_ = std::make_shared<const std::vector<xml::Binding>>(xml::in_force(scope_as_declared_));
      for (const xml::Binding& binding : *scope_) spend(sizeof binding + binding.prefix.size() + binding.uri.size());
    }
    scanner_.emplace(cursor.end(), cursor.end_position(), scope_, cursor.bindings().size());
    // Only the payload's first content: looking up the indicator for each of thousands would take quadratic time.
    const xml::Node& holder = *document_.tree_->current().parent;
    if (std::exchange(last_holder_, &holder) != &holder && is_marked_encrypted(document_, holder)) probe_.emplace();
  }

  [[nodiscard]] const Markup* left_out_of(const xml::Node& node) const {
    if (options_.left_out == nullptr) return nullptr;
    const auto found = options_.left_out->find(node.content_begin);
    return found == options_.left_out->end() ? nullptr : found->second.get();
  }

  void end_content(const xml::Cursor& cursor) {
    const xml::Node& node = document_.tree_->current();
    auto markup = std::make_shared<Markup>(std::exchange(scanner_, std::nullopt).value().finish({}));
    if (const Markup* const known = left_out_of(node)) *markup = *known;
    markup->is_false_ciphertext = probe_ && probe_->reads_as_plaintext();
    probe_.reset();
    // An extension is part of the header's value, and so is held in memory, as is whatever the scan noted.
    if (node.name.local == "ExtensionContent") spend(cursor.begin() - node.content_begin);
    spend(markup->noted_size());
    document_.contents_.emplace(&node, std::move(markup));
  }

  const DocumentOptions& options_;
  xml::Handler* observer_;
  Document document_;

  std::vector<HostTag> host_;
  /// Running totals of the open host tags' bytes.
  std::vector<std::uint64_t> host_size_{0};
  NoEnvelope no_envelope_;

  /// Open elements of the header, the XHE element included.
  std::size_t header_depth_ = 0;
  std::uint64_t header_size_ = 0;
  std::size_t header_nodes_ = 0;
  std::uint64_t inherited_ = 0;

  std::optional<MarkupScanner> scanner_;
  std::optional<PlaintextProbe> probe_;
  const xml::Node* last_holder_ = nullptr;
  std::vector<xml::Binding> scope_as_declared_;
  std::shared_ptr<const std::vector<xml::Binding>> scope_;
};

bool holds_foreign_content(const xml::Node& node, const EditionNamespaces& ns) {
  if (node.parent == nullptr) return false;
  return (node.name.is(ns.aggregate, "PayloadContent") && node.parent->name.is(ns.aggregate, "Payload")) ||
         (node.name.is(ns.extension, "ExtensionContent") && node.parent->name.is(ns.extension, "XHEExtension"));
}

Document Document::read(const Source& source, const DocumentOptions& options) {
  const auto spool = options.keep_copy ? Spool::create() : nullptr;
  Builder builder(options);
  std::optional<BackgroundWriter> copy;
  if (spool) copy.emplace(*spool);
  const xml::Prolog prolog = xml::parse(source, builder, {.limits = options.limits, .copy = copy ? &*copy : nullptr});
  if (copy) copy->drain();
  return builder.finish(prolog, Slice(spool, 0, prolog.size));
}

Document Document::read(const Slice& text, const DocumentOptions& options) {
  Builder builder(options);
  return builder.finish(xml::parse(text.source(), builder, {.limits = options.limits, .decoded = true}), text);
}

std::shared_ptr<const Markup> Document::content(const xml::Node& node) const {
  const auto found = contents_.find(&node);
  return found == contents_.end() ? nullptr : found->second;
}

std::shared_ptr<const Markup> Document::payload_content(const xml::Node& payload) const {
  const xml::Node* const node = payload.child(ns().aggregate, "PayloadContent");
  return node == nullptr ? nullptr : content(*node);
}

void Document::replay(xml::Handler& handler) const {
  xml::parse(text_.source(), handler, {.limits = limits_, .decoded = true});
}

}  // namespace xhe::detail
