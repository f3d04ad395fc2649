#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "xhe/envelope.h"
#include "xhe/io.h"
#include "xhe/report.h"
#include "xhe/services.h"
#include "xhe/validate.h"

namespace xhe {

/// Which payloads an operation takes. With neither field, all of them.
struct Selection {
  /// From 1.
  std::optional<std::size_t> position{};
  /// Compared without the whitespace around it.
  std::optional<std::string> id{};
};

/// The objects pointed to must outlive the call.
struct UnwrapOptions {
  CheckOptions check{};
  Selection select{};
  /// How to decode text content, instead of going by the network and the media type.
  ContentForm content = ContentForm::automatic;
  /// With a verifier the envelope must be signed. Without one, a signed envelope is a `UsageError`.
  const EnvelopeVerifier* verifier = nullptr;
  /// Without a decryptor, an encrypted payload is a `UsageError`.
  const PayloadDecryptor* decryptor = nullptr;
  /// Skips the schema, the conformance clauses and the second pass. Hashes are still checked.
  bool insecure_skip_validation = false;
  /// Takes the payloads of a signed envelope without checking who signed it, or what.
  bool insecure_skip_verification = false;
  /// Gives an encrypted payload's ciphertext.
  bool keep_encrypted = false;
  /// Sees each payload before it is released, unless that is ciphertext.
  const PayloadObserver* observer = nullptr;
};

/// A folder for payloads, made if it is missing. A file is named by its payload's ID where that is a safe, unique,
/// plain name, else `payload-N` with an extension from the media type.
struct Folder {
  std::filesystem::path path{};
  Existing existing = Existing::refuse;
  /// Files that no payload may replace, such as your keys. The sender chooses the names. The envelope is always kept.
  std::vector<std::filesystem::path> keep{};
  /// Gives a name that has no extension that of the payload's media type.
  bool add_extension = false;
};

/// Gives the sink for a payload, after the envelope has been validated and verified. `position` starts at 1. The sink
/// of an attachment that is then withheld gets nothing.
using SinkChooser = std::function<Sink(const Envelope& envelope, std::size_t position)>;

// Each form validates, verifies, decrypts, and checks hashes and values, in that order. Nothing is released unless
// the report is valid, and then `Report::payloads` says what went where. Whenever the envelope could be read,
// `Report::sections` has its `header`; under a network, also `received`.

Report unwrap(const Source& source, const Folder& folder, const UnwrapOptions& options = {});
Report unwrap(const Source& source, const SinkChooser& choose, const UnwrapOptions& options = {});
/// Throws `UsageError` unless the selection comes down to one payload with content.
Report unwrap(const Source& source, const Sink& sink, const UnwrapOptions& options = {});

}  // namespace xhe
