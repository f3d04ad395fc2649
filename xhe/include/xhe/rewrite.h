#pragma once

#include <functional>

#include "xhe/envelope.h"
#include "xhe/io.h"
#include "xhe/report.h"
#include "xhe/services.h"
#include "xhe/unwrap.h"
#include "xhe/validate.h"

// Operations that change part of an existing envelope and keep every other byte, its encoding included.
// Each validates its input first, and writes to the sink only if the report is valid.

namespace xhe {

/// Adds a signature as the last child of the XHE element.
Report add_signature(const Source& source, const Sink& sink, const EnvelopeSigner& signer,
                     const CheckOptions& options = {});

struct EncryptOptions {
  CheckOptions check{};
  Selection select{};
};

/// Encrypts the chosen payloads that have content and are not yet encrypted. Refuses a signed envelope.
Report encrypt(const Source& source, const Sink& sink, const PayloadEncryptor& encryptor,
               const EncryptOptions& options = {});

/// The same, to the keys that are chosen for this envelope.
Report encrypt(const Source& source, const Sink& sink, const EncryptorChooser& chooser,
               const EncryptOptions& options = {});

struct DecryptOptions {
  CheckOptions check{};
  Selection select{};
  /// As in `UnwrapOptions`.
  const EnvelopeVerifier* verifier = nullptr;
  bool insecure_skip_verification = false;
};

/// Decrypts the chosen payloads. That breaks the signatures, so they are removed, with a note.
Report decrypt(const Source& source, const Sink& sink, const PayloadDecryptor& decryptor,
               const DecryptOptions& options = {});

struct ConvertOptions {
  CheckOptions check{};
  /// A signature cannot survive conversion. Without this, a signed input is a `UsageError`.
  bool drop_signatures = false;
  /// Sets fields of the new envelope, such as its parties. It must leave the number of payloads and their content.
  std::function<void(Envelope&)> change{};
  /// Leaves out the extension that keeps what XHE has no field for.
  bool drop_old_header = false;
  /// An XHE stays in its own edition; the one asked for is then only for SBDH and BDE.
  bool keep_edition = false;
};

/// Moves an envelope to an edition, or makes one from an SBDH 1.3 or BDE 1.1 document. With `check.network`, fills in
/// what `wrap` would, and carries the payloads as that network does; without, they are left alone.
Report convert(const Source& source, const Sink& sink, Edition edition, const ConvertOptions& options = {});

}  // namespace xhe
