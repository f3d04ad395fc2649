#pragma once

#include <map>
#include <optional>
#include <string>

#include "xhe/envelope.h"
#include "xhe/io.h"
#include "xhe/report.h"
#include "xhe/services.h"
#include "xhe/validate.h"

namespace xhe {

/// Where in another document a header goes (XHE 4, clause 2).
struct Embedding {
  Source host;
  /// An XPath 1.0 expression for one element, whose last child the header becomes. It may use the prefixes that the
  /// host declares.
  std::string at{};
  /// More prefixes for `at`, with their namespaces.
  std::map<std::string, std::string> namespaces{};
};

/// The objects pointed to must outlive the call.
struct WrapOptions {
  CheckOptions check{};
  /// Writes `InstanceHashValue` for every payload that has content.
  bool hash = false;
  /// Writes the host with the header inside. A first payload that describes the host is added, unless the
  /// envelope already starts with one that has neither content nor a reference.
  std::optional<Embedding> embed{};
  const PayloadEncryptor* encryptor = nullptr;
  const EnvelopeSigner* signer = nullptr;
  /// Instead of `encryptor`: asked after the network has completed the envelope, and again if `wrap` has to start over.
  const EncryptorChooser* choose_encryptor = nullptr;
};

/// Checks the payloads, encrypts, writes and signs. The sink gets the envelope only if the report is valid, and
/// then `validate` accepts it under the same options. Payload IDs that come from file names are made unique.
Report wrap(const Envelope& envelope, const Sink& sink, const WrapOptions& options = {});

}  // namespace xhe
