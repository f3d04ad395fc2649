#pragma once

#include <string>
#include <string_view>

#include "tests/support/support.h"
#include "xhe/unwrap.h"
#include "xhe/validate.h"
#include "xhe/wrap.h"

// The library's operations on strings.

namespace xhe::test {

inline constexpr std::string_view kDeclaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

/// An operation's report, and what it wrote.
struct Made {
  Report report;
  std::string bytes;
};

inline Payload payload_of(std::string bytes, std::string name = "", ContentForm form = ContentForm::automatic) {
  return Payload::from_source(Source::bytes(std::move(bytes), std::move(name)), form);
}

inline Envelope envelope_of(std::vector<Payload> payloads) {
  return {.header = {.to = {party("GLN::receiver")}}, .payloads = std::move(payloads)};
}

inline Made wrapped(const Envelope& envelope, const WrapOptions& options = {}) {
  Made made;
  made.report = wrap(envelope, Sink::string(made.bytes), options);
  return made;
}

inline Made wrapped(const Payload& payload, const WrapOptions& options = {}) {
  return wrapped(envelope_of({payload}), options);
}

inline Made unwrapped(std::string envelope, const UnwrapOptions& options = {}) {
  Made made;
  made.report = unwrap(Source::bytes(std::move(envelope)), Sink::string(made.bytes), options);
  return made;
}

/// What comes out of an envelope that `wrap` made for one payload.
inline std::string round_trip(const Payload& payload) {
  const Made envelope = wrapped(payload, {.hash = true});
  EXPECT_TRUE(is_valid(envelope.report));
  const Made out = unwrapped(envelope.bytes);
  EXPECT_TRUE(is_valid(out.report));
  EXPECT_EQ(rules(out.report), Strings{});
  return out.bytes;
}

inline Report validated(std::string envelope, const CheckOptions& options = {}) {
  return validate(Source::bytes(std::move(envelope)), options);
}

/// The standalone document that `unwrap` makes of an element.
inline std::string as_document(std::string_view element) {
  return std::string(kDeclaration).append(element).append("\n");
}

}  // namespace xhe::test
