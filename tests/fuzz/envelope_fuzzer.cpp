#include <cstdint>
#include <cstdlib>
#include <map>

#include "xhe/error.h"
#include "xhe/manifest.h"
#include "xhe/rewrite.h"
#include "xhe/unwrap.h"
#include "xhe/wrap.h"

// Takes the input as an envelope, as a payload and as a manifest, and requires that what is accepted survives a
// round trip.

namespace {

using namespace xhe;
using Payloads = std::map<std::size_t, std::string>;

void require(bool holds) {
  if (!holds) std::abort();
}

std::optional<Payloads> payloads_of(const std::string& envelope) {
  Payloads payloads;
  const SinkChooser choose = [&](const Envelope& /*envelope*/, std::size_t position) {
    return Sink::string(payloads[position]);
  };
  const Report report =
      unwrap(Source::bytes(envelope), choose, {.insecure_skip_verification = true, .keep_encrypted = true});
  return report.valid() ? std::optional(payloads) : std::nullopt;
}

void try_as_envelope(const std::string& input) {
  const ReadResult result = read(Source::bytes(input));
  require(!to_json(result, "").empty());
  const SinkChooser nowhere = [](const Envelope& /*envelope*/, std::size_t /*position*/) {
    return Sink("", [](std::string_view) {});
  };
  unwrap(Source::bytes(input), nowhere,
         {.insecure_skip_validation = true, .insecure_skip_verification = true, .keep_encrypted = true});
  if (!result.report.valid() || !result.envelope) return;

  const auto payloads = payloads_of(input);
  std::string converted;
  const Edition other = result.envelope->edition == Edition::os ? Edition::cs02 : Edition::os;
  if (convert(Source::bytes(input), Sink::string(converted), other, {.drop_signatures = true}).valid()) {
    require(payloads_of(converted) == payloads);
  }
  std::string rewritten;
  if (wrap(*result.envelope, Sink::string(rewritten)).valid()) require(payloads_of(rewritten) == payloads);
}

void try_as_payload(const std::string& input) {
  const auto carried = [](const std::string& document) -> std::optional<std::string> {
    const Envelope envelope{.header = {.to = {party("b")}},
                            .payloads = {Payload::from_source(Source::bytes(document))}};
    std::string text;
    if (!wrap(envelope, Sink::string(text), {.hash = true}).valid()) return std::nullopt;
    return payloads_of(text).value().at(1);
  };
  // Only XML may change, by getting a standard declaration; from then on it stays as it is.
  const auto once = carried(input);
  if (once && *once != input) require(once->starts_with("<?xml") && carried(*once) == once);
}

void try_as_manifest(const std::string& input) {
  try {
    Envelope envelope = read_manifest(Source::bytes(input));
    // The files that a manifest names are not opened.
    for (Payload& payload : envelope.payloads) payload.content.emplace(Source::bytes("content"));
    std::string text;
    if (wrap(envelope, Sink::string(text)).valid()) require(validate(Source::bytes(text)).valid());
  } catch (const Error& error) {
    require(*error.what() != '\0');
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string input(reinterpret_cast<const char*>(data), size);
  try_as_envelope(input);
  try_as_payload(input);
  try_as_manifest(input);
  return 0;
}
