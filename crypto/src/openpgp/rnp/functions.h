#pragma once

#include <rnp/rnp.h>

#include "base/src/late_library.h"

// Few runs use OpenPGP, and loading RNP and what it stands on would be an eighth of every short one.

namespace xhe::crypto {

inline const detail::LateLibrary& late_rnp() {
  static const detail::LateLibrary kLibrary("librnp.so.0", "OpenPGP");
  return kLibrary;
}

XHE_LATE_FUNCTION(late_rnp, rnp_buffer_destroy);
XHE_LATE_FUNCTION(late_rnp, rnp_ffi_create);
XHE_LATE_FUNCTION(late_rnp, rnp_ffi_destroy);
XHE_LATE_FUNCTION(late_rnp, rnp_get_security_rule);
XHE_LATE_FUNCTION(late_rnp, rnp_identifier_iterator_create);
XHE_LATE_FUNCTION(late_rnp, rnp_identifier_iterator_destroy);
XHE_LATE_FUNCTION(late_rnp, rnp_identifier_iterator_next);
XHE_LATE_FUNCTION(late_rnp, rnp_import_keys);
XHE_LATE_FUNCTION(late_rnp, rnp_input_destroy);
XHE_LATE_FUNCTION(late_rnp, rnp_input_from_callback);
XHE_LATE_FUNCTION(late_rnp, rnp_input_from_memory);
XHE_LATE_FUNCTION(late_rnp, rnp_key_allows_usage);
XHE_LATE_FUNCTION(late_rnp, rnp_key_get_bits);
XHE_LATE_FUNCTION(late_rnp, rnp_key_get_creation);
XHE_LATE_FUNCTION(late_rnp, rnp_key_get_curve);
XHE_LATE_FUNCTION(late_rnp, rnp_key_get_default_key);
XHE_LATE_FUNCTION(late_rnp, rnp_key_get_expiration);
XHE_LATE_FUNCTION(late_rnp, rnp_key_get_fprint);
XHE_LATE_FUNCTION(late_rnp, rnp_key_get_keyid);
XHE_LATE_FUNCTION(late_rnp, rnp_key_get_protection_type);
XHE_LATE_FUNCTION(late_rnp, rnp_key_get_signature_at);
XHE_LATE_FUNCTION(late_rnp, rnp_key_get_signature_count);
XHE_LATE_FUNCTION(late_rnp, rnp_key_get_subkey_at);
XHE_LATE_FUNCTION(late_rnp, rnp_key_get_subkey_count);
XHE_LATE_FUNCTION(late_rnp, rnp_key_get_uid_at);
XHE_LATE_FUNCTION(late_rnp, rnp_key_get_uid_count);
XHE_LATE_FUNCTION(late_rnp, rnp_key_get_uid_handle_at);
XHE_LATE_FUNCTION(late_rnp, rnp_key_handle_destroy);
XHE_LATE_FUNCTION(late_rnp, rnp_key_have_secret);
XHE_LATE_FUNCTION(late_rnp, rnp_key_is_locked);
XHE_LATE_FUNCTION(late_rnp, rnp_key_is_primary);
XHE_LATE_FUNCTION(late_rnp, rnp_key_is_revoked);
XHE_LATE_FUNCTION(late_rnp, rnp_key_is_valid);
XHE_LATE_FUNCTION(late_rnp, rnp_key_unlock);
XHE_LATE_FUNCTION(late_rnp, rnp_locate_key);
XHE_LATE_FUNCTION(late_rnp, rnp_op_encrypt_add_recipient);
XHE_LATE_FUNCTION(late_rnp, rnp_op_encrypt_create);
XHE_LATE_FUNCTION(late_rnp, rnp_op_encrypt_destroy);
XHE_LATE_FUNCTION(late_rnp, rnp_op_encrypt_execute);
XHE_LATE_FUNCTION(late_rnp, rnp_op_encrypt_set_aead);
XHE_LATE_FUNCTION(late_rnp, rnp_op_encrypt_set_armor);
XHE_LATE_FUNCTION(late_rnp, rnp_op_encrypt_set_cipher);
XHE_LATE_FUNCTION(late_rnp, rnp_op_encrypt_set_compression);
XHE_LATE_FUNCTION(late_rnp, rnp_op_verify_create);
XHE_LATE_FUNCTION(late_rnp, rnp_op_verify_destroy);
XHE_LATE_FUNCTION(late_rnp, rnp_op_verify_execute);
XHE_LATE_FUNCTION(late_rnp, rnp_op_verify_get_protection_info);
XHE_LATE_FUNCTION(late_rnp, rnp_op_verify_set_flags);
XHE_LATE_FUNCTION(late_rnp, rnp_output_destroy);
XHE_LATE_FUNCTION(late_rnp, rnp_output_to_callback);
XHE_LATE_FUNCTION(late_rnp, rnp_result_to_string);
XHE_LATE_FUNCTION(late_rnp, rnp_signature_get_alg);
XHE_LATE_FUNCTION(late_rnp, rnp_signature_get_creation);
XHE_LATE_FUNCTION(late_rnp, rnp_signature_get_expiration);
XHE_LATE_FUNCTION(late_rnp, rnp_signature_get_hash_alg);
XHE_LATE_FUNCTION(late_rnp, rnp_signature_get_keyid);
XHE_LATE_FUNCTION(late_rnp, rnp_signature_handle_destroy);
XHE_LATE_FUNCTION(late_rnp, rnp_uid_get_signature_at);
XHE_LATE_FUNCTION(late_rnp, rnp_uid_get_signature_count);
XHE_LATE_FUNCTION(late_rnp, rnp_uid_handle_destroy);
XHE_LATE_FUNCTION(late_rnp, rnp_version_string);

}  // namespace xhe::crypto
