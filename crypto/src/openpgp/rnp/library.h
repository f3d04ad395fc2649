#pragma once

#include <rnp/rnp_err.h>

#include <exception>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>

#include "crypto/src/openpgp/rnp/functions.h"
#include "xhe/io.h"

// Ownership, errors and streams for RNP.

namespace xhe::crypto {

struct RnpDeleter {
  void operator()(rnp_ffi_t context) const;
  void operator()(rnp_identifier_iterator_t iterator) const { rnp_identifier_iterator_destroy(iterator); }
  void operator()(rnp_input_t input) const { rnp_input_destroy(input); }
  void operator()(rnp_key_handle_t key) const { rnp_key_handle_destroy(key); }
  void operator()(rnp_op_encrypt_t operation) const { rnp_op_encrypt_destroy(operation); }
  void operator()(rnp_op_verify_t operation) const { rnp_op_verify_destroy(operation); }
  void operator()(rnp_output_t output) const { rnp_output_destroy(output); }
  void operator()(rnp_signature_handle_t signature) const { rnp_signature_handle_destroy(signature); }
  void operator()(rnp_uid_handle_t user) const { rnp_uid_handle_destroy(user); }
  void operator()(char* text) const { rnp_buffer_destroy(text); }
};

/// Owns what a handle such as `rnp_input_t` points to.
template <typename Handle>
using Rnp = std::unique_ptr<std::remove_pointer_t<Handle>, RnpDeleter>;

/// Throws `Error` unless a call succeeded. For failures that no document can cause.
void require_rnp(rnp_result_t result);

/// The answer of a function such as `rnp_key_get_fprint`; "" if it has none.
template <typename Question, typename Handle>
std::string rnp_text(const Question& question, Handle handle) {
  char* answer = nullptr;
  if (question(handle, &answer) != RNP_SUCCESS || answer == nullptr) return {};
  return Rnp<char*>(answer).get();
}

/// While one lives, what this thread writes to the C stream `stderr` is dropped; other threads are still heard.
/// Every call to RNP needs one. Debian's RNP logs there with no way to stop it, and says which step of a decryption
/// failed, which nobody may learn.
class QuietRnp {
 public:
  QuietRnp();
  QuietRnp(const QuietRnp&) = delete;
  QuietRnp& operator=(const QuietRnp&) = delete;
  ~QuietRnp();
};

/// While one lives, no thread is inside RNP. A child process that starts then inherits no lock that RNP holds.
class RnpAtRest {
 public:
  RnpAtRest();
  /// Lets the child itself enter RNP.
  void continue_in_child() { entrance_.unlock(); }

 private:
  std::unique_lock<std::mutex> entrance_;
};

/// Joins a source and a writer to RNP. An exception cannot pass through RNP, so it is kept until `finish`.
class RnpPipe {
 public:
  RnpPipe(const Source& source, Writer& writer);
  RnpPipe(const RnpPipe&) = delete;
  RnpPipe& operator=(const RnpPipe&) = delete;

  [[nodiscard]] rnp_input_t input() const { return input_.get(); }
  [[nodiscard]] rnp_output_t output() const { return output_.get(); }
  /// Throws what reading or writing threw.
  void finish() const;

 private:
  template <typename Step>
  bool attempt(const Step& step) noexcept;

  std::unique_ptr<Reader> reader_;
  Writer& writer_;
  std::exception_ptr failure_;
  Rnp<rnp_input_t> input_;
  Rnp<rnp_output_t> output_;
};

}  // namespace xhe::crypto
