#pragma once

#include <chrono>
#include <functional>

#include "crypto/src/openpgp/openpgp.h"
#include "xhe/io.h"

// Inside the encryption, an OpenPGP message may be compressed again and again, or hold packets without end that yield
// no plaintext. RNP works through all that without calling back, and cannot be interrupted. So it runs in a child
// process, which can be.

namespace xhe::crypto {

/// Runs `work` in a child process, and passes on what it writes. `time` is the processor time that it may take, and is
/// reduced by what it took; its memory is bounded too. A crash counts as a failure. Throws `Error` if the machine
/// cannot run it, and whatever `output` throws.
Confined run_confined(const std::function<bool(Writer&)>& work, Writer& output, std::chrono::microseconds& time);

}  // namespace xhe::crypto
