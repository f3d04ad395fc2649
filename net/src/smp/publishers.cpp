#include "net/src/smp/publishers.h"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "xhe/error.h"

namespace xhe::net::smp {
namespace {

crypto::TrustStore store_without_lists(crypto::TrustOptions options) {
  if (options.trusted.empty()) {
    throw UsageError(
        "give --smp-trust with the certificate that signs the SMP records, or its CA; nobody is trusted by default");
  }
  options.crls.clear();
  return crypto::TrustStore::load(options);
}

/// The checks of a signature speak of an envelope, and advise options that a record does not go by.
std::string about_a_record(std::string message) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kWords{{
      {"--trust", "--smp-trust"},
      {"the sender", "the publisher"},
      {"an envelope", "a record"},
      {"the envelope", "the record"},
      {"whole envelope", "whole record"},
  }};
  for (const auto& [from, to] : kWords) {
    for (std::size_t at = message.find(from); at != std::string::npos; at = message.find(from, at + to.size())) {
      message.replace(at, from.size(), to);
    }
  }
  return message;
}

}  // namespace

Publishers::Publishers(const crypto::TrustOptions& options) : trust_(store_without_lists(options)) {
  if (!options.crls.empty()) with_lists_ = crypto::TrustStore::load(options);
}

void Publishers::require_genuine(const Record& record) const {
  std::optional<Finding> fault = record.fault_under(with_lists_.value_or(trust_));
  // The lists are first of all those of the members' CAs, which need not be the publisher's. A list of its issuer
  // counts, and must then be current; that there is none is no fault.
  const bool has_no_list = fault && fault->rule == "SIG-CRL" && !fault->operators_fault;
  if (has_no_list) fault = record.fault_under(trust_);
  if (!fault) return;
  fault->message = fmt::format("this SMP record is not to be believed: {}", about_a_record(std::move(fault->message)));
  throw Error(*fault);
}

}  // namespace xhe::net::smp
