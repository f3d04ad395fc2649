#pragma once

#include <cstdint>
#include <vector>

#include "net/src/profile/settings.h"
#include "net/src/smp/lookup.h"
#include "xhe/src/services.h"

// Which record and which certificate a network means, by the `smp` member of its profile.

namespace xhe::net::smp {

enum class Use : std::uint8_t { encryption, signing };

/// Throws `UsageError` unless the network publishes certificates for that use. A null one is not judged.
void require_publication(const Network* network, Use use);
/// The settings of `network`, or if that is null, of the built-in one that the envelope names. Throws `UsageError` if
/// there are none, or they publish no certificates for that use.
const detail::NetworkSettings& settings_for(const Network* network, const Envelope& envelope, Use use);

Query signer_query(const detail::NetworkSettings& settings, const Envelope& envelope, const Identifier& sender);
Query recipient_query(const detail::NetworkSettings& settings, const detail::Draft& draft, const Identifier& recipient);

}  // namespace xhe::net::smp
