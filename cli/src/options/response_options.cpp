#include "cli/src/options/response_options.h"

namespace xhe::cli {

void ResponseOptions::declare(Options& options) {
  options.group("Response");
  options.values("--reject", "CODE:TEXT", reject_, "A reason of your own; CODE/DETAIL:TEXT adds a detail code");
  options.values("--recipient", "PARTY", recipients_, "A party that you receive for; any other is then unknown");
  options.value("--from", "PARTY", from_, "For DBNAlliance: your access point, as SCHEME::ID");
  options.value("--to", "PARTY", to_, "For DBNAlliance: the sender's access point, as SCHEME::ID");
  options.value("--transport-id", "ID", transport_id_, "For DBNAlliance: the ID of the AS4 message that is answered");
  options.group("Options");
}

net::RespondOptions ResponseOptions::options() const {
  net::RespondOptions options{.transport_id = transport_id_.value_or("")};
  for (const std::string& text : reject_) options.reject.push_back(net::reason(text));
  for (const std::string& text : recipients_) options.recipients.push_back(party(text));
  if (from_) options.from = party(*from_);
  if (to_) options.to = party(*to_);
  return options;
}

}  // namespace xhe::cli
