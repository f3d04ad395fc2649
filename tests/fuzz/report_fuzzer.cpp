#include <cstdint>
#include <cstdlib>
#include <string>

#include "net/src/response/inspection.h"
#include "xhe/cva/network_profile.h"
#include "xhe/error.h"
#include "xhe/net/response.h"

// The input is read as the report of `unwrap` on each network, and as a response. Whatever is answered must be a valid
// envelope of bounded size, which says what `respond` said that it does.

namespace {

void answer(const std::string& report, const xhe::Network& network, const xhe::net::RespondOptions& options) {
  std::string envelope;
  xhe::net::RespondResult result;
  try {
    result = xhe::net::respond(xhe::Source::bytes(report), network, xhe::Sink::string(envelope), options);
  } catch (const xhe::UsageError&) {
    if (!envelope.empty()) std::abort();
    return;
  }
  constexpr std::size_t kLargest = std::size_t{4} << 20;
  if (!result.report.valid() || result.response.has_value() == envelope.empty() || envelope.size() > kLargest) {
    std::abort();
  }
  if (envelope.empty()) return;
  xhe::Report read = xhe::net::inspect(xhe::Source::bytes(envelope), {.network = &network}).result.report;
  if (!read.valid() || read.sections["response"] != result.report.sections["response"]) std::abort();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const auto kSweden = xhe::cva::NetworkProfile::built_in("sweden-sdk-message");
  static const auto kDbnalliance = xhe::cva::NetworkProfile::built_in("dbnalliance");
  const std::string input(data, data + size);
  answer(input, kSweden, {});
  answer(input, kDbnalliance, {.from = xhe::party("DUNS::2"), .to = xhe::party("DUNS::1"), .transport_id = "as4"});
  xhe::net::read_response(xhe::Source::bytes(input));
  return 0;
}
