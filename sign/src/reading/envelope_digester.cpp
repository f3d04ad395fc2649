#include "sign/src/reading/envelope_digester.h"

#include <algorithm>

#include "xhe/error.h"

namespace xhe::sign {

EnvelopeDigester::EnvelopeDigester(Recipe recipe, Holder holder, Growth& growth)
    : recipe_(std::move(recipe)),
      growth_(growth),
      canonicaliser_(recipe_.form, *this),
      tracker_(holder),
      with_all_(recipe_.method->openssl()) {}

void EnvelopeDigester::write(std::string_view bytes) {
  growth_.add(bytes.size());
  if (!without_any_) return before_signatures_.write(bytes);
  with_all_.write(bytes);
  if (without_own_ && !in_own_) without_own_->write(bytes);
  if (!tracker_.in_signature()) without_any_->write(bytes);
}

void EnvelopeDigester::start(const xml::StartTag& tag, const xml::Cursor& cursor) {
  if (is_signature(tag.name)) canonicaliser_.flush();
  if (tracker_.enter(tag.name, cursor)) {
    before_signatures_.drain();
    if (!without_any_) without_any_.emplace(with_all_);
    in_own_ = !recipe_.own || *recipe_.own + 1 == tracker_.offsets().size();
    if (in_own_) without_own_.emplace(with_all_);
  }
  canonicaliser_.start(tag, cursor);
}

void EnvelopeDigester::end(const xml::Name& name, const xml::Cursor& cursor) {
  canonicaliser_.end(name, cursor);
  if (tracker_.at_signature_tag(cursor)) {
    canonicaliser_.flush();
    in_own_ = false;
  }
  tracker_.leave(cursor);
}

std::string EnvelopeDigester::digest(const SignedText& document, Omission omission) {
  // What was left out of the digest must be exactly what gets judged as a signature.
  if (!std::ranges::equal(tracker_.offsets(), document.signatures, {}, {}, &xml::Node::begin)) {
    throw Error("internal error: the digest and the document disagree on where the signatures are");
  }
  canonicaliser_.flush();
  before_signatures_.drain();
  const auto& forked = omission == Omission::own ? without_own_ : without_any_;
  return detail::Digest(omission == Omission::none || !forked ? with_all_ : *forked).finish();
}

}  // namespace xhe::sign
