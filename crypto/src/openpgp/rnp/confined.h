#pragma once

#include <sys/types.h>

#include <chrono>
#include <functional>
#include <memory>

#include "base/src/io/file.h"
#include "crypto/src/openpgp/openpgp.h"
#include "xhe/io.h"

// Inside the encryption, an OpenPGP message may be compressed again and again, or hold packets without end that yield
// no plaintext. RNP works through all that without calling back, and cannot be interrupted. So it runs in a child
// process, which can be.

namespace xhe::crypto {

struct WorkerLedger;

/// A child process that does one kind of work on any number of inputs, within bounds on its time and memory. It starts
/// when it is needed, and ends with this object. For one thread.
class ConfinedWorker {
 public:
  /// Runs in the child alone, where the parent's files are closed. Returns whether it succeeded.
  using Work = std::function<bool(const Source& input, Writer& output)>;

  explicit ConfinedWorker(Work work);
  ConfinedWorker(const ConfinedWorker&) = delete;
  ConfinedWorker& operator=(const ConfinedWorker&) = delete;
  ~ConfinedWorker();

  /// `time` is the processor time that this may take, and is reduced by what it took. A crash counts as a failure.
  /// Throws `Error` if the machine cannot run the child, and whatever `input` or `output` throws.
  Confined run(const Source& input, Writer& output, std::chrono::microseconds& time);

 private:
  void start();
  /// Ends the child, and returns the signal that had ended it already, or 0.
  int stop(bool has_hung_up);
  Confined serve(Reader& input, Writer& output);

  Work work_;
  std::shared_ptr<WorkerLedger> ledger_;
  pid_t child_ = 0;
  detail::Descriptor socket_;
};

}  // namespace xhe::crypto
