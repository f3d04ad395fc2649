#include "sign/src/reading/envelope_digester.h"

#include <algorithm>

#include "xhe/error.h"
#include "xhe/src/rejected.h"

namespace xhe::sign {
namespace {

crypto::Openssl<EVP_MD_CTX> fork_state(const EVP_MD_CTX* state) {
  auto copy = crypto::own(EVP_MD_CTX_new());
  crypto::require(EVP_MD_CTX_copy_ex(copy.get(), state), "copy a digest");
  return copy;
}

}  // namespace

EnvelopeDigester::EnvelopeDigester(Recipe recipe, std::uint64_t most_bytes)
    : recipe_(std::move(recipe)),
      bytes_left_(most_bytes),
      canonicaliser_(recipe_.form, *this),
      with_all_(crypto::own(EVP_MD_CTX_new())) {
  crypto::require(EVP_DigestInit_ex(with_all_.get(), recipe_.method->openssl(), nullptr), "start a digest");
}

void EnvelopeDigester::write(std::string_view bytes) {
  if (bytes.size() > bytes_left_) {
    throw detail::Rejected("LIMIT",
                           "exclusive canonicalisation repeats namespace declarations so often that the document "
                           "grows past the limit; sign it with inclusive canonicalisation");
  }
  bytes_left_ -= bytes.size();
  const auto feed = [&](const State& state) {
    if (state) crypto::require(EVP_DigestUpdate(state.get(), bytes.data(), bytes.size()), "compute a digest");
  };
  feed(with_all_);
  if (!in_own_) feed(without_own_);
  if (!tracker_.in_signature()) feed(without_any_);
}

void EnvelopeDigester::start(const xml::StartTag& tag, const xml::Cursor& cursor) {
  if (is_signature(tag.name)) canonicaliser_.flush();
  if (tracker_.enter(tag.name, cursor)) {
    if (!without_any_) without_any_ = fork_state(with_all_.get());
    in_own_ = !recipe_.own || *recipe_.own + 1 == tracker_.offsets().size();
    if (in_own_) without_own_ = fork_state(with_all_.get());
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

std::string EnvelopeDigester::digest(const detail::Document& document, Omission omission) {
  // What was left out of the digest must be exactly what gets judged as a signature.
  if (!std::ranges::equal(tracker_.offsets(), document.signatures(), {}, {}, &xml::Node::begin)) {
    throw Error("internal error: the digest and the document disagree on where the signatures are");
  }
  canonicaliser_.flush();
  const State& forked = omission == Omission::own ? without_own_ : without_any_;
  const State state = fork_state(omission == Omission::none || !forked ? with_all_.get() : forked.get());
  std::string value(static_cast<std::size_t>(recipe_.method->bits / 8), '\0');
  crypto::require(EVP_DigestFinal_ex(state.get(), crypto::as_writable_bytes(value), nullptr), "compute a digest");
  return value;
}

}  // namespace xhe::sign
