#pragma once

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
};

/// Moves an envelope to an edition, or makes one from an SBDH 1.3 or BDE 1.1 document. Payloads are left alone.
Report convert(const Source& source, const Sink& sink, Edition edition, const ConvertOptions& options = {});

}  // namespace xhe
