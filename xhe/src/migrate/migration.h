#pragma once

#include <optional>
#include <vector>

#include "xhe/src/migrate/carrier.h"
#include "xhe/src/migrate/ledger.h"
#include "xhe/src/migrate/old_document.h"

namespace xhe::detail::migrate {

/// What the steps of one migration share.
struct Migration {
  OldDocument& source;
  const CheckOptions& options;
  Report& report;
  Envelope envelope{};
  /// The business document, if the SBDH stands inside it.
  std::optional<Source> host{};
  /// Where the source should have had the envelope's ID, its time and a receiver. A caller may yet give them.
  const xml::Node* place_of_id = &source.root();
  const xml::Node* place_of_time = &source.root();
  const xml::Node* place_of_receiver = &source.root();
  Ledger ledger{};
  Carrier carrier{envelope, options, report};
};

/// Each adds findings about the source's structure, and returns the signatures on its envelope.
std::vector<const xml::Node*> check_sbdh(const OldDocument& source, Report& report);
std::vector<const xml::Node*> check_bde(const OldDocument& source, Report& report);

/// Each fills the envelope from a source that has passed its check, and whose signatures are in the ledger. An SBDH
/// inside a business document need not have passed.
void map_sbdh(Migration& migration);
void map_bde(Migration& migration);

/// Checks the hash of a BDE `Payload` element, if it has one, and gives the payload the SHA-256 that XHE prescribes.
/// `body` is absent if the plaintext is not at hand.
void map_hash(Migration& migration, const xml::Node& old_payload, const std::optional<Body>& body, Payload& payload);

/// Adds the migration extension, if there is anything that the ledger has not recorded.
void keep_leftovers(Migration& migration, Predecessor format);

}  // namespace xhe::detail::migrate
