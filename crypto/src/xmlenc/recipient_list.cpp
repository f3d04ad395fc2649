#include <optional>

#include "base/src/namespaces.h"
#include "crypto/src/xmlenc/bounded_tree.h"
#include "crypto/src/xmlenc/key_info.h"
#include "crypto/src/xmlenc/xmlenc.h"

namespace xhe::crypto {
namespace {

/// Holds one child of the `KeyInfo` at a time, and stops at the ciphertext.
class KeyInfoLister final : public detail::xml::Handler {
 public:
  struct Finished {};

  KeyInfoLister(const Limits& limits, const NameTaker& take) : limits_(limits), take_(take) {}

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override {
    if (cursor.depth() == 2) {
      if (tag.name.is(detail::kXencNamespace, "CipherData")) throw Finished();
      in_key_info_ = tag.name.is(detail::kDsigNamespace, "KeyInfo");
    }
    if (in_key_info_ && cursor.depth() == 3) child_.emplace(limits_);
    if (child_) child_->start(tag, cursor);
  }

  void text(std::string_view text, const detail::xml::Cursor& cursor) override {
    if (child_) child_->text(text, cursor);
  }

  void end(const detail::xml::Name& name, const detail::xml::Cursor& cursor) override {
    if (!child_) return;
    child_->end(name, cursor);
    if (cursor.depth() != 3) return;
    if (!list(child_->root())) throw Finished();
    child_.reset();
  }

 private:
  [[nodiscard]] bool list(const detail::xml::Node& node) const {
    if (node.name.is(detail::kXencNamespace, "EncryptedKey")) return take_(recipient_of(node));
    return !points_to_encrypted_key(node) || take_({.other_kind = "a key that is described outside the payload"});
  }

  const Limits& limits_;
  const NameTaker& take_;
  bool in_key_info_ = false;
  std::optional<BoundedTree> child_;
};

}  // namespace

void read_xmlenc_names(const detail::Markup& content, const Limits& limits, const NameTaker& take) {
  KeyInfoLister lister(limits, take);
  try {
    content.replay(lister, limits);
  } catch (const KeyInfoLister::Finished&) {
    return;
  }
}

}  // namespace xhe::crypto
