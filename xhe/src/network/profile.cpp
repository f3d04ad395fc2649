#include "xhe/src/network/profile.h"

#include <fmt/format.h>

#include "base/src/text.h"
#include "xhe/error.h"

namespace xhe::detail {
namespace {

[[noreturn]] void ask_for_tied_signer(const Network& network) {
  throw UsageError(
      fmt::format("the network {} requires that the signer is the sender, which a trusted certificate alone does not "
                  "show; give --trust, and either --smp with the sender's published record or --signers",
                  network.name()));
}

}  // namespace

const ReceivingPolicy& policy_of(const Network* network) {
  static const ReceivingPolicy kNone;
  const PayloadRules* const rules = network == nullptr ? nullptr : network->payload_rules();
  return rules == nullptr ? kNone : rules->policy();
}

std::vector<std::string_view> scope_values(const Header& header, std::string_view code) {
  std::vector<std::string_view> values;
  if (!header.scope || code.empty()) return values;
  for (const ScopeCriterion& criterion : header.scope->criteria) {
    if (trim(criterion.type.value) == code) values.push_back(trim(criterion.value.value));
  }
  return values;
}

void require_tied_signer(const Network* network, const EnvelopeVerifier* verifier) {
  if (network == nullptr || verifier == nullptr || !policy_of(network).signer_is_sender) return;
  if (!verifier->ties_signer_to_sender()) ask_for_tied_signer(*network);
}

void require_tied_signer(const Network* network, const EnvelopeVerifier* verifier, const Header& header,
                         Report& report) {
  if (network == nullptr || !policy_of(network).signer_is_sender) return;
  require_tied_signer(network, verifier);
  if (verifier == nullptr) {
    if (!network->payload_rules()->travels_unsigned(header)) ask_for_tied_signer(*network);
  } else if (!verifier->checks_revocation()) {
    report.notes.push_back(
        fmt::format("whether the signer's certificate is revoked was not checked, though the network {} requires it; "
                    "give --crl with its issuer's revocation list",
                    network->name()));
  }
}

}  // namespace xhe::detail
